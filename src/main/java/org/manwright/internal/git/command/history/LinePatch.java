package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.PatchText;
import org.manwright.internal.git.repo.Repo;

/** Cuts a patch down to the lines that {@code log -L} follows. Each run of them that has a change is one hunk. */
final class LinePatch {
    private static final Pattern HEADER = Pattern.compile("@@ -(\\d+)(?:,\\d+)? \\+(\\d+)(?:,\\d+)? @@(.*)");

    /** A line of a hunk, with its numbers in the two files. A line that one file lacks has the number of the next. */
    private record Row(String text, int before, int after, String heading) {}

    private LinePatch() {}

    static String of(Repo repo, DiffOptions diff, LineLog.Touch touch) throws IOException {
        BitSet lines = touch.lines();
        List<Integer> starts = lines.stream()
                .filter(line -> line == 0 || !lines.get(line - 1))
                .boxed()
                .toList();
        // With this much context, no run reaches beyond the hunk that has its change.
        int context =
                starts.stream().map(start -> lines.nextClearBit(start) - start).reduce(diff.context(), Math::max);
        List<String> words = Stream.concat(
                        diff.arguments().words().stream().takeWhile(word -> !word.equals("--")),
                        Stream.of("-U" + context))
                .toList();
        DiffOptions wide =
                DiffOptions.porcelain(repo, OptionParser.parse("log", Log.OPTIONS, words), DiffOptions.Format.PATCH);
        String[] parts = new PatchText(repo, wide)
                .of(FileDiff.of(repo, touch.change(), wide))
                .split("(?<=\n)(?=@@ )", 2);
        List<Row> rows = parts.length < 2 ? List.of() : rows(parts[1]);
        StringBuilder text = new StringBuilder();
        for (int start : starts) {
            int end = lines.nextClearBit(start);
            // Removed lines go with the line after them, or at the end of the file with the last one.
            int last = rows.stream().anyMatch(row -> row.after > end && !row.text.startsWith("-")) ? end : end + 1;
            text.append(hunk(rows.stream()
                    .filter(row -> row.after > start && row.after <= last)
                    .toList()));
        }
        return text.isEmpty() && parts.length > 1 ? "" : parts[0] + text;
    }

    private static List<Row> rows(String hunks) {
        List<Row> rows = new ArrayList<>();
        int before = 0;
        int after = 0;
        String heading = "";
        for (String line : hunks.split("\n(?!\\\\)", 0)) {
            Matcher header = HEADER.matcher(line);
            if (header.matches()) {
                before = Integer.parseInt(header.group(1));
                after = Integer.parseInt(header.group(2));
                heading = header.group(3);
            } else {
                rows.add(new Row(line + "\n", before, after, heading));
                before += line.startsWith("+") ? 0 : 1;
                after += line.startsWith("-") ? 0 : 1;
            }
        }
        return rows;
    }

    private static String hunk(List<Row> rows) {
        long added = rows.stream().filter(row -> row.text.startsWith("+")).count();
        long removed = rows.stream().filter(row -> row.text.startsWith("-")).count();
        if (added + removed == 0) {
            return "";
        }
        Row first = rows.get(0);
        return "@@ -" + first.before + "," + (rows.size() - added) + " +" + first.after + "," + (rows.size() - removed)
                + " @@" + first.heading + "\n" + rows.stream().map(Row::text).collect(Collectors.joining());
    }
}
