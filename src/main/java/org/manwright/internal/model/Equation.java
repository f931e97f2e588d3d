package org.manwright.internal.model;

public record Equation(BlockInfo info, Span.Formula formula) implements Block {
    @Override
    public void accept(BlockVisitor visitor) {
        visitor.equation(this);
    }
}
