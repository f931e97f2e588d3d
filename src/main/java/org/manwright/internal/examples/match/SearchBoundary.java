package org.manwright.internal.examples.match;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Git has two wordings for a failed search for a repository, and the disks of the machine choose between them: a page
 * written where the home folder is a mount of its own shows one that the example world, which is one disk, never prints.
 */
public final class SearchBoundary {
    private static final String AT_ROOT = "fatal: not a git repository (or any of the parent directories): .git";
    private static final Pattern AT_MOUNT =
            Pattern.compile("fatal: not a git repository \\(or any parent up to mount point /.*\\)");
    private static final String EXPLANATION =
            "Stopping at filesystem boundary (GIT_DISCOVERY_ACROSS_FILESYSTEM not set).";

    private SearchBoundary() {}

    /** The real lines, with that message in the wording that the page has. */
    public static List<String> asShown(List<String> actual, List<String> shown) {
        return shown.stream()
                .filter(AT_MOUNT.asMatchPredicate())
                .findFirst()
                .map(wording -> actual.stream()
                        .flatMap(line -> line.equals(AT_ROOT) ? Stream.of(wording, EXPLANATION) : Stream.of(line))
                        .toList())
                .orElse(actual);
    }
}
