package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.lib.AnyObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The diff options of a command line, with the configuration that porcelain commands add. */
public record DiffOptions(Arguments arguments, Configuration config, Set<Format> formats) {
    public static final Options OPTIONS = Options.exact("""
-p|-u|--patch -s|--no-patch -U|--unified[=] --raw --stat[=] --numstat --shortstat --summary --name-only
--name-status --patch-with-stat --patch-with-raw -M|--find-renames[=] -C|--find-copies[=] --no-renames -R
--diff-filter= --full-index --abbrev[=] --no-abbrev --no-prefix --src-prefix= --dst-prefix= -a|--text
-w|--ignore-all-space -b|--ignore-space-change --ignore-space-at-eol --histogram --indent-heuristic
--no-indent-heuristic --no-color --no-ext-diff --no-textconv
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
            "submodule");

    /** The formats, in the order in which they are printed. */
    public enum Format {
        RAW,
        NAME_ONLY,
        NAME_STATUS,
        NUMSTAT,
        STAT,
        SHORTSTAT,
        SUMMARY,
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
                case "--patch", "--unified" -> formats.add(Format.PATCH);
                case "--patch-with-stat" -> formats.addAll(List.of(Format.PATCH, Format.STAT));
                case "--patch-with-raw" -> formats.addAll(List.of(Format.PATCH, Format.RAW));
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
        if (formats.contains(Format.NAME_ONLY) && formats.contains(Format.NAME_STATUS)) {
            throw GitException.usage("--name-only with --name-status");
        }
        if (formats.contains(Format.NAME_ONLY) || formats.contains(Format.NAME_STATUS)) {
            formats.retainAll(List.of(Format.NAME_ONLY, Format.NAME_STATUS));
        }
        if (formats.isEmpty() && !silenced) {
            formats.addAll(List.of(fallback));
        }
        return formats;
    }

    public boolean shows(Format format) {
        return formats.contains(format);
    }

    /** Reverses, finds renames and filters, as the options ask. */
    public List<Change> refine(Repo repo, List<Change> changes) throws IOException {
        List<Change> refined =
                arguments.has("-R") ? changes.stream().map(Change::reversed).toList() : changes;
        Arguments.Given finder = arguments
                .last("--find-renames", "--find-copies", "--no-renames")
                .orElse(null);
        boolean copies =
                finder == null ? config.get("diff.renames").orElse("").startsWith("cop") : finder.is("--find-copies");
        if (arguments.count("--find-copies") > 1) {
            throw new UnsupportedException("-C given twice");
        }
        if (finder == null ? copies || config.flag("diff.renames", false) : !finder.is("--no-renames")) {
            refined = Renames.detect(repo, refined, threshold(finder == null ? "" : finder.valueOr("")), copies);
        }
        String filter = String.join("", arguments.values("--diff-filter"));
        if (!filter.matches("(?i)[ACDMRTUXB]*")) {
            throw new UnsupportedException("--diff-filter=" + filter);
        }
        return refined.stream()
                .filter(change -> filter.indexOf(Character.toLowerCase(change.status())) < 0
                        && (filter.matches("[a-z]*") || filter.indexOf(change.status()) >= 0))
                .toList();
    }

    /** A percentage, or the digits after a decimal point. */
    private static int threshold(String text) {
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

    public LineDiff algorithm() {
        String name = arguments.has("--histogram")
                ? "histogram"
                : config.get("diff.algorithm").orElse("myers");
        if (!name.matches("myers|default|histogram")) {
            throw new UnsupportedException("the diff algorithm " + name);
        }
        return new LineDiff(
                name.equals("histogram"),
                arguments
                        .last("--indent-heuristic", "--no-indent-heuristic")
                        .map(use -> use.is("--indent-heuristic"))
                        .orElse(config.flag("diff.indentHeuristic", true)));
    }

    public RawTextComparator comparator() {
        if (arguments.has("--ignore-all-space")) {
            return RawTextComparator.WS_IGNORE_ALL;
        }
        if (arguments.has("--ignore-space-change")) {
            return RawTextComparator.WS_IGNORE_CHANGE;
        }
        return arguments.has("--ignore-space-at-eol")
                ? RawTextComparator.WS_IGNORE_TRAILING
                : RawTextComparator.DEFAULT;
    }

    /** The {@code a/} or {@code b/} of one side. */
    String prefix(boolean old) {
        boolean source = old != arguments.has("-R");
        boolean none = arguments.has("--no-prefix") || config.flag("diff.noPrefix", false);
        return arguments.value(source ? "--src-prefix" : "--dst-prefix").orElse(none ? "" : source ? "a/" : "b/");
    }

    /** An id at the length that {@code --abbrev} asks for. */
    public String abbreviate(Repo repo, AnyObjectId id) throws IOException {
        return arguments.value("--abbrev").isPresent()
                ? repo.abbreviate(id, arguments.number("--abbrev", 0))
                : repo.abbreviate(id);
    }

    /** Raw output has whole ids in plumbing and short ones in porcelain. */
    boolean abbreviatesRaw() {
        return arguments
                .last("--abbrev", "--no-abbrev")
                .map(use -> use.is("--abbrev"))
                .orElse(!config.settings().isEmpty());
    }
}
