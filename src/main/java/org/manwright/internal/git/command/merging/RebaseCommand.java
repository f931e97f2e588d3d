package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;

/** {@code git rebase}. */
final class RebaseCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
        --onto= --keep-base --root --fork-point -i|--interactive -x|--exec= --autosquash --autostash -r|--rebase-merges[=] --update-refs
        -f|--force-rebase --no-ff --empty= --keep-empty --reapply-cherry-picks --signoff --committer-date-is-author-date
        -m|--merge -s|--strategy= -X|--strategy-option= --ignore-whitespace -q|--quiet -v|--verbose --stat -n --no-verify --no-gpg-sign
        --continue --skip --abort --quit --edit-todo --show-current-patch --apply --whitespace= -C=
        --ignore-date|--reset-author-date --reschedule-failed-exec --rerere-autoupdate --trailer= --allow-empty-message -p|--preserve-merges
        """);
    private static final String BUSY = """
        It seems that there is already a %2$s directory, and
        I wonder if you are in the middle of another rebase.  If that is the
        case, please try
        \tgit rebase (--continue | --abort | --skip)
        If that is not the case, please
        \trm -fr "%1$s/%2$s"
        and run me again.  I am stopping in case you still have something
        valuable there.
        """;

    @Override
    public String name() {
        return "rebase";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config()
                .allowOnly(
                        "rebase",
                        List.of(
                                "autoSquash",
                                "autoStash",
                                "stat",
                                "forkPoint",
                                "updateRefs",
                                "backend",
                                "abbreviateCommands",
                                "instructionFormat",
                                "missingCommitsCheck",
                                "rebaseMerges",
                                "rescheduleFailedExec"));
        repo.config().refuse("commit.gpgSign");
        RebaseOptions options = new RebaseOptions(repo, arguments);
        options.checkValues();
        if (Operation.AM.inProgress(repo)) {
            throw GitException.fatal("It looks like 'git am' is in progress. Cannot rebase.");
        }
        RebaseState state = new RebaseState(repo, Operation.rebasesByPatches(repo));
        Arguments.Given resumption = arguments
                .last("--continue", "--skip", "--abort", "--quit", "--edit-todo", "--show-current-patch")
                .orElse(null);
        if (resumption != null) {
            if (arguments.given().size() + arguments.operands().size() > 1) {
                throw GitException.usage("git rebase " + resumption.name() + " with arguments");
            }
            if (!Operation.REBASE.inProgress(repo)) {
                throw GitException.fatal("no rebase in progress");
            }
            return resume(repo, state, resumption.name());
        }
        if (Operation.REBASE.inProgress(repo)) {
            throw GitException.fatal(BUSY.formatted(repo.location().shownAs(), state.folder()));
        }
        options.checkCommands();
        return new RebaseStart(
                        repo, arguments, new RebaseState(repo, options.applies()), RebaseRange.parse(repo, arguments))
                .run();
    }

    private static int resume(Repo repo, RebaseState state, String how) throws IOException {

        if (state.applies() && how.equals("--edit-todo")) {
            throw GitException.fatal("The --edit-todo action can only be used during interactive rebase.");
        }
        RebaseResumption resumption = new RebaseResumption(repo, state);
        return switch (how) {
            case "--continue" -> resumption.resume();
            case "--skip" -> resumption.skip();
            case "--abort" -> resumption.abort();
            case "--show-current-patch" -> new Subcommand(repo).run("show", "REBASE_HEAD", "--");
            case "--edit-todo" -> new TodoList(repo, state).revise() ? 0 : 1;
            default -> {
                state.autostash().save();
                state.remove();
                yield 0;
            }
        };
    }
}
