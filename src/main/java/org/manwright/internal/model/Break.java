package org.manwright.internal.model;

/** A rule across the page, or the start of a new page. */
public record Break(BlockInfo info, boolean newPage) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.breakMark(this);
    }
}
