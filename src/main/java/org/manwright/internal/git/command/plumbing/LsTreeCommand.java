package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git ls-tree}. */
final class LsTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-d -r -t -z -l|--long --name-status|--name-only --object-only --full-name --full-tree --abbrev[=] --format=");

    @Override
    public String name() {
        return "ls-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> operands = arguments.operandsBetween(1, Integer.MAX_VALUE);
        String format = format(arguments);
        ObjectId id = Revisions.reporting(repo)
                .resolve(operands.get(0))
                .orElseThrow(() -> GitException.fatal("Not a valid object name " + operands.get(0)));
        if (!repo.objects().has(id) || repo.peel(id).getType() == Constants.OBJ_BLOB) {
            throw GitException.fatal("not a tree object");
        }
        List<String> paths =
                paths(repo, arguments, operands.size() > 1 ? operands.subList(1, operands.size()) : List.of("."));
        try (TreeWalk walk = new TreeWalk(repo.objects())) {
            walk.addTree(repo.peel(id) instanceof RevCommit commit ? commit.getTree() : repo.peel(id));
            while (walk.next()) {
                String path = walk.getPathString();
                boolean tree = walk.isSubtree();
                boolean leadsOn = tree && paths.stream().anyMatch(wanted -> wanted.startsWith(path + "/"));
                if (!leadsOn
                        && paths.stream()
                                .noneMatch(wanted -> new Pathspec.Item(wanted, wanted, null, false).matches(path))) {
                    continue;
                }
                boolean enters = leadsOn || (tree && arguments.has("-r"));
                if (tree
                        ? !enters || arguments.has("-t") || (arguments.has("-d") && arguments.has("-r"))
                        : !arguments.has("-d")) {
                    String shown = arguments.hasAny("--full-name", "--full-tree")
                            ? path
                            : repo.prefix().startsWith(path + "/") ? repo.relative(path + "/") : repo.relative(path);
                    context.console()
                            .print(Fields.expand(
                                            format,
                                            Fields.of(
                                                    repo,
                                                    arguments,
                                                    new Blob(walk.getRawMode(0), walk.getObjectId(0)),
                                                    shown))
                                    + (arguments.has("-z") ? "\0" : "\n"));
                }
                if (enters) {
                    walk.enterSubtree();
                }
            }
        }
        return 0;
    }

    private static String format(Arguments arguments) {
        if (Stream.of("-l", "--name-only", "--object-only", "--format")
                        .filter(arguments::has)
                        .count()
                > 1) {
            throw GitException.usage("git ls-tree with two formats");
        }
        return arguments
                .value("--format")
                .orElse(
                        arguments.has("--name-only")
                                ? "%(path)"
                                : arguments.has("--object-only")
                                        ? "%(objectname)"
                                        : "%(objectmode) %(objecttype) %(objectname)"
                                                + (arguments.has("-l") ? " %(objectsize:padded)" : "") + "\t%(path)");
    }

    /** The paths from the top. One that ends in a slash stands for what its folder holds. */
    private static List<String> paths(Repo repo, Arguments arguments, List<String> words) {
        return words.stream()
                .map(word -> {
                    String path = Pathspec.fromTop(repo, arguments.has("--full-tree") ? repo.top() + "/" + word : word);
                    return !path.isEmpty() && word.matches("(.*/)?\\.{0,2}") ? path + "/" : path;
                })
                .toList();
    }
}
