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
import org.manwright.internal.git.revision.Revisions;

/** {@code git switch}. */
final class SwitchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-c|--create= -C|--force-create= -d|--detach --orphan= -t|--track[=] --guess -f|--force --discard-changes -q|--quiet -m|--merge !--conflict !--overwrite-ignore");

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
        if (Stream.of("-c", "-C", "-d", "--orphan").filter(arguments::has).count() > 1) {
            throw GitException.usage("git switch with two of -c, -C, -d and --orphan");
        }
        String typed = arguments.operand(0).orElse(null);
        String created = arguments
                .last("-c", "-C", "--orphan")
                .map(Arguments.Given::value)
                .orElse(null);
        Branches branches = new Branches(repo);
        Branches.Tracking tracking = Branches.Tracking.of(arguments);
        String start = typed == null ? null : branches.startPoint(typed);
        if (start != null
                && !branches.exists(start)
                && new Revisions(repo).commit(start).isEmpty()) {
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
        Switching switching = new Switching(repo, arguments.has("-q"), arguments.hasAny("-f", "--discard-changes"));
        if (arguments.has("-m")) {
            switching.refuseOverlap(start);
        }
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
                ? switching.detach(
                        new Revisions(repo)
                                .commit(name)
                                .orElseThrow(() -> GitException.fatal("You are on a branch yet to be born")),
                        name,
                        false)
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
