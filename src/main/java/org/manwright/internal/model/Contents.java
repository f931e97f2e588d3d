package org.manwright.internal.model;

/** The place that {@code toc::[]} gives to the table of contents. */
public record Contents(BlockInfo info) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.contents(this);
    }
}
