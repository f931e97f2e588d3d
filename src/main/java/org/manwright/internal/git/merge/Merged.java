package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;

/**
 * The outcome of merging trees.
 *
 * @param files what the working tree should hold, conflict markers included
 * @param conflicts the index stages of each unmerged path
 * @param messages the lines that tell what happened, in path order
 * @param isClean whether the merge may be committed; a split folder keeps it from that with no path in conflict
 */
public record Merged(
        Map<String, Blob> files, Map<String, Sides<Blob>> conflicts, List<String> messages, boolean isClean) {
    public static Merged clean(Map<String, Blob> files) {
        return new Merged(files, Map.of(), List.of(), true);
    }

    public ObjectId writeTree(Repo repo) throws IOException {
        return Index.of(files).writeTree(repo.objects());
    }

    /** Brings the index and working tree here from our side. If local changes are in the way, it says so and returns false. */
    public boolean checkOut(Repo repo, Map<String, Blob> ours) throws IOException {
        ObjectId tree = writeTree(repo);
        if (!Checkout.twoWay(repo, ours, files, "merge")) {
            return false;
        }
        stage(repo.index(), conflicts);
        repo.saveIndex();
        repo.write("AUTO_MERGE", tree.name() + "\n");
        return true;
    }

    public void report(Console console) throws IOException {
        for (String message : messages) {
            console.println(message);
        }
        console.flush();
    }

    /** The comment that lists the conflicts under a prepared commit message. */
    public static String conflictComment(Repo repo, Cleanup cleanup) throws IOException {
        return "\n"
                + Messages.commented(
                        (cleanup.cuts() ? Cleanup.CUT + "\n" : "") + "Conflicts:"
                                + repo.index().unmerged().stream()
                                        .map(path -> "\n\t" + path)
                                        .collect(Collectors.joining()),
                        cleanup.comment());
    }

    /** Puts conflicts in the index. */
    public static void stage(Index index, Map<String, Sides<Blob>> conflicts) {
        conflicts.forEach((path, blobs) -> IntStream.rangeClosed(1, 3)
                .filter(stage -> blobs.at(stage).exists())
                .forEach(stage -> index.put(IndexEntry.of(path, stage, blobs.at(stage)))));
    }
}
