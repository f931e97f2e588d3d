package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git grep}. */
final class GrepCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "--cached --untracked --index --exclude-standard --full-name --max-depth= -r|--recursive --threads= --color[=] --textconv --recurse-submodules")
            .and(GrepQuery.OPTIONS)
            .and(GrepPrinter.OPTIONS);

    @Override
    public String name() {
        return "grep";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** A parenthesis is an option, unless it is the pattern of {@code -e}. */
    @Override
    public Arguments parse(List<String> words) {
        List<String> marked = IntStream.range(0, words.size())
                .mapToObj(at -> (words.get(at).matches("[()]")
                                        && !words.subList(0, at).contains("--")
                                        && (at == 0 || !words.get(at - 1).matches("-\\w*e"))
                                ? "-"
                                : "")
                        + words.get(at))
                .toList();
        return OptionParser.parseLeading(name(), OPTIONS, marked);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        boolean indexed = arguments.flag("--index", true)
                && (context.location().isPresent() || !context.config().flag("grep.fallbackToNoIndex", false));
        Repo repo = indexed || context.location().isPresent()
                ? context.repo()
                : new Repo(context, new Location(context.absolute(".git"), context.directory(), ".git"));
        repo.config()
                .allowOnly(
                        "grep",
                        List.of(
                                "lineNumber",
                                "column",
                                "patternType",
                                "extendedRegexp",
                                "fullName",
                                "threads",
                                "fallbackToNoIndex"));
        if (arguments.has("--color") && !arguments.value("--color").orElse("").matches("never|auto")) {
            throw new UnsupportedException("git grep --color");
        }
        List<String> words = new ArrayList<>(arguments.operands());
        boolean hasPattern = arguments.hasAny("-e", "-f", "--and", "--not", "-(", "-)");
        if (!hasPattern && words.isEmpty()) {
            throw GitException.fatal("no pattern given");
        }
        if (hasPattern && arguments.hasDashes()) {
            words.add(0, "--");
        }
        String pattern = hasPattern ? null : words.remove(0);
        boolean dashes = words.contains("--");
        List<String> paths = new ArrayList<>(dashes ? words.subList(words.indexOf("--") + 1, words.size()) : List.of());
        words.subList(dashes ? words.indexOf("--") : words.size(), words.size()).clear();
        boolean loose = !indexed || arguments.has("--untracked");
        List<Map.Entry<String, ObjectId>> trees = takeTrees(repo, words, dashes, loose);
        paths.addAll(0, words);
        GrepQuery query = new GrepQuery(repo, arguments, pattern);
        requireOneSource(arguments, !trees.isEmpty());
        Pathspec pathspec = Pathspec.orHere(repo, paths);
        GrepPrinter printer = new GrepPrinter(repo, arguments, query);
        if (trees.isEmpty()) {
            search(repo, arguments, printer, "", files(repo, arguments, pathspec, loose), pathspec);
        }
        for (Map.Entry<String, ObjectId> tree : trees) {
            if (repo.peel(tree.getValue()).getType() == Constants.OBJ_BLOB) {
                printer.search(tree.getKey(), repo.objects().bytes(repo.peel(tree.getValue())));
            } else {
                search(repo, arguments, printer, tree.getKey() + ":", repo.files(tree.getValue()), pathspec);
            }
        }
        return printer.foundAny() ? 0 : 1;
    }

    /** Takes the leading revisions off the words. The rest must be paths. */
    private static List<Map.Entry<String, ObjectId>> takeTrees(
            Repo repo, List<String> words, boolean dashes, boolean loose) throws IOException {
        List<Map.Entry<String, ObjectId>> trees = new ArrayList<>();
        while (!words.isEmpty()) {
            ObjectId id = loose
                    ? null
                    : Revisions.reporting(repo).resolve(words.get(0)).orElse(null);
            if (id == null && dashes) {
                throw GitException.fatal(
                        loose
                                ? "--no-index or --untracked cannot be used with revs"
                                : "unable to resolve revision: " + words.get(0));
            }
            if (id == null) {
                break;
            }
            Selection.checkRevision(repo, words.get(0), dashes);
            trees.add(Map.entry(words.remove(0), id));
        }
        for (int at = 0; at < words.size(); at++) {
            Selection.checkPath(repo, words.get(at), at == 0 && !loose);
        }
        return trees;
    }

    private static void requireOneSource(Arguments arguments, boolean trees) {
        List<String> sources = Stream.of("--no-index", "--untracked", "--cached")
                .filter(option ->
                        option.equals("--no-index") ? !arguments.flag("--index", true) : arguments.has(option))
                .toList();
        if (sources.size() > 2) {
            throw new UnsupportedException("git grep with three sources");
        }
        if (sources.size() > 1) {
            throw GitException.fatal("options '" + String.join("' and '", sources) + "' cannot be used together");
        }
        if (trees && arguments.has("--cached")) {
            throw GitException.fatal("both --cached and trees are given");
        }
    }

    private static Map<String, Blob> files(Repo repo, Arguments arguments, Pathspec paths, boolean loose)
            throws IOException {
        if (!loose && arguments.last("--exclude-standard").isPresent()) {
            throw GitException.fatal("--[no-]exclude-standard cannot be used for tracked contents");
        }
        if (arguments.has("--cached")) {
            return repo.index().files();
        }
        Map<String, Blob> files = Changes.workingFiles(repo, paths);
        if (loose) {
            Untracked untracked = Untracked.find(repo, paths, false);
            boolean ignoredToo = !arguments.flag("--exclude-standard", arguments.has("--untracked"));
            for (String path : Stream.concat(
                            untracked.files().stream(),
                            untracked.ignored().stream().filter(name -> ignoredToo))
                    .toList()) {
                if (path.endsWith("/")) {
                    throw new UnsupportedException("git grep in the folder " + path);
                }
                files.put(path, repo.workTree().read(path));
            }
        }
        return files;
    }

    private static void search(
            Repo repo, Arguments arguments, GrepPrinter printer, String prefix, Map<String, Blob> files, Pathspec paths)
            throws IOException {
        int depth = arguments.number("--max-depth", arguments.flag("--recursive", true) ? -1 : 0);
        boolean fullName = arguments.flag("--full-name", repo.config().flag("grep.fullName", false));
        for (Map.Entry<String, Blob> file : files.entrySet()) {
            String path = file.getKey();
            boolean near = depth < 0
                    || paths.items().stream()
                            .anyMatch(item -> item.matches(path)
                                    && (item.glob() != null
                                            || path.substring(item.path().length())
                                                            .replaceFirst("^/", "")
                                                            .chars()
                                                            .filter(letter -> letter == '/')
                                                            .count()
                                                    <= depth));
            if (file.getValue().mode() == Blob.GITLINK && arguments.has("--recurse-submodules")) {
                throw new UnsupportedException("git grep in the submodule " + path);
            }
            if (file.getValue().type() == FileMode.TYPE_FILE && paths.matches(path) && near) {
                if (repo.attributes().get(path, "diff").matches("(un)?set") && !arguments.has("--text")) {
                    throw new UnsupportedException(
                            "git grep in " + path + ", whose attributes say whether it is binary");
                }
                if (!repo.attributes().get(path, "diff").matches("|(un)?set")
                        && arguments.hasAny("-p", "-W", "--textconv")) {
                    throw new UnsupportedException("git grep with the diff driver of " + path);
                }
                String name = fullName ? path : repo.relative(path);
                printer.search(
                        prefix + (arguments.has("--null") ? name : repo.quote(name)),
                        repo.objects().bytes(file.getValue().id()));
            }
        }
    }
}
