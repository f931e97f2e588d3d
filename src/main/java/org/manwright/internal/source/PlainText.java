package org.manwright.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.manwright.internal.model.SourceLine;

/**
 * Writes a text that was laid out for a terminal as AsciiDoc, so that none of its characters is taken for markup.
 *
 * <pre>
 * text      = {heading | rule | entry | indented | paragraph}
 * heading   = rule short-line | short-line underline
 * entry     = line indented-lines
 * </pre>
 */
final class PlainText {
    private static final Pattern ASCIIDOC = Pattern.compile(
            "\\+|.*::|={1,6} \\S.*|\\[(\\[|source|verse|NOTE).*|:[\\w-]+:( .*)?|(include|ifn?def|image)::.*|\\|===|.*(linkgit|gitlink|link):\\S+\\[.*");
    private static final Pattern MARKUP = Pattern.compile(
            "[*_`+#^~{}\\[\\]\\\\&';]|-(?=[->])|\\.(?=\\.\\.)|[=:](?=[>:])|<(?=[-=<])|\\((?=\\(|[CR]\\)|TM)");
    private static final int LONGEST_HEADING = 60;

    private final List<SourceLine> lines;
    private final List<SourceLine> written = new ArrayList<>();
    private int at;

    private PlainText(List<SourceLine> lines) {
        this.lines = lines;
    }

    /** Whether the layout, and not markup, carries the structure. */
    static boolean resembles(List<SourceLine> lines) {
        PlainText text = new PlainText(lines);
        long layout = IntStream.range(0, lines.size())
                .filter(at -> (text.text(at).startsWith("####") && text.isRule(at)) || text.startsEntry(at))
                .count();
        long markup = lines.stream()
                .filter(line -> ASCIIDOC.matcher(line.text()).matches())
                .count();
        return layout >= 2 && layout > 10 * markup;
    }

    static List<SourceLine> rewrite(List<SourceLine> lines) {
        PlainText text = new PlainText(lines);
        while (text.at < lines.size()) {
            text.block();
        }
        return text.written;
    }

    private void block() {
        if (text(at).isEmpty()) {
            at++;
            return;
        }
        add("");
        if (isRule(at)) {
            at++;
            if (isShort(at)) {
                heading("== ");
            } else {
                add("'''");
            }
        } else if (isShort(at) && isRule(at + 1) && !isShort(at + 2)) {
            heading("== ");
        } else if (isDisplayed(at)) {
            displayed();
        } else if (startsEntry(at)) {
            add(escaped(text(at)) + "::");
            at++;
            prose(this::isIndented);
        } else {
            int first = at;
            prose(index -> index == first || !(text(index).isEmpty() || isDisplayed(index) || isRule(index)));
        }
    }

    private void heading(String marker) {
        add(marker + escaped(text(at)));
        at += isRule(at + 1) ? 2 : 1;
    }

    private void prose(IntPredicate continues) {
        while (continues.test(at)) {
            add("{empty}" + escaped(text(at).strip()));
            at++;
        }
    }

    /** These lines start with a space or a quotation mark, so none is a delimiter or a directive. */
    private void displayed() {
        add("[subs=specialcharacters,indent=0,tabsize=8]");
        add("....");
        while (isDisplayed(at)) {
            add(text(at));
            at++;
        }
        add("....");
    }

    private boolean startsEntry(int index) {
        String line = text(index);
        return isShort(index) && isIndented(index + 1) && !line.endsWith(":") && !line.matches("([-*]|\\d+[.)]) .*");
    }

    private boolean isShort(int index) {
        return !text(index).isEmpty()
                && text(index).length() <= LONGEST_HEADING
                && !isDisplayed(index)
                && !isRule(index);
    }

    private boolean isRule(int index) {
        String line = text(index);
        return line.length() >= 4 && "#=-*_~".indexOf(line.charAt(0)) >= 0 && Delimiter.isRow(line);
    }

    private boolean isIndented(int index) {
        return text(index).startsWith(" ") || text(index).startsWith("\t");
    }

    private boolean isDisplayed(int index) {
        return isIndented(index) || text(index).startsWith(">");
    }

    private static String escaped(String text) {
        String safe = MARKUP.matcher(text)
                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
        return Character.isLetter(safe.charAt(0)) && !safe.matches("\\w[.)] .*|[A-Z]+: .*") ? safe : "{empty}" + safe;
    }

    private void add(String text) {
        written.add(new SourceLine(lines.get(Math.min(at, lines.size() - 1)).position(), text));
    }

    private String text(int index) {
        return index < lines.size() ? lines.get(index).text() : "";
    }
}
