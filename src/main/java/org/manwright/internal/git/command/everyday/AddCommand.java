package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.manwright.internal.git.action.HunkPicker;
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
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git add}. */
final class AddCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-p|--patch -n|--dry-run -v|--verbose -f|--force -u|--update -A|--all --ignore-removal -N|--intent-to-add --chmod= !--interactive --ignore-errors --ignore-missing --renormalize --refresh !--unified")
            .and(Pathspec.OPTIONS);

    @Override
    public String name() {
        return "add";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        WorkTree tree = repo.workTree();
        checkUse(arguments);
        if (arguments.has("-p")) {
            if (arguments.given().size() > 1) {
                throw new UnsupportedException("git add --patch with other options");
            }
            HunkPicker.stage(repo, Pathspec.parse(repo, arguments.operands()));
            repo.saveIndex();
            return 0;
        }
        if (arguments.operands().isEmpty() && !arguments.hasAny("-A", "-u")) {
            context.console().report("Nothing specified, nothing added.");
            return 0;
        }
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        refuseBeyondLinks(tree, paths);
        if (arguments.has("--refresh")) {
            requireMatched(paths.unmatched(repo.index().paths()));
            tree.refresh();
            repo.saveIndex();
            return 0;
        }
        boolean trackedOnly = arguments.hasAny("-u", "--renormalize");
        if (!trackedOnly) {
            Untracked.warnOfMissingFolder(repo, paths);
        }
        Untracked untracked = trackedOnly ? Untracked.NONE : Untracked.find(repo, paths, false);
        List<String> fresh = Stream.concat(
                        untracked.files().stream(), untracked.ignored().stream().filter(path -> arguments.has("-f")))
                .sorted(Index.PATH_ORDER)
                .toList();
        List<String> known =
                Stream.concat(repo.index().paths().stream(), fresh.stream()).toList();
        for (Pathspec.Item item : paths.unmatched(known)) {
            String named = tree.absolute(item.path());
            boolean present = item.path().endsWith("/")
                    ? repo.disk().isDirectory(named)
                    : repo.disk().exists(named);
            if (!arguments.has("--ignore-missing") && !present) {
                requireMatched(List.of(item));
            }
        }
        if (arguments.has("-u")) {
            paths.requireKnown(known, 128);
        }
        Set<String> ignored = trackedOnly || arguments.has("-f")
                ? Set.of()
                : namedButIgnored(repo, paths, arguments.has("--ignore-missing"));
        if (!ignored.isEmpty()) {
            context.console()
                    .report("The following paths are ignored by one of your .gitignore files:\n"
                            + String.join("\n", ignored));
        }
        boolean skipped = SkippedPaths.report(repo, paths, known);
        updateTracked(repo, arguments, paths);
        for (String path : fresh) {
            if (path.endsWith("/")) {
                stageRepository(repo, arguments, Disk.parent(path));
            } else {
                stage(repo, arguments, path, "add");
            }
        }
        if (!arguments.has("-n")) {
            Index index = repo.index();
            arguments.value("--chmod").ifPresent(change -> changeModes(index, paths, change));
            repo.saveIndexUnlessBlank();
        }
        return ignored.isEmpty() && !skipped ? 0 : 1;
    }

    private static void checkUse(Arguments arguments) {
        arguments.exclusive("-A", "-u");
        String change = arguments.value("--chmod").orElse("+x");
        if (!change.matches("[+-]x")) {
            throw GitException.fatal("--chmod param '" + change + "' must be either -x or +x");
        }
        if (arguments.has("--ignore-missing") && !arguments.has("-n")) {
            throw GitException.fatal("the option '--ignore-missing' requires '--dry-run'");
        }
    }

    private static void refuseBeyondLinks(WorkTree tree, Pathspec paths) throws IOException {
        for (Pathspec.Item item : paths.items()) {
            for (String above = Disk.parent(item.path()); !above.isEmpty(); above = Disk.parent(above)) {
                if (tree.mode(above) == Blob.LINK) {
                    throw GitException.fatal("pathspec '" + item.typed() + "' is beyond a symbolic link");
                }
            }
        }
    }

    private static void requireMatched(List<Pathspec.Item> unmatched) {
        if (!unmatched.isEmpty()) {
            throw GitException.fatal("pathspec '" + unmatched.get(0).typed() + "' did not match any files");
        }
    }

    private static void stageRepository(Repo repo, Arguments arguments, String path) throws IOException {
        if (arguments.hasAny("-n", "-v", "-N", "--ignore-errors")) {
            throw new UnsupportedException("adding the nested repository " + path + " with these options");
        }
        if (repo.workTree().nested(path).head().isEmpty()) {
            repo.console().error("'" + path + "/' does not have a commit checked out");
            repo.console().error("unable to index file '" + path + "/'");
            throw GitException.fatal("adding files failed");
        }
        repo.console().warning("adding embedded git repository: " + path);
        repo.workTree().stage(path);
    }

    private static void updateTracked(Repo repo, Arguments arguments, Pathspec paths) throws IOException {
        boolean removes = arguments.flag("-A", true) && !arguments.has("--ignore-removal");
        for (String path : repo.index().paths().stream().filter(paths::matches).toList()) {
            IndexEntry entry = repo.index().stages(path).get(0);

            boolean present = repo.workTree().isPresent(path);
            if (arguments.has("--renormalize")) {
                renormalize(repo, arguments, entry);
            } else if (entry.stage() == 0 && !repo.workTree().isModified(entry)) {
                repo.workTree().refuseRepeatedWarning(entry);
            } else if (present ? !arguments.has("-N") || entry.stage() != 0 : removes) {
                stage(repo, arguments, path, present ? "add" : "remove");
            }
        }
    }

    private static void renormalize(Repo repo, Arguments arguments, IndexEntry entry) throws IOException {
        if (entry.stage() != 0 || entry.blob().mode() == Blob.GITLINK) {
            return;
        }
        if (!repo.workTree().isPresent(entry.path())) {
            throw GitException.fatal("unable to stat '" + entry.path() + "': No such file or directory");
        }
        stage(repo, arguments, entry.path(), "add");
    }

    private static void stage(Repo repo, Arguments arguments, String path, String verb) throws IOException {
        if (arguments.hasAny("-n", "-v")) {
            repo.console().println(verb + " '" + path + "'");
        }
        if (arguments.has("-n")) {
            return;
        }
        if (arguments.has("-N") && verb.equals("add")) {
            Blob empty = new Blob(repo.workTree().mode(path), repo.objects().insert(Constants.OBJ_BLOB, new byte[0]));
            repo.index().put(IndexEntry.of(path, 0, empty).with(IndexEntry.Flag.INTENT_TO_ADD, true));
        } else {
            repo.workTree().stage(path, arguments.has("--renormalize"));
        }
    }

    /** For each path that was named, the outermost part of it that is ignored. */
    private static Set<String> namedButIgnored(Repo repo, Pathspec paths, boolean evenMissing) throws IOException {
        Set<String> ignored = new TreeSet<>(Index.PATH_ORDER);
        IgnoreRules rules = new IgnoreRules(repo);
        for (Pathspec.Item item : paths.items()) {
            String outermost = null;
            for (String path = item.exclude() ? "" : item.path().replaceFirst("/$", "");
                    !path.isEmpty();
                    path = Disk.parent(path)) {
                int mode = repo.workTree().mode(path);
                if ((mode != 0 || evenMissing)
                        && !repo.index().contains(path)
                        && rules.isIgnored(path, mode == Blob.TREE)) {
                    outermost = path;
                }
            }
            if (outermost != null) {
                ignored.add(outermost);
            }
        }
        return ignored;
    }

    private static void changeModes(Index index, Pathspec paths, String change) {
        for (IndexEntry entry : index.entries()) {
            if (paths.matches(entry.path()) && entry.blob().type() == FileMode.TYPE_FILE) {
                index.put(IndexEntry.of(
                        entry.path(),
                        entry.stage(),
                        new Blob(
                                change.equals("+x") ? Blob.EXECUTABLE : Blob.FILE,
                                entry.blob().id())));
            }
        }
    }
}
