package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.diff.DiffStat;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Prints the entries of a log, each with its diff, beside the graph if one is drawn. */
public final class LogPrinter {
    private final Repo repo;
    private final Pretty pretty;
    private final DiffOptions diff;
    private final Graph graph = new Graph();
    private final String end;
    private String barrier = "";
    private boolean started;
    private boolean atLineStart;

    public LogPrinter(Repo repo, Pretty pretty, DiffOptions diff) {
        this.repo = repo;
        this.pretty = pretty;
        this.diff = diff;
        this.end = diff.arguments().has("-z") ? "\0" : "\n";
    }

    /** Adds the next commit to the graph, with those of its parents that will be drawn. */
    public void draw(RevCommit commit, List<RevCommit> parents, char sign) {
        graph.add(commit, parents, sign);
    }

    /** Puts a line before the next entry, to show that it does not follow from the last one. */
    public void markBreak(String line) {
        barrier = "\n" + line + "\n";
    }

    /** Takes changes that are already refined. */
    public void print(LogEntry entry, List<Change> changes) throws IOException {
        if (changes.isEmpty() || diff.formats().isEmpty()) {
            emit(message(entry));
        } else {
            print(entry, new DiffPrinter(repo, diff).format(changes, DiffStat.terminalWidth(repo) - graph.width()));
        }
    }

    /** Takes the text of the diff. */
    public void print(LogEntry entry, String changes) throws IOException {
        StringBuilder text = message(entry);
        boolean dashes = diff.shows(DiffOptions.Format.STAT)
                && diff.shows(DiffOptions.Format.PATCH)
                && !pretty.hasDashes(entry.commit());
        appendBeside((!pretty.setsOffDiff() ? "" : dashes ? "---\n" : "\n") + changes, text);
        emit(text);
    }

    /** Prints a merge with its combined diff, which is set off even when it is empty. */
    public void printMerge(LogEntry entry, String combined) throws IOException {
        StringBuilder text = message(entry);
        appendBeside((pretty.setsOffCombinedDiff() && !diff.formats().isEmpty() ? end : "") + combined, text);
        emit(text);
    }

    /** Prints a tag object or a tree among the commits. */
    public void printObject(String text) throws IOException {
        if (diff.colours().on()) {
            throw new UnsupportedException("a tag or a tree in colour");
        }
        emit((started ? "\n" : "") + text);
    }

    public void printTag(RevTag tag) throws IOException {
        printObject(pretty.format(tag));
    }

    private void emit(CharSequence text) throws IOException {
        started = true;
        repo.console().print(text);
        repo.console().flush();
    }

    private StringBuilder message(LogEntry entry) throws IOException {
        StringBuilder text = new StringBuilder(barrier);
        barrier = "";
        if (started && pretty.separates()) {
            text.append(atLineStart ? graph.filler() : "").append(end);
        }
        String message = pretty.text(entry, graph.width(), diff.colours());
        atLineStart = message.endsWith("\n");
        text.append(graph.upToCommit());
        String[] lines = message.split("(?<=\n)", 0);
        for (int index = 0; index < lines.length; index++) {
            text.append(index == 0 ? "" : graph.next()).append(lines[index]);
        }
        while (graph.isUnfinished()) {
            text.append(atLineStart ? graph.next() + "\n" : "\n" + graph.next());
        }
        if (pretty.terminates()) {
            text.append(atLineStart ? graph.filler() : "").append(end);
        }
        return text;
    }

    private void appendBeside(String lines, StringBuilder text) {
        for (String line : lines.isEmpty() ? new String[0] : lines.split("(?<=\n)", 0)) {
            text.append(graph.filler()).append(line);
        }
    }
}
