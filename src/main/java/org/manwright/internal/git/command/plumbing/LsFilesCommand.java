package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.FileMode;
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
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git ls-files}. */
final class LsFilesCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-c|--cached -d|--deleted -m|--modified -o|--others -i|--ignored -s|--stage -u|--unmerged -t -v -z --directory --empty-directory -x|--exclude= -X|--exclude-from= --exclude-standard --full-name --error-unmatch --abbrev[=] --deduplicate --format= !--debug --eol !--exclude-per-directory");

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
        if (arguments.has("-i") && !arguments.hasAny("-x", "-X", "--exclude-standard")) {
            throw GitException.fatal("ls-files --ignored needs some exclude pattern");
        }
        if (arguments.has("--format") && arguments.hasAny("-s", "-u", "-o", "-t", "-v", "--eol", "--deduplicate")) {
            throw GitException.usage("git ls-files --format with another format");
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
                new IgnoreRules(repo, arguments.has("--exclude-standard"), patterns),
                new HashSet<>());
        if (arguments.has("-o")) {
            Untracked.warnOfMissingFolder(repo, paths);
            for (String path :
                    listing.others("").stream().sorted(Index.PATH_ORDER).toList()) {
                listing.print("?", path, null);
            }
        }
        listing.tracked();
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

    private record Listing(Repo repo, Arguments arguments, Pathspec paths, IgnoreRules rules, Set<String> shown) {
        List<String> others(String folder) throws IOException {
            repo.context().checkDeadline();
            WorkTree tree = repo.workTree();
            List<String> found = new ArrayList<>();
            for (String name : repo.disk().list(tree.absolute(folder))) {
                String path = folder + name;
                if (name.equals(".git") || repo.index().contains(path)) {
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
            boolean cached = arguments.hasAny("-c", "-s", "-u") || !arguments.hasAny("-d", "-m", "-o");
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
            if (!shown.add(path) && arguments.has("--deduplicate") && !arguments.hasAny("-t", "-v", "-s", "-u")) {
                return;
            }
            if (arguments.hasAny("-t", "-v")) {
                boolean assumed = arguments.has("-v") && entry != null && entry.has(IndexEntry.Flag.ASSUME_UNCHANGED);
                repo.console().print((assumed ? tag.toLowerCase(Locale.ROOT) : tag) + " ");
            }
            String name = arguments.has("--full-name") ? path : repo.relative(path);
            if (arguments.has("--eol")) {
                if (arguments.hasAny("-s", "-u")) {
                    throw new UnsupportedException("git ls-files --eol --stage");
                }
                repo.console()
                        .print(String.format(
                                "i/%-5s w/%-5s attr/%-17s\t",
                                lineEnds(entry == null ? Blob.ABSENT : entry.blob()),
                                (repo.workTree().mode(path) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE
                                        ? LineEnds.describe(repo.workTree().bytes(path))
                                        : "",
                                LineEnds.describe(repo.attributes(), path)));
            }
            if (entry == null || !arguments.hasAny("-s", "-u", "--format")) {
                repo.console().print(repo.terminated(name, arguments.has("-z")));
                return;
            }
            Map<String, String> fields = Fields.of(repo, arguments, entry.blob(), name);
            fields.put("stage", String.valueOf(entry.stage()));
            repo.console()
                    .print(Fields.expand(
                                    arguments.value("--format").orElse("%(objectmode) %(objectname) %(stage)\t%(path)"),
                                    fields)
                            + (arguments.has("-z") ? "\0" : "\n"));
        }
    }
}
