package org.manwright.internal.git.diff;

import org.manwright.internal.git.repo.Blob;

/**
 * What happened to one file.
 *
 * @param status the letter of {@code --name-status}: A, C, D, M, R, T or U
 * @param similarity the percentage of a rename or copy, or how much of a rewritten file is gone
 */
public record Change(char status, String oldPath, String path, Blob before, Blob after, int similarity) {
    public static Change of(String path, Blob before, Blob after) {
        char status = !before.exists() ? 'A' : !after.exists() ? 'D' : before.type() == after.type() ? 'M' : 'T';
        return new Change(status, path, path, before, after, 0);
    }

    public static Change unmerged(String path) {
        return new Change('U', path, path, Blob.ABSENT, Blob.ABSENT, 0);
    }

    /** Whether it is a rename or a copy. */
    public boolean isMoved() {
        return status == 'R' || status == 'C';
    }

    public boolean isFolder() {
        return before.mode() == Blob.TREE || after.mode() == Blob.TREE;
    }

    /** Whether {@code -B} found that little of the file is left. */
    public boolean isRewrite() {
        return status == 'M' && similarity > 0;
    }

    public Change reversed() {
        return status == 'U'
                ? this
                : new Change(
                        isMoved() ? status : of(path, after, before).status, path, oldPath, after, before, similarity);
    }
}
