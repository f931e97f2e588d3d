package org.manwright.internal.model;

import java.util.List;

/** Terms and their descriptions: options, config keys, a glossary. */
public record DefinitionList(BlockInfo info, boolean horizontal, List<Entry> entries) implements Block {
    /** One or more terms that share a description, which may be empty. */
    public record Entry(List<Text> terms, List<Block> blocks) {}

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.definitionList(this);
    }

    @Override
    public List<Block> children() {
        return entries.stream().flatMap(entry -> entry.blocks().stream()).toList();
    }

    @Override
    public List<Text> texts() {
        return entries.stream().flatMap(entry -> entry.terms().stream()).toList();
    }
}
