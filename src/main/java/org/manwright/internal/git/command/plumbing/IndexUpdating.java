package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.util.QuotedString;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The actions of {@code git update-index}, under the options seen so far. */
final class IndexUpdating {
    private static final Pattern GIVEN = Pattern.compile("([0-7]{1,6}),([0-9a-f]{40}),(.+)");
    private static final Pattern LISTED = Pattern.compile("([0-7]{1,6}) (?:[a-z]+ )?([0-9a-f]{40})(?: ([0-3]))?\t(.+)");

    private final Repo repo;
    private final Index index;
    private final Map<String, Arguments.Given> seen = new HashMap<>();

    IndexUpdating(Repo repo) throws IOException {
        this.repo = repo;
        this.index = repo.index();
    }

    void remember(Arguments.Given option) {
        seen.put(option.name(), option);
    }

    private boolean has(String name) {
        Arguments.Given option = seen.get(name);
        return option != null && !option.negated();
    }

    void update(String typed) throws IOException {
        String path = Pathspec.fileFromTop(repo, typed) + (typed.endsWith("/") ? "/" : "");
        Arguments.Given mark = seen.getOrDefault("--assume-unchanged", seen.get("--skip-worktree"));

        if (!Index.isValidPath(path)) {
            repo.console().report("Ignoring path " + path);
        } else if (mark != null) {
            index.put(index.get(path, 0)
                    .orElseThrow(() -> GitException.fatal("Unable to mark file " + path))
                    .with(
                            mark.is("--skip-worktree")
                                    ? IndexEntry.Flag.SKIP_WORKTREE
                                    : IndexEntry.Flag.ASSUME_UNCHANGED,
                            !mark.negated()));
        } else if (has("--force-remove")) {
            index.remove(path);
            tell("remove '" + path + "'");
        } else {
            stage(path);
            tell("add '" + path + "'");
        }
        Arguments.Given chmod = seen.get("--chmod");
        if (chmod != null) {
            String change = "chmod " + chmod.value() + " '" + path + "'";
            IndexEntry entry = index.get(path, 0)
                    .filter(found -> found.blob().type() == FileMode.TYPE_FILE)
                    .orElseThrow(() -> GitException.fatal("git update-index: cannot " + change));
            index.put(new IndexEntry(
                    path,
                    0,
                    new Blob(
                            "+x".equals(chmod.value()) ? Blob.EXECUTABLE : Blob.FILE,
                            entry.blob().id()),
                    entry.flags(),
                    entry.stamp()));
            tell(change);
        }
    }

    private void stage(String path) throws IOException {
        WorkTree tree = repo.workTree();
        int mode = tree.mode(path);
        IndexEntry entry = index.get(path, 0).orElse(null);
        String ending = "Unable to process path " + path;
        boolean skipped = entry != null && entry.has(IndexEntry.Flag.SKIP_WORKTREE);
        if (mode == 0 || skipped || (mode == Blob.TREE && entry != null)) {
            if (has("--remove") && !(skipped && has("--ignore-skip-worktree-entries"))) {
                index.remove(path);
            } else if (!skipped) {
                throw failure(path + ": does not exist and --remove not passed", ending);
            }
        } else if (mode == Blob.TREE && !tree.isRepository(path)) {
            throw failure(
                    path + ": is a directory - add "
                            + (index.under(path).isEmpty() ? "files inside" : "individual files") + " instead",
                    ending);
        } else if (entry == null || !entry.isTrusted()) {
            admit(path, ending);
            if (has("--info-only")) {
                index.put(IndexEntry.of(path, 0, tree.read(path)).with(tree.stamp(path)));
            } else {
                tree.stage(path);
            }
        }
    }

    private void admit(String path, String ending) {
        if (!index.contains(path) && !has("--add")) {
            throw failure(path + ": cannot add to the index - missing --add option?", ending);
        }
        if (index.clashesWith(path) && !has("--replace")) {
            throw failure(
                    "'" + path + "' appears as both a file and as a directory\nerror: " + path
                            + ": cannot add to the index - missing --add option?",
                    ending);
        }
    }

