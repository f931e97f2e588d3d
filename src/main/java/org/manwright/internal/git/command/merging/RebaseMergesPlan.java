package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The to-do list of {@code --rebase-merges}: each merged branch is picked and labelled before the branch that merges it. */
final class RebaseMergesPlan {
    private static final Pattern MERGED = Pattern.compile("Merge [^']*'([^']*)'.*|Merge pull request .*? from (.*)");

    private final Repo repo;
    private final List<RevCommit> commits;
    private final Map<RevCommit, Step> picks;
    private final Map<RevCommit, String> labels = new HashMap<>();
    private final List<RevCommit> tips = new ArrayList<>();

    /** Takes the commits of the range, parents first, and the picks of those that are kept. */
    RebaseMergesPlan(Repo repo, List<RevCommit> commits, Map<RevCommit, Step> picks) {
        this.repo = repo;
        this.commits = commits;
        this.picks = new HashMap<>(picks);
    }

    List<Step> steps() throws IOException {
        if (commits.isEmpty()) {
            return List.of();
        }
        if (commits.get(0).getParentCount() == 0) {
            throw new UnsupportedException("git rebase --rebase-merges from the root");
        }
        labels.put(base(), "onto");
        for (RevCommit commit : commits) {
            if (commit.getParentCount() > 1) {
                picks.put(commit, merge(commit));
            }
        }
        Set<RevCommit> withChild = new HashSet<>();
        for (RevCommit commit : commits) {
            for (RevCommit parent : commit.getParents()) {
                if (commits.contains(parent) && !withChild.add(parent)) {
                    label(parent, "branch-point");
                }
            }
        }
        tips.add(commits.get(commits.size() - 1));
        List<Step> steps = new ArrayList<>(List.of(Step.of(Step.Verb.LABEL, "onto")));
        Set<RevCommit> shown = new HashSet<>();
        for (RevCommit tip : tips) {
            if (!shown.contains(tip)) {
                steps.addAll(branch(tip, shown));
            }
        }
        return steps;
    }

    /** The one commit outside the range that it grows from. */
    private RevCommit base() {
        List<RevCommit> bases = commits.stream()
                .flatMap(commit -> Stream.of(commit.getParents()))
                .filter(parent -> !commits.contains(parent))
                .distinct()
                .toList();
        if (bases.size() > 1) {
            throw new UnsupportedException("git rebase --rebase-merges of a branch that merged its upstream");
        }
        return bases.get(0);
    }

    private Step merge(RevCommit commit) throws IOException {
        if (commit.getParentCount() > 2) {
            throw new UnsupportedException("rebasing an octopus merge");
        }
        RevCommit merged = repo.commit(commit.getParent(1));
        String subject = Messages.subject(commit);
        Matcher named = MERGED.matcher(subject);
        String name = repo.refs().list(Constants.R_HEADS).descendingMap().entrySet().stream()
                .filter(branch -> branch.getValue().equals(merged))
                .map(branch -> Refs.shorten(branch.getKey()))
                .findFirst()
                .orElse(named.matches() ? Objects.requireNonNullElse(named.group(1), named.group(2)) : subject);
        if (commits.contains(merged)) {
            tips.add(merged);
        }
        return new Step(Step.Verb.MERGE, "-C", commit, label(merged, name) + " # " + subject);
    }

    private String label(RevCommit commit, String wish) {
        String plain = wish.replaceAll("[^\\p{Alnum}\\P{ASCII}]+", "-").replaceFirst("^-", "");
        String label = plain;
        for (int number = 2; labels.containsValue(label); number++) {
            label = plain + "-" + number;
        }
        return Objects.requireNonNullElse(labels.putIfAbsent(commit, label), label);
    }

    private List<Step> branch(RevCommit tip, Set<RevCommit> shown) throws IOException {
        Deque<Step> steps = new ArrayDeque<>();
        RevCommit commit = tip;
        for (; commits.contains(commit) && shown.add(commit); commit = repo.commit(commit.getParent(0))) {
            if (labels.containsKey(commit)) {
                steps.push(Step.of(Step.Verb.LABEL, labels.get(commit)));
            }
            if (picks.containsKey(commit)) {
                steps.push(picks.get(commit));
            }
        }
        steps.push(Step.of(
                Step.Verb.RESET,
                labels.get(commit) + (commits.contains(commit) ? " # " + Messages.subject(commit) : "")));
        if (labels.containsKey(tip)) {
            steps.push(
                    Step.of(Step.Verb.COMMENT, Messages.commentPrefix(repo.config()) + " Branch " + labels.get(tip)));
        }
        steps.push(Step.of(Step.Verb.COMMENT, ""));
        return List.copyOf(steps);
    }
}
