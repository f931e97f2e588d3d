package org.manwright.internal.model;

import java.util.List;
import org.manwright.internal.diagnostic.Position;

/** Numbered questions and their answers. */
public record Qanda(BlockInfo info, List<Entry> entries) implements Block {
    /**
     * One question, which may be put in several ways and may have no answer.
     *
     * @param id the author's anchor, or one made from the question's words
     */
    public record Entry(String id, Position position, List<Text> questions, List<Block> answer) {}

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.qanda(this);
    }

    @Override
    public List<Block> children() {
        return entries.stream().flatMap(entry -> entry.answer().stream()).toList();
    }

    @Override
    public List<Text> texts() {
        return entries.stream().flatMap(entry -> entry.questions().stream()).toList();
    }
}
