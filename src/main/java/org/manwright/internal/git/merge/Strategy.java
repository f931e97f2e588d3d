package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A way to merge another side into the index and working tree. The result is empty if it gave up, which it has explained.
 *
 * @param subtree the folder that one side's files are shifted by; empty to guess it, null for no shift
 */
public record Strategy(
        Repo repo,
        String name,
        MergeOptions options,
        @Nullable String subtree) {
    /** Takes the values of {@code -X}. */
    public static Strategy of(Repo repo, String name, List<String> strategyOptions) throws IOException {
        if (name.matches("resolve|octopus") && !strategyOptions.isEmpty()) {
            throw GitException.usage("options of the strategy " + name);
        }
        String subtree = name.equals("subtree") ? "" : null;
        List<String> others = new ArrayList<>();
        for (String option : name.equals("ours") ? List.<String>of() : strategyOptions) {
            if (option.matches("subtree(=.*)?")) {
                subtree = option.replaceAll("^subtree=?|/+$", "");
            } else {
                others.add(option);
            }
        }
        return new Strategy(repo, name, MergeOptions.of(repo, others), subtree);
    }

    /** The strategy of a pick or rebase, which passes over options that it does not know. */
    public static Strategy forPicks(Repo repo, String name, List<String> strategyOptions) throws IOException {
        if (!name.matches("|ort|recursive|resolve|ours")) {
            throw new UnsupportedException("picking with the strategy " + name);
        }
        return of(
                repo,
                name.isEmpty() ? "ort" : name,
                strategyOptions.stream().filter(MergeOptions::isKnown).toList());
    }

    /** Merges commits, with our side labelled {@code HEAD}. */
    public Optional<Merged> apply(RevCommit ours, RevCommit theirs, String theirLabel) throws IOException {
        List<RevCommit> bases = new Ancestry(repo).mergeBases(ours, theirs);
        if (name.equals("resolve") && bases.size() != 1) {
            throw new UnsupportedException("the strategy resolve without a single common ancestor");
        }
        CommitMerge commits = new CommitMerge(repo, options);
        return apply(
                new Sides<>(commits.ancestor(bases, 1), repo.files(ours), repo.files(theirs)),
                new Sides<>(commits.label(bases), Constants.HEAD, theirLabel));
    }

    public Optional<Merged> apply(Sides<Map<String, Blob>> trees, Sides<String> labels) throws IOException {
        if (name.equals("ours")) {
            return Optional.of(Merged.clean(trees.ours()));
        }
        if (name.equals("resolve")) {
            return new SimpleMerge(repo, trees)
                    .apply("Trying simple merge.\n", "Simple merge failed, trying Automatic merge.");
        }
        if (options.renormalizes()
                && !Objects.equals(
                        trees.ours().get(".gitattributes"), trees.theirs().get(".gitattributes"))
                && !Objects.equals(
                        trees.base().get(".gitattributes"), trees.theirs().get(".gitattributes"))) {
            throw new UnsupportedException("renormalizing by attributes that the merge brings in");
        }
        Merged merged = TreeMerge.merge(repo, shifted(trees), labels, options);
        return merged.checkOut(repo, trees.ours()) ? Optional.of(merged) : Optional.empty();
    }

    /** Merges commits in memory. */
    public Merged preview(RevCommit ours, RevCommit theirs, String ourLabel, String theirLabel) throws IOException {
        List<RevCommit> bases = new Ancestry(repo).mergeBases(ours, theirs);
        CommitMerge commits = new CommitMerge(repo, options);
        return TreeMerge.merge(
                repo,
                shifted(new Sides<>(commits.ancestor(bases, 1), repo.files(ours), repo.files(theirs))),
                new Sides<>(commits.label(bases), ourLabel, theirLabel),
                options);
    }

    private Sides<Map<String, Blob>> shifted(Sides<Map<String, Blob>> trees) {
        if (subtree == null) {
            return trees;
        }
        SubtreeShift shift = new SubtreeShift(trees.ours(), subtree);
        return new Sides<>(shift.apply(trees.base()), trees.ours(), shift.apply(trees.theirs()));
    }
}
