package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.DetailedStatus;
import org.manwright.internal.git.status.LongStatus;
import org.manwright.internal.git.status.ShortStatus;
import org.manwright.internal.git.status.Status;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git status}. */
final class StatusCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-s|--short -b|--branch --long --porcelain[=] -z|--null -u|--untracked-files[=] --ignored[=] --renames --show-stash -v|--verbose --ignore-submodules[=] --no-column");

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
        arguments.allowValues("--porcelain", "v1", "1", "v2", "2");
        arguments.allowValues("--ignored", "traditional", "no");
        boolean ignored = arguments.has("--ignored")
                && !arguments.value("--ignored").orElse("").equals("no");
        String untracked = arguments.last("-u").map(use -> use.valueOr("all")).orElse(Status.untrackedMode(repo));
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        if (!untracked.equals("no")) {
            Untracked.warnOfMissingFolder(repo, paths);
        }
        Status status = Status.of(
                repo, repo.headTree(), paths, untracked, arguments.flag("--renames", Status.findsRenames(repo)));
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
                                                .text(ignored, patches(repo, status, arguments))
                                        + (stashed == 0
                                                ? ""
                                                : "Your stash currently has " + stashed
                                                        + (stashed == 1 ? " entry\n" : " entries\n"));
                            default ->
                                new ShortStatus(repo, status, forPeople, arguments.has("-z")).text(branch, ignored);
                        });
        return 0;
    }

    private static String patches(Repo repo, Status status, Arguments arguments) throws IOException {
        if (arguments.has("-v") && !arguments.operands().isEmpty()) {
            throw new UnsupportedException("git status -v with paths");
        }
        if (arguments.count("-v") < 2) {
            return arguments.has("-v") ? patch(repo, status.staged(), "-p") : "";
        }
        return (status.staged().isEmpty()
                        ? ""
                        : "Changes to be committed:\n"
                                + patch(repo, status.staged(), "-p", "--src-prefix=c/", "--dst-prefix=i/"))
                + (status.unstaged().isEmpty()
                        ? ""
                        : "-".repeat(50) + "\nChanges not staged for commit:\n"
                                + patch(repo, status.unstaged(), "-p", "--src-prefix=i/", "--dst-prefix=w/"));
    }

    static String patch(Repo repo, List<Change> changes, String... options) throws IOException {
        return new DiffPrinter(
                        repo,
                        DiffOptions.porcelain(repo, DiffOptions.fixed(options).arguments()))
                .format(changes);
    }
}
