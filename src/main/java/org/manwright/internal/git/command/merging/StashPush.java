package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.HunkPicker;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Stashes;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git stash push} and {@code save}. */
record StashPush(Repo repo, Arguments arguments, Pathspec paths) {
    int run(String message) throws IOException {
        boolean stagedOnly = arguments.has("--staged");
        if (stagedOnly && arguments.hasAny("-u", "-a")) {
            throw new GitException(1, "Can't use --staged and --include-untracked or --all at the same time");
        }
        if (!arguments.hasAny("-u", "-a") && reportUnknown(repo.index().paths())) {
            throw new GitException(1, "Did you forget to 'git add'?");
        }
        if (repo.workTree().refresh()) {
            repo.saveIndex();
        }

        requireMerged(repo);
        if (repo.head().isEmpty()) {
            throw new GitException(1, arguments.has("-q") ? "" : "You do not have the initial commit yet");
        }
        for (IndexEntry entry : repo.index().entries()) {
            if (entry.has(IndexEntry.Flag.INTENT_TO_ADD) && !stagedOnly) {
                new Stashes(repo).commitIndex();
                repo.console().error("Entry '" + entry.path() + "' not uptodate. Cannot merge.");
                throw new GitException(1, arguments.has("-q") ? "" : "Cannot save the current worktree state");
            }
        }
        Stashes stashes = new Stashes(repo);
        Map<String, Blob> head = repo.files(repo.headTree());
        if (!Checkout.hiddenLoss(repo, head).isEmpty()) {
            throw new UnsupportedException("stashing a staged file whose later changes are marked as unchanged");
        }
        Map<String, Blob> index = repo.index().files();
        Map<String, Blob> working = stashes.workingFiles(paths);
        Map<String, Blob> untracked = untracked();
        if (untracked.isEmpty()
                && Changes.between(head, index, paths).isEmpty()
                && Changes.unstaged(repo, paths).isEmpty()) {
            say("No local changes to save");
            return 0;
        }
        if (stagedOnly && head.equals(index)) {
            throw new GitException(1, arguments.has("-q") ? "" : "No staged changes");
        }
        if (arguments.has("--patch")) {
            return stashHunks(head, message);
        }
        RevCommit stash =
                stashes.create(stagedOnly ? index : working, arguments.hasAny("-u", "-a") ? untracked : null, message);
        store(stash);
        if (stagedOnly) {
            return removeStaged(head, index);
        }
        if (paths.isEmpty()) {
            clean();
            new Subcommand(repo).runHere("reset", "--hard", "-q");
        } else {
            requireRemovable(head, working, untracked);
            for (String path : untracked.keySet()) {
                repo.workTree().delete(path);
            }
        }
        boolean keeps = arguments.has("-k");
        boolean lost = keeps && reportUnknown(index.keySet());
        restore(working, keeps && !lost ? index : head);
        return lost ? 1 : 0;
    }

    /** Git stages the stashed paths and takes them back with a patch. Either step may fail, after the stash is made. */
    private void requireRemovable(Map<String, Blob> head, Map<String, Blob> working, Map<String, Blob> untracked)
            throws IOException {
        List<String> known = Stream.concat(repo.index().paths().stream(), untracked.keySet().stream())
                .toList();
        for (Pathspec.Item item : paths.unmatched(known)) {
            if (repo.workTree().mode(item.path()) == 0) {
                throw new GitException(1, "fatal: pathspec '" + spelled(item) + "' did not match any files");
            }
            throw new UnsupportedException("stashing " + item.typed() + ", which is ignored or empty");
        }
        Map<String, Blob> present = new HashMap<>(untracked);
        for (String path : working.keySet()) {
            if (paths.matches(path) && repo.workTree().mode(path) != 0) {
                present.put(path, working.get(path));
            }
        }
        if (Changes.between(head, present, paths).isEmpty()) {
            restore(working, head);
            throw GitException.error("No valid patches in input (allow with \"--allow-empty\")");
        }
    }

    /** Names the pathspecs that match none of these paths, and says whether there were any. */
    private boolean reportUnknown(Collection<String> known) throws IOException {
        for (Pathspec.Item item : paths.unmatched(known)) {
            repo.console().error("pathspec '" + spelled(item) + "' did not match any file(s) known to git");
        }
        return !paths.unmatched(known).isEmpty();
    }

