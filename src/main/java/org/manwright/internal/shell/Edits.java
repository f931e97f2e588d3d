package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/** The operators of {@code ${...}} that change a value: trimming, replacing, substrings and case. */
final class Edits {
    record Range(int start, int end) {}

    private final Shell shell;
    private final String operator;
    private final List<Word> operands;
    private final Expander expander;

    Edits(Shell shell, Part.Parameter parameter) {
        this.shell = shell;
        this.operator = parameter.operator();
        this.operands = parameter.operands();
        this.expander = new Expander(shell);
    }

    List<String> apply(List<String> values) throws IOException {
        List<String> edited = new ArrayList<>();
        long size = 0;
        for (String value : values) {
            String result = switch (operator.charAt(0)) {
                case '#', '%' -> trim(value);
                case '/' -> replace(value);
                case ':' -> substring(value);
                default -> transform(value);
            };
            edited.add(result);
            size += result.length();
            Memory.checkText(size);
        }
        return edited;
    }

    private String trim(String value) throws IOException {
        Regex pattern = Wildcard.compile(expander.field(operands.get(0)).pattern(), shell.world());
        boolean prefix = operator.startsWith("#");
        for (int step = 0; step <= value.length(); step++) {
            shell.world().checkDeadline();
            int length = operator.length() == 2 ? value.length() - step : step;
            int cut = prefix ? length : value.length() - length;
            boolean inCharacter = cut > 0 && Character.isHighSurrogate(value.charAt(cut - 1));
            if (!inCharacter && pattern.matches(prefix ? value.substring(0, cut) : value.substring(cut))) {
                return prefix ? value.substring(cut) : value.substring(0, cut);
            }
        }
        return value;
    }

    private String replace(String value) throws IOException {
        String java = Wildcard.java(expander.field(operands.get(0)).pattern());
        String anchored = operator.equals("/#") ? "\\A" + java : operator.equals("/%") ? java + "\\z" : java;
        if (anchored.isEmpty()) {
            return value;
        }
        Regex pattern = new Regex(anchored, false, false, shell.world());
        Field replacement = operands.size() > 1 ? expander.field(operands.get(1)) : new Field("", new BitSet());
        StringBuilder result = new StringBuilder();
        int done = 0;
        MatchResult match = pattern.find(value, 0);
        while (match != null) {
            result.append(value, done, match.start());
            appendReplacement(replacement, match.group(), result);
            done = match.end();
            match = operator.equals("//") && done < value.length() ? pattern.find(value, done) : null;
        }
        return result.append(value, done, value.length()).toString();
    }

    /** An unquoted ampersand stands for the match. */
    private static void appendReplacement(Field replacement, String match, StringBuilder result) {
        for (int index = 0; index < replacement.text().length(); index++) {
            char character = replacement.text().charAt(index);
            boolean active = !replacement.quoted().get(index);
            if (active && character == '\\') {
                throw new UnsupportedException("an unquoted backslash in the replacement of ${.../...}");
            }
            result.append(active && character == '&' ? match : String.valueOf(character));
            Memory.checkText(result.length());
        }
    }

    private String substring(String value) throws IOException {
        Range range = range(value.codePointCount(0, value.length()), true);
        return value.substring(value.offsetByCodePoints(0, range.start()), value.offsetByCodePoints(0, range.end()));
    }

    /** The part of so many characters or elements that {@code :offset:length} selects. */
    Range range(int size, boolean countsBack) throws IOException {
        long offset = expander.number(operands.get(0));
        long start = offset < 0 ? size + offset : offset;
        if (start < 0 || start > size) {
            return new Range(0, 0);
        }
        long length = operands.size() > 1 ? Math.min(size, expander.number(operands.get(1))) : size;
        long end = length < 0 ? size + length : Math.min(size, start + length);
        if (end < start || (length < 0 && !countsBack)) {
            throw new UnsupportedException("a substring of negative length");
        }
        return new Range((int) start, (int) end);
    }

    private String transform(String value) {
        String written = operator + operands.get(0).source();
        return switch (written) {
            case "^^", "@U" -> recase(value, Long.MAX_VALUE, true);
            case ",,", "@L" -> recase(value, Long.MAX_VALUE, false);
            case "^", "@u" -> recase(value, 1, true);
            case "," -> recase(value, 1, false);
            case "@Q" -> Quoting.reusable(value);
            default -> throw new UnsupportedException("${name" + written + "}");
        };
    }

    static String recase(String value, long count, boolean upper) {
        StringBuilder result = new StringBuilder();
        value.codePoints()
                .forEach(point -> result.appendCodePoint(
                        result.length() >= count
                                ? point
                                : upper ? Character.toUpperCase(point) : Character.toLowerCase(point)));
        return result.toString();
    }
}
