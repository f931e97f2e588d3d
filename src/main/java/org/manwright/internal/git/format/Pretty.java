package org.manwright.internal.git.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The formats of {@code --pretty}. */
public final class Pretty {
    public static final Options OPTIONS = Options.exact(
            "--pretty[=] --format[=] --oneline --abbrev-commit --no-abbrev-commit --abbrev[=] --date= --relative-date --decorate[=] --no-decorate --parents --decorate-refs= --decorate-refs-exclude= --no-notes --no-expand-tabs --no-show-signature");
    private static final List<String> BUILT_IN =
            List.of("oneline", "short", "medium", "full", "fuller", "raw", "reference");
    private static final int TAB = 8;

    /** The commands differ in what they print around a format. */
    private enum Dialect {
        LOG,
        REV_LIST,
        DIFF_TREE
    }

    /** The format of plumbing that was asked for none: the heading alone. */
    private static final String BARE = "bare";

    private final Dialect dialect;
    private final Mailmap mailmap;
    private final Repo repo;
    private final Arguments arguments;
    private final String format;
    private final String dateMode;
    private final String decorate;
    private @Nullable Decorations decorations;

    /** Takes the format to use when no option names one. */
    public Pretty(Repo repo, Arguments arguments, String fallback) throws IOException {
        this(repo, arguments, fallback, Dialect.LOG);
    }

