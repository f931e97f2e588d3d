package org.manwright.internal.model;

public record Media(BlockInfo info, Kind kind, Picture picture) implements Block {
    public enum Kind {
        IMAGE,
        VIDEO,
        AUDIO
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.media(this);
    }
}
