package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.LineEnds;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git ls-files}. */
final class LsFilesCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-c|--cached -d|--deleted -m|--modified -o|--others -i|--ignored -s|--stage -u|--unmerged -k|--killed --resolve-undo --with-tree= -t -v -f -z --directory --empty-directory -x|--exclude= -X|--exclude-from= --exclude-standard --full-name --error-unmatch --abbrev[=] --deduplicate --format= !--debug --eol --sparse --exclude-per-directory=");

    @Override
    public String name() {
        return "ls-files";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("-i") && !arguments.hasAny("-o", "-c")) {
            throw GitException.fatal("ls-files -i must be used with either -o or -c");
        }
        if (arguments.has("-i") && !arguments.hasAny("-x", "-X", "--exclude-standard", "--exclude-per-directory")) {
            throw GitException.fatal("ls-files --ignored needs some exclude pattern");
        }
        if (arguments.has("--format")
                && arguments.hasAny(
                        "-s", "-u", "-o", "-k", "--resolve-undo", "-t", "-v", "-f", "--eol", "--deduplicate")) {
            throw GitException.usage("git ls-files --format with another format");
        }
        if (arguments.has("--with-tree") && arguments.hasAny("-s", "-u")) {
            throw GitException.fatal("options 'ls-files --with-tree' and '-s/-u' cannot be used together");
        }
        if (arguments.has("--with-tree")) {
            overlay(repo, arguments.value("--with-tree").orElse(""));
        }
        List<String> patterns = new ArrayList<>();
        for (String file : arguments.values("-X")) {
            context.disk()
                    .text(Disk.join(repo.top(), file))
                    .orElseThrow(() -> GitException.fatal("cannot use " + file + " as an exclude file"))
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(patterns::add);
        }
        patterns.addAll(arguments.values("-x"));
        Pathspec paths = Pathspec.orHere(repo, arguments.operands());
        Listing listing = new Listing(
                repo,
                arguments,
                paths,
                new IgnoreRules(repo, readsIgnoreFiles(repo, arguments), patterns),
                new HashSet<>());
        if (arguments.hasAny("-o", "-k")) {
            Untracked.warnOfMissingFolder(repo, paths);
            listing.untracked();
        }
        listing.tracked();
        for (IndexEntry entry : arguments.has("--resolve-undo") ? repo.index().resolved() : List.<IndexEntry>of()) {
            if (paths.matches(entry.path())) {
                listing.print("U", entry.path(), entry);
            }
        }
        List<Pathspec.Item> unmatched =
                arguments.has("--error-unmatch") && !arguments.operands().isEmpty()
                        ? paths.unmatched(listing.shown)
                        : List.of();
        for (Pathspec.Item item : unmatched) {
            context.console().error("pathspec '" + item.typed() + "' did not match any file(s) known to git");
        }
        if (!unmatched.isEmpty()) {
            throw new GitException(1, "Did you forget to 'git add'?");
        }
        return 0;
    }

    /** Adds the files that only a tree has to the index in memory, at stage 1. */
    private static void overlay(Repo repo, String name) throws IOException {
        ObjectId tree = new Revisions(repo)
                .tree(name)
                .orElseThrow(() -> GitException.fatal("tree-ish " + name + " not found."));
        if (!repo.index().unmerged().isEmpty()) {
            throw new UnsupportedException("git ls-files --with-tree with an unmerged index");
        }
        for (Map.Entry<String, Blob> file : repo.files(tree).entrySet()) {
            if (!repo.index().contains(file.getKey())) {
                repo.index().put(IndexEntry.of(file.getKey(), 1, file.getValue()));
            }
        }
    }

    /** The rules in each folder are the standard ones, as long as there are no others. */
    private static boolean readsIgnoreFiles(Repo repo, Arguments arguments) throws IOException {
        if (arguments.has("--exclude-standard") || !arguments.has("--exclude-per-directory")) {
            return arguments.has("--exclude-standard");
        }
        arguments.allowValues("--exclude-per-directory", Constants.GITIGNORE_FILENAME);
        if (arguments.has("-X") || new IgnoreRules(repo).hasGeneralRules()) {
            throw new UnsupportedException("git ls-files --exclude-per-directory beside other exclude files");
        }
        return true;
    }

    private record Listing(Repo repo, Arguments arguments, Pathspec paths, IgnoreRules rules, Set<String> shown) {
        void untracked() throws IOException {
            Index index = repo.index();
            List<String> found = others("").stream().sorted(Index.PATH_ORDER).toList();
            for (String path : arguments.has("-o") ? found : List.<String>of()) {
                if (!index.contains(path.replaceFirst("/$", ""))) {
                    print("?", path, null);
                }
            }
            for (String path : arguments.has("-k") ? found : List.<String>of()) {
                if (index.clashesWith(path)) {
                    print("K", path, null);
                }
            }
        }

        List<String> others(String folder) throws IOException {
            repo.context().checkDeadline();
            WorkTree tree = repo.workTree();
            List<String> found = new ArrayList<>();
            for (String name : repo.disk().list(tree.absolute(folder))) {
                String path = folder + name;
                if (name.equals(".git")
                        || repo.index().stages(path).stream()
                                .anyMatch(entry -> entry.blob().mode() == Blob.GITLINK)
                        || (repo.index().contains(path) && tree.mode(path) != Blob.TREE)) {
                    continue;
                }
                if (tree.mode(path) == Blob.TREE) {
                    found.addAll(inFolder(path));
                } else if (paths.matches(path) && rules.isIgnored(path, false) == arguments.has("-i")) {
                    found.add(path);
                }
            }
            return found;
        }

        private List<String> inFolder(String path) throws IOException {
            boolean foreign = repo.index().under(path).isEmpty() && paths.matches(path + "/");
            boolean wanted = rules.isIgnored(path, true) == arguments.has("-i");
            if (foreign && repo.workTree().isRepository(path)) {
                return wanted ? List.of(path + "/") : List.of();
            }
            List<String> inside = others(path + "/");
            if (!foreign || !arguments.has("--directory")) {
                return inside;
            }
            if (!wanted && !inside.isEmpty()) {
                boolean allIgnored = Untracked.find(repo, Pathspec.literal(path), false)
                        .files()
                        .isEmpty();
                if (arguments.hasAny("-x", "-X")) {
                    throw new UnsupportedException("git ls-files --ignored --directory with patterns of its own");
                }
                return Stream.concat(inside.stream(), Stream.of(path + "/").filter(folder -> allIgnored))
                        .toList();
            }
            return wanted && (!inside.isEmpty() || arguments.flag("--empty-directory", true))
                    ? List.of(path + "/")
                    : List.of();
        }

        void tracked() throws IOException {
            boolean cached =
                    arguments.hasAny("-c", "-s", "-u") || !arguments.hasAny("-d", "-m", "-o", "-k", "--resolve-undo");
            for (IndexEntry entry : repo.index().entries()) {
                String path = entry.path();
                if (!paths.matches(path) || (arguments.has("-i") && !rules.isIgnored(path, false))) {
                    continue;
                }
                boolean skipped = entry.has(IndexEntry.Flag.SKIP_WORKTREE);
                if (cached && (!arguments.has("-u") || entry.stage() != 0)) {
                    print(entry.stage() != 0 ? "M" : skipped ? "S" : "H", path, entry);
                }
                boolean gone = !skipped
                        && arguments.hasAny("-d", "-m")
                        && repo.workTree().mode(path) == 0;
                if (gone && arguments.has("-d")) {
                    print("R", path, entry);
                }
                if (arguments.has("-m") && (gone || repo.workTree().isModified(entry))) {
                    print("C", path, entry);
                }
            }
        }

        private String lineEnds(Blob blob) throws IOException {
            return blob.type() == FileMode.TYPE_FILE
                    ? LineEnds.describe(repo.objects().bytes(blob.id()))
                    : "";
        }

        void print(String tag, String path, @Nullable IndexEntry entry) throws IOException {
            if (!shown.add(path)
                    && arguments.has("--deduplicate")
                    && !arguments.hasAny("-t", "-v", "-f", "-s", "-u", "--resolve-undo")) {
                return;
            }
            if (arguments.hasAny("-t", "-v", "-f")) {
                boolean assumed = arguments.has("-v") && entry != null && entry.has(IndexEntry.Flag.ASSUME_UNCHANGED);
                repo.console().print((assumed ? tag.toLowerCase(Locale.ROOT) : tag) + " ");
            }
            String name = arguments.has("--full-name") ? path : repo.relative(path);
            boolean staged = entry != null && (tag.equals("U") || arguments.hasAny("-s", "-u"));
            String format = arguments
                    .value("--format")
                    .orElse((staged ? "%(objectmode) %(objectname) %(stage)\t" : "")
                            + (arguments.has("--eol") ? "%(eol)" : "") + "%(path)");
            Blob blob = entry == null ? Blob.ABSENT : entry.blob();
            Map<String, String> fields = Fields.of(repo, arguments, blob, name);
            fields.put("stage", String.valueOf(entry == null ? 0 : entry.stage()));
            if (format.contains("%(eol")) {
                String stored = lineEnds(blob);
                String working = (repo.workTree().mode(path) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE
                        ? LineEnds.describe(repo.workTree().bytes(path))
                        : "";
                String asked = LineEnds.describe(repo.attributes(), path);
                fields.putAll(Map.of("eolinfo:index", stored, "eolinfo:worktree", working, "eolattr", asked));
                format = arguments.has("--eol")
                        ? format.replace("%(eol)", String.format("i/%-5s w/%-5s attr/%-17s\t", stored, working, asked))
                        : format;
            }
            repo.console().print(Fields.expand(format, fields) + (arguments.has("-z") ? "\0" : "\n"));
        }
    }
}
