package org.manwright.internal.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.index.Urls;

/** Writes elements and escaped text. No id is written twice. */
public final class Tags {
    private final StringBuilder out = new StringBuilder();
    private final Set<String> ids = new HashSet<>();
    private final List<String> open = new ArrayList<>();
    private boolean inStartTag;
    private String idPrefix = "";

    /** Attributes may follow until content does. */
    public Tags open(String name) {
        content().append('<').append(name);
        open.add(name);
        inStartTag = true;
        return this;
    }

    public Tags open(String name, String classes) {
        return open(name).attribute("class", classes);
    }

    /** An empty value is left out. */
    public Tags attribute(String name, String value) {
        return value.isEmpty() ? this : required(name, value);
    }

    public Tags required(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value, true);
        out.append('"');
        return this;
    }

    public Tags flag(String name, boolean set) {
        return set ? required(name, name) : this;
    }

    public Tags id(@Nullable String id) {
        return id != null && claim(id) ? attribute("id", idPrefix + id) : this;
    }

    /** An empty element that only holds an id. */
    public Tags anchor(@Nullable String id) {
        return id != null && claim(id)
                ? open("span").attribute("id", idPrefix + id).close()
                : this;
    }

    /** The address of an id that this writer writes. */
    String fragment(String id) {
        return "#" + Urls.encode(idPrefix + id);
    }

    void prefixIds(String prefix) {
        idPrefix = prefix;
    }

    /** Whether the id was free. */
    boolean claim(String id) {
        return ids.add(id);
    }

    public Tags text(String text) {
        content();
        escape(text, false);
        return this;
    }

    public Tags markup(Markup markup) {
        content().append(markup.html());
        return this;
    }

    public Tags close() {
        content().append("</").append(open.remove(open.size() - 1)).append('>');
        return this;
    }

    /** Closes a block, after which a new line changes nothing for the reader. */
    public Tags closeLine() {
        close();
        out.append('\n');
        return this;
    }

    /** Closes an element that can have no content. */
    public Tags closeVoid() {
        open.remove(open.size() - 1);
        inStartTag = false;
        out.append("/>");
        return this;
    }

    /** A point to {@link #cut} at. */
    int mark() {
        return content().length();
    }

    /** Takes back what was written since the mark. */
    String cut(int mark) {
        String taken = content().substring(mark);
        out.setLength(mark);
        return taken;
    }

    public Markup finish() {
        return new Markup(cut(0));
    }

    private StringBuilder content() {
        if (inStartTag) {
            out.append('>');
            inStartTag = false;
        }
        return out;
    }

    private void escape(String text, boolean quoted) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter > '>' ? letter >= 0xfffe : needsEscape(letter, quoted)) {
                out.append(text, done, i).append(reference(letter));
                done = i + 1;
            }
        }
        // Appending a whole string is a copy; appending a part goes letter by letter.
        out.append(done == 0 ? text : text.substring(done));
    }

    private static boolean needsEscape(char letter, boolean quoted) {
        return letter < ' '
                ? letter != '\n' && letter != '\t'
                : letter == '<' || letter == '>' || letter == '&' || (quoted && letter == '"');
    }

    private static String reference(char letter) {
        return switch (letter) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            default -> "\ufffd";
        };
    }
}
