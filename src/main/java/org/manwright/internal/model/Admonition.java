package org.manwright.internal.model;

import java.util.List;

/**
 * A note set apart from the text.
 *
 * @param name {@code note}, {@code tip}, {@code important}, {@code caution} or {@code warning}
 * @param label the word that the reader sees
 */
public record Admonition(BlockInfo info, String name, String label, List<Block> children) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.admonition(this);
    }
}
