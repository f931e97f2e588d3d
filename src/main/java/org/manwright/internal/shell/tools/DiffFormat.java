package org.manwright.internal.shell.tools;

import java.util.List;

/** Writes changes in the normal and the unified format. Each line carries its own end. */
record DiffFormat(List<String> old, List<String> current, List<LineChanges.Change> changes) {
    String normal() {
        StringBuilder text = new StringBuilder();
        for (LineChanges.Change change : changes) {
            char letter = change.oldStart() == change.oldEnd() ? 'a' : change.newStart() == change.newEnd() ? 'd' : 'c';
            text.append(span(change.oldStart(), change.oldEnd()))
                    .append(letter)
                    .append(span(change.newStart(), change.newEnd()))
                    .append('\n');
            append(text, "< ", old.subList(change.oldStart(), change.oldEnd()));
            text.append(letter == 'c' ? "---\n" : "");
            append(text, "> ", current.subList(change.newStart(), change.newEnd()));
        }
        return text.toString();
    }

    private static String span(int start, int end) {
        return end - start > 1 ? (start + 1) + "," + end : String.valueOf(end);
    }

    String unified(int context) {
        StringBuilder text = new StringBuilder();
        int first = 0;
        for (int last = 0; last < changes.size(); last++) {
            if (last + 1 == changes.size()
                    || changes.get(last + 1).oldStart() - changes.get(last).oldEnd() > 2L * context) {
                hunk(text, changes.subList(first, last + 1), context);
                first = last + 1;
            }
        }
        return text.toString();
    }

    private void hunk(StringBuilder text, List<LineChanges.Change> group, int context) {
        LineChanges.Change first = group.get(0);
        LineChanges.Change last = group.get(group.size() - 1);
        int before = Math.min(context, first.oldStart());
        int after = Math.min(context, old.size() - last.oldEnd());
        text.append("@@ -")
                .append(range(first.oldStart() - before, last.oldEnd() + after))
                .append(" +")
                .append(range(first.newStart() - before, last.newEnd() + after))
                .append(" @@\n");
        int done = first.oldStart() - before;
        for (LineChanges.Change change : group) {
            append(text, " ", old.subList(done, change.oldStart()));
            append(text, "-", old.subList(change.oldStart(), change.oldEnd()));
            append(text, "+", current.subList(change.newStart(), change.newEnd()));
            done = change.oldEnd();
        }
        append(text, " ", old.subList(done, done + after));
    }

    private static String range(int start, int end) {
        return end - start == 1 ? String.valueOf(end) : (end == start ? start : start + 1) + "," + (end - start);
    }

    private static void append(StringBuilder text, String mark, List<String> lines) {
        for (String line : lines) {
            text.append(mark).append(line).append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
        }
    }
}
