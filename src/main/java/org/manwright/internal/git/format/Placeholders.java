package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Fills in a user's format. There is no terminal, so colours come to nothing.
 *
 * <pre>
 * placeholder = "%%" | "%" ("&lt;" | "&gt;" | "&gt;&lt;") ["|"] "(" width ["," truncation] ")" | "%" ["+" | "-" | " "] name
 * </pre>
 */
record Placeholders(Repo repo, Pretty pretty, LogEntry entry) {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "%(?:(<|>|><)\\|?\\(([1-9]\\d{0,3})(?:, ?([lm]?trunc))?\\)|([-+ ]?)(%|[ac][nNeElLdDrtiIsh]|g[dDsnNeE]|x[0-7]\\p{XDigit}|C(?:red|green|blue|reset|\\([^)]*\\))|G\\?|w\\(\\d{0,3}(?:,\\d{0,3}){0,2}\\)|\\(trailers(?::[^)]*)?\\)|[HhTtPpsfbBdDnmNe]|[<>(wGS]))");

    String expand(String template) throws IOException {
        StringBuilder text = new StringBuilder();
        Matcher found = PLACEHOLDER.matcher(template);
        MatchResult padding = null;
        int at = 0;
        Wrapping wrapping = Wrapping.NONE;
        int unwrapped = 0;
        while (found.find()) {
            text.append(template, at, found.start());
            at = found.end();
            if (found.group(1) != null) {
                padding = found.toMatchResult();
                continue;
            }
            if (found.group(5).startsWith("w(")) {
                text.replace(unwrapped, text.length(), wrapping.apply(text.substring(unwrapped)));
                wrapping = Wrapping.parse(found.group(5).replaceAll("[w()]", ""));
                unwrapped = text.length();
                continue;
            }
            String value = value(found.group(5));
            if (padding != null && !found.group(5).startsWith("C") && !value.equals("%")) {
                value = pad(value, padding, text.length() - text.lastIndexOf("\n") - 1);
                padding = null;
            }
            while (found.group(4).equals("-")
                    && value.isEmpty()
                    && text.length() > unwrapped
                    && text.charAt(text.length() - 1) == '\n') {
                text.setLength(text.length() - 1);
            }
            text.append(value.isEmpty() ? "" : found.group(4).replace("-", "").replace("+", "\n"))
                    .append(value);
        }
        text.append(template, at, template.length());
        return text.substring(0, unwrapped) + wrapping.apply(text.substring(unwrapped));
    }

    private String pad(String value, MatchResult padding, int column) {
        boolean toColumn = padding.group().contains("|");
        int width = Integer.parseInt(padding.group(2)) - (toColumn ? column : 0);
        if (toColumn && (width < 2 || pretty.hasGraph())) {
            throw new UnsupportedException("the format placeholder " + padding.group() + " in this place");
        }
        if (value.chars()
                .anyMatch(letter -> letter >= 0x1100 && Character.getType(letter) != Character.DASH_PUNCTUATION)) {
            throw new UnsupportedException("padding for characters that may be wide");
        }
        int spare = width - value.length();
        if (spare >= 0) {
            int left = padding.group(1).equals("<") ? 0 : padding.group(1).equals(">") ? spare : spare / 2;
            return " ".repeat(left) + value + " ".repeat(spare - left);
        }
        int kept = Math.max(0, width - 2);
        int head = "trunc".equals(padding.group(3)) ? kept : "mtrunc".equals(padding.group(3)) ? kept / 2 : 0;
        return padding.group(3) == null
                ? value
                : value.substring(0, head) + ".." + value.substring(value.length() - kept + head);
    }

    private String value(String name) throws IOException {
        RevCommit commit = entry.commit();
        return switch (name.charAt(0)) {
            case '%' -> "%";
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
            case 'm' -> entry.place().side();
            case 'S' -> entry.place().source();
            case 'a' -> person(commit.getAuthorIdent(), name.charAt(1));
            case 'c' -> person(commit.getCommitterIdent(), name.charAt(1));
            case 'g' -> reflog(name.charAt(1));
            default -> {
                if (name.startsWith("(trailers")) {
                    yield TrailerFormat.expand(
                            commit.getFullMessage(),
                            Stream.of(name.replaceAll("^\\(trailers:?|\\)$", "").split(",", -1))
                                    .filter(option -> !option.isEmpty())
                                    .toList());
                }
                if (name.equals("G?") && commit.getRawGpgSignature() == null) {
                    yield "N";
                }
                if (!name.matches("[Ne]|C(?!\\(always).*")) {
                    throw new UnsupportedException("the format placeholder %" + name);
                }
                yield "";
            }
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
