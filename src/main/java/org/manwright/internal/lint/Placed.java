package org.manwright.internal.lint;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Table;

/** A block among the blocks of its section, container, list item or cell. */
record Placed(List<Block> siblings, int index, @Nullable Placed parent) {
    static void forEach(Page page, Consumer<Placed> action) {
        walk(page.blocks(), null, action);
    }

    private static void walk(List<Block> blocks, @Nullable Placed parent, Consumer<Placed> action) {
        for (int index = 0; index < blocks.size(); index++) {
            Placed placed = new Placed(blocks, index, parent);
            action.accept(placed);
            groups(placed.block()).forEach(group -> walk(group, placed, action));
        }
    }

    private static List<List<Block>> groups(Block block) {
        if (block instanceof DefinitionList list) {
            return list.entries().stream().map(DefinitionList.Entry::blocks).toList();
        }
        if (block instanceof ItemList list) {
            return list.items().stream().map(ItemList.Item::blocks).toList();
        }
        if (block instanceof Qanda list) {
            return list.entries().stream().map(Qanda.Entry::answer).toList();
        }
        if (block instanceof Table table) {
            return table.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .map(Table.Cell::blocks)
                    .toList();
        }
        return List.of(block.children());
    }

    Block block() {
        return siblings.get(index);
    }

    Position position() {
        return block().info().position();
    }

    /** The block so many places further on, or back. */
    @Nullable
    Block sibling(int offset) {
        return index + offset >= 0 && index + offset < siblings.size() ? siblings.get(index + offset) : null;
    }

    @Nullable
    Block owner() {
        return parent == null ? null : parent.block();
    }

    boolean inList() {
        return isList(owner());
    }

    /** Whether it lies, at any depth, in a section of this title. */
    boolean under(String title) {
        return parent != null
                && ((parent.block() instanceof Section section
                                && section.info().title().plain().equalsIgnoreCase(title))
                        || parent.under(title));
    }

    static boolean isList(@Nullable Block block) {
        return block instanceof DefinitionList || block instanceof ItemList || block instanceof Qanda;
    }
}
