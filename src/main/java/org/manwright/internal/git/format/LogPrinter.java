package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Repo;

/** Prints the entries of a log, each with its diff. */
public final class LogPrinter {
    private final Repo repo;
    private final Pretty pretty;
    private final DiffOptions diff;
    private boolean started;

    public LogPrinter(Repo repo, Pretty pretty, DiffOptions diff) {
        this.repo = repo;
        this.pretty = pretty;
        this.diff = diff;
    }

    /** Takes changes that are already refined. */
    public void print(LogEntry entry, List<Change> changes) throws IOException {
        repo.console().print((started && pretty.separates() ? "\n" : "") + pretty.format(entry));
        started = true;
        if (!changes.isEmpty() && !diff.formats().isEmpty()) {
            String gap = diff.shows(DiffOptions.Format.STAT) && diff.shows(DiffOptions.Format.PATCH) ? "---\n" : "\n";
            repo.console().print((pretty.setsOffDiff() ? gap : "") + new DiffPrinter(repo, diff).format(changes));
        }
        repo.console().flush();
    }
}