    private static GitException failure(String error, String fatal) {
        return new GitException(128, "error: " + error + "\nfatal: " + fatal);
    }

    /** Takes {@code MODE,ID,PATH}. */
    void addGiven(String info) throws IOException {
        Matcher fields = GIVEN.matcher(info);
        if (!fields.matches()) {
            throw UpdateIndexCommand.misuse("--cacheinfo", "expects <mode>,<sha1>,<path>");
        }
        String ending = "git update-index: --cacheinfo cannot add " + fields.group(3);
        if (!Index.isValidPath(fields.group(3))) {
            throw failure("Invalid path '" + fields.group(3) + "'", ending);
        }
        admit(fields.group(3), ending);
        index.put(IndexEntry.of(fields.group(3), 0, blob(fields)));
        tell("add '" + fields.group(3) + "'");
    }

    /** Takes lines as {@code ls-tree} or {@code ls-files --stage} prints them. Mode 0 removes a path. */
    void addListed(List<String> lines) throws IOException {
        for (String line : lines) {
            Matcher fields = LISTED.matcher(line);
            if (!fields.matches()) {
                if (line.matches("[0-7]+ .*[0-9a-f]{40}.*\t.*")) {
                    throw new UnsupportedException("the index info " + line);
                }
                throw GitException.fatal("malformed index info " + line);
            }
            String path = has("-z") ? fields.group(4) : QuotedString.GIT_PATH.dequote(fields.group(4));
            int stage = fields.group(3) == null ? 0 : Integer.parseInt(fields.group(3));
            if (!Index.isValidPath(path)) {
                repo.console().report("Ignoring path " + path);
            } else if (fields.group(1).matches("0+")) {
                index.remove(path);
            } else if (stage != 0 && index.get(path, 0).isPresent()) {
                throw new UnsupportedException("a path that is both merged and unmerged");
            } else {
                index.put(IndexEntry.of(path, stage, blob(fields)));
                tell("add '" + path + "'");
            }
        }
    }

    private static Blob blob(Matcher fields) {
        int mode = Integer.parseInt(fields.group(1), 8);
        if ((mode & FileMode.TYPE_MASK) == Blob.TREE
                || fields.group(2).equals(ObjectId.zeroId().name())) {
            throw new UnsupportedException("a tree or the null id in the index");
        }
        return new Blob(
                mode == Blob.LINK || mode == Blob.GITLINK ? mode : (mode & 0100) != 0 ? Blob.EXECUTABLE : Blob.FILE,
                ObjectId.fromString(fields.group(2)));
    }

    void unresolve(List<String> typed) {
        for (String word : typed) {
            index.unresolve(Pathspec.fileFromTop(repo, word)::equals);
        }
    }

    void again(Pathspec paths) throws IOException {
        for (Change change : Changes.staged(index, repo.files(repo.headTree()), paths)) {
            if (index.get(change.path(), 0).isPresent()) {
                update(repo.relative(change.path()));
            }
        }
    }

    /** Says whether any file needs attention. */
    boolean refresh(boolean really) throws IOException {
        WorkTree tree = repo.workTree();
        tree.refresh();
        boolean stale = false;
        for (String path : index.paths()) {
            IndexEntry entry = index.stages(path).get(0);
            IndexEntry checked = really ? entry.with(IndexEntry.Flag.ASSUME_UNCHANGED, false) : entry;
            if (entry.stage() != 0) {
                if (!has("--unmerged")) {
                    repo.console().println(path + ": needs merge");
                    stale = true;
                }
            } else if (tree.isModified(checked) && !(has("--ignore-missing") && tree.mode(path) == 0)) {
                index.put(tree.mode(path) == 0 ? entry : checked);
                if (!has("-q")) {
                    repo.console().println(path + ": needs update");
                    stale = true;
                }
            }
        }
        return stale;
    }

    private void tell(String line) throws IOException {
        if (has("--verbose")) {
            repo.console().println(line);
        }
    }
}
