package org.manwright.internal.git.repo;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/**
 * One path of the index, at one stage.
 *
 * @param stage 0, or 1 to 3 for the base, ours and theirs of a conflict
 * @param stamp the working file's time and size when it was last known to match
 */
public record IndexEntry(String path, int stage, Blob blob, Set<Flag> flags, Stamp stamp) {
    /** The marks that {@code update-index} and {@code add -N} leave. */
    public enum Flag {
        ASSUME_UNCHANGED,
        SKIP_WORKTREE,
        INTENT_TO_ADD
    }

    /** A file's modification time, size and identity on disk. Only plumbing looks at it: everything else compares content. */
    public record Stamp(Instant modified, int size, int inode) {
        public static final Stamp NONE = new Stamp(Instant.EPOCH, 0, 0);
    }

    public static IndexEntry of(String path, int stage, Blob blob) {
        return new IndexEntry(path, stage, blob, Set.of(), Stamp.NONE);
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** Whether the working file is taken to match without a look. */
    public boolean isTrusted() {
        return has(Flag.ASSUME_UNCHANGED) || has(Flag.SKIP_WORKTREE);
    }

    /** This entry without the marks that spare its working file a look. */
    public IndexEntry untrusted() {
        return with(Flag.ASSUME_UNCHANGED, false).with(Flag.SKIP_WORKTREE, false);
    }

    public IndexEntry with(Flag flag, boolean on) {
        Set<Flag> changed = new HashSet<>(flags);
        if (on) {
            changed.add(flag);
        } else {
            changed.remove(flag);
        }
        return new IndexEntry(path, stage, blob, Set.copyOf(changed), stamp);
    }

    public IndexEntry with(Stamp newStamp) {
        return new IndexEntry(path, stage, blob, flags, newStamp);
    }
}
