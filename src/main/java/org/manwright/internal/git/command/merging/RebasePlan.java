package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.diff.PatchIdentity;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;

/** Draws up the to-do list of a rebase. */
record RebasePlan(Repo repo, Arguments arguments, RevCommit head, List<RevCommit> excluded) {
    private static final Pattern MARKED = Pattern.compile("(?:(?:fixup|squash|amend)! \\s*)+(.*)");

    private List<RevCommit> commits() throws IOException {
        Selection range = new Selection(
                Stream.concat(
                                Stream.of(new Selection.Tip("", head, false, false)),
                                excluded.stream().map(commit -> new Selection.Tip("", commit, true, false)))
                        .toList(),
                Pathspec.ALL,
                true);
        return new History(
                        repo, OptionParser.parse("log", History.OPTIONS, List.of("--topo-order", "--reverse")), range)
                .commits();
    }

    /** The commits to apply as patches. */
    List<RevCommit> patches() throws IOException {
        return List.copyOf(picks(commits(), false).keySet());
    }

    List<Step> steps(boolean interactive) throws IOException {
        List<RevCommit> commits = commits();
        Map<RevCommit, Step> picks = picks(commits, !arguments.has("-q"));
        String merges = new RebaseOptions(repo, arguments).merges().orElse(null);
        List<Step> steps = new ArrayList<>(
                merges == null
                        ? picks.values()
                        : new RebaseMergesPlan(
                                        repo,
                                        commits,
                                        picks,
                                        merges.equals("rebase-cousins"),
                                        arguments.has("--root") && arguments.has("--onto"))
                                .steps(new Ancestry(repo)
                                        .mergeBases(head, excluded.get(0)).stream()
                                                .findFirst()));
        if (steps.isEmpty()) {
            steps.add(Step.of(Step.Verb.NOOP, ""));
        }
        if (arguments.flag("--update-refs", repo.config().flag("rebase.updateRefs", false))) {
            steps = withRefUpdates(steps);
        }
        if (arguments.flag("--autosquash", interactive && repo.config().flag("rebase.autoSquash", false))) {
            steps = withFixupsMoved(steps);
        }
        return withCommands(steps);
    }

    /** A pick for each commit that is no merge and whose change is not upstream already. */
    private Map<RevCommit, Step> picks(List<RevCommit> commits, boolean warns) throws IOException {
        Set<ObjectId> upstream = new HashSet<>();
        if (!arguments.flag("--reapply-cherry-picks", arguments.has("--keep-base")) && !excluded.isEmpty()) {
            List<RevCommit> ours =
                    Stream.concat(Stream.of(head), excluded.stream().skip(1)).toList();
            upstream.addAll(PatchIdentity.ofAll(repo, new Ancestry(repo).range(excluded.subList(0, 1), ours)));
        }
        Map<RevCommit, Step> picks = new LinkedHashMap<>();
        boolean skipped = false;
        for (RevCommit commit :
                commits.stream().filter(each -> each.getParentCount() < 2).toList()) {
            if (Picking.isEmpty(repo, commit)) {
                if (arguments.flag("--keep-empty", true)) {
                    picks.put(
                            commit,
                            new Step(
                                    Step.Verb.PICK,
                                    "",
                                    commit,
                                    pick(commit).rest() + " " + Messages.commentPrefix(repo.config()) + " empty"));
                }
            } else if (upstream.isEmpty() || !upstream.contains(PatchIdentity.of(repo, commit, Pathspec.ALL))) {
                picks.put(commit, pick(commit));
            } else if (warns) {
                repo.console().warning("skipped previously applied commit " + repo.abbreviate(commit));
                skipped = true;
            }
        }
        if (skipped && repo.context().advises("skippedCherryPicks")) {
            repo.console()
                    .hint(
                            "use --reapply-cherry-picks to include skipped commits\nDisable this message with \"git config set advice.skippedCherryPicks false\"");
        }
        return picks;
    }

    private Step pick(RevCommit commit) throws IOException {
        return new Step(Step.Verb.PICK, "", commit, describe(repo, commit));
    }

    /** The comment that follows a commit in the list. */
    static String describe(Repo repo, RevCommit commit) throws IOException {
        String format = repo.config()
                .get("rebase.instructionFormat")
                .filter(text -> !text.isEmpty())
                .orElse(null);
        return format == null
                ? "# " + Messages.subject(commit)
                : Pretty.expand(repo, commit, (format.startsWith("#") ? "" : "# ") + format);
    }

    private List<Step> withRefUpdates(List<Step> steps) throws IOException {
        Map<String, ObjectId> branches = repo.refs().list(Constants.R_HEADS).descendingMap();
        repo.refs().currentBranch().ifPresent(branches::remove);
        branches.remove(new RebaseState(repo, false).value("head-name"));
        List<Step> result = new ArrayList<>();
        for (Step step : steps) {
            result.add(step);
            branches.forEach((name, id) -> {
                if (id.equals(step.commit())) {
                    result.addAll(List.of(Step.of(Step.Verb.UPDATE_REF, name), Step.of(Step.Verb.COMMENT, "")));
                }
            });
        }
        return result;
    }

    /** Puts each {@code fixup!}, {@code squash!} and {@code amend!} commit after the one that it names. */
    private List<Step> withFixupsMoved(List<Step> steps) throws IOException {
        List<List<Step>> groups = new ArrayList<>();
        Map<RevCommit, List<Step>> groupOf = new LinkedHashMap<>();
        for (Step step : steps) {
            String subject = step.verb() == Step.Verb.PICK ? Messages.subject(step.subject()) : "";
            Matcher marked = MARKED.matcher(subject);
            List<Step> group = marked.matches() ? groupOf.get(target(groupOf.keySet(), marked.group(1))) : null;
            if (group == null) {
                group = new ArrayList<>(List.of(step));
                groups.add(group);
            } else {
                group.add(new Step(
                        subject.startsWith("squash") ? Step.Verb.SQUASH : Step.Verb.FIXUP,
                        subject.startsWith("amend") ? "-C" : "",
                        step.commit(),
                        step.rest()));
            }
            if (step.commit() != null) {
                groupOf.put(step.commit(), group);
            }
        }
        return groups.stream().flatMap(List::stream).toList();
    }

    private @Nullable RevCommit target(Set<RevCommit> earlier, String name) throws IOException {
        RevCommit named =
                name.matches("[\\w/~^-]+") ? new Revisions(repo).commit(name).orElse(null) : null;
        return earlier.stream()
                .filter(commit -> Messages.subject(commit).equals(name))
                .findFirst()
                .or(() -> Optional.ofNullable(named).filter(earlier::contains))
                .or(() -> earlier.stream()
                        .filter(commit -> Messages.subject(commit).startsWith(name))
                        .findFirst())
                .orElse(null);
    }

    /** Adds the commands of {@code --exec} after each commit and its fixups. */
    private List<Step> withCommands(List<Step> steps) {
        List<Step> result = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            result.add(steps.get(index));
            if (steps.get(index).commit() != null
                    && !(index + 1 < steps.size() && steps.get(index + 1).melds())) {
                arguments.values("--exec").forEach(command -> result.add(Step.of(Step.Verb.EXEC, command)));
            }
        }
        return result;
    }
}
