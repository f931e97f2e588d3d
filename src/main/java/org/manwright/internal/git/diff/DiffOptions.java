package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The diff options of a command line, with the configuration that porcelain commands add. */
public record DiffOptions(Arguments arguments, Configuration config, Set<Format> formats) {
    public static final Options OPTIONS = Options.exact("""
-p|-u|--patch -s|--no-patch -U|--unified[=] --raw --stat[=] --numstat --shortstat --summary --name-only
--name-status --patch-with-stat --patch-with-raw -M|--find-renames[=] -C|--find-copies[=] --no-renames -R
--diff-filter= --full-index --abbrev[=] --no-abbrev --no-prefix --src-prefix= --dst-prefix= -a|--text
-w|--ignore-all-space -b|--ignore-space-change --ignore-space-at-eol --histogram --indent-heuristic
--no-indent-heuristic --no-color --no-ext-diff --no-textconv --ext-diff --textconv --color[=] --color-moved[=]
            --no-color-moved --color-moved-ws= --ws-error-highlight= --ignore-submodules[=] --submodule[=] --check -z
            --word-diff[=] --word-diff-regex= -X|--dirstat[=] --dirstat-by-file[=] --cumulative --compact-summary
            --stat-width= --stat-name-width= --stat-graph-width= --stat-count= --relative[=] --no-relative --default-prefix
            --patience --minimal --diff-algorithm= --find-copies-harder -S= -G= --pickaxe-all --pickaxe-regex
            -W|--function-context --inter-hunk-context= --ignore-blank-lines -I|--ignore-matching-lines=
            -D|--irreversible-delete --ignore-cr-at-eol --binary -B|--break-rewrites[=]
            --color-words[=] -l= -O= --skip-to= --rotate-to= --find-object= --rename-empty
            --output-indicator-new= --output-indicator-old= --output-indicator-context=
""");
    private static final List<String> KEYS = List.of(
            "renames",
            "renameLimit",
            "context",
            "noPrefix",
            "algorithm",
            "indentHeuristic",
            "tool",
            "guitool",
            "colorMoved",
            "colorMovedWS",
            "wsErrorHighlight",
            "submodule",
            "wordRegex",
            "interHunkContext",
            "statGraphWidth",
            "orderFile",
            "mnemonicPrefix",
            "suppressBlankEmpty",
            "ignoreSubmodules",
            "relative");

    /** The formats, in the order in which they are printed. */
    public enum Format {
        RAW,
        NAME_ONLY,
        NAME_STATUS,
        NUMSTAT,
        STAT,
        SHORTSTAT,
        DIRSTAT,
        SUMMARY,
        CHECK,
        PATCH
    }

    /** For {@code diff}, {@code log} and the like. The fallback applies when no option chooses a format. */
    public static DiffOptions porcelain(Repo repo, Arguments arguments, Format... fallback) throws IOException {
        repo.config().allowOnly("diff", KEYS);
        List<Setting> settings = new ArrayList<>(List.of(new Setting("diff.renames", "true", "default", "")));
        settings.addAll(repo.config().settings());
        return new DiffOptions(arguments, new Configuration(settings), formats(arguments, fallback));
    }

    /** For plumbing, which ignores the configuration and looks for no renames unless told to. */
    public static DiffOptions plumbing(Arguments arguments, Format... fallback) {
        return new DiffOptions(arguments, new Configuration(List.of()), formats(arguments, fallback));
    }

    /** For a command that prints a diff of its own accord: {@code fixed("-M", "--stat", "--summary")}. */
    public static DiffOptions fixed(String... words) {
        return plumbing(OptionParser.parse("diff", OPTIONS, List.of(words)));
    }

