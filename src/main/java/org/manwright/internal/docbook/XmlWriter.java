package org.manwright.internal.docbook;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Escapes text and closes elements in order, so the document is well-formed whatever the page holds. */
final class XmlWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    XmlWriter start(String name) {
        endTag();
        out.append('<').append(name);
        open.push(name);
        inTag = true;
        return this;
    }

    /** An absent or empty value writes nothing. */
    XmlWriter attribute(String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            out.append(' ').append(name).append("=\"");
            escape(value, true);
            out.append('"');
        }
        return this;
    }

    XmlWriter text(String text) {
        endTag();
        escape(text, false);
        return this;
    }

    XmlWriter instruction(String name) {
        endTag();
        out.append("<?").append(name).append("?>");
        return this;
    }

    XmlWriter end() {
        String name = open.pop();
        out.append(inTag ? "/>" : "</" + name + ">");
        inTag = false;
        return this;
    }

    XmlWriter element(String name, String text) {
        return start(name).text(text).end();
    }

    /** A newline, where white space means nothing. */
    XmlWriter line() {
        return text("\n");
    }

    /** Closes a block element. */
    XmlWriter endLine() {
        return end().line();
    }

    /** A measure of how much has been written. */
    int length() {
        return out.length();
    }

    private void endTag() {
        if (inTag) {
            out.append('>');
            inTag = false;
        }
    }

    private void escape(String text, boolean quoted) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append(quoted ? "&quot;" : "\"");
                default -> out.append((c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe ? '\ufffd' : c);
            }
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
