package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Stashes;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Strategy;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;

/** Tries the strategies of a {@code git merge} in turn, until one has no conflicts. */
record StrategyTrial(Repo repo, Arguments arguments, RevCommit head, List<MergeHead> heads) {
    private static final List<String> LISTED = List.of("octopus", "ours", "recursive", "resolve", "subtree");

    /** The merge that is left in the index and working tree. */
    record Result(String strategy, Merged merged) {
        int faults() {
            return merged.conflicts().values().stream()
                    .mapToInt(blobs -> 1
                            + (int) IntStream.rangeClosed(1, 3)
                                    .filter(stage -> blobs.at(stage).exists())
                                    .count())
                    .sum();
        }
    }

    static void requireKnown(List<String> names) {
        for (String name : names) {
            if (!name.equals("ort") && !LISTED.contains(name)) {
                throw new GitException(
                        1,
                        "Could not find merge strategy '" + name + "'.\nAvailable strategies are: "
                                + String.join(" ", LISTED) + ".");
            }
        }
    }

    List<String> names() throws IOException {
        List<String> names = arguments.has("-s")
                ? arguments.values("-s")
                : Quoting.words(
                        heads.size() > 1
                                ? repo.config().get("pull.octopus").orElse("octopus")
                                : repo.config().get("pull.twohead").orElse("ort"));
        requireKnown(names);
        return names;
    }

    /** The staged paths, with which no strategy merges. */
    List<String> staged() throws IOException {
        return Renames.detect(repo, Changes.staged(repo.index(), repo.files(head), Pathspec.ALL)).stream()
                .map(Change::path)
                .toList();
    }

    /** The merge with the fewest conflicts. It is empty if every strategy gave up. */
    Optional<Result> run() throws IOException {
        List<String> names = names();
        Map<String, Blob> staged = repo.index().files();
        Map<String, Blob> working = new Stashes(repo).workingFiles(Pathspec.ALL);
        if (!staged.equals(repo.files(head)) || !working.equals(staged)) {
            // Git saves local changes in a stash that no ref names, which fsck finds later.
            new Stashes(repo).create(working, null, "");
        }
        Result best = null;
        Result last = null;
        for (int index = 0; index < names.size() && (best == null || !best.merged.isClean()); index++) {
            if (index > 0) {
                repo.console().println("Rewinding the tree to pristine...");
                rewind(staged, working);
            }
            if (names.size() > 1) {
                repo.console().println("Trying merge strategy " + names.get(index) + "...");
            }
            last = attempt(names.get(index)).orElse(null);
            if (last != null && (best == null || last.faults() <= best.faults())) {
                best = last;
            }
        }
        if (best == null) {
            rewind(staged, working);
            return Optional.empty();
        }
        if (best.equals(last)) {
            return Optional.of(best);
        }
        repo.console()
                .println("Rewinding the tree to pristine...\nUsing the " + best.strategy
                        + " strategy to prepare resolving by hand.");
        rewind(staged, working);
        return attempt(best.strategy);
    }

    private void rewind(Map<String, Blob> index, Map<String, Blob> working) throws IOException {
        if (!repo.index().files().equals(index) || !repo.index().unmerged().isEmpty()) {
            Checkout.force(repo, working);
            repo.index().reset(index);
            repo.saveIndex();
        }
    }

    private Optional<Result> attempt(String name) throws IOException {
        if (name.matches("resolve|octopus|ours")) {
            repo.console().flush();
        } else if (heads.size() > 1) {
            repo.console().error("Not handling anything other than two heads merge.");
            return Optional.empty();
        }
        Strategy strategy = Strategy.of(repo, name, arguments.values("-X"));
        if (name.equals(heads.size() > 1 ? "resolve" : "octopus") || refusesStaged(name)) {
            return Optional.empty();
        }
        Optional<Merged> merged = name.equals("octopus")
                ? new Octopus(repo).merge(head, heads)
                : strategy.apply(head, heads.get(0).commit(), heads.get(0).label());
        String verbosity = repo.context()
                .variable("GIT_MERGE_VERBOSITY")
                .orElse(repo.config().get("merge.verbosity").orElse(""));
        if (merged.isPresent() && !verbosity.equals("0")) {
            merged.get().report(repo.console());
        }
        return merged.map(outcome -> new Result(name, outcome));
    }

    private boolean refusesStaged(String name) throws IOException {
        List<String> staged = staged();
        if (!staged.isEmpty() && name.matches("resolve|octopus")) {
            repo.console()
                    .println("Error: Your local changes to the following files would be overwritten by merge\n    "
                            + String.join("\n    ", new LocalChanges(repo).staged()));
            repo.console().flush();
        } else if (!staged.isEmpty() && !name.equals("ours")) {
            new LocalChanges(repo).reportInTheWay(staged);
        }
        return !staged.isEmpty();
    }
}
