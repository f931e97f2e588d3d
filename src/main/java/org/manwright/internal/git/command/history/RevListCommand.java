package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.format.Decorations;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.revision.Suspects;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git rev-list}. */
final class RevListCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("""
            --count --timestamp --header --commit-header --no-commit-header --quiet --no-abbrev --no-color -g|--walk-reflogs
            --bisect-vars --bisect-all --use-bitmap-index
            """).and(ObjectListing.OPTIONS).and(Listing.OPTIONS);

    @Override
    public String name() {
        return "rev-list";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("--use-bitmap-index") && !arguments.has("--count")) {
            throw new UnsupportedException("the order of git rev-list --use-bitmap-index");
        }
        Selection selection = Selection.parse(repo, arguments);
        if (!selection.named()) {
            throw GitException.usage("git rev-list without a revision");
        }
        Listing listing = new Listing(repo, arguments, selection, true);
        Pretty pretty = Pretty.forRevList(repo, arguments);
        if (arguments.hasAny("--bisect", "--bisect-vars", "--bisect-all")) {
            return bisect(repo, arguments, listing.history(), pretty);
        }
        List<LogEntry> entries = listing.entries(pretty, true);
        ObjectListing objects = new ObjectListing(repo, arguments, selection, entries);
        if (arguments.has("--count")) {
            repo.console().println(count(arguments, entries, objects.lines().size()));
        } else if (!arguments.has("--quiet")) {
            repo.console().print(objects.edges());
            LogPrinter printer =
                    new LogPrinter(repo, pretty, pretty.isBareHeader() ? DiffOptions.fixed("-z") : DiffOptions.fixed());
            for (LogEntry entry : entries) {
                listing.draw(entry, printer);
                printer.print(entry, List.of());
            }
            for (String line : objects.lines()) {
                repo.console().println(line);
            }
        }
        return 0;
    }

    /** Prints the commit that halves a range best, or all of them with their distances from its ends. */
    private static int bisect(Repo repo, Arguments arguments, History history, Pretty pretty) throws IOException {
        Suspects suspects = new Suspects(history, history.walked());
        if (suspects.size() == 0) {
            return arguments.has("--bisect-vars") ? 1 : 0;
        }
        if (suspects.size() != history.walked().size()
                || arguments.given().stream()
                                .filter(option -> !option.name().matches("--(first-parent|not|all|branches|tags)"))
                                .count()
                        > 1) {
            throw new UnsupportedException("git " + arguments.line());
        }
        int below = suspects.weight(suspects.best());
        int above = suspects.size() - below;
        if (arguments.has("--bisect-vars")) {
            repo.console()
                    .println("bisect_rev='" + suspects.best().name() + "'\nbisect_nr=" + (Math.max(below, above) - 1)
                            + "\nbisect_good=" + (above - 1) + "\nbisect_bad=" + (below - 1) + "\nbisect_all="
                            + suspects.size() + "\nbisect_steps=" + suspects.steps());
        } else if (arguments.has("--bisect-all")) {
            Decorations decorations = new Decorations(repo, arguments, false);
            for (RevCommit commit : suspects.ranked()) {
                repo.console()
                        .println(commit.name() + " (" + decorations.of(commit).replaceFirst(".+", "$0, ") + "dist="
                                + suspects.distance(commit) + ")");
            }
        } else {
            repo.console().print(pretty.format(LogEntry.of(suspects.best())));
        }
        return 0;
    }

    private static String count(Arguments arguments, List<LogEntry> entries, int objects) {
        List<String> sides = entries.stream().map(entry -> entry.place().side()).toList();
        int same = Collections.frequency(sides, "=");
        int left = Collections.frequency(sides, "<");
        int right = sides.size() - same - left + objects;
        return (arguments.has("--left-right") ? left + "\t" + right : String.valueOf(left + right))
                + (arguments.hasAny("--cherry", "--cherry-mark") ? "\t" + same : "");
    }
}
