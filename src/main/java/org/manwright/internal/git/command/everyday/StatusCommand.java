package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.Columns;
import org.manwright.internal.git.status.DetailedStatus;
import org.manwright.internal.git.status.LongStatus;
import org.manwright.internal.git.status.ShortStatus;
import org.manwright.internal.git.status.Status;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;

/** {@code git status}. */
final class StatusCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-s|--short -b|--branch --long --porcelain[=] -z|--null -u|--untracked-files[=] --ignored[=] --renames --show-stash -v|--verbose --ignore-submodules[=] --column[=] --ahead-behind -M|--find-renames[=]");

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
        if (repo.workTree().refresh() && !repo.disk().isFile(repo.indexPath() + ".lock")) {
            repo.saveIndex();
        }
        checkUse(arguments);
        boolean ignored = arguments.has("--ignored")
                && !arguments.value("--ignored").orElse("").equals("no");
        String untracked = arguments.last("-u").map(use -> use.valueOr("all")).orElse(Status.untrackedMode(repo));
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        if (!untracked.equals("no")) {
            Untracked.warnOfMissingFolder(repo, paths);
        }
        Status status = Status.of(repo, repo.headTree(), paths, untracked, renames(repo, arguments));
        if (arguments.value("--ignored").orElse("").equals("matching")) {
            if (untracked.equals("no")) {
                throw GitException.fatal("Unsupported combination of ignored and untracked-files arguments");
            }
            status = status.with(Untracked.matching(repo, paths, status.untracked()));
        }
        String format = arguments
                .last("--short", "--long", "--porcelain")
                .map(use ->
                        use.negated() ? "--long" : use.name() + (use.valueOr("").endsWith("2") ? "=2" : ""))
                .orElse(
                        arguments.has("-z")
                                ? "--porcelain"
                                : repo.config().flag("status.short", false) ? "--short" : "--long");
        int stashed = arguments.flag("--show-stash", repo.config().flag("status.showStash", false))
                ? repo.refs().reflog(Constants.R_STASH).size()
                : 0;
        if (!arguments.flag(
                "--ahead-behind",
                format.startsWith("--porcelain") || repo.config().flag("status.aheadBehind", true))) {
            status = status.uncounted();
        }

        boolean forPeople = format.equals("--short");
        boolean branch = arguments.flag("-b", forPeople && repo.config().flag("status.branch", false));
        context.console()
                .print(
                        switch (format) {
                            case "--porcelain=2" ->
                                new DetailedStatus(repo, status, arguments.has("-z")).text(branch, stashed, ignored);
                            case "--long" ->
                                new LongStatus(
                                                        repo,
                                                        status,
                                                        LongStatus.Purpose.STATUS,
                                                        repo.head().isEmpty())
                                                .text(
                                                        ignored,
                                                        patches(repo, arguments),
                                                        Columns.of(repo, arguments, "status"))
                                        + LongStatus.stashLine(stashed);
                            default ->
                                new ShortStatus(repo, status, forPeople, arguments.has("-z")).text(branch, ignored);
                        });
        return 0;
    }

    private static void checkUse(Arguments arguments) {
        String version = arguments.value("--porcelain").orElse("1");
        if (!version.matches("v?[12]")) {
            throw GitException.fatal("unsupported porcelain version '" + version + "'");
        }
        String ignored = arguments.value("--ignored").orElse("no");
        if (!ignored.matches("no|traditional|matching")) {
            throw GitException.fatal("Invalid ignored mode '" + ignored + "'");
        }
        arguments.exclusive("--long", "-z");
    }

    private static Status.Pairing renames(Repo repo, Arguments arguments) throws IOException {
        if (arguments.has("-M")) {
            return new Status.Pairing(
                    DiffOptions.fixed("-M" + arguments.value("-M").orElse("")).threshold(), false);
        }
        return arguments
                .last("--renames")
                .map(use -> use.negated() ? Status.Pairing.NONE : Status.Pairing.RENAMES)
                .orElse(Status.pairing(repo));
    }

    /** The patches cover every path, whichever the lists are limited to. */
    private static String patches(Repo repo, Arguments arguments) throws IOException {
        return arguments.has("-v")
                ? new StatusPatches(
                                repo, Status.of(repo, repo.headTree(), Pathspec.ALL, "no", renames(repo, arguments)))
                        .text(arguments.count("-v"), UnaryOperator.identity())
                : "";
    }
}
