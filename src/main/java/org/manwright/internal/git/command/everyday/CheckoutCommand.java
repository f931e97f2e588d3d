package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.action.Switching;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git checkout}. */
final class CheckoutCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-b= -B= -d|--detach --orphan= -t|--track[=] --guess -f|--force -p|--patch !--overwrite-ignore")
            .and(PathRestoring.OPTIONS);

    /**
     * What the operands and options ask for.
     *
     * @param start the revision to switch to or copy from
     * @param created the branch to make
     */
    private record Request(@Nullable String start, @Nullable String created, List<String> paths) {}

    @Override
    public String name() {
        return "checkout";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree();
        SwitchCommand.checkUse(arguments, "-b", "-B");
        Request request = read(repo, arguments);
        if (arguments.has("-p")) {
            if (arguments.given().size() > 1) {
                throw new UnsupportedException("git checkout --patch with other options");
            }
            return new HunkRestoring(repo, request.start, request.start != null, true).run(request.paths);
        }
        if (request.paths.isEmpty()) {
            return switchTo(repo, arguments, request);
        }
        String first = request.paths.get(0);
        if (request.created != null) {
            throw GitException.fatal(
                    request.start == null && request.paths.size() == 1
                            ? "'" + first + "' is not a commit and a branch '" + request.created
                                    + "' cannot be created from it"
                            : "Cannot update paths and switch to branch '" + request.created + "' at the same time.");
        }
        if (arguments.has("-d")) {
            throw GitException.fatal("git checkout: --detach does not take a path argument '" + first + "'");
        }
        ObjectId source = request.start == null
                ? null
                : Revisions.quiet(repo)
                        .tree(
                                new Branches(repo).exists(request.start)
                                        ? Constants.R_HEADS + request.start
                                        : request.start)
                        .orElseThrow(() -> GitException.fatal("reference is not a tree: " + request.start));
        return new PathRestoring(repo, arguments, source, source != null, true, arguments.flag("--overlay", true))
                .run(request.paths, !arguments.hasDashes() && !arguments.has("-q"));
    }

    private static Request read(Repo repo, Arguments arguments) throws IOException {
        List<String> leading = arguments.beforeDashes();
        List<String> operands = arguments.operands();
        String created = arguments
                .last("-b", "-B", "--orphan")
                .map(Arguments.Given::value)
                .orElse(null);
        if (created == null && arguments.last("--track").isPresent()) {
            created = Branches.localNameOf(arguments.operand(0).orElse(null), "-b");
        }
        if (leading.isEmpty()) {
            return new Request(null, created, operands);
        }
        if (arguments.hasDashes() && leading.size() > 1) {
            throw GitException.fatal("only one reference expected, " + leading.size() + " given.");
        }
        Branches branches = new Branches(repo);
        String start = branches.startPoint(leading.get(0));
        List<String> rest = operands.subList(1, operands.size());
        if (branches.isKnown(start)) {
            if (!rest.isEmpty()) {
                Selection.checkRevision(repo, start, arguments.hasDashes());
            }
            return new Request(start, created, rest);
        }
        boolean guess = created == null
                && start.equals(leading.get(0))
                && rest.isEmpty()
                && !arguments.has("-d")
                && arguments.flag("--guess", repo.config().flag("checkout.guess", true));
        List<String> remote = guess ? branches.onRemotes(start) : List.of();
        if (!remote.isEmpty()) {
            if (!arguments.hasDashes() && repo.disk().exists(repo.context().absolute(start))) {
                throw GitException.fatal(
                        "'" + start
                                + "' could be both a local file and a tracking branch.\nPlease use -- (and optionally --no-guess) to disambiguate");
            }
            return new Request(Branches.onlyRemote(remote, start), start, rest);
        }
        if (arguments.hasDashes()) {
            throw GitException.fatal("invalid reference: " + start);
        }
        return new Request(null, created, operands);
    }

    private static int switchTo(Repo repo, Arguments arguments, Request request) throws IOException {
        if (arguments.hasAny("--ours", "--theirs")) {
            throw GitException.fatal("'--ours/--theirs' "
                    + (request.start == null
                            ? "needs the paths to check out"
                            : "cannot be used with switching branches"));
        }
        if (arguments.last("--overlay").isPresent()) {
            throw GitException.fatal("'--[no]-overlay' cannot be used with switching branches");
        }
        Switching switching = Switching.of(repo, arguments);
        Branches branches = new Branches(repo);
        branches.requireCommit(request.start);
        String start = Objects.requireNonNullElse(request.start, Constants.HEAD);
        if (request.created != null) {
            branches.checkNew(request.created, arguments.has("-B"));
            // Only the plain "checkout -b NAME" leaves the index and the files unexamined.
            boolean plain = request.start == null
                    && (repo.head().isEmpty() || arguments.line().equals("checkout -b " + request.created));
            return arguments.has("--orphan")
                    ? switching.toOrphan(
                            request.created,
                            repo.files(branches.commitAt(start)
                                    .<ObjectId>map(RevCommit::getTree)
                                    .orElse(ObjectStore.EMPTY_TREE)))
                    : switching.toNewBranch(request.created, plain ? null : start, Branches.Tracking.of(arguments));
        }
        if (branches.exists(start) && !arguments.has("-d")) {
            return switching.toBranch(start);
        }
        RevCommit target =
                branches.commitAt(start).orElseThrow(() -> GitException.fatal("You are on a branch yet to be born"));
        return start.equals(Constants.HEAD) && !arguments.has("-d")
                ? switching.inPlace(target)
                : switching.detach(target, start, !arguments.has("-d"));
    }
}
