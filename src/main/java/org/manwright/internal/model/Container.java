package org.manwright.internal.model;

import java.util.List;

/** Blocks held together by a pair of delimiters. */
public record Container(BlockInfo info, Kind kind, List<Block> children) implements Block {
    public enum Kind {
        OPEN,
        EXAMPLE,
        SIDEBAR,
        ABSTRACT,
        PART_INTRO
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.container(this);
    }
}
