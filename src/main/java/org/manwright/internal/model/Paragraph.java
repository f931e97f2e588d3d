package org.manwright.internal.model;

import java.util.List;

public record Paragraph(BlockInfo info, Text text) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.paragraph(this);
    }

    @Override
    public List<Text> texts() {
        return List.of(text);
    }
}
