package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The formats of {@code git blame}.
 *
 * @param annotate whether the format is that of {@code git annotate} even without {@code -c}
 */
record BlamePrinter(Repo repo, Arguments arguments, Blame blame, boolean annotate) {
    static final Options OPTIONS = Options.exact(
            "-s -l -t -b -c -e|--show-email -f|--show-name -n|--show-number -p|--porcelain --line-porcelain --date= --abbrev= --no-progress");

    void print(String path, RawText text, List<Blame.Line> lines) throws IOException {
        StringBuilder output = new StringBuilder();
        if (arguments.hasAny("--porcelain", "--line-porcelain")) {
            porcelain(path, text, lines, output);
        } else {
            columns(path, text, lines, output);
        }
        if (output.indexOf("\uFFFD") >= 0) {
            throw new UnsupportedException("lines of " + path + ", which is not UTF-8");
        }
        repo.console().print(output);
    }

    private void columns(String path, RawText text, List<Blame.Line> lines, StringBuilder output) throws IOException {
        boolean names = arguments.has("--show-name")
                || lines.stream().anyMatch(line -> !line.version().path().equals(path));
        List<String> authors = new ArrayList<>();
        for (Blame.Line line : lines) {
            PersonIdent who = person(line.version(), RevCommit::getAuthorIdent);
            authors.add(
                    arguments.flag("--show-email", repo.config().flag("blame.showEmail", false))
                            ? "<" + who.getEmailAddress() + ">"
                            : who.getName());
        }
        String nameFormat =
                " %-" + widest(lines.stream().map(line -> line.version().path())) + "s";
        String originFormat = " %" + widest(lines.stream().map(line -> String.valueOf(line.origin() + 1))) + "d";
        String authorFormat = " (%-" + widest(authors.stream()) + "s %10s";
        String numberFormat = " %" + widest(lines.stream().map(line -> String.valueOf(line.index() + 1))) + "d) ";
        for (int at = 0; at < lines.size(); at++) {
            Blame.Line line = lines.get(at);
            String date = date(person(line.version(), RevCommit::getAuthorIdent));
            output.append(id(line.version()));
            if (annotate || arguments.has("-c")) {
                output.append(String.format("\t(%10s\t%10s\t%d)", authors.get(at), date, line.index() + 1));
            } else {
                output.append(names ? String.format(nameFormat, line.version().path()) : "")
                        .append(arguments.has("--show-number") ? String.format(originFormat, line.origin() + 1) : "")
                        .append(arguments.has("-s") ? "" : String.format(authorFormat, authors.get(at), date))
                        .append(String.format(numberFormat, line.index() + 1));
            }
            output.append(text.getString(line.index())).append('\n');
        }
    }

    private static int widest(Stream<String> texts) {
        return Math.max(1, texts.mapToInt(String::length).max().orElse(1));
    }

    /** An id has one digit more than usual, which gives way to the mark of a boundary. */
    private String id(Blame.Version version) throws IOException {
        ObjectId id = fullId(version);
        int digits = arguments.number("--abbrev", repo.abbreviate(id).length());
        int length = arguments.has("-l") || digits == 0 ? 40 : Math.min(40, Math.max(4, digits) + 1);
        boolean boundary = blame.isBoundary(version.commit());
        if (boundary && arguments.flag("-b", repo.config().flag("blame.blankBoundary", false))) {
            return " ".repeat(length);
        }
        return ((boundary && !annotate && !arguments.has("-c") ? "^" : "") + id.name()).substring(0, length);
    }

    private static ObjectId fullId(Blame.Version version) {
        return Objects.requireNonNullElse(version.commit(), ObjectId.zeroId());
    }

    private String date(PersonIdent who) throws IOException {
        String mode = arguments.has("-t")
                ? "raw"
                : arguments
                        .value("--date")
                        .orElse(repo.config().get("blame.date").orElse("iso"));
        int width = switch (mode) {
            case "relative" -> 22;
            case "default", "local" -> 30;
            case "rfc", "rfc2822" -> 31;
            case "iso-strict", "iso8601-strict" -> 25;
            case "human" -> 16;
            default -> 1;
        };
        return String.format("%-" + width + "s", new Dates(repo.context()).format(who, mode));
    }

    private PersonIdent person(Blame.Version version, Function<RevCommit, PersonIdent> role) throws IOException {
        OffsetDateTime now = new DateParser(repo.context()).now();
        return version.commit() == null
                ? new PersonIdent("Not Committed Yet", "not.committed.yet", now.toInstant(), now.getOffset())
                : Mailmap.of(repo).map(role.apply(version.commit()));
    }

    private void porcelain(String path, RawText text, List<Blame.Line> lines, StringBuilder output) throws IOException {
        Set<ObjectId> introduced = new HashSet<>();
        for (List<Blame.Line> run : Blame.runs(lines)) {
            Blame.Version version = run.get(0).version();
            ObjectId id = fullId(version);
            boolean severalPaths = lines.stream()
                            .map(Blame.Line::version)
                            .filter(other -> fullId(other).equals(id))
                            .distinct()
                            .count()
                    > 1;
            for (Blame.Line line : run) {
                boolean first = line.equals(run.get(0));
                output.append(id.name() + " " + (line.origin() + 1) + " " + (line.index() + 1)
                        + (first ? " " + run.size() : "") + "\n");
                boolean whole = introduced.add(id) || arguments.has("--line-porcelain");
                output.append(whole ? details(version, path) : "");
                if (whole || (first && severalPaths)) {
                    Blame.Version previous = blame.previous(version).orElse(null);
                    output.append(
                                    previous == null
                                            ? ""
                                            : "previous " + fullId(previous).name() + " " + repo.quote(previous.path())
                                                    + "\n")
                            .append("filename " + repo.quote(version.path()) + "\n");
                }
                output.append('\t').append(text.getString(line.index())).append('\n');
            }
        }
    }

    private String details(Blame.Version version, String path) throws IOException {
        return details("author", person(version, RevCommit::getAuthorIdent))
                + details("committer", person(version, RevCommit::getCommitterIdent)) + "summary "
                + (version.commit() == null
                        ? "Version of " + path + " from " + path
                        : version.commit().getFirstMessageLine())
                + (blame.isBoundary(version.commit()) ? "\nboundary\n" : "\n");
    }

    private String details(String role, PersonIdent who) {
        return role + " " + who.getName() + "\n" + role + "-mail <" + who.getEmailAddress() + ">\n" + role + "-time "
                + new Dates(repo.context()).format(who, "raw").replace(" ", "\n" + role + "-tz ") + "\n";
    }
}
