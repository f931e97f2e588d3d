package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.TextWidth;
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
            "-s -l -t -b -c -e|--show-email -f|--show-name -n|--show-number -p|--porcelain --line-porcelain --date= --abbrev[=] --no-abbrev --incremental --progress --no-progress --no-show-email");

    void print(String path, RawText text, List<Blame.Line> settled) throws IOException {
        List<Blame.Line> lines = settled.stream()
                .sorted(Comparator.comparingInt(Blame.Line::index))
                .toList();
        StringBuilder output = new StringBuilder();
        if (arguments.has("--progress") && arguments.hasAny("--porcelain", "--line-porcelain", "--incremental")) {
            throw GitException.fatal("--progress can't be used with --incremental or porcelain formats");
        }
        if (arguments.has("--incremental")) {
            incremental(path, settled, output);
        } else if (arguments.hasAny("--porcelain", "--line-porcelain")) {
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
                    arguments
                                    .last("-e", "--no-show-email")
                                    .map(use -> use.is("-e"))
                                    .orElse(repo.config().flag("blame.showEmail", false))
                            ? "<" + who.getEmailAddress() + ">"
                            : who.getName());
        }
        int nameWidth = lines.stream()
                .mapToInt(line -> bytes(line.version().path()))
                .max()
                .orElse(0);
        String originFormat = " %" + widest(lines.stream().map(line -> String.valueOf(line.origin() + 1))) + "d";
        int authorWidth = authors.stream().mapToInt(TextWidth::of).max().orElse(0);
        String numberFormat = " %" + widest(lines.stream().map(line -> String.valueOf(line.index() + 1))) + "d) ";
        for (int at = 0; at < lines.size(); at++) {
            Blame.Line line = lines.get(at);
            String date = date(person(line.version(), RevCommit::getAuthorIdent));
            output.append(id(line));
            if (annotate || arguments.has("-c")) {
                output.append(String.format(
                        "\t(%s\t%10s\t%d)",
                        " ".repeat(Math.max(0, 10 - bytes(authors.get(at)))) + authors.get(at),
                        date,
                        line.index() + 1));
            } else {
                output.append(
                                names
                                        ? " " + line.version().path()
                                                + " "
                                                        .repeat(nameWidth
                                                                - bytes(line.version()
                                                                        .path()))
                                        : "")
                        .append(arguments.has("--show-number") ? String.format(originFormat, line.origin() + 1) : "")
                        .append(
                                arguments.has("-s")
                                        ? ""
                                        : String.format(
                                                " (%s %10s", TextWidth.padded(authors.get(at), authorWidth), date))
                        .append(String.format(numberFormat, line.index() + 1));
            }
            output.append(text.getString(line.index())).append('\n');
        }
    }

    private static int bytes(String text) {
        return Constants.encode(text).length;
    }

    private static int widest(Stream<String> texts) {
        return Math.max(1, texts.mapToInt(String::length).max().orElse(1));
    }

    /** An id has one digit more than usual, which gives way to the mark of a boundary. */
    private String id(Blame.Line line) throws IOException {
        Blame.Version version = line.version();
        ObjectId id = fullId(version);
        int digits = arguments.number("--abbrev", repo.abbreviate(id).length());
        int length = arguments.hasAny("-l", "--no-abbrev") || digits == 0 ? 40 : Math.min(40, Math.max(4, digits) + 1);
        boolean boundary = blame.course().isBoundary(version.commit());
        if (boundary && arguments.flag("-b", repo.config().flag("blame.blankBoundary", false))) {
            return " ".repeat(length);
        }
        return ((boundary && !annotate && !arguments.has("-c") ? "^" : "")
                        + (marksUnblamable(line) ? "*" : "")
                        + (marksGuessed(line) ? "?" : "")
                        + id.name())
                .substring(0, length);
    }

    private boolean marksGuessed(Blame.Line line) throws IOException {
        return blame.isGuessed(line) && repo.config().flag("blame.markIgnoredLines", false);
    }

    private boolean marksUnblamable(Blame.Line line) throws IOException {
        return blame.isUnblamable(line) && repo.config().flag("blame.markUnblamableLines", false);
    }

    private static ObjectId fullId(Blame.Version version) {
        return Objects.requireNonNullElse(version.commit(), ObjectId.zeroId());
    }

    private String date(PersonIdent who) throws IOException {
        String mode = arguments.has("-t")
                ? "raw"
                : annotate
                        ? "iso"
                        : arguments
                                .value("--date")
                                .orElse(repo.config().get("blame.date").orElse("iso"));
        int width = switch (mode.replace("-local", "")) {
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
        boolean external = arguments.has("--contents");
        OffsetDateTime now = new DateParser(repo.context()).now();
        return version.commit() == null
                ? new PersonIdent(
                        external ? "External file (--contents)" : "Not Committed Yet",
                        external ? "external.file" : "not.committed.yet",
                        now.toInstant(),
                        now.getOffset())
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
                output.append(whole || (first && severalPaths) ? paths(version) : "")
                        .append(marksUnblamable(line) ? "unblamable\n" : "")
                        .append(marksGuessed(line) ? "ignored\n" : "");
                output.append('\t').append(text.getString(line.index())).append('\n');
            }
        }
    }

    private void incremental(String path, List<Blame.Line> settled, StringBuilder output) throws IOException {
        Set<ObjectId> introduced = new HashSet<>();
        for (List<Blame.Line> run : Blame.runs(settled)) {
            Blame.Line first = run.get(0);
            ObjectId id = fullId(first.version());
            output.append(id.name() + " " + (first.origin() + 1) + " " + (first.index() + 1) + " " + run.size() + "\n")
                    .append(introduced.add(id) ? details(first.version(), path) : "")
                    .append(paths(first.version()));
        }
    }

    private String paths(Blame.Version version) throws IOException {
        Blame.Version previous = blame.previous(version).orElse(null);
        return (previous == null
                        ? ""
                        : "previous " + fullId(previous).name() + " " + repo.quote(previous.path()) + "\n")
                + "filename " + repo.quote(version.path()) + "\n";
    }

    private String details(Blame.Version version, String path) throws IOException {
        return details("author", person(version, RevCommit::getAuthorIdent))
                + details("committer", person(version, RevCommit::getCommitterIdent)) + "summary "
                + (version.commit() == null
                        ? "Version of " + path + " from "
                                + arguments
                                        .value("--contents")
                                        .map(file -> file.equals("-") ? "standard input" : file)
                                        .orElse(path)
                        : version.commit().getFirstMessageLine())
                + (blame.course().isBoundary(version.commit()) ? "\nboundary\n" : "\n");
    }

    private String details(String role, PersonIdent who) {
        return role + " " + who.getName() + "\n" + role + "-mail <" + who.getEmailAddress() + ">\n" + role + "-time "
                + new Dates(repo.context()).format(who, "raw").replace(" ", "\n" + role + "-tz ") + "\n";
    }
}
