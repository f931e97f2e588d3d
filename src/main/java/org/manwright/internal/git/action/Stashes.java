package org.manwright.internal.git.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The stash: a list of commits, kept as the log of one ref. Each holds the working files, and its second parent the index. */
public record Stashes(Repo repo) {
    public static final String REF = "refs/stash";

    /** Commits the index, these working files and the untracked ones if they were asked for, even if there are none. No ref moves. */
    public RevCommit create(Map<String, Blob> working, @Nullable Map<String, Blob> untracked, String message)
            throws IOException {
        RevCommit head = repo.commit(repo.head().orElseThrow());
        String place = place(head);
        List<RevCommit> parents = new ArrayList<>(List.of(head, commitIndex()));
        if (untracked != null) {
            parents.add(commit(untracked, List.of(), "untracked files" + place + "\n"));
        }
        return commit(working, parents, message.isEmpty() ? "WIP" + place : "On " + branch() + ": " + message);
    }

    /** The first step of stashing, whose commit stays behind if a later one fails. */
    public RevCommit commitIndex() throws IOException {
        RevCommit head = repo.commit(repo.head().orElseThrow());
        return commit(repo.index().files(), List.of(head), "index" + place(head) + "\n");
    }

    private String branch() throws IOException {
        return repo.refs().currentBranch().map(Refs::shorten).orElse("(no branch)");
    }

    private String place(RevCommit head) throws IOException {
        return " on " + branch() + ": " + new Commits(repo).oneLine(head);
    }

    /** The index, with the working files in place of the entries that these paths match. */
    public Map<String, Blob> workingFiles(Pathspec paths) throws IOException {
        if (repo.index().entries().stream().anyMatch(entry -> entry.has(IndexEntry.Flag.INTENT_TO_ADD))) {
            throw new UnsupportedException("stashing a file that is only intended to be added");
        }
        Map<String, Blob> files = repo.index().files();
        Set<String> known = new HashSet<>(files.keySet());
        Set<String> committed = repo.files(repo.headTree()).keySet();
        known.addAll(committed);
        for (String path : known) {
            // A new file that is gone again is no change since the commit, and so stays as it was staged.
            if (paths.matches(path)
                    && (committed.contains(path) || repo.workTree().read(path).exists())
                    && repo.index().get(path, 0).filter(IndexEntry::isTrusted).isEmpty()) {
                Blob working = repo.workTree().read(path);
                // A folder in a tracked file's place does not count as its removal.
                if (!working.exists() && repo.workTree().mode(path) == Blob.TREE) {
                    continue;
                }
                if (!working.equals(files.put(path, working))) {
                    repo.workTree().warnOfLineEnds(path);
                }
            }
        }
        files.values().removeIf(blob -> !blob.exists());
        return files;
    }

    private RevCommit commit(Map<String, Blob> files, List<RevCommit> parents, String message) throws IOException {
        for (Blob blob : files.values()) {
            if (blob.mode() != Blob.GITLINK) {
                repo.objects().insert(Constants.OBJ_BLOB, repo.objects().bytes(blob.id()));
            }
        }
        return new Commits(repo)
                .create(
                        Index.of(files).writeTree(repo.objects()),
                        parents,
                        new Identities(repo.context()).author(),
                        message);
    }

    public void store(ObjectId stash, String message) throws IOException {
        if (!repo.refs().hasLog(REF)) {
            repo.refs().writeReflog(REF, List.of());
        }
        repo.refs().update(REF, stash, message);
    }

    /** Whether entries were taken out of the log without joining up the rest. */
    public boolean hasGaps() throws IOException {
        ObjectId expected = repo.refs().resolve(REF).orElse(ObjectId.zeroId());
        for (ReflogEntry entry : repo.refs().reflog(REF)) {
            if (!expected.equals(ObjectId.zeroId()) && !entry.after().equals(expected)) {
                return true;
            }
            expected = entry.before();
        }
        return false;
    }

