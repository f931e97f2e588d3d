package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The table of a fetch: one row for each ref, printed when all are dealt with. */
final class FetchReport {
    private static final int NARROWEST_COLUMN = 10;
    /** A name widens the column only if it and its local name together are shorter than this. */
    private static final int ROOM_FOR_NAMES = 55;

    /** What became of one ref. The zero id stands for a ref that is not there. */
    record Row(
            char flag, String summary, String source, String local, ObjectId before, ObjectId after, String remark) {}

    private final Repo repo;
    private final Arguments arguments;
    private final String url;
    private final boolean compact;
    private final List<Row> rows = new ArrayList<>();
    private int column = NARROWEST_COLUMN;
    private boolean headed;

    FetchReport(Repo repo, Arguments arguments, String url) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.url = url;
        String style = repo.config().get("fetch.output").orElse("full");
        if (!style.matches("full|compact")) {
            throw GitException.fatal("invalid value for 'fetch.output': '" + style + "'");
        }
        this.compact = style.equals("compact");
    }

    /** Widens the column of names for the refs that will change. */
    void measure(List<Fetched> refs) throws IOException {
        for (Fetched ref : refs) {
            String destination = ref.destination();
            int width = width(Refs.shorten(ref.source()));
            if (destination != null
                    && !ref.source().equals(Constants.HEAD)
                    && width + width(Refs.shorten(destination)) < ROOM_FOR_NAMES
                    && (arguments.has("-v") || !repo.refs().resolve(destination).equals(Optional.of(ref.id())))) {
                column = Math.max(column, width);
            }
        }
    }

    private static int width(String name) {
        return name.codePointCount(0, name.length());
    }

    void add(Row row) {
        rows.add(row);
    }

    /** Prints the rows so far. After a refusal, Git does not align the summaries. */
    void print(boolean aligned) throws IOException {
        for (Row row : arguments.has("-q") ? List.<Row>of() : rows) {
            if (arguments.has("--porcelain")) {
                repo.console().println(row.flag + " " + row.before.name() + " " + row.after.name() + " " + row.local);
                continue;
            }
            if (!headed) {
                repo.console().report("From " + url);
                headed = true;
            }
            repo.console()
                    .report((aligned
                                    ? RefReport.start(repo, row.flag, row.summary)
                                    : " " + row.flag + " " + row.summary + " ")
                            + names(Refs.shorten(row.source), Refs.shorten(row.local))
                            + (row.remark.isEmpty() ? "" : "  (" + row.remark + ")"));
        }
        rows.clear();
    }

    private String names(String source, String local) {
        String right = compact ? starred(local, source) : local;
        String left = compact && right.equals(local) ? starred(source, local) : source;
        return left + " ".repeat(Math.max(0, column - width(left))) + " -> " + right;
    }

    /** A name with a star in place of a part that the other name spells out. */
    private static String starred(String name, String part) {
        return name.replaceFirst("(?<![^/])" + Pattern.quote(part) + (name.endsWith(part) ? "$" : "(?![^/])"), "*");
    }
}
