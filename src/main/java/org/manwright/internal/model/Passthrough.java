package org.manwright.internal.model;

/**
 * Markup that the author wrote for HTML.
 *
 * @param text its words without the tags, for the other formats
 */
public record Passthrough(BlockInfo info, String markup, String text) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.passthrough(this);
    }
}
