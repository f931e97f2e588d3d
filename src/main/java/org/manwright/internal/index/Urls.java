package org.manwright.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Relative addresses between the files of a manual, whose paths have slashes. */
public final class Urls {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9.+-]*:.*|//.*", Pattern.DOTALL);

    private Urls() {}

    public static boolean isAbsolute(String url) {
        return SCHEME.matcher(url).matches();
    }

    /** The path that {@code relative} names, seen from the file {@code from}. It starts with ".." if it leads out. */
    public static String resolve(String from, String relative) {
        List<String> names = new ArrayList<>(List.of(from.split("/", -1)));
        names.remove(names.size() - 1);
        for (String name : relative.split("/", -1)) {
            if (name.equals("..")
                    && !names.isEmpty()
                    && !names.get(names.size() - 1).equals("..")) {
                names.remove(names.size() - 1);
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    /** The URL of the file {@code to}, seen from the file {@code from}. */
    public static String between(String from, String to) {
        int shared = 0;
        for (int i = 0; i < Math.min(from.length(), to.length()) && from.charAt(i) == to.charAt(i); i++) {
            shared = from.charAt(i) == '/' ? i + 1 : shared;
        }
        return "../".repeat((int)
                        from.substring(shared).chars().filter(c -> c == '/').count())
                + encode(to.substring(shared));
    }

    /** Percent-encodes a path or a fragment. */
    public static String encode(String path) {
        return encode(path, "/-._~+@=");
    }

    /** Makes an author's address a valid one, and leaves what is encoded already. */
    public static String repair(String url) {
        int hash = url.indexOf('#');
        String kept = "/-._~+@=:?&!$'()*,;%";
        String repaired = hash < 0
                ? encode(url, kept)
                : encode(url.substring(0, hash), kept) + "#" + encode(url.substring(hash + 1), kept);
        return repaired.indexOf('%') < 0 ? repaired : repaired.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }

    private static String encode(String text, String kept) {
        int plain = 0;
        while (plain < text.length() && isKept(text.charAt(plain), kept)) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            if (isKept(b, kept)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    private static boolean isKept(int code, String kept) {
        return (code >= 'a' && code <= 'z')
                || (code >= 'A' && code <= 'Z')
                || (code >= '0' && code <= '9')
                || kept.indexOf(code) >= 0;
    }
}
