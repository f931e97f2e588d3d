package org.manwright.internal.model;

import java.util.List;

/** A list of items that are marked alike. */
public record ItemList(BlockInfo info, Marker marker, int start, boolean reversed, List<Item> items) implements Block {
    public enum Marker {
        BULLET,
        NONE,
        BIBLIOGRAPHY,
        CALLOUT,
        ARABIC,
        LOWER_ALPHA,
        UPPER_ALPHA,
        LOWER_ROMAN,
        UPPER_ROMAN,
        LOWER_GREEK;

        public boolean isOrdered() {
            return this != BULLET && this != NONE && this != BIBLIOGRAPHY;
        }
    }

    public enum Check {
        ABSENT,
        UNCHECKED,
        CHECKED
    }

    /**
     * One item. The text beside its marker is its first paragraph.
     *
     * @param callouts in a callout list, the ids of the marks that it explains
     */
    public record Item(Check check, List<String> callouts, List<Block> blocks) {}

    /** The number of the item at this index. */
    public int number(int index) {
        return reversed ? start - index : start + index;
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.itemList(this);
    }

    @Override
    public List<Block> children() {
        return items.stream().flatMap(item -> item.blocks().stream()).toList();
    }
}
