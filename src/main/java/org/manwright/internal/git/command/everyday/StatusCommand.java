package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.LongStatus;
import org.manwright.internal.git.status.ShortStatus;
import org.manwright.internal.git.status.Status;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git status}. */
final class StatusCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-s|--short -b|--branch --long --porcelain[=] -z|--null -u|--untracked-files[=] --ignored[=] --renames --show-stash -v|--verbose !--ignore-submodules");

    @Override
    public String name() {
        return "status";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (repo.workTree().refresh()) {
            repo.saveIndex();
        }
        arguments.allowValues("--porcelain", "v1", "1");
        arguments.allowValues("--ignored", "traditional");
        String untracked = arguments.last("-u").map(use -> use.valueOr("all")).orElse(Status.untrackedMode(repo));
        Status status = Status.of(
                repo,
                repo.headTree(),
                Pathspec.parse(repo, arguments.operands()),
                untracked,
                arguments.flag("--renames", Status.findsRenames(repo)));
        String format = arguments
                .last("--short", "--long", "--porcelain")
                .map(use -> use.negated() ? "--long" : use.name())
                .orElse(
                        arguments.has("-z")
                                ? "--porcelain"
                                : repo.config().flag("status.short", false) ? "--short" : "--long");
        if (!format.equals("--long")) {
            boolean forPeople = format.equals("--short");
            context.console()
                    .print(new ShortStatus(repo, status, forPeople, arguments.has("-z"))
                            .text(
                                    arguments.flag(
                                            "-b", forPeople && repo.config().flag("status.branch", false)),
                                    arguments.has("--ignored")));
            return 0;
        }
        if (arguments.count("-v") > 1
                || (arguments.has("-v") && !arguments.operands().isEmpty())) {
            throw new UnsupportedException("git status -v twice or with paths");
        }
        context.console()
                .print(new LongStatus(
                                repo,
                                status,
                                LongStatus.Purpose.STATUS,
                                repo.head().isEmpty())
                        .text(arguments.has("--ignored")));
        if (arguments.has("-v")) {
            context.console()
                    .print(new DiffPrinter(
                                    repo,
                                    DiffOptions.porcelain(
                                            repo, DiffOptions.fixed("-p").arguments()))
                            .format(status.staged()));
        }
        int stashed = repo.refs().reflog(Constants.R_STASH).size();
        if (stashed > 0 && arguments.flag("--show-stash", repo.config().flag("status.showStash", false))) {
            context.console().println("Your stash currently has " + stashed + (stashed == 1 ? " entry" : " entries"));
        }
        return 0;
    }
}
