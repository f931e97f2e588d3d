package org.manwright.internal.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a word of the form {@code NAME ["[" subscript "]"] ["+"] "=" value}. */
final class AssignmentParser {
    private static final Pattern START = Pattern.compile("([A-Za-z_][A-Za-z0-9_]*+)(\\[|\\+?=)");
    private static final Pattern END_OF_SUBSCRIPT = Pattern.compile("]\\+?=");

    private AssignmentParser() {}

    static @Nullable Assignment split(Word word) {
        List<Part> parts = word.parts();
        if (parts.isEmpty()
                || !(parts.get(0) instanceof Part.Text first)
                || first.quoted()
                || word.source().indexOf('=') < 0) {
            return null;
        }
        Matcher start = START.matcher(first.text());
        if (!start.lookingAt()) {
            return null;
        }
        List<Part> rest = from(parts, 0, first.text().substring(start.end()));
        if (!start.group(2).equals("[")) {
            return new Assignment(
                    start.group(1),
                    null,
                    start.group(2).equals("+="),
                    new Word(rest, word.source().substring(word.source().indexOf('=') + 1)));
        }
        Matcher written = END_OF_SUBSCRIPT.matcher(word.source());
        if (!written.find()) {
            return null;
        }
        for (int index = 0; index < rest.size(); index++) {
            if (rest.get(index) instanceof Part.Text text && !text.quoted()) {
                Matcher end = END_OF_SUBSCRIPT.matcher(text.text());
                if (end.find()) {
                    List<Part> subscript = new ArrayList<>(rest.subList(0, index));
                    subscript.add(new Part.Text(text.text().substring(0, end.start()), false));
                    Word value = new Word(
                            from(rest, index, text.text().substring(end.end())),
                            word.source().substring(written.end()));
                    return new Assignment(
                            start.group(1),
                            new Word(
                                    subscript,
                                    word.source().substring(word.source().indexOf('[') + 1, written.start())),
                            end.group().contains("+"),
                            value);
                }
            }
        }
        return null;
    }

    private static List<Part> from(List<Part> parts, int index, String remainder) {
        List<Part> rest = new ArrayList<>();
        if (!remainder.isEmpty()) {
            rest.add(new Part.Text(remainder, false));
        }
        rest.addAll(parts.subList(index + 1, parts.size()));
        return rest;
    }
}
