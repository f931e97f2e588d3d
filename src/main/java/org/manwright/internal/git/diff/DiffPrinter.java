package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Writes changes in the formats that the options choose.
 *
 * @param unhashed the working files whose ids the raw format gives as zeros
 */
public record DiffPrinter(Repo repo, DiffOptions options, Set<String> unhashed) {
    public DiffPrinter(Repo repo, DiffOptions options) {
        this(repo, options, Set.of());
    }

    /** Refines plain changes and prints them. Returns those that were left. */
    public List<Change> print(List<Change> changes) throws IOException {
        List<Change> refined = options.refine(repo, changes);
        repo.console().print(format(refined));
        return refined;
    }

    /** Prints refined changes as the whole output of a diff command, and returns its exit status. */
    public int finish(List<Change> refined) throws IOException {
        String file = options.arguments().value("--output").orElse(null);
        String margin = options.arguments().value("--line-prefix").orElse("");
        if (!margin.isEmpty() && options.arguments().hasAny("-z", "--word-diff", "--check")) {
            throw new UnsupportedException("--line-prefix with this format");
        }
        String text = format(refined, DiffStat.terminalWidth(repo) - margin.length());
        text = margin.isEmpty() ? text : text.replaceAll("(?md)^", Matcher.quoteReplacement(margin));
        if (file == null) {
            repo.console().print(text);
        } else if (repo.disk().isDirectory(Disk.parent(repo.context().absolute(file)))) {
            repo.disk().write(repo.context().absolute(file), text);
        } else {
            throw GitException.fatal(
                    "could not open '" + repo.prefix() + file + "' for writing: No such file or directory");
        }
        return status(refined);
    }

    /** The status that {@code --exit-code} and {@code --check} ask for. */
    public int status(List<Change> refined) throws IOException {
        boolean reports = options.arguments().declares("--exit-code")
                && (options.arguments().has("--quiet")
                        || options.arguments()
                                .last("--exit-code", "--no-exit-code")
                                .filter(use -> use.is("--exit-code"))
                                .isPresent());
        if (reports
                && options.isPorcelain()
                && !options.formats().isEmpty()
                && Set.of(DiffOptions.Format.SUMMARY, DiffOptions.Format.DIRSTAT)
                        .containsAll(options.formats())
                && differs(refined)) {
            throw new UnsupportedException(
                    "the status of --exit-code with only --summary or --dirstat, which differs by release");
        }
        return (reports && differs(refined) ? 1 : 0)
                | (options.shows(DiffOptions.Format.CHECK) && !format(refined).isEmpty() ? 2 : 0);
    }

    /** Whether anything has changed that is not ignored. */
    public boolean differs(List<Change> refined) throws IOException {
        return !files(refined).isEmpty();
    }

    public String format(List<Change> refined) throws IOException {
        return format(refined, DiffStat.terminalWidth(repo));
    }

    private List<FileDiff> files(List<Change> refined) throws IOException {
        List<FileDiff> files = new ArrayList<>();
        for (Change change : refined) {
            FileDiff file = FileDiff.of(repo, change, options);
            if (!file.isHidden() || !options.judgesByContent() || options.shows(DiffOptions.Format.CHECK)) {
                files.add(file);
            }
        }
        return files;
    }

