package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.manwright.internal.git.config.Setting;

/**
 * How one path's line ends are converted, from its attributes, {@code core.autocrlf} and {@code core.eol}.
 *
 * @param crlf whether the working file has CRLF. Text is always stored with LF.
 */
public record LineEnds(Kind kind, boolean crlf) {
    /** Whether the file is taken for text: never, always, or when it looks like text. */
    public enum Kind {
        BINARY,
        TEXT,
        AUTO
    }

    private static final Pattern LONE_LF = Pattern.compile("(?<!\r)\n");
    private static final Pattern NEVER_IN_TEXT = Pattern.compile("\0|\r(?!\n)");

    public static LineEnds of(Repo repo, String path, Attributes.Source source) throws IOException {
        Map<String, String> attributes = repo.attributes().of(path, source);
        String text = attributes.getOrDefault("text", "");
        String eol = attributes.getOrDefault("eol", "");
        Setting setting = repo.config().last("core.autocrlf").orElse(null);
        boolean input = setting != null && setting.text().equalsIgnoreCase("input");
        boolean automatic = setting != null && !input && setting.asBoolean();
        boolean chosen = eol.matches("(cr)?lf");
        Kind kind = switch (text) {
            case Attributes.UNSET -> Kind.BINARY;
            case Attributes.SET -> Kind.TEXT;
            case "auto" -> Kind.AUTO;
            default -> chosen ? Kind.TEXT : input || automatic ? Kind.AUTO : Kind.BINARY;
        };
        return new LineEnds(
                kind,
                chosen
                        ? eol.equals("crlf")
                        : automatic
                                || (!input
                                        && repo.config()
                                                .get("core.eol")
                                                .orElse("")
                                                .equals("crlf")));
    }

    /** What is stored for a working file. A guess is not acted on where the staged version has CRLF itself. */
    public byte[] stored(byte[] working, byte[] staged) {
        if (kind == Kind.BINARY) {
            return working;
        }
        String text = new String(working, ISO_8859_1);
        String old = new String(staged, ISO_8859_1);
        return kind == Kind.AUTO && (isBinary(text) || (old.contains("\r\n") && !isBinary(old)))
                ? working
                : text.replace("\r\n", "\n").getBytes(ISO_8859_1);
    }

    byte[] working(byte[] stored) {
        if (kind == Kind.BINARY || !crlf) {
            return stored;
        }
        String text = new String(stored, ISO_8859_1);
        return kind == Kind.AUTO && (text.contains("\r") || isBinary(text))
                ? stored
                : LONE_LF.matcher(text).replaceAll("\r\n").getBytes(ISO_8859_1);
    }

    /** What a new checkout would change in a working file, such as {@code LF ... CRLF} with the verb in between. */
    Optional<String> loss(byte[] original, byte[] stored, String verb) {
        if (kind == Kind.BINARY) {
            return Optional.empty();
        }
        String before = new String(original, ISO_8859_1);
        String after = new String(working(stored), ISO_8859_1);
        return before.equals(after)
                ? Optional.empty()
                : Optional.of(after.length() < before.length() ? "CRLF " + verb + " LF" : "LF " + verb + " CRLF");
    }

    /** The line ends in some content, in the words of {@code ls-files --eol}. */
    public static String describe(byte[] content) {
        String text = new String(content, ISO_8859_1);
        if (isBinary(text)) {
            return "-text";
        }
        boolean crlf = text.contains("\r\n");
        return LONE_LF.matcher(text).find() ? crlf ? "mixed" : "lf" : crlf ? "crlf" : "none";
    }

    /** A path's attributes for line ends, in the words of {@code ls-files --eol}. */
    public static String describe(Attributes attributes, String path) throws IOException {
        String text = attributes.get(path, "text");
        String eol = attributes.get(path, "eol");
        if (text.equals(Attributes.UNSET)) {
            return "-text";
        }
        String kind = text.equals("auto") ? "text=auto" : "text";
        return eol.matches("(cr)?lf") ? kind + " eol=" + eol : text.matches("set|auto") ? kind : "";
    }

    /** Text has no NUL, no lone CR, and less than one control character in 128. */
    private static boolean isBinary(String text) {
        long control = text.chars()
                .filter(letter -> letter == 0x7f || (letter < ' ' && "\b\t\033\f\r\n".indexOf(letter) < 0))
                .count();
        return NEVER_IN_TEXT.matcher(text).find() || (text.length() - control) / 128 < control;
    }
}
