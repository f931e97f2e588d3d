package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.CommitFilter;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** The entries that {@code log} and {@code rev-list} print: commits with their marks, relatives and places in the graph. */
final class Listing {
    static final Options OPTIONS = Options.exact(
                    "--graph --no-graph --left-right --boundary --children --show-linear-break[=]")
            .and(History.OPTIONS)
            .and(Pretty.OPTIONS);

    private final Repo repo;
    private final Arguments arguments;
    private final Selection selection;
    private final History history;
    private final Set<RevCommit> drawn = new HashSet<>();
    private final boolean graph;
    private @Nullable LogEntry previous;

    /** Unless it {@code walks}, only the tips are listed. */
    Listing(Repo repo, Arguments arguments, Selection selection, boolean walks) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.selection = selection;
        this.graph = arguments
                .last("--graph", "--no-graph")
                .filter(use -> use.is("--graph"))
                .isPresent();
        if (arguments.has("--walk-reflogs")
                && (graph
                        || arguments.hasAny(
                                "--topo-order",
                                "--date-order",
                                "--author-date-order",
                                "--children",
                                "--simplify-merges",
                                "--simplify-by-decoration",
                                "--ancestry-path",
                                "--cherry-pick",
                                "--cherry-mark"))) {
            throw GitException.fatal("cannot combine --walk-reflogs with history-limiting options");
        }
        for (List<String> clash : List.of(
                List.of("--parents", "--children"),
                List.of("--graph", "--reverse"),
                List.of("--reverse", "--walk-reflogs"),
                List.of("--no-walk", "--graph"),
                List.of("--show-linear-break", "--graph"))) {
            if (clash.stream().allMatch(option -> option.equals("--graph") ? graph : arguments.has(option))) {
                throw GitException.fatal("options '" + String.join("' and '", clash) + "' cannot be used together");
            }
        }
        if ((graph || arguments.hasAny("--simplify-merges", "--simplify-by-decoration"))
                && arguments.has("--children")) {
            throw GitException.fatal("options '--parents' and '--children' cannot be used together");
        }
        this.history = new History(repo, arguments, selection, walks);
    }

    History history() {
        return history;
    }

    /** Without {@code counted}, the caller applies {@code --max-count}. */
    List<LogEntry> entries(Pretty pretty, boolean counted) throws IOException {
        if (arguments.has("--walk-reflogs")) {
            return fromReflogs(pretty, counted);
        }
        List<RevCommit> matching = history.matching(pretty.notes());
        List<RevCommit> commits = new ArrayList<>(history.cut(matching, counted));
        List<RevCommit> boundary = arguments.has("--boundary") ? history.boundary(commits) : List.of();
        drawn.addAll(matching);
        drawn.addAll(boundary);
        commits.addAll(boundary);
        List<LogEntry> entries = new ArrayList<>();
        for (RevCommit commit : commits) {
            List<RevCommit> relatives = new ArrayList<>();
            if (arguments.has("--parents")) {
                relatives.addAll(history.shownParents(commit));
            }
            if (arguments.has("--children")) {
                relatives.addAll(history.children(commit));
            }
            String side = boundary.contains(commit) ? "-" : history.sides().sign(commit);
            String source = history.source(commit);
            entries.add(new LogEntry(
                    commit,
                    mark(side),
                    null,
                    new LogEntry.Place(history.shownParents(commit), relatives, side, source, null)));
        }
        if (arguments.has("--reverse")) {
            Collections.reverse(entries);
        }
        return entries;
    }

    private String mark(String side) {
        if (side.matches("[-=]") || arguments.has("--left-right")) {
            return side;
        }
        return !graph && arguments.hasAny("--cherry", "--cherry-mark") ? "+" : "";
    }

    private List<LogEntry> fromReflogs(Pretty pretty, boolean counted) throws IOException {
        if (arguments.has("--parents") && !selection.paths().isEmpty()) {
            throw new UnsupportedException("a walk of reflogs with parents and paths");
        }
        BiPredicate<RevCommit, String> filter = CommitFilter.of(repo, arguments);
        List<LogEntry> entries = new ArrayList<>();
        for (LogEntry entry :
                new ReflogWalk(repo).entries(selection, pretty, arguments.hasAny("--date", "--relative-date"))) {
            if (filter.test(entry.commit(), pretty.notes().raw(entry.commit()).orElse(""))
                    && CommitFilter.acceptsReflog(
                            repo,
                            arguments,
                            Objects.requireNonNull(entry.visit()).entry())
                    && history.touches(entry.commit())) {
                List<RevCommit> parents = entry.place().parents();
                entries.add(new LogEntry(
                        entry.commit(),
                        "",
                        entry.visit(),
                        new LogEntry.Place(parents, arguments.has("--parents") ? parents : List.of(), ">", "", null)));
            }
        }
        return history.cut(entries, counted);
    }

    /** Moves the graph on to an entry, whether or not it is going to be printed. */
    void draw(LogEntry entry, LogPrinter printer) {
        if (arguments.has("--show-linear-break")
                && previous != null
                && !(arguments.has("--reverse")
                        ? entry.place().parents().contains(previous.commit())
                        : previous.place().parents().contains(entry.commit()))) {
            if (!selection.paths().isEmpty()) {
                throw new UnsupportedException("--show-linear-break with paths");
            }
            printer.markBreak(arguments.value("--show-linear-break").orElse(" ".repeat(20) + ".".repeat(10)));
        }
        previous = entry;
        if (graph) {
            List<RevCommit> parents = entry.place().parents().stream()
                    .limit(arguments.has("--first-parent") ? 1 : Integer.MAX_VALUE)
                    .filter(drawn::contains)
                    .toList();
            printer.draw(
                    entry.commit(),
                    parents,
                    entry.mark().isEmpty()
                            ? '*'
                            : entry.mark().replace('-', 'o').charAt(0));
        }
    }
}
