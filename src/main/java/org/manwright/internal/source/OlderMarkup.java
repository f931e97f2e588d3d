package org.manwright.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.manwright.internal.model.SourceLine;

/** Rewrites the block markup of AsciiDoc.py that Asciidoctor dropped. Each line keeps its position. */
final class OlderMarkup {
    private static final Pattern ANCHOR = Pattern.compile("(?<=\\[\\[)\\p{L}[\\w ()-]{0,100}(?=]]$)");
    private static final Pattern LATER_CALLOUT = Pattern.compile("<([2-9]|[1-9]\\d)> .*");

    private final List<SourceLine> lines;
    private final boolean oldDialect;
    private final List<SourceLine> rewritten = new ArrayList<>();
    private int at;

    private OlderMarkup(List<SourceLine> lines, boolean oldDialect) {
        this.lines = lines;
        this.oldDialect = oldDialect;
    }

    /** An old table is never valid as anything else, so it is rewritten in every dialect. */
    static List<SourceLine> rewrite(List<SourceLine> lines, boolean oldDialect) {
        if (!oldDialect && lines.stream().noneMatch(line -> OldTable.isRuler(line.text()))) {
            return lines;
        }
        OlderMarkup markup = new OlderMarkup(lines, oldDialect);
        while (markup.at < lines.size()) {
            markup.step();
        }
        return markup.rewritten;
    }

    private void step() {
        String text = text(at);
        Optional<OldTable> table = startsBlock() ? OldTable.at(lines, at) : Optional.empty();
        if (table.isPresent()) {
            rewritten.addAll(table.get().rewritten());
            at += table.get().length();
        } else if (isUnderline()) {
            String title = text(at - 1);
            keep(oldDialect ? text.substring(0, 1).repeat(title.codePointCount(0, title.length())) : text);
        } else if (Delimiter.is(text) && text.length() >= 4 && "-.+/".indexOf(text.charAt(0)) >= 0) {
            verbatim(text);
        } else if (!oldDialect) {
            keep(text);
        } else if (text.isEmpty() && LATER_CALLOUT.matcher(text(at + 1)).matches()) {
            // Asciidoctor would end the list of callouts here.
            at++;
        } else {
            // An id could hold spaces. References still find it, by the words of its heading.
            keep(
                    text.endsWith("]]")
                            ? ANCHOR.matcher(text).replaceAll(id -> id.group().replaceAll("[ ()]", "_"))
                            : text);
        }
    }

    private boolean startsBlock() {
        String above = text(at - 1);
        return above.isEmpty()
                || above.equals("+")
                || above.startsWith(".")
                || above.endsWith("]")
                || Delimiter.isRow(above);
    }

    /** AsciiDoc.py allowed an underline to be two characters off. */
    private boolean isUnderline() {
        String title = text(at - 1);
        return text(at).length() > 2
                && Delimiter.isRow(text(at))
                && "=-~^+".indexOf(text(at).charAt(0)) >= 0
                && !title.isEmpty()
                && "[.+ \t".indexOf(title.charAt(0)) < 0
                && !Delimiter.isRow(title)
                && Math.abs(title.length() - text(at).length()) <= (oldDialect && !title.endsWith(":") ? 2 : 1);
    }

    /** It also closed a block at a delimiter of any length. */
    private void verbatim(String fence) {
        keep(fence);
        while (at < lines.size()) {
            String text = text(at);
            if (text.equals(fence) || (oldDialect && text.startsWith(fence.substring(0, 4)) && Delimiter.isRow(text))) {
                keep(fence);
                return;
            }
            keep(text);
        }
    }

    private void keep(String text) {
        rewritten.add(new SourceLine(lines.get(at++).position(), text));
    }

    private String text(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index).text() : "";
    }
}
