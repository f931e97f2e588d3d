package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    List<Step> read() throws IOException {
        List<Step> steps = new ArrayList<>();
        for (String line : state.lines(RebaseState.TODO)) {
            steps.add(Step.parse(repo, line)
                    .orElseThrow(
                            () -> new UnsupportedException("the report of the faulty rebase step '" + line + "'")));
        }

        return steps;
    }

    static boolean meldsNext(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.isCommand() && step.verb() != Step.Verb.DROP && step.verb() != Step.Verb.NOOP)
                .findFirst()
                .filter(Step::melds)
                .isPresent();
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

    /** Lets the user edit the steps, under a title if the rebase is about to start. It is empty if the editor failed. */
    Optional<List<Step>> edit(List<Step> steps, String title) throws IOException {
        String comment = Messages.commentPrefix(repo.config());
        String help = title.isEmpty()
                ? Messages.commented(HELP + ONGOING, comment)
                : "\n"
                        + Messages.commented(
                                title + "\n" + HELP
                                        + "However, if you remove everything, the rebase will be aborted.\n\n",
                                comment);
        state.write(RebaseState.TODO, format(steps, true) + help);
        if (!new Editor(repo.context()).editSequence(repo.path(RebaseState.path(RebaseState.TODO)))) {
            return Optional.empty();
        }
        state.write(RebaseState.TODO, Messages.clean(state.text(RebaseState.TODO), comment));
        return Optional.of(read());
    }

    /** Refuses to go on from a list that was reported for starting with a squash. */
    void requireSound() throws IOException {
        if (state.text("done").isEmpty() && meldsNext(read())) {
            throw new UnsupportedException("mending a rebase that starts with a squash");
        }
    }
}
