package org.manwright.internal.git.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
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
import org.manwright.internal.git.diff.DiffColours;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.ShownNotes;
import org.manwright.internal.shell.process.UnsupportedException;

/** The formats of {@code --pretty}. */
public final class Pretty {
    public static final Options OPTIONS = Options.exact("""
            --pretty[=] --format[=] --oneline --abbrev-commit --no-abbrev-commit --abbrev[=] --date= --relative-date
            --decorate[=] --no-decorate --parents --expand-tabs[=] --no-expand-tabs --encoding= --log-size
            --show-signature --no-show-signature
            """).and(ShownNotes.OPTIONS);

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
    private final Layout layout;
    private final ShownNotes notes;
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

        Configuration config = dialect == Dialect.LOG ? repo.config() : new Configuration(List.of());
        String name = arguments.has("--no-commit-id")
                ? "tformat:"
                : arguments
                        .last("--pretty", "--format", "--oneline")
                        .map(use -> use.valueOr(use.is("--oneline") ? "oneline" : "medium"))
                        .orElse(fallback);
        String resolved = name.equals(BARE) && dialect != Dialect.LOG ? BARE : FormatNames.resolve(repo.config(), name);
        this.format = resolved.equals("reference") ? "tformat:%h (%s, %ad)" : resolved;
        this.dateMode = arguments
                .last("--date", "--relative-date")
                .map(use -> use.valueOr("relative"))
                .orElse(
                        resolved.equals("reference")
                                ? "short"
                                : config.get("log.date").orElse("default"));
        this.decorate = decorationStyle(config, arguments);
        boolean expands = dialect != Dialect.REV_LIST && format.matches("medium|full|fuller");
        int tab = arguments
                .last("--expand-tabs", "--no-expand-tabs")
                .map(use -> use.is("--expand-tabs") ? arguments.number("--expand-tabs", TAB) : 0)
                .orElse(expands ? TAB : 0);
        String tag = dialect == Dialect.LOG
                ? "[" + config.get("format.subjectPrefix").orElse("PATCH") + "] "
                : "";
        this.layout = new Layout(this, format, Mailmap.forLog(repo, arguments), tab, tag);
        this.notes = dialect == Dialect.REV_LIST
                ? ShownNotes.NONE
                : ShownNotes.of(
                        repo,
                        arguments,
                        arguments.declares("--follow")
                                && dialect == Dialect.LOG
                                && (!arguments.hasAny("--pretty", "--format", "--oneline")
                                        || format.matches("(?s).*%[-+ ]?N.*")));
        arguments.allowValues("--encoding", "UTF-8", "utf-8", "utf8", "none");
    }

    private static String decorationStyle(Configuration config, Arguments arguments) {
        Arguments.Given option = arguments.last("--decorate", "--no-decorate").orElse(null);
        String style = option != null
                ? option.valueOr(option.is("--decorate") ? "short" : "no")
                : config.last("log.decorate")
                        .map(setting -> setting.truth().map(String::valueOf).orElse(setting.text()))
                        .orElse("no");
        if (option != null && !style.matches("short|full|auto|(?i:true|yes|on|false|no|off|\\d*)")) {
            throw GitException.fatal("invalid --decorate option: " + style);
        }
        return style.matches("(?i)true|yes|on|[1-9]\\d*") ? "short" : style;
    }

    public static Pretty forRevList(Repo repo, Arguments arguments) throws IOException {
        return new Pretty(repo, arguments, arguments.has("--header") ? "raw" : BARE, Dialect.REV_LIST);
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
        return new Placeholders(repo, this, LogEntry.of(commit), 0).expand(template);
    }

    /** Whether a newline goes between entries. Otherwise each entry ends itself. */
    public boolean separates() {
        return dialect != Dialect.REV_LIST && !format.matches("(?s)bare|oneline|tformat:.*");
    }

    /** Whether the format is the one that {@code rev-list --header} has by default. */
    public boolean isBareHeader() {
        return arguments.has("--header")
                && arguments.last("--pretty", "--format", "--oneline").isEmpty();
    }

    boolean knowsSources() {
        return dialect == Dialect.LOG;
    }

    private boolean hasGraph() {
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
        return text(entry, 0) + (terminates() ? "\n" : "");
    }

    /** A tag object, with as much about its tagger as the format gives about an author. */
    String format(RevTag tag) {
        PersonIdent who = tag.getTaggerIdent();
        return "tag " + tag.getTagName() + "\n" + (who == null ? "" : layout.tagger(who)) + "\n" + tag.getFullMessage();
    }

    /** An entry that goes with a diff in these colours. */
    String text(LogEntry entry, int margin, DiffColours colours) throws IOException {
        String text = text(entry, margin);
        if (colours.on() && hasGraph()) {
            throw new UnsupportedException("a graph in colour");
        }
        if (!colours.on() || format.equals(BARE) || format.matches("(?s)t?format:(?!.*%C).*")) {
            return text;
        }
        if (!format.matches("oneline|short|medium|full|fuller|raw")
                || !decorate.matches("no|false|auto")
                || arguments.hasAny("--source", "--timestamp", "--grep", "--author", "--committer")) {
            throw new UnsupportedException("this log in colour");
        }
        String heading = (format.equals("oneline") ? "" : "commit ") + heading(entry);
        return colours.paint(DiffColours.Slot.COMMIT, heading) + text.substring(heading.length());
    }

    /** An entry without its terminator, beside a graph of some width. */
    String text(LogEntry entry, int margin) throws IOException {
        RevCommit commit = entry.commit();
        if ((arguments.has("--show-signature") || repo.config().flag("log.showSignature", false))
                && commit.getRawGpgSignature() != null) {
            throw new UnsupportedException("checking a signature");
        }
        if (format.equals(BARE)) {
            return timestamp(commit) + heading(entry);
        }
        if (format.contains(":")) {
            String text = sized(
                    new Placeholders(repo, this, entry, margin).expand(format.substring(format.indexOf(':') + 1)));
            boolean headed = dialect == Dialect.REV_LIST
                    && arguments
                            .last("--commit-header", "--no-commit-header")
                            .filter(use -> use.is("--no-commit-header"))
                            .isEmpty();
            return timestamp(commit) + (headed ? "commit " + heading(entry) + (text.isEmpty() ? "" : "\n") : "") + text;
        }
        LogEntry.Visit visit = dialect == Dialect.REV_LIST ? null : entry.visit();
        String shownNotes = notes.headed(commit);
        String text = sized(layout.of(commit, entry.place().parents())
                + (layout.isMail() && !shownNotes.isEmpty() ? "---\n" : "")
                + shownNotes);
        if (format.equals("oneline")) {
            return timestamp(commit) + heading(entry) + " "
                    + (visit == null
                            ? text
                            : visit.selector() + ": " + visit.entry().message());
        }
        if (layout.isMail() && dialect != Dialect.REV_LIST) {
            return "From " + commit.name() + " Mon Sep 17 00:00:00 2001\n" + text;
        }
        return timestamp(commit) + (isBareHeader() ? "" : "commit ") + heading(entry) + "\n"
                + (visit == null
                        ? ""
                        : "Reflog: " + visit.selector() + " ("
                                + Identities.nameAndEmail(visit.entry().who()) + ")\nReflog message: "
                                + visit.entry().message() + "\n")
                + text;
    }

    /** Whether a mail has the line of dashes that goes before a diffstat, because it goes before notes too. */
    boolean hasDashes(RevCommit commit) throws IOException {
        return layout.isMail() && !notes.headed(commit).isEmpty();
    }

    private String timestamp(RevCommit commit) {
        return arguments.has("--timestamp") ? commit.getCommitTime() + " " : "";
    }

    private String sized(String text) {
        return (arguments.has("--log-size") ? "log size " + text.getBytes(UTF_8).length + "\n" : "") + text;
    }

    private String heading(LogEntry entry) throws IOException {
        RevCommit commit = entry.commit();
        boolean brief = arguments
                .last("--oneline", "--abbrev-commit", "--no-abbrev-commit")
                .map(use -> !use.is("--no-abbrev-commit"))
                .orElse(dialect == Dialect.LOG && repo.config().flag("log.abbrevCommit", false));
        LogEntry.Place place = entry.place();
        boolean listing = dialect == Dialect.REV_LIST;
        return (entry.mark().isEmpty() || hasGraph() ? "" : entry.mark() + (listing ? "" : " "))
                + ids(List.of(commit), brief)
                + (place.relatives().isEmpty() ? "" : " " + ids(place.relatives(), brief && !listing))
                + (place.from() == null || format.equals(BARE)
                        ? ""
                        : " (from " + ids(List.of(place.from()), brief) + ")")
                + (arguments.has("--source") && entry.visit() == null ? "\t" + place.source() : "")
                + (decorate.matches("short|full") ? decorations().wrapped(commit) : "");
    }

    public String date(PersonIdent who) {
        return date(who, dateMode);
    }

    String date(PersonIdent who, String mode) {
        return new Dates(repo.context()).format(who, mode);
    }

    public ShownNotes notes() {
        return notes;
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
            decorations = new Decorations(repo, arguments, decorate.equals("full"));
        }
        return decorations;
    }
}
