package org.manwright.internal.roff;

import java.util.Locale;

/** Characters as roff must be given them. The output is ASCII, and what is ASCII in a page can be copied from it. */
final class Glyphs {
    private Glyphs() {}

    static void append(int character, StringBuilder out) {
        switch (character) {
            case '\\' -> out.append("\\(rs");
            case '-', 0x2011 -> out.append("\\-");
            case '\'' -> out.append("\\(aq");
            case '"' -> out.append("\\(dq");
            case '`' -> out.append("\\(ga");
            case '^' -> out.append("\\(ha");
            case '~' -> out.append("\\(ti");
            case 0xa0, 0x202f -> out.append("\\~");
            case 0xa9 -> out.append("\\(co");
            case 0xad, 0x200b -> out.append("\\:");
            case 0xae -> out.append("\\(rg");
            case 0x2013 -> out.append("\\(en");
            case 0x2014 -> out.append("\\(em");
            case 0x2018 -> out.append("\\(oq");
            case 0x2019 -> out.append("\\(cq");
            case 0x201c -> out.append("\\(lq");
            case 0x201d -> out.append("\\(rq");
            case 0x2022 -> out.append("\\(bu");
            case 0x2026 -> out.append("\\&...");
            case 0x2060, 0xfeff -> out.append("\\&");
            case 0x2122 -> out.append("\\(tm");
            case 0x2190 -> out.append("\\(<-");
            case 0x2192 -> out.append("\\(->");
            case 0x21d0 -> out.append("\\(lA");
            case 0x21d2 -> out.append("\\(rA");
            default -> {
                if (isSpace(character)) {
                    out.append(' ');
                } else if (character < 0x7f) {
                    out.append((char) character);
                } else {
                    String hex = Integer.toHexString(character).toUpperCase(Locale.ROOT);
                    out.append("\\[u")
                            .append("0".repeat(Math.max(0, 4 - hex.length())))
                            .append(hex)
                            .append(']');
                }
            }
        }
    }

    static boolean isSpace(int character) {
        return character <= ' ' || (character >= 0x2002 && character <= 0x200a);
    }

    /** One quoted argument of a macro. */
    static String argument(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.strip().codePoints().forEachOrdered(character -> append(character, out));
        return out.append('"').toString();
    }
}
