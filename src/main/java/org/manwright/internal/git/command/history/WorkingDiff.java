package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.CombinedChange;
import org.manwright.internal.git.diff.CombinedPrinter;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The diffs that end at the index or the working files.
 *
 * @param plumbing whether a file counts as changed when only its time has
 */
record WorkingDiff(Repo repo, DiffOptions options, Pathspec paths, boolean plumbing) {
    static final Options OPTIONS = Options.exact(
                    "--exit-code --no-exit-code --quiet --output= --line-prefix= --ita-invisible-in-index")
            .and(DiffOptions.OPTIONS);
    static final Options STAGES = Options.exact("-0 -1|--base -2|--ours -3|--theirs -c --cc");

    /** From a tree to the working files, or with {@code --cached} to the index. */
    int fromTree(ObjectId treeish) throws IOException {
        Arguments arguments = options.arguments();
        if (arguments.hasAny("-c", "--cc")) {
            throw new UnsupportedException("a combined diff against a tree");
        }
        Map<String, Blob> base = repo.files(
                arguments.has("--merge-base") ? mergeBase(treeish, repo.head().orElseThrow()) : treeish);
        if (arguments.has("--cached")) {
            List<Change> changes = Changes.staged(withIntended(), base, paths).stream()
                    .map(change -> change.status() == 'U'
                            ? new Change(
                                    'U',
                                    change.path(),
                                    change.path(),
                                    base.getOrDefault(change.path(), Blob.ABSENT),
                                    Blob.ABSENT,
                                    0)
                            : change)
                    .toList();
            return new DiffPrinter(repo, options).finish(options.refine(repo, changes, base));
        }
        Map<String, Blob> working = Changes.workingFiles(repo, paths);
        if (arguments.has("-m")) {
            repo.index().files().forEach(working::putIfAbsent);
        }
        return finish(base, Changes.between(base, working, paths));
    }

    /** Plumbing takes a file that is only intended for an empty one. */
    private Index withIntended() throws IOException {
        Index index = new Index();
        boolean visible = plumbing && !options.arguments().has("--ita-invisible-in-index");
        repo.index()
                .entries()
                .forEach(entry -> index.put(visible ? entry.with(IndexEntry.Flag.INTENT_TO_ADD, false) : entry));
        return index;
    }

    ObjectId mergeBase(ObjectId one, ObjectId other) throws IOException {
        List<RevCommit> bases = new Ancestry(repo).mergeBases(one, other);
        if (bases.size() != 1) {
            throw GitException.fatal(bases.isEmpty() ? "no merge base found" : "multiple merge bases found");
        }
        return bases.get(0);
    }

    /** From the index to the working files. A file in conflict is compared with both sides, or else with one stage. */
    int fromIndex() throws IOException {
        Arguments arguments = options.arguments();
        List<Change> changes = new ArrayList<>(Changes.unstaged(repo, paths));
        Optional<Integer> stage = arguments
                .last("-0", "-1", "-2", "-3")
                .map(use -> use.option().spellings().get(0).charAt(1) - '0');
        boolean combining =
                arguments.hasAny("-c", "--cc") || (stage.isEmpty() && options.shows(DiffOptions.Format.PATCH));
        for (String path :
                repo.index().unmerged().stream().filter(paths::matches).toList()) {
            Blob working = repo.workTree().read(path);
            List<Change> sides = repo.index().stages(path).stream()
                    .filter(entry -> entry.stage() > 1)
                    .map(entry -> Change.of(path, entry.blob(), working))
                    .toList();
            if (combining && sides.size() == 2) {
                repo.console()
                        .print(new CombinedPrinter(repo, options, !arguments.has("-c"))
                                .conflict(new CombinedChange(sides, true)));
                continue;
            }
            changes.add(new Change('U', path, path, Blob.ABSENT, new Blob(working.mode(), ObjectId.zeroId()), 0));
            IndexEntry side = repo.index().get(path, stage.orElse(2)).orElse(null);
            if (side != null
                    && (plumbing ? repo.workTree().isStale(side) : !side.blob().equals(working))) {
                changes.add(Change.of(path, side.blob(), working));
            }
        }
        return finish(repo.index().files(), changes);
    }

    private int finish(Map<String, Blob> base, List<Change> found) throws IOException {
        List<Change> changes = new ArrayList<>(found);
        Set<String> changed = found.stream().map(Change::path).collect(Collectors.toSet());
        Set<String> unhashed = new HashSet<>();
        for (IndexEntry entry : repo.index().entries()) {
            boolean excused = options.arguments().has("-m") && repo.workTree().mode(entry.path()) == 0;
            if (paths.matches(entry.path()) && !excused && repo.workTree().isStale(entry)) {
                Blob old = base.get(entry.path());
                if (unhashed.add(entry.path()) && plumbing && old != null && !changed.contains(entry.path())) {
                    changes.add(Change.of(entry.path(), old, old));
                }
            }
        }
        if (!plumbing && !changed.containsAll(unhashed) && repo.workTree().refresh()) {
            repo.saveIndex();
        }
        changes.sort(Comparator.comparing(Change::path, Index.PATH_ORDER));
        for (Change change : !plumbing || options.readsContent() ? changes : List.<Change>of()) {
            if (unhashed.contains(change.path())) {
                repo.workTree().warnOfLineEnds(change.path());
            }
        }
        return new DiffPrinter(repo, options, unhashed).finish(options.refine(repo, changes, base));
    }
}
