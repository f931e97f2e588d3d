package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Splits the neutral converter's output into text and marks, and makes the marks nest.
 *
 * <pre>
 * converted = {text | "&lt;" STX number "&gt;" | "&lt;" STX "/" number "&gt;"}
 * </pre>
 */
final class Marks {
    private static final String START = "<\u0002";

    private final RubyValue inlines;

    enum Kind {
        TEXT,
        OPEN,
        CLOSE
    }

    /** Text still has its character references. A mark has the number of its node. */
    record Token(Kind kind, String text, int number) {}

    Marks(RubyValue inlines) {
        this.inlines = inlines;
    }

    RubyValue node(Token mark) {
        return inlines.at(mark.number());
    }

    /** Where two spans overlap, one is unmade, and the listener hears the index of its first token. */
    List<Token> nested(String converted, boolean compatMode, BiConsumer<List<Token>, Integer> overlap) {
        List<Token> tokens = split(converted);
        List<Integer> open = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.kind() == Kind.OPEN) {
                open.add(at);
            } else if (token.kind() == Kind.CLOSE) {
                int depth = open.size() - 1;
                while (depth >= 0 && tokens.get(open.get(depth)).number() != token.number()) {
                    depth--;
                }
                // Code and links say more than a font does, so they stay.
                boolean yields = depth < 0 || (depth < open.size() - 1 && isFont(token));
                while (depth >= 0 && open.size() > depth + 1 && !yields) {
                    unmake(tokens, open.remove(open.size() - 1), compatMode, overlap);
                }
                if (depth >= 0) {
                    int start = open.remove(depth);
                    if (yields) {
                        unmake(tokens, start, compatMode, overlap);
                    }
                }
                if (yields) {
                    tokens.set(at, asTyped(token, compatMode));
                }
            }
        }
        open.forEach(at -> tokens.set(at, asTyped(tokens.get(at), compatMode)));
        return tokens;
    }

    /** The text as the author typed it, for a URL or a name in which markup was never meant. */
    String unmarked(String converted, boolean compatMode) {
        return References.decode(split(converted).stream()
                .map(token -> asTyped(token, compatMode).text())
                .collect(Collectors.joining()));
    }

    private void unmake(List<Token> tokens, int start, boolean compatMode, BiConsumer<List<Token>, Integer> overlap) {
        tokens.set(start, asTyped(tokens.get(start), compatMode));
        overlap.accept(tokens, start);
    }

    private boolean isFont(Token mark) {
        return node(mark).field("@context").text().equals("quoted")
                && !node(mark).field("@type").text().equals("monospaced");
    }

    private Token asTyped(Token token, boolean compatMode) {
        if (token.kind() == Kind.TEXT) {
            return token;
        }
        boolean opens = token.kind() == Kind.OPEN;
        String delimiter = switch (node(token).field("@type").text()) {
            case "strong" -> "*";
            case "emphasis" -> "_";
            case "monospaced" -> compatMode ? "+" : "`";
            case "mark" -> "#";
            case "superscript" -> "^";
            case "subscript" -> "~";
            case "double" -> opens ? "\u201c" : "\u201d";
            case "single" -> opens ? "`" : "'";
            default -> "";
        };
        return new Token(Kind.TEXT, delimiter, -1);
    }

    private List<Token> split(String converted) {
        List<Token> tokens = new ArrayList<>();
        int done = 0;
        for (int at = converted.indexOf(START); at >= 0; at = converted.indexOf(START, at + 1)) {
            boolean closes = converted.startsWith("/", at + 2);
            int first = at + (closes ? 3 : 2);
            int end = first;
            int number = 0;
            while (end < converted.length() && end - first < 9 && Character.isDigit(converted.charAt(end))) {
                number = number * 10 + converted.charAt(end++) - '0';
            }
            if (end > first && converted.startsWith(">", end) && number < inlines.size()) {
                addText(tokens, converted.substring(done, at));
                tokens.add(new Token(closes ? Kind.CLOSE : Kind.OPEN, "", number));
                done = end + 1;
            }
        }
        addText(tokens, converted.substring(done));
        return tokens;
    }

    private static void addText(List<Token> tokens, String text) {
        if (!text.isEmpty()) {
            // What is left of a mark that a later substitution cut in two.
            boolean torn = text.indexOf(2) >= 0 || text.indexOf(0x96) >= 0 || text.indexOf(0x97) >= 0;
            tokens.add(new Token(
                    Kind.TEXT, torn ? text.replaceAll("(<|&lt;)?\u0002/?\\d*(>|&gt;)?|[\u0096\u0097]", "") : text, -1));
        }
    }
}
