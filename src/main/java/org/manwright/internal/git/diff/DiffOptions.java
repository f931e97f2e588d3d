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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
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
            -D|--irreversible-delete --ignore-cr-at-eol --binary -B|--break-rewrites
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
        if (arguments.has("--color")
                && !arguments.value("--color").orElse("always").matches("never|auto")) {
            throw new UnsupportedException("--color");
        }
        if (arguments.declares("--exit-code") && arguments.has("--quiet")) {
            return Set.of();
        }
        Set<Format> exclusive = EnumSet.of(Format.NAME_ONLY, Format.NAME_STATUS, Format.CHECK);
        exclusive.retainAll(formats);
        if (exclusive.size() > 1) {
            throw GitException.usage("more than one of --name-only, --name-status and --check");
        }
        if (!exclusive.isEmpty()) {
            return exclusive;
        }
        if (formats.isEmpty() && !silenced) {
            formats.addAll(List.of(fallback));
        }
        return formats;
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
        return arguments.hasAny("-S", "-G", "--diff-filter");
    }

    boolean ignoresSomething() {
        return arguments.hasAny(
                "-w", "-b", "--ignore-space-at-eol", "--ignore-cr-at-eol", "--ignore-blank-lines", "-I");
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
        List<Change> refined = relative(
                repo,
                arguments.has("-R") ? changes.stream().map(Change::reversed).toList() : changes);
        if (arguments.has("--break-rewrites")) {
            Renames.refuseRewrites(repo, refined);
        }
        Arguments.Given finder = finder().orElse(null);
        boolean copies =
                finder == null ? config.get("diff.renames").orElse("").startsWith("cop") : finder.is("--find-copies");
        if (arguments.count("--find-copies") > 1 || arguments.has("--find-copies-harder")) {
            refined = Renames.detectHarder(repo, refined, before, threshold());
        } else if (finder == null ? copies || config.flag("diff.renames", false) : !finder.is("--no-renames")) {
            refined = Renames.detect(repo, refined, threshold(), copies);
        }
        refined = new Pickaxe(repo, this).filter(refined);
        String filter = String.join("", arguments.values("--diff-filter"));
        if (!filter.matches("(?i)[ACDMRTUXB]*")) {
            throw new UnsupportedException("--diff-filter=" + filter);
        }
        return refined.stream()
                .filter(change -> filter.indexOf(Character.toLowerCase(change.status())) < 0
                        && (filter.matches("[a-z]*") || filter.indexOf(change.status()) >= 0))
                .toList();
    }

    private List<Change> relative(Repo repo, List<Change> changes) {
        if (!arguments
                .last("--relative", "--no-relative")
                .map(use -> use.is("--relative"))
                .orElse(config.flag("diff.relative", false))) {
            return changes;
        }
        String folder = arguments.value("--relative").orElse(repo.prefix());
        UnaryOperator<String> inside = path -> path.substring(folder.length()).replaceFirst("^/", "");
        return changes.stream()
                .filter(change ->
                        change.path().startsWith(folder) && change.oldPath().startsWith(folder))
                .map(change -> new Change(
                        change.status(),
                        inside.apply(change.oldPath()),
                        inside.apply(change.path()),
                        change.before(),
                        change.after(),
                        change.similarity()))
                .toList();
    }

    private Optional<Arguments.Given> finder() {
        return arguments.last("--find-renames", "--find-copies", "--no-renames");
    }

    /** The similarity of a rename in percent. It is typed as a percentage, or as the digits after a decimal point. */
    public int threshold() {
        String text = finder().map(Arguments.Given::value).orElse("");
        if (!text.matches("\\d{1,3}%|\\d{0,2}")) {
            throw new UnsupportedException("the similarity " + text);
        }
        return text.isEmpty()
                ? Renames.HALF
                : Integer.parseInt(text.endsWith("%") ? text.replace("%", "") : (text + "0").substring(0, 2));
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
        return arguments.value(source ? "--src-prefix" : "--dst-prefix").orElse(none ? "" : source ? "a/" : "b/");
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
                        .orElse(!config.settings().isEmpty())
                ? abbreviate(repo, id)
                : id.name();
    }
}
