package org.manwright.internal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.Word;

/** Brace expansion: {@code a{b,c}} and {@code {1..9..2}}. */
final class Braces {
    private static final Pattern NUMBERS = Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})(?:\\.\\.-?(\\d{1,18}))?");
    private static final Pattern LETTERS =
            Pattern.compile("(?=[a-z]..[a-z]|[A-Z]..[A-Z])(.)\\.\\.(.)(?:\\.\\.-?(\\d{1,18}))?");
    private static final Pattern PADDED = Pattern.compile("-?0\\d+");
    private static final Pattern AFTER_NAME = Pattern.compile("\\$[A-Za-z_]\\w*\\{");

    private final World world;
    private final List<List<Part>> words = new ArrayList<>();
    private long size;

    private Braces(World world) {
        this.world = world;
    }

    static List<List<Part>> expand(Word word, Shell shell) {
        if (word.parts().stream()
                .noneMatch(part -> part instanceof Part.Text text
                        && !text.quoted()
                        && text.text().contains("{"))) {
            return List.of(word.parts());
        }
        List<Part> atoms = new ArrayList<>();
        for (Part part : word.parts()) {
            if (part instanceof Part.Text text && !text.quoted()) {
                text.text().codePoints().forEach(point -> atoms.add(new Part.Text(Character.toString(point), false)));
            } else {
                atoms.add(part);
            }
        }
        Braces braces = new Braces(shell.world());
        braces.expand(atoms, 0);
        if (braces.words.size() > 1) {
            shell.requireBash("brace expansion");
            if (AFTER_NAME.matcher(word.source()).find()) {
                throw new UnsupportedException("brace expansion directly after a variable's name");
            }
        }
        return braces.words;
    }

    private void expand(List<Part> atoms, int from) {
        for (int open = from; open < atoms.size(); open++) {
            world.checkDeadline();
            List<Integer> marks = plain(atoms.get(open)).equals("{") ? marks(atoms, open) : List.of();
            if (marks.isEmpty()) {
                continue;
            }
            int close = marks.get(marks.size() - 1);
            List<List<Part>> choices =
                    marks.size() > 2 ? between(atoms, marks) : sequence(atoms.subList(open + 1, close));
            for (List<Part> choice : choices) {
                List<Part> word = new ArrayList<>(atoms.subList(0, open));
                word.addAll(choice);
                word.addAll(atoms.subList(close + 1, atoms.size()));
                expand(word, open);
            }
            if (!choices.isEmpty()) {
                return;
            }
        }
        List<Part> word = joined(atoms);
        words.add(word);
        size += atoms.size();
        Memory.checkCount(words.size());
        Memory.checkText(size);
    }

    /** The positions of an opening brace, its commas and its closing brace, or none if it is not closed. */
    private static List<Integer> marks(List<Part> atoms, int open) {
        List<Integer> marks = new ArrayList<>(List.of(open));
        int depth = 0;
        for (int index = open + 1; index < atoms.size(); index++) {
            String atom = plain(atoms.get(index));
            depth += atom.equals("{") ? 1 : atom.equals("}") ? -1 : 0;
            if (depth < 0 || (depth == 0 && atom.equals(","))) {
                marks.add(index);
            }
            if (depth < 0) {
                return marks;
            }
        }
        return List.of();
    }

    private static List<List<Part>> between(List<Part> atoms, List<Integer> marks) {
        return IntStream.range(1, marks.size())
                .mapToObj(index -> atoms.subList(marks.get(index - 1) + 1, marks.get(index)))
                .toList();
    }

    private static List<List<Part>> sequence(List<Part> atoms) {
        String text = atoms.stream().map(Braces::plain).collect(Collectors.joining());
        boolean numeric = NUMBERS.matcher(text).matches();
        Matcher range = (numeric ? NUMBERS : LETTERS).matcher(text);
        if (!range.matches()) {
            return List.of();
        }
        long first = numeric ? Long.parseLong(range.group(1)) : range.group(1).charAt(0);
        long last = numeric ? Long.parseLong(range.group(2)) : range.group(2).charAt(0);
        long step = range.group(3) == null ? 1 : Math.max(1, Long.parseLong(range.group(3)));
        boolean padded = PADDED.matcher(range.group(1)).matches()
                || PADDED.matcher(range.group(2)).matches();
        String format = "%0" + Math.max(range.group(1).length(), range.group(2).length()) + "d";
        long count = Math.abs(last - first) / step + 1;
        Memory.checkCount(count);
        List<List<Part>> choices = new ArrayList<>();
        for (long index = 0; index < count; index++) {
            long value = first + index * (last < first ? -step : step);
            String shown = !numeric
                    ? Character.toString((int) value)
                    : padded ? String.format(Locale.ROOT, format, value) : String.valueOf(value);
            choices.add(List.of(new Part.Text(shown, false)));
        }
        return choices;
    }

    /** The text of an unquoted atom, and for any other a character that has no meaning in braces. */
    private static String plain(Part atom) {
        return atom instanceof Part.Text text && !text.quoted() ? text.text() : "\0";
    }

    private static List<Part> joined(List<Part> atoms) {
        List<Part> parts = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Part atom : atoms) {
            if (atom instanceof Part.Text text && !text.quoted()) {
                run.append(text.text());
            } else {
                endRun(run, parts);
                parts.add(atom);
            }
        }
        endRun(run, parts);
        return parts;
    }

    private static void endRun(StringBuilder run, List<Part> parts) {
        if (!run.isEmpty()) {
            parts.add(new Part.Text(run.toString(), false));
            run.setLength(0);
        }
    }
}
