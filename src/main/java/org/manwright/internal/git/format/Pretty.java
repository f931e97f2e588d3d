package org.manwright.internal.git.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The formats of {@code --pretty}. */
public final class Pretty {
    public static final Options OPTIONS = Options.exact(
            "--pretty[=] --format[=] --oneline --abbrev-commit --no-abbrev-commit --abbrev[=] --date= --relative-date --decorate[=] --no-decorate --parents");
    private static final List<String> BUILT_IN =
            List.of("oneline", "short", "medium", "full", "fuller", "raw", "reference");
    private static final int TAB = 8;

    private final Repo repo;
    private final Arguments arguments;
    private final String format;
    private final String dateMode;
    private final String decorate;
    private @Nullable Decorations decorations;

    /** Takes the format to use when no option names one. */
    public Pretty(Repo repo, Arguments arguments, String fallback) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        Configuration config = repo.config();
        if (repo.disk().isFile(repo.top() + "/.mailmap")) {
            throw new UnsupportedException(".mailmap");
        }
        String name = arguments
                .last("--pretty", "--format", "--oneline")
                .map(use -> use.valueOr(use.is("--oneline") ? "oneline" : "medium"))
                .orElse(fallback);
        this.format = resolve(
                BUILT_IN.contains(name) || name.contains("%")
                        ? name
                        : config.get("pretty." + name).orElse(name));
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

    /** One commit by a template of placeholders, such as {@code %h %s}. */
    public static String expand(Repo repo, RevCommit commit, String template) throws IOException {
        return new Pretty(repo, OptionParser.parse("log", OPTIONS, List.of()), "format:" + template)
                .format(LogEntry.of(commit));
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
        return !format.equals("oneline") && !format.startsWith("tformat:");
    }

    /** Whether a line goes between an entry and its diff. */
    public boolean setsOffDiff() {
        return !format.matches("oneline|t?format:");
    }

    /** An entry, with its terminator if the format has one. */
    public String format(LogEntry entry) throws IOException {
        if (format.contains(":")) {
            return new Placeholders(repo, this, entry).expand(format.substring(format.indexOf(':') + 1))
                    + (separates() || !setsOffDiff() ? "" : "\n");
        }
        RevCommit commit = entry.commit();
        LogEntry.Visit visit = entry.visit();
        String heading = heading(entry);
        if (format.equals("oneline")) {
            return heading + " "
                    + (visit == null
                            ? Messages.subject(commit)
                            : visit.selector() + ": " + visit.entry().message()) + "\n";
        }
        StringBuilder text = new StringBuilder("commit " + heading + "\n");
        if (visit != null) {
            text.append("Reflog: " + visit.selector() + " ("
                    + Identities.nameAndEmail(visit.entry().who()) + ")\nReflog message: "
                    + visit.entry().message() + "\n");
        }
        text.append(
                        commit.getParentCount() > 1 && !format.equals("raw")
                                ? "Merge: " + parents(commit, true) + "\n"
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
                .append(format.matches("raw|short") ? line.stripTrailing() : expandTabs(line.stripTrailing()))
                .append('\n'));
        return text.toString();
    }

    private String heading(LogEntry entry) throws IOException {
        RevCommit commit = entry.commit();
        boolean brief = arguments
                .last("--oneline", "--abbrev-commit", "--no-abbrev-commit")
                .map(use -> !use.is("--no-abbrev-commit"))
                .orElse(repo.config().flag("log.abbrevCommit", false));
        return (entry.mark().isEmpty() ? "" : entry.mark() + " ")
                + (brief ? abbreviate(commit) : commit.name())
                + (arguments.has("--parents") && commit.getParentCount() > 0 ? " " + parents(commit, brief) : "")
                + (decorate.matches("short|full") ? decorations().wrapped(commit) : "");
    }

    private String people(RevCommit commit) {
        String author = Identities.nameAndEmail(commit.getAuthorIdent()) + "\n";
        String committer = Identities.nameAndEmail(commit.getCommitterIdent()) + "\n";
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

    String parents(RevCommit commit, boolean brief) throws IOException {
        StringJoiner ids = new StringJoiner(" ");
        for (RevCommit parent : commit.getParents()) {
            ids.add(brief ? abbreviate(parent) : parent.name());
        }
        return ids.toString();
    }

    String abbreviate(AnyObjectId id) throws IOException {
        return arguments.has("--no-abbrev")
                ? id.name()
                : arguments.value("--abbrev").isPresent()
                        ? repo.abbreviate(id, arguments.number("--abbrev", 0))
                        : repo.abbreviate(id);
    }

    Decorations decorations() throws IOException {
        if (decorations == null) {
            decorations = new Decorations(repo, decorate.equals("full"));
        }
        return decorations;
    }
}
