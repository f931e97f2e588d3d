package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git read-tree}. */
final class ReadTreeCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-m --reset --prefix= -u --empty --aggressive -v|--verbose !--exclude-per-directory");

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
        if (arguments.hasAny("-m", "--prefix") && !repo.index().unmerged().isEmpty()) {
            throw GitException.fatal("You need to resolve your current index first");
        }
        List<Map<String, Blob>> trees = new ArrayList<>();
        for (String name : arguments.operandsBetween(
                arguments.has("--empty") ? 0 : 1,
                arguments.has("--empty") ? 0 : arguments.hasAny("--reset", "--prefix") ? 1 : 3)) {
            ObjectId id = new Revisions(repo)
                    .resolve(name)
                    .orElseThrow(() -> GitException.fatal("Not a valid object name " + name));
            if (!repo.objects().has(id) || repo.peel(id).getType() == Constants.OBJ_BLOB) {
                throw GitException.fatal("failed to unpack tree object " + name);
            }
            trees.add(repo.files(id));
        }
        boolean files = arguments.has("-u");
        if (files && modes == 0) {
            throw GitException.fatal("-u is meaningless without -m, --reset, or --prefix");
        }
        Map<String, Blob> last = trees.isEmpty() ? Map.of() : trees.get(trees.size() - 1);
        if (arguments.has("--prefix")) {
            return graft(repo, arguments.value("--prefix").orElse(""), last, files) ? 0 : 128;
        }
        if (modes == 0 && trees.size() > 1) {
            last = new HashMap<>();
            trees.forEach(last::putAll);
        } else if (trees.size() == 3) {
            return threeWay(repo, trees, arguments) ? 0 : 128;
        }
        if (arguments.has("-m")) {
            return Checkout.plumbing(
                            repo,
                            trees.size() == 2 && repo.disk().isFile(repo.indexPath())
                                    ? trees.get(0)
                                    : repo.index().files(),
                            last,
                            files)
                    ? 0
                    : 128;
        }
        if (files) {
            Checkout.force(repo, last);
            return 0;
        }
        if (modes == 0) {
            repo.index().reset(Map.of());
        }
        repo.index().reset(last);
        repo.saveIndex();
        return 0;
    }

    private static boolean graft(Repo repo, String prefix, Map<String, Blob> tree, boolean files) throws IOException {
        Map<String, Blob> wanted = repo.index().files();
        for (Map.Entry<String, Blob> file : tree.entrySet()) {
            String path = prefix.replaceFirst("[^/]$", "$0/") + file.getKey();
            if (wanted.put(path, file.getValue()) != null) {
                throw new GitException(128, "error: Entry '" + path + "' overlaps with '" + path + "'.  Cannot bind.");
            }
        }
        return Checkout.plumbing(repo, repo.index().files(), wanted, files);
    }

    /** Takes the base, ours and theirs. What is not trivial is left in stages 1 to 3. */
    private static boolean threeWay(Repo repo, List<Map<String, Blob>> trees, Arguments arguments) throws IOException {
        Index index = repo.index();
        Set<String> paths = new TreeSet<>(Index.PATH_ORDER);
        paths.addAll(index.paths());
        trees.forEach(tree -> paths.addAll(tree.keySet()));
        Map<String, Blob> wanted = index.files();
        List<IndexEntry> stages = new ArrayList<>();
        for (String path : paths) {
            if (paths.contains(Disk.parent(path))) {
                throw new UnsupportedException("git read-tree of a file against a folder");
            }
            List<Blob> sides = trees.stream()
                    .map(tree -> tree.getOrDefault(path, Blob.ABSENT))
                    .toList();
            Blob ours = sides.get(1);
            Blob theirs = sides.get(2);
            Blob result = ours.equals(theirs) || sides.get(0).equals(theirs)
                    ? ours
                    : sides.get(0).equals(ours) ? theirs : null;
            IndexEntry entry = index.get(path, 0).orElse(null);
            if (entry != null && !entry.blob().equals(ours) && !entry.blob().equals(result)) {
                throw new GitException(128, "error: Entry '" + path + "' would be overwritten by merge. Cannot merge.");
            }
            if (result != null && result.exists()) {
                wanted.put(path, result);
            } else if (result != null && arguments.has("--aggressive")) {
                wanted.remove(path);
            } else {
                if (entry != null
                        && repo.workTree().mode(path) != 0
                        && repo.workTree().isModified(entry)) {
                    throw new GitException(128, "error: Entry '" + path + "' not uptodate. Cannot merge.");
                }
                IntStream.range(0, 3)
                        .filter(side -> sides.get(side).exists())
                        .forEach(side -> stages.add(IndexEntry.of(path, side + 1, sides.get(side))));
            }
        }
        if (!Checkout.plumbing(repo, index.files(), wanted, arguments.has("-u"))) {
            return false;
        }
        stages.forEach(index::put);
        repo.saveIndex();
        return true;
    }
}
