package org.manwright.internal.model;

import java.util.List;

public record Quote(BlockInfo info, Text attribution, Text citation, List<Block> children) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.quote(this);
    }

    @Override
    public List<Text> texts() {
        return List.of(attribution, citation);
    }
}
