package org.manwright.internal.examples.read;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.examples.match.Screen;
import org.manwright.internal.model.SourceLine;

/** The marks of AsciiDoc that a listing may hold, which are no part of a command or its output. */
public final class Markup {
    private static final Pattern CALLOUT = Pattern.compile("<(?:\\d{1,3}|\\.|!--\\d{1,3}--)>$");
    private static final Pattern ESCAPED_CALLOUT = Pattern.compile("\\\\(<(?:\\d{1,3}|\\.|!--\\d{1,3}--)>)$");
    private static final Pattern DIRECTIVE = Pattern.compile("(?:include|ifn?def|ifeval|endif)::\\S*\\[.*]");
    private static final Pattern ESCAPED_PROMPT = Pattern.compile("\\\\+(?:[\\w.@:~/-]*\\$|>)(?: .*)?", Pattern.DOTALL);

    private Markup() {}

    /** Where the callouts at the end of a line start, with their comment sign and the space before them. */
    static int calloutsAt(String line) {
        int end = line.length();
        while (true) {
            Matcher mark = CALLOUT.matcher(line).region(Math.max(0, end - 12), end);
            if (!mark.find() || line.startsWith("\\", mark.start() - 1)) {
                break;
            }
            end = line.substring(0, mark.start()).stripTrailing().length();
        }
        String before = line.substring(0, end);
        return end == line.length()
                ? end
                : before.replaceFirst("(?<!\\S)(?:#|//)$", "").stripTrailing().length();
    }

    /** A line less its callouts, and less the backslashes that AsciiDoc removes. */
    static String text(String line) {
        String text = line.substring(0, calloutsAt(line));
        if (text.startsWith("\\") && DIRECTIVE.matcher(text.substring(1)).matches()) {
            return text.substring(1);
        }
        return ESCAPED_CALLOUT.matcher(text).replaceFirst("$1");
    }

    /** A line of output, where a backslash keeps {@code $ } or {@code > } from being a prompt. */
    static String output(String line) {
        String text = text(line);
        return ESCAPED_PROMPT.matcher(text).matches() ? text.substring(1) : text;
    }

    /**
     * The inverse of {@link #output}.
     *
     * @param likePrompt whether the line would be read as a command or its continuation
     */
    public static String escapeOutput(String text, boolean likePrompt) {
        String line = CALLOUT.matcher(text).replaceFirst("\\\\$0");
        boolean special = likePrompt
                || ESCAPED_PROMPT.matcher(text).matches()
                || DIRECTIVE.matcher(text).matches();
        return special ? "\\" + line : line;
    }

    static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    static int width(String indent) {
        return Screen.expandTabs(indent).length();
    }

    /** The indentation that all the lines have. */
    static String commonIndent(List<SourceLine> lines) {
        return lines.stream()
                .map(SourceLine::text)
                .filter(line -> !line.isBlank())
                .map(Markup::indentOf)
                .min(Comparator.comparingInt(Markup::width))
                .orElse("");
    }

    /** Authors mix tabs and spaces, so an indentation that is spelled otherwise is removed by its width. */
    static String dedent(String line, String indent) {
        if (line.startsWith(indent)) {
            return line.substring(indent.length());
        }
        String own = indentOf(line);
        return " ".repeat(Math.max(0, width(own) - width(indent))) + line.substring(own.length());
    }
}
