package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git clean}. */
final class CleanCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-i|--interactive -q|--quiet -n|--dry-run -f|--force -d -e|--exclude= -x -X");

    @Override
    public String name() {
        return "clean";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        WorkTree tree = repo.workTree();
        if (!arguments.hasAny("-f", "-n", "-i") && repo.config().flag("clean.requireForce", true)) {
            throw GitException.fatal("clean.requireForce is true and -f not given: refusing to clean");
        }
        if (arguments.has("-x") && arguments.has("-X")) {
            throw GitException.fatal("options '-x' and '-X' cannot be used together");
        }

        Sweep sweep = new Sweep(
                tree,
                arguments,
                Pathspec.orHere(repo, arguments.operands()),
                new IgnoreRules(repo, !arguments.has("-x"), arguments.values("-e")));
        Untracked.warnOfMissingFolder(repo, sweep.paths);
        List<String> litter =
                sweep.in("").paths.stream().sorted(Index.PATH_ORDER).toList();
        for (String path : arguments.has("-i") ? new CleaningMenu(repo).choose(litter) : litter) {
            if (repo.prefix().startsWith(path)) {
                emptyCurrentFolder(repo, arguments, path);
                continue;
            }
            if (!arguments.has("-n")) {
                repo.disk().delete(Disk.join(tree.top(), path));
            }
            if (!arguments.has("-q")) {
                context.console()
                        .println((arguments.has("-n") ? "Would remove " : "Removing ")
                                + repo.quote(repo.relative(path)));
            }
        }
        return 0;
    }

    /** Git goes through this folder in the disk's own order, so only one entry can be listed for sure. */
    private static void emptyCurrentFolder(Repo repo, Arguments arguments, String folder) throws IOException {
        List<String> names = repo.disk().list(repo.workTree().absolute(folder));
        if (!folder.equals(repo.prefix()) || (names.size() > 1 && !arguments.has("-q"))) {
            throw new UnsupportedException("git clean of the current folder");
        }
        boolean dry = arguments.has("-n");
        repo.console().println((dry ? "Would refuse" : "Refusing") + " to remove current working directory");
        for (String name : names) {
            if (!arguments.has("-q")) {
                repo.console().println((dry ? "Would remove " : "Removing ") + repo.quote("./" + name));
            }
            if (!dry) {
                repo.disk().delete(repo.workTree().absolute(folder + name));
            }
        }
    }

    /** What is to go from a folder, and whether that is all of it. */
    private record Litter(List<String> paths, boolean everything) {}

    private record Sweep(WorkTree tree, Arguments arguments, Pathspec paths, IgnoreRules rules) {
        Litter in(String folder) throws IOException {
            tree.repo().context().checkDeadline();
            List<String> found = new ArrayList<>();
            boolean everything = true;
            for (String name : tree.repo().disk().list(tree.absolute(folder))) {
                String path = folder + name;
                Litter litter = name.equals(".git") || tree.repo().index().contains(path)
                        ? new Litter(List.of(), false)
                        : tree.mode(path) == Blob.TREE ? folder(path) : file(path);
                found.addAll(litter.paths);
                everything &= litter.everything;
            }
            return new Litter(found, everything);
        }

        private Litter file(String path) throws IOException {
            boolean goes = paths.matches(path) && rules.isIgnored(path, false) == arguments.has("-X");
            return new Litter(goes ? List.of(path) : List.of(), goes);
        }

        private Litter folder(String path) throws IOException {
            if (!tree.repo().index().under(path).isEmpty()) {
                return new Litter(in(path + "/").paths, false);
            }
            boolean ignored = rules.isIgnored(path, true);
            boolean onlyIgnored = arguments.has("-X");
            boolean folders = arguments.has("-d") || !arguments.operands().isEmpty();
            boolean nested = tree.isRepository(path);
            if ((ignored && !onlyIgnored) || (nested && arguments.count("-f") < 2) || (!folders && !onlyIgnored)) {
                return new Litter(List.of(), false);
            }
            Litter inside = nested ? new Litter(List.of(), true) : in(path + "/");
            boolean whole = inside.everything
                    && paths.matches(path + "/")
                    && (ignored || !onlyIgnored || !inside.paths.isEmpty());
            return whole
                    ? new Litter(folders ? List.of(path + "/") : List.of(), true)
                    : new Litter(inside.paths, false);
        }
    }
}
