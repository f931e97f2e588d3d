package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Reads, writes and edits the steps that a rebase has yet to take. */
record TodoList(Repo repo, RebaseState state) {
    private static final String HELP = """

        Commands:
        p, pick <commit> = use commit
        r, reword <commit> = use commit, but edit the commit message
        e, edit <commit> = use commit, but stop for amending
        s, squash <commit> = use commit, but meld into previous commit
        f, fixup [-C | -c] <commit> = like "squash" but keep only the previous
                           commit's log message, unless -C is used, in which case
                           keep only this commit's message; -c is same as -C but
                           opens the editor
        x, exec <command> = run command (the rest of the line) using shell
        b, break = stop here (continue rebase later with 'git rebase --continue')
        d, drop <commit> = remove commit
        l, label <label> = label current HEAD with a name
        t, reset <label> = reset HEAD to a label
        m, merge [-C <commit> | -c <commit>] <label> [# <oneline>]
                create a merge commit using the original merge commit's
                message (or the oneline, if no original merge commit was
                specified); use -c <commit> to reword the commit message
        u, update-ref <ref> = track a placeholder for the <ref> to be updated
                              to this position in the new commits. The <ref> is
                              updated at the end of the rebase

        These lines can be re-ordered; they are executed from top to bottom.

        If you remove a line here THAT COMMIT WILL BE LOST.

        """;
    private static final String ONGOING = """
        You are editing the todo file of an ongoing interactive rebase.
        To continue rebase after editing, run:
            git rebase --continue

        """;

    private static final String BACKUP = RebaseState.TODO + ".backup";
    private static final String INCOMPLETE = "dropped";
    private static final String REMEDY =
            "You can fix this with 'git rebase --edit-todo' and then run 'git rebase --continue'.\nOr you can abort the rebase with 'git rebase --abort'.";

    /** The steps of a list, with each faulty line as a comment. */
    record Parsed(List<Step> steps, boolean sound) {}

    /** The steps, for a rebase that is to go on. */
    List<Step> read() throws IOException {
        Parsed list = parse(state.text(RebaseState.TODO));
        if (!list.sound) {
            throw GitException.error("please fix this using 'git rebase --edit-todo'.");
        }
        return list.steps;
    }

    private Parsed parse(String text) throws IOException {
        List<Step> steps = new ArrayList<>();
        boolean sound = true;
        boolean hasCommit = state.has("done");
        for (String line : text.lines().toList()) {
            Step step = Step.of(Step.Verb.COMMENT, line);
            try {
                step = Step.parse(repo, line);
            } catch (GitException fault) {
                repo.console().report(fault.text());
                repo.console().error("invalid line " + (steps.size() + 1) + ": " + line);
                sound = false;
            }
            if (step.melds() && !hasCommit) {
                repo.console().error("cannot '" + step.verb().word() + "' without a previous commit");
                sound = false;
            } else {
                hasCommit |= step.acts();
            }
            steps.add(step);
        }
        return new Parsed(steps, sound);
    }

    static boolean meldsNext(List<Step> steps) {
        return steps.stream().filter(Step::acts).findFirst().filter(Step::melds).isPresent();
    }

    void write(List<Step> steps) throws IOException {
        state.write(RebaseState.TODO, format(steps, false));
    }

    private String format(List<Step> steps, boolean brief) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Step step : steps) {
            text.append(step.format(repo, brief)).append('\n');
        }
        return text.toString();
    }

    /** Offers the steps of a new rebase under a title. An unsound answer is left in the file for the user to mend. */
    Parsed propose(List<Step> steps, String title, boolean interactive) throws IOException {
        String help = "\n"
                + Messages.commented(
                        title + "\n" + HELP + "However, if you remove everything, the rebase will be aborted.\n\n",
                        Messages.commentPrefix(repo.config()));
        String text = edit(new Parsed(steps, true), help, interactive);
        if (text.isEmpty()) {
            throw GitException.error("nothing to do");
        }
        return review(text, steps);
    }

    /** Lets the user edit the steps that are left, and says whether they are sound. */
    boolean revise() throws IOException {
        Parsed old = parse(state.text(RebaseState.TODO));
        boolean correct = old.sound && !state.has(INCOMPLETE);
        String text = edit(
                new Parsed(old.steps, correct),
                Messages.commented(HELP + ONGOING, Messages.commentPrefix(repo.config())),
                true);
        Parsed list = review(text, correct ? old.steps : parse(state.text(BACKUP)).steps);
        if (list.sound) {
            write(list.steps);
            new RefUpdates(repo, state).track(list.steps);
        }
        return list.sound;
    }

    private String edit(Parsed list, String help, boolean interactive) throws IOException {
        String comment = Messages.commentPrefix(repo.config());
        List<Step> steps = state.has(BACKUP) ? withoutComments(list.steps, comment) : list.steps;
        state.write(RebaseState.TODO, format(steps, true) + help);
        if (list.sound) {
            state.write(BACKUP, format(steps, false) + help);
        }
        if (interactive && !new Editor(repo.context()).editSequence(repo.path(state.path(RebaseState.TODO)))) {
            throw new GitException(1, "");
        }
        return Messages.clean(state.text(RebaseState.TODO), comment);
    }

    private static List<Step> withoutComments(List<Step> steps, String comment) {
        List<Step> kept = new ArrayList<>(steps);
        kept.removeIf(step -> !step.isCommand() && step.rest().startsWith(comment));
        while (!kept.isEmpty()
                && !kept.get(kept.size() - 1).isCommand()
                && kept.get(kept.size() - 1).rest().isBlank()) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    private Parsed review(String text, List<Step> before) throws IOException {
        Parsed list = parse(text);
        if (!list.sound) {
            repo.console().report(REMEDY);
            return list;
        }
        return new Parsed(list.steps, isComplete(before, list.steps));
    }

    /** Ends the command if commits are still missing from a list that was refused for that. */
    void requireComplete(List<Step> steps) throws IOException {
        if (state.has(INCOMPLETE) && !isComplete(parse(state.text(BACKUP)).steps, steps)) {
            throw new GitException(1, "");
        }
    }

    /** Warns of removed lines as {@code rebase.missingCommitsCheck} asks, and says whether the rebase may go on. */
    private boolean isComplete(List<Step> before, List<Step> after) throws IOException {
        String level =
                repo.config().get("rebase.missingCommitsCheck").orElse("ignore").toLowerCase(Locale.ROOT);
        if (!level.matches("ignore|warn|error")) {
            throw new UnsupportedException("rebase.missingCommitsCheck=" + level);
        }
        Set<RevCommit> seen = after.stream().map(Step::commit).collect(Collectors.toCollection(HashSet::new));
        StringBuilder missing = new StringBuilder();
        for (Step step : before) {
            if (!level.equals("ignore") && step.commit() != null && seen.add(step.commit())) {
                missing.insert(0, " - " + repo.abbreviate(step.subject()) + " " + step.rest() + "\n");
            }
        }
        if (!missing.isEmpty()) {
            repo.console()
                    .report(
                            "Warning: some commits may have been dropped accidentally.\nDropped commits (newer to older):\n"
                                    + missing
                                    + "To avoid this message, use \"drop\" to explicitly remove a commit.\n\nUse 'git config rebase.missingCommitsCheck' to change the level of warnings.\nThe possible behaviours are: ignore, warn, error.\n\n"
                                    + REMEDY);
        }
        boolean complete = missing.isEmpty() || level.equals("warn");
        state.mark(INCOMPLETE, !complete);
        return complete;
    }
}
