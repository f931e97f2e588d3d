package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git diff --no-index}: two files or folders, which need not be in a repository. */
record FolderDiff(Repo repo) {
    private static final String NOTHING = "/dev/null";

    static boolean applies(Context context, Arguments arguments) throws IOException {
        if (arguments.has("--no-index") || context.location().isEmpty()) {
            return true;
        }
        Repo repo = context.repo();
        return arguments.operands().size() == 2
                && repo.hasWorkTree()
                && arguments.operands().stream()
                        .anyMatch(word -> !(Disk.join(repo.top() + "/" + repo.prefix(), word) + "/")
                                .startsWith(repo.top() + "/"));
    }

    static int run(Context context, Arguments arguments) throws IOException {
        List<String> names = new ArrayList<>(arguments.operandsBetween(2, 2));
        // Without a repository, the contents are held in an object store that has no files.
        Repo repo = context.location().isPresent()
                ? context.repo()
                : new Repo(context, new Location(context.absolute(".git"), null, ".git"));
        DiffOptions options =
                DiffOptions.porcelain(repo, arguments, DiffOptions.Format.PATCH).between('1', '2');
        FolderDiff folders = new FolderDiff(repo);
        for (int side = 0; side < 2; side++) {
            String other = names.get(1 - side);
            if (folders.isFolder(names.get(side)) && !folders.isFolder(other)) {
                names.set(side, child(names.get(side), other.substring(other.lastIndexOf('/') + 1)));
            }
        }
        for (String name : names) {
            if (name.equals("-")) {
                throw new UnsupportedException("git diff --no-index -");
            }
            if (!name.equals(NOTHING) && !repo.disk().exists(context.absolute(name))) {
                throw GitException.error("Could not access '" + name + "'");
            }
        }
        if (options.shows(DiffOptions.Format.RAW)) {
            throw new UnsupportedException("git diff --no-index --raw");
        }
        DiffPrinter printer = new DiffPrinter(repo, options);
        List<Change> changes = options.refine(repo, folders.compare(names.get(0), names.get(1)));
        return printer.finish(changes) | (printer.differs(changes) ? 1 : 0);
    }

    private boolean isFolder(String name) throws IOException {
        return !name.equals(NOTHING) && repo.disk().isDirectory(repo.context().absolute(name));
    }

    private static String child(String folder, String name) {
        return folder + (folder.endsWith("/") ? "" : "/") + name;
    }

    private List<Change> compare(String one, String other) throws IOException {
        repo.context().checkDeadline();
        Blob before = read(one);
        Blob after = read(other);
        if (before.mode() != Blob.TREE && after.mode() != Blob.TREE) {
            return before.equals(after)
                    ? List.of()
                    : List.of(new Change(Change.of(other, before, after).status(), one, other, before, after, 0));
        }
        if (before.exists() && after.exists() && before.mode() != after.mode()) {
            throw new UnsupportedException("git diff --no-index of a file and a folder");
        }
        List<String> left = before.exists() ? repo.disk().list(repo.context().absolute(one)) : List.of();
        List<String> right = after.exists() ? repo.disk().list(repo.context().absolute(other)) : List.of();
        List<Change> changes = new ArrayList<>();
        for (String name : Stream.concat(left.stream(), right.stream())
                .distinct()
                .sorted(Index.PATH_ORDER)
                .toList()) {
            changes.addAll(compare(
                    left.contains(name) ? child(one, name) : NOTHING,
                    right.contains(name) ? child(other, name) : NOTHING));
        }
        return changes;
    }

    private Blob read(String name) throws IOException {
        if (name.equals(NOTHING)) {
            return Blob.ABSENT;
        }
        String path = repo.context().absolute(name);
        return isFolder(name)
                ? new Blob(Blob.TREE, ObjectId.zeroId())
                : new WorkTree(repo, Disk.parent(path)).read(path.substring(path.lastIndexOf('/') + 1));
    }
}
