package org.manwright.internal.git.patch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Quoting;

/**
 * The part of a patch that concerns one file.
 *
 * @param moved {@code rename}, {@code copy} or nothing
 * @param binary the forward and the reverse hunk of a binary file, which are missing from a mere note that it differs; null for text
 */
public record FilePatch(
        End before,
        End after,
        String moved,
        int similarity,
        List<Hunk> hunks,
        @Nullable List<BinaryHunk> binary) {
    /**
     * The file on one side of the patch.
     *
     * @param path empty if the file is not there
     * @param mode 0 if the patch does not say
     * @param id as abbreviated on the {@code index} line, or empty
     */
    public record End(String path, int mode, String id) {
        public boolean exists() {
            return !path.isEmpty();
        }
    }

    public String path() {
        return after.exists() ? after.path : before.path;
    }

    /** Whether it has a header and nothing to do. */
    boolean isIdle() {
        return hunks.isEmpty()
                && binary == null
                && moved.isEmpty()
                && before.exists()
                && after.exists()
                && before.mode == after.mode;
    }

    /** The name in progress messages. */
    String title() {
        return (before.exists() && !before.path.equals(path()) ? Quoting.path(before.path, true) + " => " : "")
                + Quoting.path(path(), true);
    }

    long count(char sign) {
        return hunks.stream()
                .flatMap(hunk -> hunk.lines().stream())
                .filter(line -> line.sign() == sign)
                .count();
    }

    FilePatch reversed() {
        return new FilePatch(
                after,
                before,
                moved,
                similarity,
                hunks.stream().map(Hunk::reversed).toList(),
                binary == null ? null : binary.stream().skip(1).toList());
    }
}
