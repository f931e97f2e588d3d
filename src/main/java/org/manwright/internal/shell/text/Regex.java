package org.manwright.internal.shell.text;

import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.text.WatchedText;

/** A compiled pattern whose searches keep to the command's deadline and prefer the longest match, as POSIX asks. */
public final class Regex {
    private final Pattern pattern;
    private final boolean alternates;
    private final World world;

    /** Takes Java's syntax. Without alternation, Java's first match is also the longest. */
    public Regex(String source, boolean ignoreCase, boolean alternates, World world) {
        try {
            this.pattern = Pattern.compile(
                    source,
                    Pattern.DOTALL
                            | Pattern.UNIX_LINES
                            | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
        } catch (PatternSyntaxException fault) {
            throw new UnsupportedException("a malformed pattern (" + fault.getDescription() + ")");
        }
        this.alternates = alternates;
        this.world = world;
    }

    public static Regex posix(String source, boolean extended, boolean ignoreCase, World world) {
        PosixSyntax syntax = new PosixSyntax(source, extended);
        return new Regex(syntax.java(), ignoreCase, syntax.alternates(), world);
    }

    /** One character as Java's syntax for itself. */
    public static String literal(int point) {
        return point < 128 && Character.isLetterOrDigit(point)
                ? Character.toString(point)
                : "\\x{" + Integer.toHexString(point) + "}";
    }

    public boolean matches(String text) {
        return matcher(text).matches();
    }

    public boolean occursIn(String text) {
        return matcher(text).find();
    }

    public int groupCount() {
        return pattern.matcher("").groupCount();
    }

    /** The leftmost longest match that starts at or after an index. */
    public @Nullable MatchResult find(String text, int from) {
        Matcher matcher = matcher(text);
        if (from > text.length() || !matcher.find(from)) {
            return null;
        }
        if (alternates) {
            Matcher longer = matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
            for (int end = text.length(); end > matcher.end(); end--) {
                if (longer.region(matcher.start(), end).matches()) {
                    return longer;
                }
            }
        }
        return matcher;
    }

    /** The part of a match of this pattern that follows Perl's {@code \K}, or all of it. */
    public String kept(MatchResult match) {
        int start = pattern.pattern().contains("(?<" + PerlSyntax.KEEP + ">") && match instanceof Matcher named
                ? named.start(PerlSyntax.KEEP)
                : -1;
        return match.group().substring(Math.max(0, start - match.start()));
    }

    /** A text after replacing, and how many matches were replaced. */
    public record Replaced(String text, int count) {}

    /** Replaces the match of a number, counted from 1, and perhaps all later ones by what the writer appends. */
    public Replaced replace(String text, int first, boolean all, BiConsumer<MatchResult, StringBuilder> writer) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        int count = 0;
        int previousEnd = -1;
        MatchResult match = find(text, 0);
        while (match != null) {
            boolean empty = match.start() == match.end();
            // An empty match directly after another match does not count.
            if (!(empty && match.start() == previousEnd) && ++count >= first) {
                writer.accept(match, result.append(text, done, match.start()));
                Memory.checkText(result.length());
                done = match.end();
            }
            previousEnd = match.end();
            int step =
                    !empty ? 0 : match.end() < text.length() ? Character.charCount(text.codePointAt(match.end())) : 1;
            match = count >= first && !all ? null : find(text, match.end() + step);
        }
        return new Replaced(result.append(text, done, text.length()).toString(), Math.max(0, count - first + 1));
    }

    private Matcher matcher(String text) {
        return pattern.matcher(new WatchedText(text, world::checkDeadline));
    }
}
