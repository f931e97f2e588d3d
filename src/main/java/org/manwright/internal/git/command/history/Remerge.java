package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * What a merge would have been had no one touched it, for {@code --remerge-diff}.
 *
 * @param conflicts the line that reports each conflict, by path
 */
record Remerge(Map<String, Blob> files, Map<String, String> conflicts) {
    private static final Pattern CONFLICT =
            Pattern.compile("CONFLICT \\((?:content|add/add)\\): Merge conflict in ([!-~]+)");

    static Remerge of(Repo repo, RevCommit merge) throws IOException {
        RevCommit ours = repo.commit(merge.getParent(0));
        RevCommit theirs = repo.commit(merge.getParent(1));
        List<RevCommit> bases = new Ancestry(repo).mergeBases(ours, theirs);
        if (merge.getParentCount() > 2 || bases.size() != 1) {
            throw new UnsupportedException("--remerge-diff of a merge without two parents and one base");
        }
        Set<ObjectId> stored = Set.copyOf(repo.objects().loose());
        Merged merged = TreeMerge.merge(
                repo,
                new Sides<>(repo.files(bases.get(0)), repo.files(ours), repo.files(theirs)),
                new Sides<>(repo.abbreviate(bases.get(0)), label(repo, ours), label(repo, theirs)),
                MergeOptions.of(repo, List.of()));
        // Looking at history leaves no objects behind.
        for (ObjectId id : repo.objects().loose()) {
            if (!stored.contains(id)) {
                byte[] content = repo.objects().bytes(id);
                repo.objects().deleteLoose(id);
                repo.objects().hold(Constants.OBJ_BLOB, content);
            }
        }
        Map<String, String> conflicts = new HashMap<>();
        for (String message : merged.messages()) {
            Matcher conflict = CONFLICT.matcher(message);
            if (conflict.matches()) {
                conflicts.put(conflict.group(1), "remerge " + message + "\n");
            } else if (!message.startsWith("Auto-merging ")) {
                throw new UnsupportedException("--remerge-diff after \"" + message + "\"");
            }
        }
        return new Remerge(merged.files(), conflicts);
    }

    private static String label(Repo repo, RevCommit commit) throws IOException {
        return repo.abbreviate(commit) + " (" + Messages.subject(commit) + ")";
    }

    /** The diff from here to the merge as it was committed, with the conflicts in the headers of its patches. */
    String diff(Repo repo, DiffOptions options, RevCommit merge, Pathspec paths) throws IOException {
        List<Change> changes = options.refine(repo, Changes.between(files, repo.files(merge), paths));
        String text = new DiffPrinter(repo, options).format(changes);
        for (Map.Entry<String, String> conflict : conflicts.entrySet()) {
            String path = conflict.getKey();
            String header = "diff --git a/" + path + " b/" + path + "\n";
            if (paths.matches(path)
                    && (options.shows(DiffOptions.Format.PATCH)
                            ? !text.contains(header)
                            : changes.stream().noneMatch(change -> change.path().equals(path)))) {
                throw new UnsupportedException("--remerge-diff with no plain change to " + path);
            }
            text = text.replace(header, header + conflict.getValue());
        }
        return text;
    }
}
