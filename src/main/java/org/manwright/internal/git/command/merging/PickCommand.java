package org.manwright.internal.git.command.merging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git cherry-pick}, and {@code git revert}, which picks backwards. */
record PickCommand(String name) implements GitCommand {
    private static final Options REVERT = Options.of("""
        -n|--no-commit -e|--edit -s|--signoff -m|--mainline= -X|--strategy-option= --strategy= --no-gpg-sign --stdin --no-merges -<n>|--max-count=
        --continue --skip --abort --quit !--cleanup !--reference
        """);
    private static final Options PICK = Options.of(
                    "-x --ff --allow-empty --allow-empty-message --keep-redundant-commits --empty=")
            .and(REVERT);

    @Override
    public Options options() {
        return name.equals("revert") ? REVERT : PICK;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config().refuse("commit.gpgSign", "commit.cleanup", "revert.reference");
        arguments.allowValues("--strategy", "ort", "recursive");
        arguments.allowValues("--empty", "stop", "drop", "keep");
        Sequence sequence = new Sequence(repo, name);
        String resumption = arguments
                .last("--continue", "--skip", "--abort", "--quit")
                .map(Arguments.Given::name)
                .orElse("");
        if (!resumption.isEmpty()) {
            arguments.operandsBetween(0, 0);
            return switch (resumption) {
                case "--continue" -> sequence.resume();
                case "--skip" -> sequence.skip();
                case "--abort" -> sequence.abort();
                default -> sequence.quit();
            };
        }
        List<String> words = new ArrayList<>(arguments.operands());
        if (arguments.has("--stdin")) {
            words.addAll(
                    new String(context.stdin().readAllBytes(), UTF_8).lines().toList());
        } else {
            arguments.operandsBetween(1, Integer.MAX_VALUE);
        }
        List<Selection.Tip> tips = new ArrayList<>();
        for (String word : words) {
            tips.addAll(Selection.tips(repo, word.equals("-") ? "@{-1}" : word, false)
                    .orElseThrow(() -> GitException.fatal("bad revision '" + word + "'")));
        }
        for (Selection.Tip tip : tips) {
            if (!(repo.peel(tip.id()) instanceof RevCommit)) {
                throw sequence.failure(tip.name() + ": can't cherry-pick a "
                        + Constants.typeString(repo.peel(tip.id()).getType()));
            }
        }
        Selection selection = new Selection(tips, Pathspec.ALL, true);
        PickOptions options = PickOptions.of(arguments);
        if (tips.stream().noneMatch(Selection.Tip::excluded) && !arguments.has("--max-count")) {
            List<RevCommit> commits = selection.commits(repo, tip -> true).stream()
                    .distinct()
                    .filter(commit -> commit.getParentCount() < 2 || !arguments.has("--no-merges"))
                    .toList();
            return tips.size() == 1 && commits.size() == 1
                    ? new Pick(repo, sequence, options).run(commits.get(0), name.equals("revert"))
                    : sequence.start(commits, options);
        }
        List<RevCommit> commits = new ArrayList<>(new History(repo, arguments, selection).commits());
        if (!name.equals("revert")) {
            Collections.reverse(commits);
        }
        return sequence.start(commits, options);
    }
}
