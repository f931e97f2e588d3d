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
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git cherry-pick}, and {@code git revert}, which picks backwards. */
record PickCommand(String name) implements GitCommand {
    private static final Options SHARED = Options.of("""
        -n|--no-commit -e|--edit -s|--signoff -m|--mainline= -X|--strategy-option= --strategy= --no-gpg-sign --stdin --no-merges -<n>|--max-count=
        --first-parent --topo-order --no-walk --author= --grep= --cherry-pick --right-only --reverse
        --continue --skip --abort --quit --cleanup= --rerere-autoupdate
        """);
    private static final Options REVERT = Options.of("--reference").and(SHARED);
    private static final Options PICK = Options.of(
                    "-x --ff --allow-empty --allow-empty-message --keep-redundant-commits --empty=")
            .and(SHARED);

    private static final List<String> RESUMPTIONS = List.of("--continue", "--skip", "--abort", "--quit");

    @Override
    public Options options() {
        return name.equals("revert") ? REVERT : PICK;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config().refuse("commit.gpgSign");
        PickOptions options = PickOptions.of(repo, arguments);
        Sequence sequence = new Sequence(repo, name);
        List<String> modes = arguments.given().stream()
                .map(Arguments.Given::name)
                .filter(RESUMPTIONS::contains)
                .distinct()
                .toList();
        if (modes.size() > 1) {
            throw new GitException(
                    129, "error: options '" + modes.get(1) + "' and '" + modes.get(0) + "' cannot be used together");
        }
        String resumption = String.join("", modes);
        if (!resumption.isEmpty()) {
            refuseBeside(
                    arguments,
                    resumption,
                    "--no-commit --signoff --mainline --strategy --strategy-option -x --ff --rerere-autoupdate --keep-redundant-commits --empty");
            arguments.operandsBetween(0, 0);
            return switch (resumption) {
                case "--continue" -> sequence.resume();
                case "--skip" -> sequence.skip();
                case "--abort" -> sequence.abort();
                default -> sequence.quit();
            };
        }
        if (arguments.has("--ff")) {
            refuseBeside(arguments, "--ff", "--signoff --no-commit -x --edit");
        }
        return start(repo, arguments, sequence, options);
    }

    private void refuseBeside(Arguments arguments, String mode, String others) {
        for (String other : others.split(" ", -1)) {
            if (arguments.has(other)) {
                throw GitException.fatal(name + ": " + other + " cannot be used with " + mode);
            }
        }
    }

    private int start(Repo repo, Arguments arguments, Sequence sequence, PickOptions options) throws IOException {
        List<String> words = new ArrayList<>(arguments.operands());
        if (arguments.has("--stdin")) {
            words.addAll(new String(repo.context().stdin().readAllBytes(), UTF_8)
                    .lines()
                    .toList());
        } else {
            arguments.operandsBetween(1, Integer.MAX_VALUE);
        }
        List<Selection.Tip> tips = new ArrayList<>();
        for (String word : words) {
            String revision = word.equals("-") ? "@{-1}" : word;
            // Git looks each name up twice, and so warns twice of an ambiguous one.
            Selection.tips(Revisions.reporting(repo), revision, false);
            tips.addAll(Selection.tips(Revisions.reporting(repo), revision, false)
                    .orElseThrow(() -> GitException.fatal("bad revision '" + word + "'")));
        }
        for (Selection.Tip tip : tips) {
            if (!(repo.peel(tip.id()) instanceof RevCommit)) {
                throw sequence.failure(tip.name() + ": can't cherry-pick a "
                        + Constants.typeString(repo.peel(tip.id()).getType()));
            }
        }
        boolean walks = tips.stream().anyMatch(Selection.Tip::excluded) || arguments.has("--max-count");
        if (walks ? arguments.has("--no-walk") : arguments.hasAny("--author", "--grep", "--reverse")) {
            throw new UnsupportedException("git " + name + " with options of a walk that it does not take");
        }
        Selection selection = new Selection(tips, Pathspec.ALL, true);

        if (!walks) {
            List<RevCommit> commits = selection.commits(repo, tip -> true).stream()
                    .distinct()
                    .filter(commit -> commit.getParentCount() < 2 || !arguments.has("--no-merges"))
                    .toList();
            if (tips.size() != 1 || commits.size() != 1) {
                return sequence.start(commits, options);
            }
            int status = new Pick(repo, sequence, options).run(commits.get(0), name.equals("revert"));
            sequence.noteHead();
            return status;
        }
        List<RevCommit> commits = new ArrayList<>(new History(repo, arguments, selection).commits());
        if (!name.equals("revert")) {
            Collections.reverse(commits);
        }
        return sequence.start(commits, options);
    }
}
