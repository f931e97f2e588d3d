package org.manwright.internal.git.merge;

/** One thing for each of the three inputs of a merge. */
public record Sides<T>(T base, T ours, T theirs) {
    /** By the number of the index stage: 1, 2 or 3. */
    public T at(int stage) {
        return stage == 1 ? base : stage == 2 ? ours : theirs;
    }

    Sides<T> with(int stage, T value) {
        return new Sides<>(stage == 1 ? value : base, stage == 2 ? value : ours, stage == 3 ? value : theirs);
    }
}
