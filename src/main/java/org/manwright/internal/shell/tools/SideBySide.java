package org.manwright.internal.shell.tools;

import java.util.List;
import org.manwright.internal.shell.process.Memory;

/** Writes two files in columns, as {@code diff -y} does. Each line carries its own end. */
final class SideBySide {
    private static final int GUTTER = 3;

    private final Call call;
    private final boolean tabs;
    private final int half;
    private final int second;
    private final StringBuilder text = new StringBuilder();
    private int column;

    SideBySide(Call call) {
        this.call = call;
        this.tabs = !call.has("-t");
        int width = call.count("-W", 130);
        int stop = tabs ? TabStops.WIDTH : 1;
        this.second = (width + stop + GUTTER) / (2 * stop) * stop;
        this.half = Math.min(second - GUTTER, width - second);
        if (half < 1 || width > 9999) {
            throw call.unsupported("-W " + width);
        }
    }

    String of(List<String> old, List<String> current, List<LineChanges.Change> changes) {
        int oldAt = 0;
        int newAt = 0;
        for (LineChanges.Change change : changes) {
            common(old.subList(oldAt, change.oldStart()), current.subList(newAt, change.newStart()));
            oldAt = change.oldStart();
            newAt = change.newStart();
            while (oldAt < change.oldEnd() || newAt < change.newEnd()) {
                String left = oldAt < change.oldEnd() ? old.get(oldAt++) : "";
                String right = newAt < change.newEnd() ? current.get(newAt++) : "";
                row(left, mark(left, right), right);
            }
        }
        common(old.subList(oldAt, old.size()), current.subList(newAt, current.size()));
        return text.toString();
    }

    private static String mark(String left, String right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? ">" : "<";
        }
        return left.endsWith("\n") == right.endsWith("\n") ? "|" : left.endsWith("\n") ? "/" : "\\";
    }

    private void common(List<String> old, List<String> current) {
        for (int index = 0; index < old.size() && !call.has("--suppress-common-lines"); index++) {
            row(
                    old.get(index),
                    call.has("--left-column") ? "(" : "",
                    call.has("--left-column") ? "" : current.get(index));
        }
    }

    private void row(String left, String mark, String right) {
        column = cell(left);
        if (!mark.isEmpty()) {
            padTo((half + second - 1) / 2);
            text.append(mark);
            column++;
        }
        if (!right.isEmpty() && !right.equals("\n")) {
            padTo(second);
            cell(right);
        }
        Memory.checkText(text.append(left.endsWith("\n") || right.endsWith("\n") ? "\n" : "")
                .length());
    }

    private void padTo(int target) {
        while (column < target) {
            boolean jumps = tabs && TabStops.after(column) <= target;
            text.append(jumps ? '\t' : ' ');
            column = jumps ? TabStops.after(column) : column + 1;
        }
    }

    /** Writes as much of a line as fits, and returns its width. */
    private int cell(String line) {
        String shown = TabStops.measurable(call, line.replace("\n", ""));
        int width = 0;
        for (char character : (tabs ? shown : TabStops.expand(shown, TabStops.WIDTH)).toCharArray()) {
            if (character == '\t' ? TabStops.after(width) >= half : width == half) {
                break;
            }
            text.append(character);
            width = character == '\t' ? TabStops.after(width) : width + 1;
        }
        return width;
    }
}
