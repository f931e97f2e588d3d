package org.manwright.internal.git.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.shell.process.UnsupportedException;

/** The parts of a commit or tag message, and its tidying. */
public final class Messages {
    private static final Pattern TRAILER = Pattern.compile("(?s)[A-Za-z0-9-]+[ \\t]*:.*");
    private static final Pattern GENERATED = Pattern.compile("(?s)(Signed-off-by: |\\(cherry picked from commit ).*");

    private Messages() {}

    /** The first paragraph, on one line. */
    public static String subject(String message) {
        return message.lines()
                .dropWhile(String::isBlank)
                .takeWhile(line -> !line.isBlank())
                .map(String::stripTrailing)
                .collect(Collectors.joining(" "));
    }

    public static String subject(RevCommit commit) {
        return subject(commit.getFullMessage());
    }

    public static String body(String message) {
        return message.replaceFirst("\\A([ \\t]*\\n)*([ \\t]*\\S.*\\n?)*+([ \\t]*\\n)*", "");
    }

    /** A subject made fit for a file name. */
    public static String slug(String message) {
        return message.strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("[^A-Za-z0-9._]+", "-")
                .replaceAll("\\.+", ".")
                .replaceAll("^-|[.-]+$", "");
    }

    /** As git-stripspace(1): no trailing white space, no doubled or outer blank lines, and no comments if a prefix is given. */
    public static String clean(String message, @Nullable String comment) {
        String text = Stream.of(message.split("\n", -1))
                .filter(line -> comment == null || !line.startsWith(comment))
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
        return text.replaceFirst("\\A\n+", "").replaceAll("\n{3,}", "\n\n").replaceFirst("\n\n\\z", "\n");
    }

    /** What starts a comment in a message that is being edited. */
    public static String commentPrefix(Configuration config) {
        String prefix = config.get("core.commentChar").orElse("#");
        if (prefix.length() != 1) {
            throw new UnsupportedException("core.commentChar=" + prefix);
        }
        return prefix;
    }

    public static String commented(String text, String prefix) {
        return text.lines()
                .map(line -> prefix + (line.isEmpty() || line.startsWith("\t") ? "" : " ") + line + "\n")
                .collect(Collectors.joining());
    }

    public static String signOff(String message, PersonIdent who) {
        return withTrailer(message, "Signed-off-by: " + Identities.nameAndEmail(who));
    }

    /** Adds a line to the closing block of trailers, starting one if need be, unless it is the last line already. */
    public static String withTrailer(String message, String trailer) {
        String text = message.stripTrailing();
        String block = trailerBlock(text);
        return ("\n" + block).endsWith("\n" + trailer + "\n")
                ? text + "\n"
                : text + (block.isEmpty() ? "\n\n" : "\n") + trailer + "\n";
    }

    /** The last paragraph of the body if it is all trailers, or a quarter of it is and one of them is Git's own. */
    static String trailerBlock(String message) {
        String text = message.stripTrailing();
        int gap = text.lastIndexOf("\n\n");
        String block = gap < 0 ? "" : text.substring(gap + 2) + "\n";
        List<String> items = List.of(block.split("\n(?![ \t])", 0));
        long trailers = items.stream()
                .filter(TRAILER.asMatchPredicate().or(GENERATED.asMatchPredicate()))
                .count();
        return trailers == items.size()
                        || (items.stream().anyMatch(GENERATED.asMatchPredicate()) && 4 * trailers >= items.size())
                ? block
                : "";
    }
}
