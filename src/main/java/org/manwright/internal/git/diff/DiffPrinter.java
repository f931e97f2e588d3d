package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;

/** Writes changes in the formats that the options choose. */
public record DiffPrinter(Repo repo, DiffOptions options) {
    /** Refines plain changes and prints them. Returns those that were left. */
    public List<Change> print(List<Change> changes) throws IOException {
        List<Change> refined = options.refine(repo, changes);
        repo.console().print(format(refined));
        return refined;
    }

    public String format(List<Change> refined) throws IOException {
        return format(refined, DiffStat.terminalWidth(repo));
    }

    /** Takes the columns that {@code --stat} may fill. */
    public String format(List<Change> refined, int width) throws IOException {
        StringBuilder text = new StringBuilder();
        List<FileDiff> files = new ArrayList<>();
        for (Change change : options.formats().isEmpty() ? List.<Change>of() : refined) {
            FileDiff file = FileDiff.of(repo, change, options);
            if (!file.isHidden()) {
                files.add(file);
            }
        }
        DiffStat stat = new DiffStat(repo, files);
        for (DiffOptions.Format format : files.isEmpty() ? Set.<DiffOptions.Format>of() : options.formats()) {
            switch (format) {
                case NUMSTAT -> text.append(stat.numbers());
                case STAT ->
                    text.append(stat.graph(options.arguments().number("--stat", width)))
                            .append(stat.total());
                case SHORTSTAT -> text.append(stat.total());
                case SUMMARY -> text.append(stat.summary());
                case PATCH -> {
                    text.append(text.isEmpty() ? "" : "\n");
                    for (FileDiff file : files) {
                        text.append(new PatchText(repo, options).of(file));
                    }
                }
                default -> {
                    for (FileDiff file : files) {
                        text.append(line(file.change(), format)).append('\n');
                    }
                }
            }
        }
        return text.toString();
    }

    private String line(Change change, DiffOptions.Format format) throws IOException {
        if (format == DiffOptions.Format.NAME_ONLY) {
            return repo.quote(change.path());
        }
        String names = change.status()
                + (change.isMoved() ? String.format("%03d\t", change.similarity()) + repo.quote(change.oldPath()) : "")
                + "\t" + repo.quote(change.path());
        return format == DiffOptions.Format.NAME_STATUS
                ? names
                : ":"
                        + String.join(
                                " ",
                                change.before().octalMode(),
                                change.after().octalMode(),
                                id(change.before()),
                                id(change.after()),
                                names);
    }

    private String id(Blob blob) throws IOException {
        return options.abbreviatesRaw()
                ? options.abbreviate(repo, blob.id())
                : blob.id().name();
    }
}
