package org.manwright.internal.model;

import java.util.List;
import java.util.function.Consumer;

/** A piece of a page that starts on a line of its own. */
public sealed interface Block
        permits Section,
                Heading,
                Paragraph,
                Verbatim,
                Container,
                Admonition,
                Quote,
                ItemList,
                DefinitionList,
                Qanda,
                Table,
                Media,
                Break,
                Passthrough,
                Equation,
                Contents {
    BlockInfo info();

    void accept(BlockVisitor visitor);

    /** The blocks directly inside, in reading order, those of list items and table cells too. */
    default List<Block> children() {
        return List.of();
    }

    /** The inline content that belongs to this block itself, less its title. */
    default List<Text> texts() {
        return List.of();
    }

    /** Visits these blocks and all within them, in reading order. */
    static void walk(List<Block> blocks, Consumer<Block> action) {
        for (Block block : blocks) {
            action.accept(block);
            walk(block.children(), action);
        }
    }
}