    /** A pathspec as Git passes it on: with how much of it comes from the current folder. */
    private String spelled(Pathspec.Item item) {
        if (item.typed().startsWith(":/")) {
            return ":(top,prefix:0)" + item.path();
        }
        if (item.typed().startsWith(":")) {
            throw new UnsupportedException("the report of the pathspec " + item.typed());
        }
        String kept = repo.prefix();
        for (String typed = item.typed(); typed.startsWith("../"); typed = typed.substring("../".length())) {
            kept = kept.replaceFirst("[^/]*/$", "");
        }
        return ":(prefix:" + kept.length() + ")" + item.path();
    }

    private void store(RevCommit stash) throws IOException {
        new Stashes(repo).store(stash, stash.getFullMessage());
        say("Saved working directory and index state " + stash.getFullMessage());
    }

    /** The index is left as it is. */
    private int stashHunks(Map<String, Blob> head, String message) throws IOException {
        if (arguments.hasAny("-u", "-a", "--staged")
                || !arguments.flag("-k", true)
                || !head.keySet().equals(repo.index().files().keySet())) {
            throw new UnsupportedException(
                    "git stash --patch with these options, or with a staged addition or removal");
        }
        List<HunkPicker.Choice> choices = new HunkPicker(repo, new HunkPicker.Wording("Stash", ""))
                .pick(Changes.between(head, Changes.workingFiles(repo, paths), paths));
        if (choices.isEmpty()) {
            throw new GitException(1, arguments.has("-q") ? "" : "No changes selected");
        }
        Index stashed = Index.of(head);
        choices.forEach(choice -> stashed.set(choice.path(), choice.chosen()));
        store(new Stashes(repo).create(stashed.files(), null, message));
        for (HunkPicker.Choice choice : choices) {
            repo.workTree().write(choice.path(), choice.rest());
        }
        return 0;
    }

    static void requireMerged(Repo repo) throws IOException {
        if (new LocalChanges(repo).listUnmerged()) {
            throw GitException.error("could not write index");
        }
    }

    private Map<String, Blob> untracked() throws IOException {
        Map<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
        Untracked found = arguments.hasAny("-u", "-a") ? Untracked.find(repo, paths, false) : Untracked.NONE;
        for (String path : Stream.concat(
                        found.files().stream(), arguments.has("-a") ? found.ignored().stream() : Stream.empty())
                .toList()) {
            files.put(path, repo.workTree().read(path));
        }
        return files;
    }

    /** Removes the untracked files that were stashed, and empty folders with them. */
    private void clean() throws IOException {
        if (arguments.hasAny("-u", "-a")) {
            new Subcommand(repo).runHere("clean", arguments.has("-a") ? "-fdqx" : "-fdq", ":/");
        }
    }

    private int removeStaged(Map<String, Blob> head, Map<String, Blob> index) throws IOException {

        if (!Stashes.patch(repo, head, index, "-R")) {
            throw new GitException(1, arguments.has("-q") ? "" : "Cannot remove worktree changes");
        }
        if (arguments.has("-k")) {
            return 0;
        }
        if (paths.isEmpty()) {
            return new Subcommand(repo).run("reset", "-q");
        }
        Index unstaged = repo.index();
        Changes.between(index, head, paths).forEach(change -> unstaged.set(change.path(), change.after()));
        repo.saveIndex();
        return 0;
    }

    /** Puts the stashed paths back as they are in {@code HEAD}, or in the index that is to be kept. */
    private void restore(Map<String, Blob> working, Map<String, Blob> target) throws IOException {
        Set<String> known = new TreeSet<>(repo.index().paths());
        known.addAll(target.keySet());
        for (String path : known.stream().filter(paths::matches).toList()) {
            Blob blob = target.get(path);
            if (blob == null) {
                repo.workTree().delete(path);
                repo.index().remove(path);
            } else if (!blob.equals(working.get(path))
                    || !repo.index().get(path, 0).map(IndexEntry::blob).equals(Optional.of(blob))) {
                repo.workTree().checkOut(path, blob);
            }
        }
        repo.saveIndex();
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            repo.console().println(line);
            repo.console().flush();
        }
    }
}
