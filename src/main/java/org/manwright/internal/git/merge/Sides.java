package org.manwright.internal.git.merge;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** One thing for each of the three inputs of a merge. */
public record Sides<T>(T base, T ours, T theirs) {
    /** By the number of the index stage: 1, 2 or 3. */
    public T at(int stage) {
        return stage == 1 ? base : stage == 2 ? ours : theirs;
    }

    Sides<T> with(int stage, T value) {
        return new Sides<>(stage == 1 ? value : base, stage == 2 ? value : ours, stage == 3 ? value : theirs);
    }

    <R> Sides<R> map(Function<T, R> function) {
        return new Sides<>(function.apply(base), function.apply(ours), function.apply(theirs));
    }

    boolean any(Predicate<T> test) {
        return test.test(base) || test.test(ours) || test.test(theirs);
    }

    /** The answer when at most one side changed, or both alike. */
    Optional<T> agreed() {
        if (ours.equals(theirs) || base.equals(theirs)) {
            return Optional.of(ours);
        }
        return base.equals(ours) ? Optional.of(theirs) : Optional.empty();
    }
}
