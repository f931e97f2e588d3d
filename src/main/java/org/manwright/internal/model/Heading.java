package org.manwright.internal.model;

/** A discrete heading: it looks like a section title and divides nothing. */
public record Heading(BlockInfo info, int level) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.heading(this);
    }
}
