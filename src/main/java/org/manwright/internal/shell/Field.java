package org.manwright.internal.shell;

import java.util.BitSet;

/** An expanded word that remembers which of its characters were quoted. */
record Field(String text, BitSet quoted) {
    /** The text with a backslash before each of these characters where it was quoted. */
    String escaping(String special) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            if (quoted.get(index) && special.indexOf(text.charAt(index)) >= 0) {
                escaped.append('\\');
            }
            escaped.append(text.charAt(index));
        }
        return escaped.toString();
    }

    String pattern() {
        return escaping("\\*?[]!^-");
    }
}
