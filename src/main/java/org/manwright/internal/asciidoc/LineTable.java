package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.source.Delimiter;

/**
 * The lines that the parser read, in order, each with its true file and number. Blocks ask for their lines in reading
 * order. A block's running number is never too high, but may be too low, since the readers of lists and tables drop
 * blank lines and comments; so it only says where to start looking.
 */
final class LineTable {
    private static final int WINDOW = 2000;
    private static final int NEAR = 30;

    private final List<SourceLine> lines = new ArrayList<>();
    private final List<SourceLine> cellIncludes = new ArrayList<>();
    private final Position top;
    private int next;
    private Position entered;

    LineTable(RubyValue job, IncludeFeed feed) {
        top = feed.position("0", 1);
        entered = top;
        RubyValue texts = job.field("@texts");
        RubyValue files = job.field("@files");
        RubyValue numbers = job.field("@numbers");
        for (int i = 0; i < texts.size(); i++) {
            lines.add(new SourceLine(
                    feed.position(files.at(i).text(), numbers.at(i).number(1)),
                    texts.at(i).text()));
        }
        for (RubyValue line : job.field("@cell_lines").list()) {
            cellIncludes.add(new SourceLine(
                    feed.position(line.at(1).text(), line.at(2).number(1)),
                    line.at(0).text()));
        }
    }

    /** Moves on to where the parser says that the node starts, and returns that place. */
    Position enter(RubyValue node) {
        // The parser gives a callout list the place of its last item.
        boolean callouts = node.field("@context").text().equals("colist");
        RubyValue cursor = (callouts ? node.field("@blocks").at(0) : node).field("@source_location");
        if (cursor.isSet() && !cursor.field("@file").isSet()) {
            next = Math.max(next, Math.min(cursor.field("@lineno").number(1), lines.size()) - 1);
        }
        entered = here();
        return entered;
    }

    /** Where the node starts that is being read. */
    Position entered() {
        return entered;
    }

    Position here() {
        return lines.isEmpty()
                ? top
                : lines.get(Math.min(next, lines.size() - 1)).position();
    }

    /** The place of the next line that passes the test, which stays unread. */
    Position seek(Predicate<String> test) {
        int found = find(next, test);
        next = found < 0 ? next : found;
        return here();
    }

    /** As {@link #seek}, for a line that is close by if it exists at all. */
    Position seekNear(Predicate<String> test) {
        for (int at = next; at < lines.size() && at < next + NEAR; at++) {
            if (test.test(lines.get(at).text())) {
                next = at;
                break;
            }
        }
        return here();
    }

    /** The line of a block's title, which lies above what was read last. */
    List<SourceLine> titleAbove(String title) {
        for (int at = Math.min(next, lines.size() - 1); at >= 0 && at > next - WINDOW; at--) {
            if (lines.get(at).text().endsWith("." + title)) {
                return List.of(lines.get(at));
            }
        }
        return List.of();
    }

    /** The lines up to the next blank one, which stay unread. */
    List<SourceLine> paragraphHere() {
        return lines.subList(Math.min(next, lines.size()), lines.size()).stream()
                .takeWhile(line -> !line.text().isEmpty())
                .toList();
    }

    /** Lets the last line be found again: a term shares its line with its text, and a cell with the next cell. */
    void reopenLine() {
        next = Math.max(0, next - 1);
    }

    /** The whole lines that hold this text, list markers and all. */
    List<SourceLine> prose(String text) {
        List<SourceLine> found = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            String words = line.strip();
            int at = words.isEmpty()
                    ? -1
                    : find(
                            next,
                            candidate -> candidate.contains(words)
                                    || (candidate.contains("\\|")
                                            && candidate.replace("\\|", "|").contains(words)));
            if (at >= 0) {
                next = at + 1;
            }
            found.add(at >= 0 ? lines.get(at) : elsewhere(line, found));
        }
        return found;
    }

    /**
     * The lines of a verbatim block as they were typed.
     *
     * @param fence the line above them, if it is a delimiter
     */
    record Run(List<SourceLine> lines, @Nullable SourceLine fence) {}

    Run verbatim(List<String> content) {
        if (content.isEmpty()) {
            int fence = find(next, LineTable::isFence);
            next = fence < 0 ? next : fence + 2;
            return new Run(List.of(), fence < 0 ? null : lines.get(fence));
        }
        for (int start = next; start + content.size() <= lines.size() && start < next + WINDOW; start++) {
            if (matches(lines, start, content)) {
                next = start + content.size();
                return run(lines, start, content.size());
            }
        }
        for (int start = 0; start + content.size() <= cellIncludes.size(); start++) {
            if (matches(cellIncludes, start, content)) {
                return run(cellIncludes, start, content.size());
            }
        }
        // The lines share their place with other text, as in a table cell or a Markdown quotation.
        List<SourceLine> places = prose(String.join("\n", content));
        return new Run(
                IntStream.range(0, content.size())
                        .mapToObj(i -> new SourceLine(
                                places.get(Math.min(i, places.size() - 1)).position(), content.get(i)))
                        .toList(),
                null);
    }

    /** Whether the line before the one just found by {@link #prose} is blank. */
    boolean followsBlankLine() {
        return next >= 2 && lines.get(next - 2).text().isEmpty();
    }

    static boolean isFence(String line) {
        // Comments and tables are delimited too, but are not read as blocks of lines.
        return Delimiter.is(line) && "/|,:!".indexOf(line.charAt(0)) < 0;
    }

    private static Run run(List<SourceLine> table, int start, int length) {
        boolean fenced = start > 0 && isFence(table.get(start - 1).text());
        return new Run(List.copyOf(table.subList(start, start + length)), fenced ? table.get(start - 1) : null);
    }

    private static boolean matches(List<SourceLine> table, int start, List<String> content) {
        for (int i = 0; i < content.size(); i++) {
            String typed = table.get(start + i).text();
            // The parser has expanded tabs and removed indentation, and blanks a + that it takes for a continuation.
            if (!typed.equals(content.get(i))
                    && !squeezed(typed).equals(squeezed(content.get(i)))
                    && !(typed.equals("+") && content.get(i).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    private static String squeezed(String line) {
        return line.replace(" ", "").replace("\t", "");
    }

    private SourceLine elsewhere(String line, List<SourceLine> before) {
        return cellIncludes.stream()
                .filter(candidate -> !line.isBlank() && candidate.text().contains(line.strip()))
                .findFirst()
                .orElseGet(() -> new SourceLine(
                        before.isEmpty()
                                ? here()
                                : before.get(before.size() - 1).position(),
                        line));
    }

    private int find(int from, Predicate<String> test) {
        for (int at = from; at < lines.size() && at < from + WINDOW; at++) {
            if (test.test(lines.get(at).text())) {
                return at;
            }
        }
        return -1;
    }
}
