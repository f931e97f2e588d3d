package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Writes the "combined diff format" of git-diff(1).
 *
 * @param dense whether to leave out the hunks in which the merge simply took one side
 */
public record CombinedPrinter(Repo repo, DiffOptions options, boolean dense) {
    /** The statistics are those of the changes since the first parent. */
    public String format(List<Change> sinceFirst, List<CombinedChange> files) throws IOException {
        if (options.filters()
                || options.arguments().hasAny("-R", "--relative", "--check", "--line-prefix", "-O", "-B")
                || (options.arguments().has("-z") && options.readsContent())) {
            throw new UnsupportedException("a combined diff that is filtered, reversed or checked");
        }
        StringBuilder text = new StringBuilder(new DiffPrinter(repo, options.statistics()).format(sinceFirst));
        boolean separated = !options.statistics().formats().isEmpty();
        for (CombinedChange file : files) {
            text.append(line(file));
        }
        if (options.shows(DiffOptions.Format.PATCH) && !files.isEmpty()) {
            text.append(separated || options.shows(DiffOptions.Format.RAW) ? "\n" : "");
            for (CombinedChange file : files) {
                text.append(patch(file));
            }
        }
        return text.toString();
    }

    /** A working file in conflict. */
    public String conflict(CombinedChange file) throws IOException {
        String line = line(file);
        return line.isEmpty() && options.shows(DiffOptions.Format.PATCH) ? patch(file) : line;
    }

    private String line(CombinedChange file) throws IOException {
        boolean nul = options.arguments().has("-z");
        String name = repo.terminated(file.path(), nul);
        String status =
                file.sides().stream().map(side -> String.valueOf(side.status())).collect(Collectors.joining())
                        + (nul ? "\0" : "\t");
        if (!options.shows(DiffOptions.Format.RAW)) {
            return options.shows(DiffOptions.Format.NAME_ONLY)
                    ? name
                    : options.shows(DiffOptions.Format.NAME_STATUS) ? status + name : "";
        }
        StringBuilder modes = new StringBuilder(":".repeat(file.sides().size()));
        StringBuilder ids = new StringBuilder();
        for (Change side : file.sides()) {
            modes.append(side.before().octalMode()).append(' ');
            ids.append(options.rawId(repo, side.before().id())).append(' ');
        }
        return modes + file.result().octalMode() + " " + ids + options.rawId(repo, file.resultId()) + " " + status
                + name;
    }

    private String patch(CombinedChange file) throws IOException {
        options.colours().check(options.arguments(), repo.config());
        if (options.ignoresSomething() || options.arguments().has("--line-prefix")) {
            throw new UnsupportedException("a combined diff with these options");
        }
        List<FileDiff> sides = new ArrayList<>();
        StringJoiner ids = new StringJoiner(",");
        for (Change side : file.sides()) {
            sides.add(FileDiff.of(repo, side, options));
            ids.add(options.indexId(repo, side.before().id()));
        }
        boolean binary = sides.stream().anyMatch(FileDiff::binary);
        String hunks = binary || !file.result().exists()
                ? ""
                : new CombinedHunks(sides, options.context(), dense).text(options.colours());
        boolean modesDiffer = file.sides().stream()
                .anyMatch(side -> side.before().mode() != file.result().mode());
        if (hunks.isEmpty() && !binary && !modesDiffer && !file.working()) {
            return "";
        }
        boolean added = file.sides().stream().allMatch(side -> side.status() == 'A');
        boolean deleted = !file.result().exists();
        if (deleted) {
            throw new UnsupportedException("a combined diff of a deleted file");
        }
        String modes = added
                ? "new file mode " + file.result().octalMode()
                : "mode "
                        + file.sides().stream()
                                .map(side -> side.before().octalMode())
                                .collect(Collectors.joining(",")) + ".."
                        + file.result().octalMode();
        String header = (dense ? "diff --cc " : "diff --combined ") + repo.quote(file.path()) + "\nindex " + ids + ".."
                + options.indexId(repo, file.resultId()) + "\n" + (modesDiffer ? modes + "\n" : "")
                + (binary
                        ? ""
                        : "--- "
                                + (added
                                        ? "/dev/null"
                                        : repo.quote(options.prefix(
                                                        !options.arguments().has("-R"))
                                                + file.path()))
                                + "\n+++ "
                                + repo.quote(options.prefix(options.arguments().has("-R")) + file.path()) + "\n");
        if (modesDiffer && options.colours().on()) {
            throw new UnsupportedException("a combined diff of modes in colour");
        }
        return header.lines()
                        .map(line -> options.colours().line(DiffColours.Slot.META, line))
                        .collect(Collectors.joining())
                + (binary ? "Binary files differ\n" : hunks);
    }
}
