package org.manwright.internal.shell.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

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

    private Matcher matcher(String text) {
        return pattern.matcher(new Watched(text));
    }

    /** Text that looks at the clock as it is read, which is the only way to stop a backtracking search. */
    private final class Watched implements CharSequence {
        private final String text;
        private int reads;

        Watched(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if ((++reads & 0xFFF) == 0) {
                world.checkDeadline();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