    private Pretty(Repo repo, Arguments arguments, String fallback, Dialect dialect) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.dialect = dialect;
        this.mailmap = Mailmap.forLog(repo, arguments);
        Configuration config = dialect == Dialect.LOG ? repo.config() : new Configuration(List.of());
        String name = arguments.has("--no-commit-id")
                ? "tformat:"
                : arguments
                        .last("--pretty", "--format", "--oneline")
                        .map(use -> use.valueOr(use.is("--oneline") ? "oneline" : "medium"))
                        .orElse(fallback);
        this.format = name.equals(BARE) && dialect != Dialect.LOG
                ? BARE
                : resolve(
                        BUILT_IN.contains(name) || name.contains("%")
                                ? name
                                : repo.config().get("pretty." + name).orElse(name));
        this.dateMode = arguments
                .last("--date", "--relative-date")
                .map(use -> use.valueOr("relative"))
                .or(() -> config.get("log.date"))
                .orElse(name.equals("reference") ? "short" : "default");
        String configured = config.last("log.decorate")
                .map(setting -> setting.truth().map(on -> on ? "short" : "no").orElse(setting.text()))
                .orElse("no");
        this.decorate = arguments
                .last("--decorate", "--no-decorate")
                .map(use -> use.valueOr(use.is("--decorate") ? "short" : "no"))
                .orElse(configured);
        if (!decorate.matches("short|full|auto|no")) {
            throw new UnsupportedException("--decorate=" + decorate);
        }
    }

    public static Pretty forRevList(Repo repo, Arguments arguments) throws IOException {
        return new Pretty(repo, arguments, BARE, Dialect.REV_LIST);
    }

    public static Pretty forDiffTree(Repo repo, Arguments arguments) throws IOException {
        return new Pretty(repo, arguments, arguments.has("-v") ? "medium" : BARE, Dialect.DIFF_TREE);
    }

    /** One commit by a template of placeholders, such as {@code %h %s}. */
    public static String expand(Repo repo, RevCommit commit, String template) throws IOException {
        return new Pretty(repo, OptionParser.parse("log", OPTIONS, List.of()), "format:" + template)
                .format(LogEntry.of(commit));
    }

    /** One commit by a template, with the dates and abbreviations that the options ask for. */
    public String expand(RevCommit commit, String template) throws IOException {
        return new Placeholders(repo, this, LogEntry.of(commit)).expand(template);
    }

    private static String resolve(String name) {
        if (name.equals("reference")) {
            return "tformat:%h (%s, %ad)";
        }
        if (BUILT_IN.contains(name) || name.startsWith("format:") || name.startsWith("tformat:")) {
            return name;
        }
        if (name.isEmpty() || name.contains("%")) {
            return "tformat:" + name;
        }
        if (Stream.concat(BUILT_IN.stream(), Stream.of("email", "mboxrd")).anyMatch(known -> known.startsWith(name))) {
            throw new UnsupportedException("--pretty=" + name);
        }
        throw GitException.fatal("invalid --pretty format: " + name);
    }

    /** Whether a newline goes between entries. Otherwise each entry ends itself. */
    public boolean separates() {
        return dialect != Dialect.REV_LIST && !format.matches("(?s)bare|oneline|tformat:.*");
    }

    boolean hasGraph() {
        return arguments.has("--graph");
    }

    boolean terminates() {
        return !separates() && (dialect == Dialect.REV_LIST || !format.equals("tformat:"));
    }

    /** Whether a line goes between an entry and its diff. */
    public boolean setsOffDiff() {
        return !format.matches("bare|oneline|t?format:");
    }

    boolean setsOffCombinedDiff() {
        return !format.matches("bare|t?format:");
    }

    /** An entry, with its terminator if the format has one. */
    public String format(LogEntry entry) throws IOException {
        return text(entry) + (terminates() ? "\n" : "");
    }

    /** A tag object, with as much about its tagger as the format gives about an author. */
    String format(RevTag tag) {
        PersonIdent who = tag.getTaggerIdent();
        String tagger = who == null
                ? ""
                : switch (format) {
                    case "oneline" -> "";
                    case "medium" -> "Tagger: " + Identities.nameAndEmail(who) + "\nDate:   " + date(who) + "\n";
                    case "fuller" ->
                        "Tagger:     " + Identities.nameAndEmail(who) + "\nTaggerDate: " + date(who) + "\n";
                    default -> "Tagger: " + Identities.nameAndEmail(who) + "\n";
                };
        return "tag " + tag.getTagName() + "\n" + tagger + "\n" + tag.getFullMessage();
    }

    String text(LogEntry entry) throws IOException {
        if (format.equals(BARE)) {
            return heading(entry);
        }
        if (format.contains(":")) {
            String text = new Placeholders(repo, this, entry).expand(format.substring(format.indexOf(':') + 1));
            return dialect != Dialect.REV_LIST || arguments.has("--no-commit-header")
                    ? text
                    : "commit " + heading(entry) + (text.isEmpty() ? "" : "\n" + text);
        }
        RevCommit commit = entry.commit();
        LogEntry.Visit visit = entry.visit();
        String heading = heading(entry);
        if (format.equals("oneline")) {
            return heading + " "
                    + (visit == null
                            ? Messages.subject(commit)
                            : visit.selector() + ": " + visit.entry().message());
        }
        StringBuilder text = new StringBuilder("commit " + heading + "\n");
        if (visit != null) {
            text.append("Reflog: " + visit.selector() + " ("
                    + Identities.nameAndEmail(visit.entry().who()) + ")\nReflog message: "
                    + visit.entry().message() + "\n");
        }
        text.append(
                        entry.place().parents().size() > 1 && !format.equals("raw")
                                ? "Merge: " + ids(entry.place().parents(), true) + "\n"
                                : "")
                .append(people(commit));
        List<String> lines = commit.getFullMessage()
                .stripTrailing()
                .lines()
                .dropWhile(String::isBlank)
                .takeWhile(line -> !format.equals("short") || !line.isBlank())
                .toList();
        text.append(lines.isEmpty() ? "" : "\n");
        lines.forEach(line -> text.append("    ")
                .append(
                        format.matches("raw|short") || arguments.has("--no-expand-tabs") || dialect == Dialect.REV_LIST
                                ? line.stripTrailing()
                                : expandTabs(line.stripTrailing()))
                .append('\n'));
        return text.toString();
    }

    private String heading(LogEntry entry) throws IOException {
        RevCommit commit = entry.commit();
        boolean brief = arguments
                .last("--oneline", "--abbrev-commit", "--no-abbrev-commit")
                .map(use -> !use.is("--no-abbrev-commit"))
                .orElse(dialect == Dialect.LOG && repo.config().flag("log.abbrevCommit", false));
        LogEntry.Place place = entry.place();
        boolean listing = dialect == Dialect.REV_LIST;
        if (arguments.has("--timestamp") && !format.equals(BARE)) {
            throw new UnsupportedException("--timestamp with a format");
        }
        return (arguments.has("--timestamp") ? commit.getCommitTime() + " " : "")
                + (entry.mark().isEmpty() || hasGraph() ? "" : entry.mark() + (listing ? "" : " "))
                + ids(List.of(commit), brief)
                + (place.relatives().isEmpty() ? "" : " " + ids(place.relatives(), brief && !listing))
                + (place.from() == null || format.equals(BARE)
                        ? ""
                        : " (from " + ids(List.of(place.from()), brief) + ")")
                + (arguments.has("--source") ? "\t" + place.source() : "")
                + (decorate.matches("short|full") ? decorations().wrapped(commit) : "");
    }

    private String people(RevCommit commit) {
        String author = Identities.nameAndEmail(mailmap.map(commit.getAuthorIdent())) + "\n";
        String committer = Identities.nameAndEmail(mailmap.map(commit.getCommitterIdent())) + "\n";
        return switch (format) {
            case "short" -> "Author: " + author;
            case "full" -> "Author: " + author + "Commit: " + committer;
            case "fuller" ->
                "Author:     " + author + "AuthorDate: " + date(commit.getAuthorIdent()) + "\nCommit:     " + committer
                        + "CommitDate: " + date(commit.getCommitterIdent()) + "\n";
            case "raw" -> new String(commit.getRawBuffer(), UTF_8).split("\n\n", 2)[0] + "\n";
            default -> "Author: " + author + "Date:   " + date(commit.getAuthorIdent()) + "\n";
        };
    }

    private static String expandTabs(String line) {
        StringBuilder text = new StringBuilder();
        line.chars()
                .forEach(letter -> text.append(
                        letter == '\t' ? " ".repeat(TAB - text.length() % TAB) : String.valueOf((char) letter)));
        return text.toString();
    }

    public String date(PersonIdent who) {
        return new Dates(repo.context()).format(who, dateMode);
    }

    String ids(List<RevCommit> commits, boolean brief) throws IOException {
        StringJoiner ids = new StringJoiner(" ");
        for (RevCommit parent : commits) {
            ids.add(brief ? abbreviate(parent) : parent.name());
        }
        return ids.toString();
    }

    String abbreviate(AnyObjectId id) throws IOException {
        return arguments.has("--no-abbrev") || (dialect == Dialect.DIFF_TREE && !arguments.has("--abbrev"))
                ? id.name()
                : arguments.value("--abbrev").isPresent()
                        ? repo.abbreviate(id, arguments.number("--abbrev", 0))
                        : repo.abbreviate(id);
    }

    Decorations decorations() throws IOException {
        if (decorations == null) {
            decorations = new Decorations(
                    repo,
                    decorate.equals("full"),
                    arguments.values("--decorate-refs"),
                    arguments.values("--decorate-refs-exclude"));
        }
        return decorations;
    }
}
