package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.SequenceComparator;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.LineDiff;
import org.manwright.internal.git.diff.LineEndComparator;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * How a merge settles and shows conflicts.
 *
 * @param renames the similarity that makes a rename, in percent, or {@link #NO_RENAMES}
 */
public record MergeOptions(
        Style style,
        Favour favour,
        LineDiff algorithm,
        SequenceComparator<RawText> comparator,
        int renames,
        int markerSize,
        boolean renormalizes) {
    public static final int MARKER_SIZE = 7;
    static final int NO_RENAMES = -1;

    private static final Pattern KNOWN = Pattern.compile(
            "ours|theirs|subtree(=.*)?|patience|histogram|diff-algorithm=.*|ignore-(space-change|all-space|space-at-eol|cr-at-eol)|(no-)?renormalize|no-renames|find-renames(=.*)?|rename-threshold=.*");

    /** The values of {@code merge.conflictStyle}. */
    public enum Style {
        MERGE,
        DIFF3,
        ZDIFF3;

        public static Style named(String name) {
            if (!name.matches("merge|z?diff3")) {
                throw new UnsupportedException("the conflict style " + name);
            }
            return valueOf(name.toUpperCase(Locale.ROOT));
        }

        public static Style of(Configuration config) {
            return named(config.get("merge.conflictStyle").orElse("merge"));
        }
    }

    /** Whose lines are taken in place of a conflict. */
    public enum Favour {
        NEITHER,
        OURS,
        THEIRS,
        UNION
    }

    /** From the configuration and the values of {@code -X}. */
    public static MergeOptions of(Repo repo, List<String> strategyOptions) throws IOException {
        Configuration config = repo.config();
        config.allowOnly(
                "merge",
                List.of(
                        "conflictStyle",
                        "ff",
                        "log",
                        "stat",
                        "tool",
                        "guitool",
                        "renames",
                        "renameLimit",
                        "autoStash",
                        "defaultToUpstream",
                        "suppressDest",
                        "directoryRenames",
                        "branchdesc",
                        "verbosity",
                        "verifySignatures",
                        "renormalize",
                        "default"));
        Favour favour = Favour.NEITHER;
        LineDiff.Method method = LineDiff.Method.HISTOGRAM;
        SequenceComparator<RawText> comparator = RawTextComparator.DEFAULT;
        String seeking = config.get("merge.renames").isPresent() ? "merge.renames" : "diff.renames";
        int renames = config.get(seeking).orElse("").startsWith("cop") || config.flag(seeking, true)
                ? Renames.HALF
                : NO_RENAMES;
        List<String> settings = new ArrayList<>();
        config.get("diff.algorithm").ifPresent(name -> settings.add("diff-algorithm=" + name));
        boolean renormalizes = config.flag("merge.renormalize", false);
        settings.addAll(strategyOptions);
        for (String option : settings) {
            if (!isKnown(option)) {
                throw GitException.fatal("unknown strategy option: -X" + option);
            }
            switch (option) {
                case "ours" -> favour = Favour.OURS;
                case "theirs" -> favour = Favour.THEIRS;
                case "ignore-space-change" -> comparator = RawTextComparator.WS_IGNORE_CHANGE;
                case "ignore-all-space" -> comparator = RawTextComparator.WS_IGNORE_ALL;
                case "ignore-space-at-eol" -> comparator = RawTextComparator.WS_IGNORE_TRAILING;
                case "histogram", "diff-algorithm=histogram" -> method = LineDiff.Method.HISTOGRAM;
                case "patience", "diff-algorithm=patience" -> method = LineDiff.Method.PATIENCE;
                case "no-renames" -> renames = NO_RENAMES;

                case "renormalize", "no-renormalize" -> renormalizes = option.equals("renormalize");
                case "ignore-cr-at-eol" -> comparator = new LineEndComparator();
                case "diff-algorithm=myers", "diff-algorithm=default", "diff-algorithm=minimal" ->
                    method = LineDiff.Method.MYERS;
                case "find-renames" -> renames = Renames.HALF;
                default -> {
                    if (!option.matches("(find-renames|rename-threshold)=.*")) {
                        throw new UnsupportedException("the strategy option " + option);
                    }
                    renames = DiffOptions.percentage(option.substring(option.indexOf('=') + 1), Renames.HALF);
                }
            }
        }
        return new MergeOptions(
                Style.of(config), favour, new LineDiff(method, false), comparator, renames, MARKER_SIZE, renormalizes);
    }

    public MergeOptions favouring(Favour other) {
        return new MergeOptions(style, other, algorithm, comparator, renames, markerSize, renormalizes);
    }

    static boolean isKnown(String strategyOption) {
        return KNOWN.matcher(strategyOption).matches();
    }

    /** For single files, which are merged with another algorithm than trees are. */
    public static MergeOptions ofFiles(Style style, Favour favour, int markerSize) {
        return new MergeOptions(
                style, favour, new LineDiff(false, false), RawTextComparator.DEFAULT, NO_RENAMES, markerSize, false);
    }

    public MergeOptions with(Style other) {
        return new MergeOptions(other, favour, algorithm, comparator, renames, markerSize, renormalizes);
    }

    /** For a merge whose result is merged again: its markers are longer, to tell them from the outer ones. */
    MergeOptions widened(int longer) {
        return new MergeOptions(style, favour, algorithm, comparator, renames, markerSize + longer, renormalizes);
    }

    /** For the merge of common ancestors, which favours no side. */
    MergeOptions nested(int longer) {
        return new MergeOptions(style, Favour.NEITHER, algorithm, comparator, renames, markerSize, renormalizes)
                .widened(longer);
    }
}
