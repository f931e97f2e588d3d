package org.manwright.internal.git.worktree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The paths that a command is limited to, as in gitglossary(7). They are matched from the top of the working tree.
 *
 * <pre>
 * item = [":" {"/" | "!" | "^"} [":"] | ":(" magic {"," magic} ")"] pattern
 * </pre>
 */
public record Pathspec(List<Item> items) {
    public static final Options OPTIONS = Options.of("--pathspec-from-file= --pathspec-file-nul");
    public static final Pathspec ALL = new Pathspec(List.of());
    private static final Pattern MAGIC = Pattern.compile(":(?:\\(([^)]*)\\)|([/!^]*):?)");

    /**
     * One pattern.
     *
     * @param path from the top, with a final slash if it can only be a folder
     * @param glob null if it has no wildcard
     */
    public record Item(String typed, String path, @Nullable Pattern glob, boolean exclude) {
        public boolean matches(String file) {
            return path.isEmpty()
                    || file.equals(path)
                    || file.startsWith(path.endsWith("/") ? path : path + "/")
                    || (glob != null && glob.matcher(file).matches());
        }
    }

    /** The arguments, with the paths that {@code --pathspec-from-file} lists. */
    public static Arguments withListed(Context context, Arguments arguments) throws IOException {
        String file = arguments.value("--pathspec-from-file").orElse(null);
        if (file == null) {
            return arguments;
        }
        String text = context.inputFile(file)
                .orElseThrow(() ->
                        GitException.fatal("could not open '" + file + "' for reading: No such file or directory"));
        boolean nul = arguments.has("--pathspec-file-nul");
        if (!arguments.operands().isEmpty() || (!nul && text.contains("\""))) {
            throw new UnsupportedException("--pathspec-from-file with arguments or quoted paths");
        }
        return arguments.withPaths(Stream.of(text.split(nul ? "\0" : "\r?\n", -1))
                .filter(path -> !path.isEmpty())
                .toList());
    }

    public static Pathspec parse(Repo repo, List<String> words) {
        List<Item> items =
                new ArrayList<>(words.stream().map(word -> item(repo, word)).toList());
        if (!items.isEmpty() && items.stream().allMatch(Item::exclude)) {
            items.add(item(repo, "."));
        }
        return new Pathspec(items);
    }

    /** As {@link #parse}, but no words mean the current folder and not the whole tree. */
    public static Pathspec orHere(Repo repo, List<String> words) {
        return parse(repo, words.isEmpty() ? List.of(".") : words);
    }

    /** Just this path from the top, taken literally. */
    public static Pathspec literal(String path) {
        return new Pathspec(List.of(new Item(path, path, null, false)));
    }

    /** The path from the top for one that the user typed. Outside the repository, the command dies. */
    public static String fromTop(Repo repo, String typed) {
        return inside(repo, typed, typed + ": ");
    }

    /** As {@link #fromTop}, for a command that takes file names rather than patterns. */
    public static String fileFromTop(Repo repo, String typed) {
        return inside(repo, typed, "");
    }

    private static String inside(Repo repo, String typed, String lead) {
        String path = Disk.join(repo.top() + "/" + repo.prefix(), typed);
        if (!(path + "/").startsWith(repo.top() + "/")) {
            throw GitException.fatal(lead + "'" + typed + "' is outside repository at '" + repo.top() + "'");
        }
        return path.substring(Math.min(path.length(), repo.top().length() + 1));
    }

    private static Item item(Repo repo, String word) {
        if (word.isEmpty()) {
            throw GitException.fatal(
                    "empty string is not a valid pathspec. please use . instead if you meant to match all paths");
        }
        Set<String> magic = new HashSet<>();
        Matcher prefix = MAGIC.matcher(word);
        String pattern = word;
        Predicate<String> always = kind -> repo.context()
                .variable("GIT_" + kind + "_PATHSPECS")
                .orElse("0")
                .equals("1");
        if (always.test("LITERAL")) {
            magic.add("literal");
        } else if (prefix.lookingAt()) {
            pattern = word.substring(prefix.end());
            if (prefix.group(1) != null) {
                magic.addAll(List.of(prefix.group(1).split(",", -1)));
            } else {
                prefix.group(2).chars().forEach(sign -> magic.add(sign == '/' ? "top" : "exclude"));
            }
        }
        if (!Set.of("top", "exclude", "literal", "glob", "icase").containsAll(magic)) {
            throw new UnsupportedException("the pathspec " + word);
        }
        String path = magic.contains("top") ? pattern : fromTop(repo, pattern);
        if (pattern.endsWith("/") && !path.isEmpty() && !path.endsWith("/")) {
            path += "/";
        }
        boolean slashAware = magic.contains("glob") || always.test("GLOB");
        boolean wild = !magic.contains("literal") && hasWildcard(pattern) && (slashAware || !always.test("NOGLOB"));
        Pattern glob = wild ? Patterns.glob(path, slashAware, false) : null;
        if (magic.contains("icase") || always.test("ICASE")) {
            glob = Pattern.compile(
                    glob != null ? glob.pattern() : Pattern.quote(path) + (path.endsWith("/") ? ".*" : "(/.*)?"),
                    Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
        }
        return new Item(word, path, glob, magic.contains("exclude"));
    }

    public static boolean hasWildcard(String word) {
        return word.chars().anyMatch(letter -> "*?[\\".indexOf(letter) >= 0);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public boolean matches(String path) {
        return items.isEmpty()
                || (items.stream().anyMatch(item -> !item.exclude() && item.matches(path))
                        && items.stream().noneMatch(item -> item.exclude() && item.matches(path)));
    }

    /** The items that match none of these paths. */
    public List<Item> unmatched(Collection<String> paths) {
        return items.stream()
                .filter(item -> !item.exclude() && paths.stream().noneMatch(item::matches))
                .toList();
    }

    /** Fails as {@code commit}, {@code checkout} and {@code restore} do unless every item matches a known path. */
    public void requireKnown(Collection<String> paths) {
        requireKnown(paths, 1);
    }

    public void requireKnown(Collection<String> paths, int status) {
        List<Item> unknown = unmatched(paths);
        if (!unknown.isEmpty()) {
            throw new GitException(
                    status,
                    unknown.stream()
                            .map(item ->
                                    "error: pathspec '" + item.typed() + "' did not match any file(s) known to git")
                            .collect(Collectors.joining("\n")));
        }
    }
}