    public void drop(int position) throws IOException {
        List<ReflogEntry> log = new ArrayList<>(repo.refs().reflog(REF));
        if (log.size() <= 1) {
            repo.refs().delete(REF);
            return;
        }
        ReflogEntry dropped = log.remove(position);
        if (position > 0) {
            ReflogEntry newer = log.get(position - 1);
            log.set(position - 1, new ReflogEntry(dropped.before(), newer.after(), newer.who(), newer.message()));
        }
        repo.refs().writeReflog(REF, log);
        repo.refs().write(REF, log.get(0).after().name());
    }

    /** Applies the difference between two sets of files as a patch, with the options of {@code git apply}. */
    public static boolean patch(Repo repo, Map<String, Blob> from, Map<String, Blob> to, String... options)
            throws IOException {
        String patch = new DiffPrinter(repo, DiffOptions.fixed("-p", "--full-index"))
                .format(Changes.between(from, to, Pathspec.ALL));
        return Applier.applyAll(repo, List.of(options), patch.getBytes(UTF_8), "<stdin>");
    }

    /** Merges a stash into the working tree, and with {@code withIndex} into the index too. Says whether it went cleanly. */
    public boolean apply(RevCommit stash, boolean withIndex, boolean quiet) throws IOException {
        Map<String, Blob> base = repo.files(stash.getParent(0));
        Map<String, Blob> stashedIndex = repo.files(stash.getParent(1));
        Map<String, Blob> current = repo.index().files();
        Map<String, Blob> staged = null;
        if (withIndex && !stashedIndex.equals(base) && !stashedIndex.equals(current)) {
            List<String> unstagedAgain = new LocalChanges(repo).staged();
            if (!patch(repo, base, stashedIndex, "--cached")) {
                throw GitException.error("conflicts in index. Try without --index.");
            }
            staged = repo.index().files();
            new Subcommand(repo).run("reset", "-q");
            // The reset took these changes out of the index that the merge starts from.
            if (!unstagedAgain.isEmpty()) {
                new LocalChanges(repo).reportInTheWay(unstagedAgain);
                repo.console().report("Index was not unstashed.");
                if (stash.getParentCount() > 2) {
                    restoreUntracked(repo.files(stash.getParent(2)));
                }
                return false;
            }
        }
        boolean idle = base.equals(repo.files(stash));
        if (idle) {
            repo.console().println("Already up to date.");
            repo.console().flush();
        }
        Sides<String> labels = new Sides<>(
                "Stash base",
                base.equals(current) ? "Version stash was based on" : "Updated upstream",
                "Stashed changes");
        Merged merged = TreeMerge.merge(
                repo, new Sides<>(base, current, repo.files(stash)), labels, MergeOptions.of(repo, List.of()));
        boolean done = idle || merged.checkOut(repo, current);
        if (done && !quiet) {
            merged.report(repo.console());
        }
        done &= merged.isClean();
        if (done) {
            Map<String, Blob> unstaged = repo.index().files();
            unstaged.putAll(current);
            repo.index().reset(staged == null ? unstaged : staged);
            repo.saveIndex();
        } else {
            new Rerere(repo).run(Optional.empty());
            if (withIndex) {
                repo.console().report("Index was not unstashed.");
            }
        }
        return (stash.getParentCount() < 3 || restoreUntracked(repo.files(stash.getParent(2)))) && done;
    }

    private boolean restoreUntracked(Map<String, Blob> files) throws IOException {
        boolean restored = true;
        for (Map.Entry<String, Blob> file : files.entrySet()) {
            if (repo.workTree().mode(file.getKey()) == 0) {
                repo.workTree().write(file.getKey(), file.getValue());
            } else {
                repo.console().report(file.getKey() + " already exists, no checkout");
                restored = false;
            }
        }
        if (!restored) {
            repo.console().error("could not restore untracked files from stash");
        }
        return restored;
    }
}