    /** Takes the columns that {@code --stat} may fill. */
    public String format(List<Change> refined, int width) throws IOException {
        options.colours().check(options.arguments(), repo.config());
        StringBuilder text = new StringBuilder();
        List<FileDiff> files = options.formats().isEmpty() ? List.of() : files(refined);
        List<FileDiff> changed = files.stream().filter(file -> !file.isHidden()).toList();
        DiffStat stat = new DiffStat(repo, options, options.arguments().has("--text") ? counted(changed) : changed);
        for (DiffOptions.Format format : files.isEmpty() ? Set.<DiffOptions.Format>of() : options.formats()) {
            switch (format) {
                case NUMSTAT -> text.append(stat.numbers());
                case STAT -> text.append(changed.isEmpty() ? "" : stat.graph(width) + stat.total());
                case SHORTSTAT -> text.append(changed.isEmpty() ? "" : stat.total());
                case DIRSTAT -> {
                    if (options.arguments().has("-t")) {
                        throw new UnsupportedException("--dirstat with -t");
                    }
                    text.append(FolderStat.of(repo, options, changed));
                }
                case SUMMARY ->
                    text.append(new DiffStat(
                                    repo,
                                    options,
                                    files.stream()
                                            .filter(file -> !file.isHidden()
                                                    || file.change().isFolder())
                                            .toList())
                            .summary());
                case CHECK -> {
                    for (FileDiff file : files) {
                        text.append(WhitespaceCheck.of(repo, file, options.colours()));
                    }
                }
                case PATCH -> {
                    text.append(
                            text.isEmpty() || !setsOffPatch()
                                    ? ""
                                    : options.arguments().has("-z") ? "\0" : "\n");
                    for (FileDiff file : changed) {
                        text.append(new PatchText(repo, options).of(file));
                    }
                }
                default -> {
                    for (FileDiff file : files) {
                        text.append(line(file.change(), format, isHashed(file.change(), refined)));
                    }
                }
            }
        }
        return text.toString();
    }

    /** The lines of a binary file are not counted, even if its patch is written as text. */
    private List<FileDiff> counted(List<FileDiff> files) throws IOException {
        List<FileDiff> counted = new ArrayList<>();
        for (FileDiff file : files) {
            Change change = file.change();
            boolean binary = FileDiff.isBinary(
                            repo, change.oldPath(), file.before().getRawContent())
                    || FileDiff.isBinary(repo, change.path(), file.after().getRawContent());
            counted.add(binary ? new FileDiff(change, file.before(), file.after(), true, List.of()) : file);
        }
        return counted;
    }

    /** Any other format is set off from the patch, except {@code --dirstat} by bytes or files. */
    private boolean setsOffPatch() {
        return !options.formats().equals(Set.of(DiffOptions.Format.DIRSTAT, DiffOptions.Format.PATCH))
                || options.arguments().value("--dirstat").orElse("").contains("lines");
    }

    /** Git hashes a working file when it has to compare it: to ignore white space, or to look for renames. */
    private boolean isHashed(Change change, List<Change> all) {
        String folder = options.folder(repo);
        boolean stale = unhashed.contains(folder + change.path()) || unhashed.contains(folder + "/" + change.path());
        if (!stale || change.isMoved() || options.judgesByContent()) {
            return true;
        }
        String sources = options.findsCopies() || options.findsCopiesHarder() ? "DM" : "D";
        return options.findsRenames()
                && (options.arguments().has("-R") ? sources : "A").indexOf(change.status()) >= 0
                && all.stream().anyMatch(other -> other.isMoved() || other.status() == 'A')
                && (options.findsCopiesHarder()
                        || all.stream().anyMatch(other -> other.isMoved() || sources.indexOf(other.status()) >= 0));
    }

    private String line(Change change, DiffOptions.Format format, boolean hashed) throws IOException {
        boolean raw = options.arguments().has("-z");
        List<String> fields = new ArrayList<>();
        if (format != DiffOptions.Format.NAME_ONLY) {
            fields.add((format == DiffOptions.Format.RAW ? modesAndIds(change, !hashed) : "")
                    + change.status()
                    + (change.isMoved() || change.isRewrite() ? String.format("%03d", change.similarity()) : ""));
        }
        List<String> names = format == DiffOptions.Format.NAME_ONLY
                ? List.of(change.path())
                : change.isMoved()
                        ? List.of(change.oldPath(), change.path())
                        : List.of(change.before().exists() ? change.oldPath() : change.path());
        for (String name : names) {
            fields.add(raw ? name : repo.quote(name));
        }
        return String.join(raw ? "\0" : "\t", fields) + (raw ? "\0" : "\n");
    }

    private String modesAndIds(Change change, boolean unknown) throws IOException {
        boolean reversed = options.arguments().has("-R");
        return ":" + change.before().octalMode() + " " + change.after().octalMode() + " "
                + options.rawId(
                        repo,
                        unknown && reversed
                                ? ObjectId.zeroId()
                                : change.before().id()) + " "
                + options.rawId(
                        repo,
                        unknown && !reversed
                                ? ObjectId.zeroId()
                                : change.after().id()) + " ";
    }
}
