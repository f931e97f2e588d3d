package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;

/** {@code git rev-list}. */
final class RevListCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact(
                    "--count --objects --no-object-names --timestamp --no-commit-header --quiet --no-abbrev --no-color -g|--walk-reflogs")
            .and(Listing.OPTIONS);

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
        Selection selection = Selection.parse(repo, arguments);
        if (!selection.named()) {
            throw GitException.usage("git rev-list without a revision");
        }
        Listing listing = new Listing(repo, arguments, selection, true);
        Pretty pretty = Pretty.forRevList(repo, arguments);
        List<LogEntry> entries = listing.entries(pretty, true);
        List<String> objects = arguments.has("--objects")
                ? new ObjectListing(repo, selection, !arguments.has("--no-object-names")).of(entries)
                : List.of();
        if (arguments.has("--count")) {
            repo.console().println(count(arguments, entries, objects.size()));
        } else if (!arguments.has("--quiet")) {
            LogPrinter printer = new LogPrinter(repo, pretty, DiffOptions.fixed());
            for (LogEntry entry : entries) {
                listing.draw(entry, printer);
                printer.print(entry, List.of());
            }
            for (String line : objects) {
                repo.console().println(line);
            }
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
