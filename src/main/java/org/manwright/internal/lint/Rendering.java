package org.manwright.internal.lint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;

/** Flattens spans to the characters that a reader sees, with typographic symbols spelled as their source would be. */
final class Rendering {
    /** Stands in {@link #prose} for each character of code or of a link. */
    static final char MASK = '\ufffc';

    private static final Pattern SYMBOL = Pattern.compile(
            "\u2009\u2014\u2009|\u2014\u200b|\u2026\u200b|[\u2192\u21d2\u2190\u21d0\u00a9\u00ae\u2122\u2019]");

    final StringBuilder shown = new StringBuilder();
    final StringBuilder prose = new StringBuilder();
    final BitSet code = new BitSet();
    final List<Run> runs = new ArrayList<>();
    final List<Symbol> symbols = new ArrayList<>();

    /** The characters that one span covers. */
    record Run(Span span, int start, int end, boolean inCode) {
        boolean is(Style style) {
            return span instanceof Span.Styled styled && styled.style() == style;
        }
    }

    /** A typographic character, and where its spelling stands. */
    record Symbol(String character, String spelling, int start) {
        int end() {
            return start + spelling.length();
        }
    }

    Rendering(List<Span> spans, boolean inCode) {
        add(spans, inCode);
    }

    private void add(List<Span> spans, boolean inCode) {
        for (Span span : spans) {
            int start = shown.length();
            if (span instanceof Span.Plain plain) {
                addPlain(plain.text(), inCode);
                continue;
            }
            if (span instanceof Span.Footnote) {
                append(" ", true);
            }
            if (span.children().isEmpty() || (span instanceof Span.Link link && link.isBare())) {
                append(span.plain(), true);
            } else {
                add(span.children(), inCode || (span instanceof Span.Styled styled && styled.style() == Style.CODE));
            }
            runs.add(new Run(span, start, shown.length(), inCode));
        }
    }

    private void addPlain(String text, boolean inCode) {
        int start = shown.length();
        int done = 0;
        Matcher symbol = SYMBOL.matcher(text);
        while (symbol.find()) {
            append(text.substring(done, symbol.start()), inCode);
            boolean spaced = symbol.group().length() == 3;
            String character = spaced ? "\u2014" : symbol.group().substring(0, 1);
            String spelling = spelling(character);
            symbols.add(new Symbol(character, spelling, shown.length() + (spaced ? 1 : 0)));
            append(spaced ? " " + spelling + " " : spelling, inCode);
            done = symbol.end();
        }
        append(text.substring(done), inCode);
        code.set(start, shown.length(), inCode);
    }

    private void append(String text, boolean masked) {
        shown.append(text);
        prose.append(masked ? String.valueOf(MASK).repeat(text.length()) : text);
    }

    private static String spelling(String character) {
        return switch (character) {
            case "\u2014" -> "--";
            case "\u2026" -> "...";
            case "\u2192" -> "->";
            case "\u21d2" -> "=>";
            case "\u2190" -> "<-";
            case "\u21d0" -> "<=";
            case "\u00a9" -> "(C)";
            case "\u00ae" -> "(R)";
            case "\u2122" -> "(TM)";
            default -> "'";
        };
    }
}
