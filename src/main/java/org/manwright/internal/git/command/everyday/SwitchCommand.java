package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.action.Switching;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;

/** {@code git switch}. */
final class SwitchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-c|--create= -C|--force-create= -d|--detach --orphan= -t|--track[=] --guess -f|--force --discard-changes -q|--quiet -m|--merge --conflict= --progress !--overwrite-ignore");

    @Override
    public String name() {
        return "switch";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree();
        if (arguments.operands().size() > 1) {
            throw GitException.fatal("only one reference expected");
        }
        checkUse(arguments, "-c", "-C");
        String typed = arguments.operand(0).orElse(null);
        String created = arguments
                .last("-c", "-C", "--orphan")
                .map(Arguments.Given::value)
                .orElse(null);
        Branches branches = new Branches(repo);
        Branches.Tracking tracking = Branches.Tracking.of(arguments);
        String start = typed == null ? null : branches.startPoint(typed);
        if (start != null && !branches.isKnown(start)) {
            if (typed != null && !start.equals(typed)) {
                throw GitException.fatal("invalid reference: " + (typed.equals("-") ? "@{-1}" : typed));
            }
            boolean guess = created == null
                    && !arguments.has("-d")
                    && tracking == Branches.Tracking.DEFAULT
                    && arguments.flag("--guess", repo.config().flag("checkout.guess", true));
            created = start;
            start = Branches.onlyRemote(guess ? branches.onRemotes(start) : List.of(), start);
        } else if (created == null && tracking != Branches.Tracking.DEFAULT) {
            created = Branches.localNameOf(start, "-c");
        }
        branches.requireCommit(start);
        Switching switching = Switching.of(repo, arguments);
        if (created == null) {
            return toExisting(repo, switching, start, arguments.has("-d"));
        }
        branches.checkNew(created, arguments.has("-C"));
        refuseDuringOperation(repo);
        if (arguments.has("--orphan") && start != null) {
            throw GitException.fatal("'--orphan' cannot take <start-point>");
        }
        return arguments.has("--orphan")
                ? switching.toOrphan(created, Map.of())
                : switching.toNewBranch(created, start, tracking);
    }

    /** The rules that {@code checkout} shares. Takes the options that make a branch and that reset one. */
    static void checkUse(Arguments arguments, String create, String reset) {
        if (Stream.of(create, reset, "--orphan").filter(arguments::has).count() > 1) {
            throw GitException.fatal(
                    "options '" + create + "', '" + reset + "', and '--orphan' cannot be used together");
        }
        if (arguments.has("-d") && arguments.hasAny(create, reset, "--orphan")) {
            throw GitException.fatal("'--detach' cannot be used with '-b/-B/--orphan'");
        }
        if (arguments.has("--orphan") && arguments.has("-t")) {
            throw GitException.fatal("'--orphan' cannot be used with '-t'");
        }
        if (arguments.has("-m") && arguments.hasAny("-f", "--discard-changes")) {
            throw GitException.fatal(
                    arguments.has("-f")
                            ? "'-f' cannot be used with '-m'"
                            : "'--discard-changes' cannot be used with '--merge'");
        }
    }

    private static int toExisting(Repo repo, Switching switching, @Nullable String start, boolean detach)
            throws IOException {
        if (start == null && !detach) {
            throw GitException.fatal("missing branch or commit argument");
        }
        String name = Objects.requireNonNullElse(start, Constants.HEAD);
        if (!detach && !new Branches(repo).exists(name)) {
            String ref = new RefNames(repo).expand(name).orElse(null);
            String found = ref == null
                    ? "commit '" + name
                    : ref.startsWith(Constants.R_TAGS)
                            ? "tag '" + Refs.shorten(ref)
                            : ref.startsWith(Constants.R_REMOTES)
                                    ? "remote branch '"
                                            + Refs.shorten(repo.refs().leaf(ref))
                                    : "'" + repo.refs().leaf(ref);
            throw GitException.fatal("a branch is expected, got " + found + "'");
        }
        refuseDuringOperation(repo);
        return detach
                ? switching.detachQuietly(
                        new Branches(repo)
                                .commitAt(name)
                                .orElseThrow(() -> GitException.fatal("You are on a branch yet to be born")),
                        start)
                : switching.toBranch(name);
    }

    private static void refuseDuringOperation(Repo repo) throws IOException {
        for (Operation operation : Operation.values()) {
            if (operation.inProgress(repo) || operation.isNextStep(repo)) {
                String command = operation.name().toLowerCase(Locale.ROOT).replace('_', '-');
                if (operation == Operation.BISECT) {
                    repo.console().warning("you are switching branch while bisecting");
                    return;
                }
                String when = operation == Operation.AM
                        ? "in the middle of an am session"
                        : "while " + command.replaceFirst("e$", "") + "ing";
                throw GitException.fatal("cannot switch branch " + when + "\nConsider \"git " + command
                        + " --quit\" or \"git worktree add\".");
            }
        }
    }
}
