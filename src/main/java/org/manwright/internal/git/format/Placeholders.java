package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.config.Colours;
import org.manwright.internal.git.diff.DiffStat;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Fills in a user's format. There is no terminal, so only a colour marked {@code always} comes to anything. What is no
 * placeholder stays as it is.
 *
 * <pre>
 * placeholder = "%%" | "%" ["+" | "-" | " "] (padding | wrapping | name | "(" field [":" options] ")")
 * </pre>
 *
 * @param margin the columns that the graph takes
 */
record Placeholders(Repo repo, Pretty pretty, LogEntry entry, int margin) {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "%%|%([-+ ]?)(" + Padding.SYNTAX
                    + "|[ac][nNeElLdDrtiIsh]|g[dDsnNeE]|x\\p{XDigit}{2}|C(?:red|green|blue|reset|\\([^)]*\\))|G[?GSKFPT]"
                    + "|w\\(\\d{0,3}(?:, *\\d{0,3}){0,2}\\)|\\((?:trailers|describe|decorate)(?::[^)]*)?\\)|[HhTtPpsfbBdDnmNeS]|)");

    String expand(String template) throws IOException {
        StringBuilder text = new StringBuilder();
        Matcher found = PLACEHOLDER.matcher(template);
        Padding padding = null;
        Wrapping wrapping = Wrapping.NONE;
        int unwrapped = 0;
        int at = 0;
        while (found.find(at)) {
            text.append(template, at, found.start());
            at = found.end();
            String name = found.group(2);
            if (name == null) {
                text.append('%');
            } else if (Padding.parse(name).isPresent()) {
                padding = Padding.parse(name).orElseThrow();
            } else if (name.startsWith("w(")) {
                text.replace(unwrapped, text.length(), wrapping.apply(text.substring(unwrapped)));
                wrapping = Wrapping.parse(name.replaceAll("[w() ]", ""));
                unwrapped = text.length();
            } else {
                Optional<String> known = name.isEmpty() ? Optional.empty() : value(name);
                String value = known.orElse("");
                if (padding != null && !(name.startsWith("C") && template.startsWith("%", at))) {
                    value = padding.apply(value, text, margin, DiffStat.terminalWidth(repo));
                    padding = null;
                }
                append(text, unwrapped, found.group(1), value);
                if (known.isEmpty()) {
                    text.append(found.group(1).isEmpty() ? "%" : "");
                    at = found.start(2);
                }
            }
        }
        text.append(template, at, template.length());
        return text.substring(0, unwrapped) + wrapping.apply(text.substring(unwrapped));
    }

    /** A plus or a space puts a newline or a space before a value. A minus takes away the newlines before an empty one. */
    private static void append(StringBuilder text, int start, String sign, String value) {
        while (sign.equals("-") && value.isEmpty() && text.length() > start && text.charAt(text.length() - 1) == '\n') {
            text.setLength(text.length() - 1);
        }
        text.append(value.isEmpty() ? "" : sign.replace("-", "").replace("+", "\n"))
                .append(value);
    }

    private Optional<String> value(String name) throws IOException {
        if (name.startsWith("(")) {
            String options = name.replaceAll("^\\(\\w+:?|\\)$", "");
            return name.startsWith("(trailers")
                    ? TrailerFormat.expand(repo.config(), entry.commit().getFullMessage(), options)
                    : name.startsWith("(describe")
                            ? DescribeFormat.expand(repo, entry.commit(), options)
                            : pretty.decorations().styled(entry.commit(), options);
        }
        return switch (name.charAt(0)) {
            case 'N' -> pretty.notes().raw(entry.commit());
            case 'S' ->
                Optional.of(entry.place().source()).filter(source -> entry.visit() == null && pretty.knowsSources());
            default -> Optional.of(plainValue(name));
        };
    }

    private String plainValue(String name) throws IOException {
        RevCommit commit = entry.commit();
        if ((name.startsWith("G") && commit.getRawGpgSignature() != null) || name.matches("x[^0-7].")) {
            throw new UnsupportedException("the format placeholder %" + name);
        }
        return switch (name.charAt(0)) {
            case 'n' -> "\n";
            case 'x' -> Character.toString(Integer.parseInt(name.substring(1), 16));
            case 'H' -> commit.name();
            case 'h' -> pretty.abbreviate(commit);
            case 'T' -> commit.getTree().name();
            case 't' -> pretty.abbreviate(commit.getTree());
            case 'P', 'p' -> pretty.ids(entry.place().parents(), name.equals("p"));
            case 's' -> Messages.subject(commit);
            case 'f' -> Messages.slug(commit.getFullMessage());
            case 'b' -> Messages.body(commit.getFullMessage());
            case 'B' -> commit.getFullMessage();
            case 'd' -> pretty.decorations().wrapped(commit);
            case 'D' -> pretty.decorations().of(commit);
            case 'e' -> Objects.requireNonNullElse(commit.getEncodingName(), "");
            case 'm' -> entry.place().side();
            case 'a' -> person(commit.getAuthorIdent(), name.charAt(1));
            case 'c' -> person(commit.getCommitterIdent(), name.charAt(1));
            case 'g' -> reflog(name.charAt(1));
            case 'G' -> name.equals("G?") ? "N" : name.equals("GT") ? "undefined" : "";
            default ->
                name.startsWith("C(always,")
                        ? Colours.escape(name.substring("C(always,".length(), name.length() - 1))
                        : "";
        };
    }

    private String reflog(char field) throws IOException {
        LogEntry.Visit visit = entry.visit();
        return visit == null
                ? ""
                : switch (field) {
                    case 'D' -> visit.selector();
                    case 'd' -> visit.shortSelector();
                    case 's' -> visit.entry().message();
                    default -> person(visit.entry().who(), field);
                };
    }

    private String person(PersonIdent recorded, char field) throws IOException {
        PersonIdent who = "NEL".indexOf(field) < 0 ? recorded : Mailmap.of(repo).map(recorded);
        return switch (field) {
            case 'n', 'N' -> who.getName();
            case 'e', 'E' -> who.getEmailAddress();
            case 'l', 'L' -> who.getEmailAddress().replaceFirst("@.*", "");
            case 'd' -> pretty.date(who);
            default ->
                new Dates(repo.context())
                        .format(
                                who,
                                List.of("rfc", "relative", "unix", "iso", "iso-strict", "short", "human")
                                        .get("DrtiIsh".indexOf(field)));
        };
    }
}
