package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.DecoratedRefs;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Prints commits with their diffs, for {@code log}, {@code show}, {@code reflog} and {@code diff-tree}. */
final class Log {
    static final Options OPTIONS = Options.exact(
                    "--count --remerge-diff -q|--quiet -g|--walk-reflogs --follow --no-follow --full-diff --merge --source -r -L=  --use-mailmap|--mailmap --no-use-mailmap|--no-mailmap")
            .and(Listing.OPTIONS)
            .and(DecoratedRefs.OPTIONS)
            .and(CommitDiffs.OPTIONS)
            .and(DiffOptions.OPTIONS);

    private final Repo repo;
    private final Arguments arguments;
    private final Pretty pretty;
    private final DiffOptions diff;
    private final CommitDiffs diffs;
    private final LogPrinter printer;
    private boolean changesOnly;
    private boolean mergesOnly;
    private boolean faulty;

    private Log(Repo repo, Arguments arguments, DiffOptions diff, String merges) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.pretty =
                new Pretty(repo, arguments, repo.config().get("format.pretty").orElse("medium"));
        this.diff = diff;
        this.diffs = new CommitDiffs(
                repo, diff, merges, repo.config().flag("log.showRoot", true) || arguments.has("--root"));
        this.printer = new LogPrinter(repo, pretty, diff);
        this.changesOnly = diff.filters();
    }

    /** Takes what to do with merges, and the diff format, where no option says. */
    static Log porcelain(Repo repo, Arguments arguments, String merges, DiffOptions.Format... fallback)
            throws IOException {
        repo.config()
                .allowOnly(
                        "log",
                        List.of(
                                "date",
                                "decorate",
                                "abbrevCommit",
                                "mailmap",
                                "follow",
                                "showRoot",
                                "excludeDecoration",
                                "initialDecorationSet",
                                "diffMerges",
                                "graphColors",
                                "showSignature"));
        DiffOptions diff = DiffOptions.porcelain(repo, arguments, CommitDiffs.fallback(arguments, fallback));
        // These options ask for patches where nothing else chooses a format.
        boolean implied =
                diff.formats().isEmpty() && !arguments.has("--no-patch") && arguments.hasAny("-L", "--diff-merges");
        if (implied) {
            diff = DiffOptions.porcelain(repo, arguments, DiffOptions.Format.PATCH);
        }
        Log log = new Log(repo, arguments, diff, arguments.has("--first-parent") ? "first-parent" : merges);
        log.mergesOnly = implied;
        return log;
    }

    /** Leaves out the commits that have no diff to show. */
    Log changesOnly() {
        changesOnly = true;
        return this;
    }

    LogPrinter printer() {
        return printer;
    }

    /** Prints just the commits at the tips, and returns the exit status. */
    int show(Selection selection) throws IOException {
        if (arguments.has("-L")) {
            throw new UnsupportedException("git show -L");
        }
        return print(new Listing(repo, arguments, selection, false), selection.paths(), false);
    }

    /** Prints the history of a selection, and returns the exit status. */
    int walk(Selection chosen) throws IOException {
        Selection selection = arguments.has("--merge") ? conflicting(chosen) : chosen;
        Pathspec paths = selection.paths();
        boolean follow = arguments
                .last("--follow", "--no-follow")
                .map(use -> use.is("--follow"))
                .orElse(paths.items().size() == 1 && repo.config().flag("log.follow", false));
        if (follow && arguments.has("--full-diff")) {
            throw new UnsupportedException("--follow with --full-diff");
        }
        if (follow && paths.items().size() != 1) {
            throw GitException.fatal("--follow requires exactly one pathspec");
        }
        if (arguments.has("-L")) {
            return printLines(selection);
        }
        changesOnly |= follow;
        Selection walked = follow ? new Selection(selection.tips(), Pathspec.ALL, true) : selection;
        return print(new Listing(repo, arguments, walked, true), paths, follow);
    }

    private int printLines(Selection selection) throws IOException {
        if (diff.shows(DiffOptions.Format.STAT)
                || diff.shows(DiffOptions.Format.NUMSTAT)
                || diff.shows(DiffOptions.Format.SHORTSTAT)) {
            throw GitException.fatal("-L does not yet support the requested diff format");
        }
        boolean patch = diff.shows(DiffOptions.Format.PATCH);
        if (arguments.hasAny("--boundary", "--walk-reflogs", "--no-walk", "--word-diff", "-R", "-W")
                || diff.colours().on()
                || arguments.given().stream().anyMatch(option -> option.name().startsWith("--output-indicator"))
                || changesOnly
                || (patch && diff.formats().size() > 1)) {
            throw new UnsupportedException("git log -L with another walk, a filter of diffs or another kind of patch");
        }
        Listing listing = new Listing(repo, arguments, selection, true);
        Map<RevCommit, List<LineLog.Touch>> touching = new LineLog(repo, arguments).trace(selection, listing.history());
        for (LogEntry entry : listing.entries(pretty, true)) {
            List<LineLog.Touch> touches = touching.getOrDefault(entry.commit(), List.of());
            listing.draw(entry, printer);
            if (patch && !touches.isEmpty()) {
                StringBuilder text = new StringBuilder();
                for (LineLog.Touch touch : touches) {
                    text.append(LinePatch.of(repo, diff, touch));
                }
                printer.print(entry, text.toString());
            } else {
                printer.print(entry, touches.stream().map(LineLog.Touch::change).toList());
            }
        }
        return 0;
    }

    /** The commits on either side of a stopped merge that touch the files in conflict. */
    private Selection conflicting(Selection selection) throws IOException {
        String other = "";
        for (String name :
                List.of("REBASE_HEAD", Constants.REVERT_HEAD, Constants.CHERRY_PICK_HEAD, Constants.MERGE_HEAD)) {
            other = repo.has(name) ? name : other;
        }
        if (other.isEmpty()) {
            throw GitException.fatal(
                    "--merge requires one of the pseudorefs MERGE_HEAD, CHERRY_PICK_HEAD, REVERT_HEAD or REBASE_HEAD");
        }
        List<Pathspec.Item> items = repo.index().unmerged().stream()
                .filter(selection.paths()::matches)
                .flatMap(path -> Pathspec.literal(path).items().stream())
                .toList();
        List<Selection.Tip> tips =
                new ArrayList<>(Selection.tips(repo, "HEAD..." + other, false).orElseThrow());
        tips.addAll(selection.tips());
        return new Selection(tips, new Pathspec(items), true);
    }

    private int print(Listing listing, Pathspec firstPaths, boolean follow) throws IOException {
        if (changesOnly && arguments.has("--show-linear-break")) {
            throw new UnsupportedException("a filter of diffs with --show-linear-break");
        }
        boolean whole = arguments.has("--full-diff");
        Pathspec paths = whole ? Pathspec.ALL : firstPaths;
        // A commit that its diff hides does not count, unless the list has to be cut before it is reversed.
        boolean lazily = changesOnly && !arguments.hasAny("--reverse", "--boundary");
        int left = lazily ? arguments.number("--max-count", -1) : -1;
        for (LogEntry entry : listing.entries(pretty, !lazily)) {
            if (left == 0) {
                break;
            }
            repo.context().checkDeadline();
            listing.draw(entry, printer);
            if (diffs.isRemerged(entry.commit()) && !changesOnly && !arguments.has("--graph")) {
                printRemerged(entry, paths);
                continue;
            }
            List<RevCommit> parents =
                    whole ? List.of(entry.commit().getParents()) : entry.place().parents();
            List<CommitDiffs.Comparison> comparisons =
                    changesOnly || (!diff.formats().isEmpty() && (!mergesOnly || whole || parents.size() > 1))
                            ? diffs.of(entry.commit(), parents, paths, follow)
                            : List.of();
            if (comparisons.isEmpty() && !changesOnly) {
                printer.print(entry, List.of());
            }
            for (CommitDiffs.Comparison comparison : comparisons) {
                diffs.print(printer, entry, comparison);
                faulty |= diff.shows(DiffOptions.Format.CHECK)
                        && new DiffPrinter(repo, diff).status(comparison.changes()) > 1;
                for (Change change : comparison.changes()) {
                    paths = follow && change.isMoved() ? Pathspec.literal(change.oldPath()) : paths;
                }
            }
            left -= comparisons.isEmpty() ? 0 : 1;
        }
        return faulty ? 2 : 0;
    }

    private void printRemerged(LogEntry entry, Pathspec paths) throws IOException {
        String text = Remerge.of(repo, entry.commit()).diff(repo, diff, entry.commit(), paths);
        if (text.isEmpty()) {
            printer.print(entry, List.of());
        } else {
            printer.print(entry, text);
        }
    }
}
