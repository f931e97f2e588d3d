package org.manwright.internal.roff;

/** Roff input, line by line. Text goes through here, so it never becomes a request, and no font outlasts its span. */
final class RoffText {
    private static final int TAB = 8;

    private final StringBuilder out = new StringBuilder();
    private final boolean inCell;
    private Mode mode = Mode.FILLED;
    private Font current = Font.ROMAN;
    private int column;
    private int spaces;
    private boolean breakDue;
    private boolean filledSinceRequest;

    enum Mode {
        FILLED,
        /** Filled, on one input line, as the NAME line and a term must be. */
        JOINED,
        VERBATIM
    }

    /** mandoc takes no request inside a table, so a cell breaks its lines with an escape. */
    RoffText(boolean inCell) {
        this.inCell = inCell;
    }

    void mode(Mode next) {
        endLine();
        mode = next;
    }

    void text(String text, Font font) {
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (character == '\n' && mode != Mode.JOINED) {
                newline();
            } else if (mode == Mode.VERBATIM && Glyphs.isSpace(character)) {
                spaces += character == '\t' ? TAB - (column + spaces) % TAB : 1;
            } else if (Glyphs.isSpace(character)) {
                spaces = column > 0 ? 1 : 0;
            } else {
                glyph(character, font);
            }
        }
    }

    private void glyph(int character, Font font) {
        if (breakDue) {
            breakDue = false;
            out.append(".br\n");
        }
        if (font != current && spaces > 0 && current != Font.ROMAN) {
            select(Font.ROMAN);
        }
        out.append((inCell && mode == Mode.VERBATIM ? "\\ " : " ").repeat(spaces));
        column += spaces;
        spaces = 0;
        select(font);
        // A line that starts with a dot is a request, and in a table several other starts are special.
        if (column == 0 && (character == '.' || (inCell && "T_=".indexOf(character) >= 0))) {
            out.append("\\&");
        }
        Glyphs.append(character, out);
        column++;
        filledSinceRequest = true;
    }

    private void select(Font font) {
        if (font != current) {
            out.append(font.escape);
            current = font;
        }
    }

    private void newline() {
        if (mode == Mode.VERBATIM && inCell) {
            breakInCell(true);
        } else if (mode == Mode.VERBATIM && column == 0) {
            out.append('\n');
        } else if (mode == Mode.FILLED && column > 0 && ".?!)]".indexOf(out.charAt(out.length() - 1)) >= 0) {
            // One space after a sentence, wherever the source happened to break its lines.
            out.append("\\&");
        }
        endLine();
    }

    /** A forced break, which takes effect if more text follows. */
    void lineBreak() {
        if (mode == Mode.FILLED && inCell) {
            breakInCell(false);
        } else if (mode == Mode.FILLED) {
            endLine();
            breakDue = filledSinceRequest;
        }
    }

    /** With {@code always}, a break at the start of a line leaves an empty one. */
    void breakInCell(boolean always) {
        endLine();
        if (filledSinceRequest) {
            out.insert(out.length() - 1, "\\p");
        } else if (always) {
            out.append("\\&\\p\n");
        }
        filledSinceRequest = false;
    }

    void request(String line) {
        endLine();
        out.append(line).append('\n');
        breakDue = false;
        filledSinceRequest = false;
    }

    void endLine() {
        if (column > 0) {
            select(Font.ROMAN);
            out.append('\n');
        }
        column = 0;
        spaces = 0;
    }

    String finish() {
        endLine();
        return out.toString();
    }
}