    private static Set<Format> formats(Arguments arguments, Format... fallback) {
        DiffMistakes.check(arguments);
        Set<Format> formats = EnumSet.noneOf(Format.class);
        boolean silenced = false;
        for (Arguments.Given option : arguments.given()) {
            switch (option.name()) {
                case "--patch", "--unified", "--binary" -> formats.add(Format.PATCH);
                case "--patch-with-stat" -> formats.addAll(List.of(Format.PATCH, Format.STAT));
                case "--patch-with-raw" -> formats.addAll(List.of(Format.PATCH, Format.RAW));
                case "--compact-summary", "--stat-width", "--stat-name-width", "--stat-graph-width", "--stat-count" ->
                    formats.add(Format.STAT);
                case "--dirstat-by-file", "--cumulative" -> formats.add(Format.DIRSTAT);
                case "--no-patch" -> {
                    formats.clear();
                    silenced = true;
                }
                default ->
                    Stream.of(Format.values())
                            .filter(format -> option.is("--"
                                    + format.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                            .forEach(formats::add);
            }
        }

        if (arguments.declares("--exit-code") && arguments.has("--quiet")) {
            return Set.of();
        }
        Set<Format> exclusive = EnumSet.of(Format.NAME_ONLY, Format.NAME_STATUS, Format.CHECK);
        exclusive.retainAll(formats);

        if (!exclusive.isEmpty()) {
            return exclusive;
        }
        if (formats.isEmpty() && !silenced) {
            formats.addAll(List.of(fallback));
        }
        return formats;
    }

    boolean isPorcelain() {
        return !config.settings().isEmpty();
    }

    public boolean shows(Format format) {
        return formats.contains(format);
    }

    /** These options with only the formats that count and summarise. */
    DiffOptions statistics() {
        Set<Format> kept = EnumSet.range(Format.NUMSTAT, Format.SUMMARY);
        kept.retainAll(formats);
        return new DiffOptions(arguments, config, kept);
    }

    /** Whether the contents of files matter, and not only their ids. */
    public boolean readsContent() {
        return formats.stream().anyMatch(format -> format.compareTo(Format.NUMSTAT) >= 0)
                || arguments.hasAny("-S", "-G");
    }

    /** Whether {@link #refine} may drop changes. */
    public boolean filters() {
        return arguments.hasAny("-S", "-G", "--find-object", "--diff-filter");
    }

    /** Whether a file counts as changed only if its patch is not empty. */
    boolean judgesByContent() {
        return arguments.hasAny("-w", "-b", "--ignore-space-at-eol", "--ignore-cr-at-eol", "-I");
    }

    boolean ignoresSomething() {
        return judgesByContent() || arguments.has("--ignore-blank-lines");
    }

    /** The start of the paths that {@code --relative} shows. */
    String folder(Repo repo) {
        boolean relative = arguments
                .last("--relative", "--no-relative")
                .map(use -> use.is("--relative"))
                .orElse(config.flag("diff.relative", false));
        return relative ? arguments.value("--relative").orElse(repo.prefix()) : "";
    }

    Optional<Predicate<String>> ignorableLines() {
        Predicate<String> blank =
                arguments.hasAny("-w", "-b", "--ignore-space-at-eol") ? String::isBlank : String::isEmpty;
        return Stream.concat(
                        Stream.of(blank).filter(test -> arguments.has("--ignore-blank-lines")),
                        arguments.values("-I").stream()
                                .map(regex -> Patterns.refuseEmptyLine(Patterns.regex(regex, true, false))
                                        .asPredicate()))
                .reduce(Predicate::or);
    }

    /** Reverses, finds renames and filters, as the options ask. */
    public List<Change> refine(Repo repo, List<Change> changes) throws IOException {
        return refine(repo, changes, Map.of());
    }

    /** Also takes the files of the old side, any of which may be the source of a copy. */
    public List<Change> refine(Repo repo, List<Change> changes, Map<String, Blob> before) throws IOException {
        return new Refinement(repo, this).of(changes, before);
    }

    boolean findsRenames() {
        return findsCopies()
                || findsCopiesHarder()
                || finder().map(use -> !use.is("--no-renames")).orElseGet(() -> config.flag("diff.renames", false));
    }

    boolean findsCopies() {
        return finder().map(use -> use.is("--find-copies"))
                .orElse(config.get("diff.renames").orElse("").startsWith("cop"));
    }

    boolean findsCopiesHarder() {
        return arguments.count("--find-copies") > 1 || arguments.has("--find-copies-harder");
    }

    public DiffColours colours() {
        return DiffColours.of(arguments, config);
    }

    /** These options for two sides that {@code diff.mnemonicPrefix} marks with these letters. */
    public DiffOptions between(char source, char target) {
        if (!config.flag("diff.mnemonicPrefix", false)) {
            return this;
        }
        List<Setting> settings = new ArrayList<>(config.settings());
        settings.add(new Setting("diff.srcprefix", source + "/", "default", ""));
        settings.add(new Setting("diff.dstprefix", target + "/", "default", ""));
        return new DiffOptions(arguments, new Configuration(settings), formats);
    }

    private Optional<Arguments.Given> finder() {
        return arguments.last("--find-renames", "--find-copies", "--no-renames");
    }

    /** The similarity of a rename in percent. */
    public int threshold() {
        return percentage(finder().map(Arguments.Given::value).orElse(""), Renames.HALF);
    }

    /** A share is typed as a percentage, or as the digits after a decimal point. Nought stands for the usual one. */
    public static int percentage(String text, int usual) {
        if (!text.matches("\\d{1,3}%|(0?\\.)?\\d{0,2}0*")) {
            throw new UnsupportedException("the similarity " + text);
        }
        int share = Integer.parseInt(
                text.endsWith("%") ? text.replace("%", "") : (text.replaceFirst(".*\\.", "") + "00").substring(0, 2));
        return share == 0 ? usual : Math.min(100, share);
    }

    public int context() {
        return arguments.number("--unified", config.number("diff.context", 3));
    }

    int interHunkContext() {
        return arguments.number("--inter-hunk-context", config.number("diff.interHunkContext", 0));
    }

    public LineDiff algorithm() {
        String name = arguments
                .last("--histogram", "--patience", "--minimal", "--diff-algorithm")
                .map(use -> use.valueOr(use.name().substring(2)))
                .or(() -> config.get("diff.algorithm"))
                .orElse("myers");
        LineDiff.Method method = switch (name) {
            case "myers", "default", "minimal" -> LineDiff.Method.MYERS;
            case "histogram" -> LineDiff.Method.HISTOGRAM;
            case "patience" -> LineDiff.Method.PATIENCE;
            default -> throw new UnsupportedException("the diff algorithm " + name);
        };
        return new LineDiff(
                method,
                arguments
                        .last("--indent-heuristic", "--no-indent-heuristic")
                        .map(use -> use.is("--indent-heuristic"))
                        .orElse(config.flag("diff.indentHeuristic", true)));
    }

    public SequenceComparator<RawText> comparator() {
        if (arguments.has("--ignore-all-space")) {
            return RawTextComparator.WS_IGNORE_ALL;
        }
        if (arguments.has("--ignore-space-change")) {
            return RawTextComparator.WS_IGNORE_CHANGE;
        }
        return arguments.has("--ignore-space-at-eol")
                ? RawTextComparator.WS_IGNORE_TRAILING
                : arguments.has("--ignore-cr-at-eol") ? new LineEndComparator() : RawTextComparator.DEFAULT;
    }

    /** The {@code a/} or {@code b/} of one side. */
    String prefix(boolean old) {
        boolean source = old != arguments.has("-R");
        boolean none = arguments
                .last("--no-prefix", "--default-prefix")
                .map(use -> use.is("--no-prefix"))
                .orElse(config.flag("diff.noPrefix", false));
        String usual = config.get(source ? "diff.srcPrefix" : "diff.dstPrefix")
                .filter(prefix -> !arguments.has("--default-prefix"))
                .orElse(source ? "a/" : "b/");
        return arguments
                .last(source ? "--src-prefix" : "--dst-prefix", "--no-prefix", "--default-prefix")
                .map(Arguments.Given::value)
                .orElse(none ? "" : usual);
    }

    /** The sign before a line of a patch: {@code old}, {@code new} or {@code context}. */
    String indicator(String kind, String usual) {
        String sign = arguments.value("--output-indicator-" + kind).orElse(usual);
        if (sign.length() != 1) {
            throw new UnsupportedException("the output indicator " + sign);
        }
        return sign;
    }

    /** An id at the length that {@code --abbrev} asks for. */
    public String abbreviate(Repo repo, AnyObjectId id) throws IOException {
        return arguments.value("--abbrev").isPresent()
                ? repo.abbreviate(id, arguments.number("--abbrev", 0))
                : repo.abbreviate(id);
    }

    /** An id on the {@code index} line of a patch. */
    String indexId(Repo repo, ObjectId id) throws IOException {
        return arguments.has("--full-index") ? id.name() : abbreviate(repo, id);
    }

    /** Raw output has whole ids in plumbing and short ones in porcelain. */
    String rawId(Repo repo, ObjectId id) throws IOException {
        return arguments
                        .last("--abbrev", "--no-abbrev")
                        .map(use -> use.is("--abbrev"))
                        .orElse(isPorcelain())
                ? abbreviate(repo, id)
                : id.name();
    }
}
