package org.manwright.internal.history;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Palette;

/** Prints changed pages like a unified diff. A hunk is headed by its section and term, and colour marks the words. */
public final class ChangePrinter {
    private static final int WIDTH = 79;
    private static final int MOST_WORDS_COMPARED = 2000;

    private final PrintWriter out;
    private final Palette palette;
    private final int context;

    /** @param context how many unchanged lines stand on each side of a change */
    public ChangePrinter(PrintWriter out, Palette palette, int context) {
        this.out = out;
        this.palette = palette;
        this.context = context;
    }

    public void printName(PageChange change) {
        out.println(palette.bold(change.kind().name().toLowerCase(Locale.ROOT) + " "
                + change.path().replaceAll("\\p{Cc}", "?")));
    }

    public void print(PageChange change) {
        printName(change);
        List<PageText.Line> before = change.before();
        List<PageChange.Edit> edits = change.edits();
        int shown = -1;
        for (int i = 0; i < edits.size(); i++) {
            PageChange.Edit edit = edits.get(i);
            List<PageText.Line> removed = before.subList(edit.start(), edit.end());
            List<PageText.Line> added = change.after().subList(edit.newStart(), edit.newEnd());
            int from = Math.max(0, edit.start() - context);
            if (from > shown) {
                heading(Stream.concat(added.stream(), removed.stream()));
            }
            unchanged(before.subList(Math.max(from, shown), edit.start()));
            changed(removed, added);
            shown = Math.min(
                    edit.end() + context,
                    i + 1 < edits.size() ? edits.get(i + 1).start() : before.size());
            unchanged(before.subList(edit.end(), shown));
        }
        out.println();
    }

    private void heading(Stream<PageText.Line> lines) {
        String place = lines.filter(line -> !line.text().isEmpty())
                .map(PageText.Line::place)
                .findFirst()
                .orElse("");
        out.println(palette.yellow(("@@ " + place).strip()));
    }

    private void unchanged(List<PageText.Line> lines) {
        lines(" ", lines, new BitSet(), UnaryOperator.identity());
    }

    private void changed(List<PageText.Line> removed, List<PageText.Line> added) {
        List<String> oldWords =
                removed.stream().flatMap(line -> words(line).stream()).toList();
        List<String> newWords =
                added.stream().flatMap(line -> words(line).stream()).toList();
        BitSet gone = new BitSet();
        BitSet come = new BitSet();
        if (palette.enabled()
                && !removed.isEmpty()
                && !added.isEmpty()
                && oldWords.size() + newWords.size() <= MOST_WORDS_COMPARED) {
            for (PageChange.Edit edit : PageChange.edits(oldWords, newWords)) {
                gone.set(edit.start(), edit.end());
                come.set(edit.newStart(), edit.newEnd());
            }
        }
        lines("-", removed, gone, palette::red);
        lines("+", added, come, palette::green);
    }

    /** @param marked the words to set apart, counted through all the lines */
    private void lines(String sign, List<PageText.Line> lines, BitSet marked, UnaryOperator<String> colour) {
        int number = 0;
        for (PageText.Line line : lines) {
            String margin = sign + " " + line.lead();
            List<String> row = new ArrayList<>();
            int column = margin.length();
            for (String word : words(line)) {
                if (line.prose() && !row.isEmpty() && column + word.length() > WIDTH) {
                    out.println(colour.apply(margin) + String.join(" ", row));
                    margin = sign + " ".repeat(line.lead().length() + 1);
                    row.clear();
                    column = margin.length();
                }
                row.add(word.isEmpty() ? word : colour.apply(marked.get(number) ? palette.inverse(word) : word));
                number++;
                column += word.length() + 1;
            }
            out.println(
                    line.text().isEmpty()
                            ? colour.apply(sign.strip())
                            : colour.apply(margin) + String.join(" ", row).stripTrailing());
        }
    }

    private static List<String> words(PageText.Line line) {
        return List.of(line.text().split(" ", -1));
    }
}
