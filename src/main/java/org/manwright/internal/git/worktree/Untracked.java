package org.manwright.internal.git.worktree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.shell.process.UnsupportedException;

/** The working files that the index lacks, in order. A folder that stands for all its files ends in a slash. */
public record Untracked(List<String> files, List<String> ignored) {
    public static final Untracked NONE = new Untracked(List.of(), List.of());

    /** Lists every file, or with {@code wholeFolders} names a folder in which nothing is tracked just once. */
    public static Untracked find(Repo repo, Pathspec paths, boolean wholeFolders) throws IOException {
        return find(repo, paths, wholeFolders ? Folders.IF_UNTRACKED : Folders.NEVER);
    }

    /** When a folder is named in place of its files. */
    private enum Folders {
        NEVER,
        IF_UNTRACKED,
        IF_MATCHED
    }

    private static Untracked find(Repo repo, Pathspec paths, Folders folders) throws IOException {
        Untracked found = new Search(repo.workTree(), repo.index(), new IgnoreRules(repo), paths, folders).in("");
        return new Untracked(
                found.files.stream().sorted(Index.PATH_ORDER).toList(),
                found.ignored.stream().sorted(Index.PATH_ORDER).toList());
    }

    /** With the ignored files named as {@code --ignored=matching} names them: a folder only if a pattern matches it. */
    public static Untracked matching(Repo repo, Pathspec paths, Untracked found) throws IOException {
        if (paths.items().stream().anyMatch(item -> item.glob() != null)) {
            throw new UnsupportedException("--ignored=matching with a wildcard");
        }
        return new Untracked(found.files, find(repo, paths, Folders.IF_MATCHED).ignored);
    }

    /** Git starts its search in the folder that all the paths share, and warns if that is missing below one that exists. */
    public static void warnOfMissingFolder(Repo repo, Pathspec paths) throws IOException {
        List<String> starts = paths.items().stream()
                .filter(item -> !item.exclude())
                .map(item -> item.glob() == null ? item.path() : item.path().replaceFirst("[*?\\[\\\\].*", ""))
                .toList();
        String folder = starts.isEmpty() ? "" : Disk.parent(starts.get(0));
        for (String start : starts) {
            while (!folder.isEmpty() && !start.startsWith(folder + "/")) {
                folder = Disk.parent(folder);
            }
        }
        String first = folder.replaceFirst("/.*", "");
        int mode = repo.workTree().mode(folder);
        if (mode != Blob.TREE
                && mode != Blob.LINK
                && mode != Blob.GITLINK
                && repo.workTree().mode(first) == Blob.TREE
                && !new IgnoreRules(repo).isIgnored(first, true)) {
            repo.console()
                    .warning("could not open directory '" + folder + "/': "
                            + (mode == 0 ? "No such file or directory" : "Not a directory"));
        }
    }

    private record Search(WorkTree tree, Index index, IgnoreRules rules, Pathspec paths, Folders folders) {
        Untracked in(String folder) throws IOException {
            tree.repo().context().checkDeadline();
            Untracked found = new Untracked(new ArrayList<>(), new ArrayList<>());
            for (String name : tree.repo().disk().list(tree.absolute(folder))) {
                String path = folder + name;
                if (name.equals(".git")) {
                    continue;
                }
                refuseOtherCase(path);
                if (tree.mode(path) == Blob.TREE) {
                    addFolder(path, found);
                } else if (!index.contains(path) && paths.matches(path)) {
                    (rules.isIgnored(path, false) ? found.ignored : found.files).add(path);
                }
            }
            return found;
        }

        private void refuseOtherCase(String path) {
            String inside = path + "/";
            if (rules.ignoresCase()
                    && index.paths().stream()
                            .map(known -> known + "/")
                            .anyMatch(known -> !known.startsWith(inside)
                                    && known.regionMatches(true, 0, inside, 0, inside.length()))) {
                throw new UnsupportedException("core.ignoreCase with " + path + ", which is tracked in another case");
            }
        }

        private void addFolder(String path, Untracked found) throws IOException {
            boolean foreign = index.under(path).isEmpty();
            if (index.get(path, 0)
                    .filter(entry -> entry.blob().mode() == Blob.GITLINK)
                    .isPresent()) {
                return;
            }
            if (foreign && tree.isRepository(path)) {
                if (paths.matches(path + "/")) {
                    (rules.isIgnored(path, true) ? found.ignored : found.files).add(path + "/");
                }
                return;
            }
            Untracked inside = in(path + "/");
            if (folders == Folders.IF_MATCHED
                    && foreign
                    && rules.isIgnored(path, true)
                    && (paths.matches(path + "/") || !inside.ignored.isEmpty())) {
                found.ignored.add(path + "/");
                return;
            }
            boolean whole = folders == Folders.IF_UNTRACKED && foreign && paths.matches(path + "/");
            boolean hidden = whole && index.contains(path);
            found.files.addAll(
                    hidden ? List.of() : whole && !inside.files.isEmpty() ? List.of(path + "/") : inside.files);
            found.ignored.addAll(
                    whole && inside.files.isEmpty() && !inside.ignored.isEmpty()
                            ? List.of(path + "/")
                            : inside.ignored);
        }
    }
}
