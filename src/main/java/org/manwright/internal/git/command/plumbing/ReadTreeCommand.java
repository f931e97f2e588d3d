package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.IndexFile;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git read-tree}. */
final class ReadTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-m --reset --prefix= -u -i -n|--dry-run --index-output= --empty --trivial --aggressive -v|--verbose -q|--quiet --no-sparse-checkout !--exclude-per-directory");

    @Override
    public String name() {
        return "read-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        long modes =
                Stream.of("-m", "--reset", "--prefix").filter(arguments::has).count();
        if (modes > 1) {
            throw GitException.fatal("Which one? -m, --reset, or --prefix?");
        }
        if (arguments.value("--prefix").orElse("").startsWith("/")) {
            throw GitException.fatal("Invalid prefix, prefix cannot start with '/'");
        }
        if (arguments.hasAny("-m", "--prefix") && !repo.index().unmerged().isEmpty()) {
            throw GitException.fatal("You need to resolve your current index first");
        }
        List<Map<String, Blob>> trees = trees(repo, arguments, modes > 0);
        checkUse(repo, arguments, modes > 0, trees.size());
        if (modes == 0) {
            Map<String, Blob> files = new HashMap<>();
            trees.forEach(files::putAll);
            repo.index().reset(Map.of());
            repo.index().reset(files);
        } else if (arguments.has("--reset") && arguments.has("-u") && trees.size() == 1 && !arguments.has("-n")) {
            if (arguments.has("--index-output")) {
                throw new UnsupportedException("git read-tree --reset -u --index-output");
            }
            Checkout.force(repo, trees.get(0));
        } else {
            merge(repo, arguments, trees);
        }
        repo.index().forgetResolved();
        repo.index().cacheTree();
        String output = arguments.value("--index-output").orElse(null);
        if (output != null && !arguments.has("-n")) {
            IndexFile.write(repo.disk(), Disk.join(repo.top(), output), repo.index());
        } else if (!arguments.has("-n")) {
            repo.saveIndex();
        }
        return 0;
    }

    private static List<Map<String, Blob>> trees(Repo repo, Arguments arguments, boolean merging) throws IOException {
        List<Map<String, Blob>> trees = new ArrayList<>();
        for (String name : arguments.operandsBetween(0, arguments.has("--prefix") ? 1 : merging ? 3 : 8)) {
            ObjectId id = Revisions.reporting(repo)
                    .resolve(name)
                    .orElseThrow(() -> GitException.fatal("Not a valid object name " + name));
            if (!repo.objects().has(id) || repo.peel(id).getType() == Constants.OBJ_BLOB) {
                throw GitException.fatal("failed to unpack tree object " + name);
            }
            trees.add(repo.files(id));
        }
        return trees;
    }

    private static void checkUse(Repo repo, Arguments arguments, boolean merging, int trees) throws IOException {
        if (trees == 0 && !merging && !arguments.has("--empty")) {
            repo.console().warning("read-tree: emptying the index with no arguments is deprecated; use --empty");
        } else if (trees > 0 && arguments.has("--empty")) {
            throw GitException.fatal("passing trees as arguments contradicts --empty");
        }
        if (arguments.has("-u") && arguments.has("-i")) {
            throw GitException.fatal("-u and -i at the same time makes no sense");
        }
        if (arguments.hasAny("-u", "-i") && !merging) {
            throw GitException.fatal(
                    (arguments.has("-u") ? "-u" : "-i") + " is meaningless without -m, --reset, or --prefix");
        }
        if (merging && !arguments.has("-i")) {
            repo.workTree();
        }
        if (merging && trees == 0) {
            throw GitException.fatal("you must specify at least one tree to merge");
        }
    }

    private static void merge(Repo repo, Arguments arguments, List<Map<String, Blob>> trees) throws IOException {
        TreeReading reading = new TreeReading(repo, arguments);
        try {
            if (arguments.has("--prefix")) {
                reading.graft(arguments.value("--prefix").orElse(""), trees.get(0));
            } else {
                reading.merge(trees);
            }
        } catch (GitException refusal) {
            throw arguments.has("-q") ? new GitException(refusal.status(), "") : refusal;
        }
        if (!arguments.has("-n")) {
            reading.apply();
        }
    }
}
