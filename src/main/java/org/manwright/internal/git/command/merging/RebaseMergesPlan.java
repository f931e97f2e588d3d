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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The to-do list of {@code --rebase-merges}: each merged branch is picked and labelled before the branch that merges it. */
final class RebaseMergesPlan {
    private static final Pattern MERGED = Pattern.compile("Merge [^']*'([^']*)'.*|Merge pull request .*? from (.*)");

    private final Repo repo;
    private final List<RevCommit> commits;
    private final Map<RevCommit, Step> picks;
    private final boolean movesCousins;
    private final boolean movesRoots;
    private final Map<RevCommit, String> labels = new HashMap<>();
    private final List<RevCommit> tips = new ArrayList<>();

    /** Takes the commits of the range, parents first, and the picks of those that are kept. */
    RebaseMergesPlan(
            Repo repo, List<RevCommit> commits, Map<RevCommit, Step> picks, boolean movesCousins, boolean movesRoots) {
        this.movesCousins = movesCousins;
        this.movesRoots = movesRoots;
        this.repo = repo;
        this.commits = commits;
        this.picks = new HashMap<>(picks);
    }

    /** Takes the commit whose place the new base takes. */
    List<Step> steps(Optional<RevCommit> base) throws IOException {
        base.ifPresent(commit -> labels.put(commit, "onto"));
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
        commits.stream().skip(Math.max(0, commits.size() - 1)).forEach(tips::add);
        List<Step> steps = new ArrayList<>(List.of(Step.of(Step.Verb.LABEL, "onto")));
        Set<RevCommit> shown = new HashSet<>();
        for (RevCommit tip : tips) {
            if (!shown.contains(tip)) {
                steps.addAll(branch(tip, shown));
            }
        }
        return steps;
    }

    private Step merge(RevCommit commit) throws IOException {
        List<String> merged = new ArrayList<>();
        for (int index = 1; index < commit.getParentCount(); index++) {
            RevCommit parent = repo.commit(commit.getParent(index));
            if (commits.contains(parent)) {
                tips.add(parent);
            }
            merged.add(label(
                    parent,
                    commits.contains(parent) ? branchName(parent, Messages.subject(commit)) : repo.abbreviate(parent)));
        }
        return new Step(
                Step.Verb.MERGE, "-C", commit, String.join(" ", merged) + " " + RebasePlan.describe(repo, commit));
    }

    private String branchName(RevCommit tip, String mergeSubject) throws IOException {
        Matcher named = MERGED.matcher(mergeSubject);
        return repo.refs().list(Constants.R_HEADS).descendingMap().entrySet().stream()
                .filter(branch -> branch.getValue().equals(tip))
                .map(branch -> Refs.shorten(branch.getKey()))
                .findFirst()
                .orElse(named.matches() ? Objects.requireNonNullElse(named.group(1), named.group(2)) : mergeSubject);
    }

    /** What a branch that grows from this commit, or from none, is reset to. */
    private String start(@Nullable RevCommit commit) throws IOException {
        if (commit == null) {
            return movesCousins || movesRoots ? "onto" : RebaseMerges.NEW_ROOT;
        }
        String label = movesCousins && !labels.containsKey(commit) ? "onto" : label(commit, repo.abbreviate(commit));
        return label.equals("onto") ? label : label + " " + RebasePlan.describe(repo, commit);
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
        for (;
                commit != null && commits.contains(commit) && shown.add(commit);
                commit = commit.getParentCount() == 0 ? null : repo.commit(commit.getParent(0))) {
            if (labels.containsKey(commit)) {
                steps.push(Step.of(Step.Verb.LABEL, labels.get(commit)));
            }
            if (picks.containsKey(commit)) {
                steps.push(picks.get(commit));
            }
        }
        steps.push(Step.of(Step.Verb.RESET, start(commit)));
        if (labels.containsKey(tip)) {
            steps.push(
                    Step.of(Step.Verb.COMMENT, Messages.commentPrefix(repo.config()) + " Branch " + labels.get(tip)));
        }
        steps.push(Step.of(Step.Verb.COMMENT, ""));
        return List.copyOf(steps);
    }
}
