package org.manwright.internal.asciidoc;

import org.jsoup.nodes.Entities;

/** Character references, which Asciidoctor leaves in its output. */
final class References {
    private static final int LONGEST = 34;

    private References() {}

    static String decode(String text) {
        int at = text.indexOf('&');
        if (at < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length());
        int done = 0;
        for (; at >= 0; at = text.indexOf('&', at + 1)) {
            int end = at + 1;
            while (end < text.length() && end - at < LONGEST && text.charAt(end) != ';' && text.charAt(end) != '&') {
                end++;
            }
            String character = text.startsWith(";", end) ? character(text.substring(at + 1, end)) : "";
            if (!character.isEmpty()) {
                decoded.append(text, done, at).append(character);
                done = end + 1;
            }
        }
        return decoded.append(text, done, text.length()).toString();
    }

    private static String character(String name) {
        return switch (name) {
            case "lt" -> "<";
            case "gt" -> ">";
            case "amp" -> "&";
            default -> name.startsWith("#") ? numbered(name.substring(1)) : Entities.getByName(name);
        };
    }

    private static String numbered(String number) {
        boolean hex = number.startsWith("x") || number.startsWith("X");
        int code;
        try {
            code = Integer.parseInt(hex ? number.substring(1) : number, hex ? 16 : 10);
        } catch (NumberFormatException e) {
            return "";
        }
        boolean allowed = code == '\t'
                || code == '\n'
                || (code >= ' ' && code < 0x7f)
                || (code >= 0xa0 && code < 0xd800)
                || (code >= 0xe000 && code < 0xfffe)
                || (code > 0xffff && code <= Character.MAX_CODE_POINT);
        return allowed ? Character.toString(code) : "\ufffd";
    }
}
