package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.FileInput;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code wc}: counts lines, words and bytes. */
final class Wc extends Tool {
    private static final List<String> COLUMNS = List.of("-l", "-w", "-m", "-c", "-L");
    private static final int PIPE_WIDTH = 7;

    private record Counts(long lines, long words, long characters, long bytes, long longest) {
        static final Counts NONE = new Counts(0, 0, 0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(
                    lines + other.lines,
                    words + other.words,
                    characters + other.characters,
                    bytes + other.bytes,
                    Math.max(longest, other.longest));
        }

        long column(String option) {
            return List.of(lines, words, characters, bytes, longest).get(COLUMNS.indexOf(option));
        }
    }

    Wc() {
        super("wc", "-l|--lines -w|--words -m|--chars -c|--bytes -L|--max-line-length");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> columns = call.arguments().options().isEmpty()
                ? List.of("-l", "-w", "-c")
                : COLUMNS.stream().filter(call::has).toList();
        List<String> inputs = call.arguments().inputs();
        String format = "%" + (columns.size() == 1 && inputs.size() == 1 ? 1 : width(call)) + "d";
        Function<Counts, String> row = counts -> columns.stream()
                .map(column -> String.format(Locale.ROOT, format, counts.column(column)))
                .collect(Collectors.joining(" "));
        List<Counts> all = new ArrayList<>();
        for (String input : inputs) {
            String label = call.operands().isEmpty() ? "" : " " + input;
            try {
                call.read(input, (name, in) -> all.add(count(call, new Lines(in, call.world()))));
                call.println(row.apply(all.get(all.size() - 1)) + label);
            } catch (IOException fault) {
                call.fail(
                        input.isEmpty()
                                ? "invalid zero-length file name"
                                : Quoting.ifNeeded(input) + ": " + Disk.reason(fault));
                if (call.disk().isFolder(input)) {
                    call.println(row.apply(Counts.NONE) + label);
                }
            }
        }
        if (inputs.size() > 1) {
            call.println(row.apply(all.stream().reduce(Counts.NONE, Counts::plus)) + " total");
        }
    }

    /** Columns are as wide as the total size, where that is known beforehand. */
    private static int width(Call call) throws IOException {
        long size = 0;
        int least = 1;
        for (String name : call.arguments().inputs()) {
            PosixFileAttributes file = !name.equals("-")
                    ? call.disk().find(name, true)
                    : call.invocation().in() instanceof FileInput input ? Disk.attributes(input.file()) : null;
            if (file != null && file.isRegularFile() && !name.startsWith("/dev/")) {
                size += file.size();
            } else if (file != null || name.equals("-")) {
                least = PIPE_WIDTH;
            }
        }
        return Math.max(least, String.valueOf(size).length());
    }

    private static Counts count(Call call, Lines lines) throws IOException {
        Counts counts = Counts.NONE;
        for (String line = lines.next(); line != null; line = lines.next()) {
            int end = lines.terminated() ? 1 : 0;
            if (call.has("-w") || call.has("-m") || call.arguments().options().isEmpty()) {
                call.characters(line);
            }
            long characters = line.codePoints()
                    .filter(point -> Character.getType(point) != Character.SURROGATE)
                    .count();
            counts = counts.plus(new Counts(
                    end,
                    words(line),
                    characters + end,
                    Bytes.encode(line).length + (long) end,
                    call.has("-L") ? length(call, line) : 0));
        }
        return counts;
    }

    /** A character that cannot be printed neither starts nor ends a word. */
    private static long words(String line) {
        long words = 0;
        boolean inWord = false;
        for (int point : line.codePoints().toArray()) {
            if ((point >= '\t' && point <= '\r') || Character.isSpaceChar(point)) {
                inWord = false;
            } else if (!inWord && !Character.isISOControl(point) && Character.getType(point) != Character.SURROGATE) {
                inWord = true;
                words++;
            }
        }
        return words;
    }

    private static long length(Call call, String line) {
        return TabStops.expand(TabStops.measurable(call, line), TabStops.WIDTH).length();
    }
}
