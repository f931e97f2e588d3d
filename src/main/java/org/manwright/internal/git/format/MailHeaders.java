package org.manwright.internal.git.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.shell.process.UnsupportedException;

/** Writes and reads the values of mail headers, by RFC 2822 and RFC 2047. */
public final class MailHeaders {
    public static final String EIGHT_BIT =
            "MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n";
    private static final int WIDTH = 78;
    private static final int ENCODED_WIDTH = 76;
    private static final String OPENING = "=?UTF-8?q?";
    private static final Pattern ENCODED = Pattern.compile("=\\?([^?]+)\\?([qQbB])\\?([^?]*)\\?=(\\s+(?==\\?))?");

    private MailHeaders() {}

    public static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character < 0x80);
    }

    public static String from(PersonIdent who) {
        String name = who.getName();
        String line = needsEncoding(name)
                ? encoded("From: ", name, "[A-Za-z0-9!*+/-]")
                : wrapped(
                        "From: ",
                        name.matches(".*[()<>\\[\\]:;@,.\"\\\\].*")
                                ? '"' + name.replaceAll("[\"\\\\]", "\\\\$0") + '"'
                                : name,
                        " ",
                        WIDTH);
        String address = " <" + who.getEmailAddress() + ">";
        boolean fits = line.length() - line.lastIndexOf('\n') - 1 + address.length()
                <= (needsEncoding(name) ? ENCODED_WIDTH : WIDTH);
        return line + (fits ? "" : "\n") + address + "\n";
    }

    public static String subject(String tag, String subject) {
        return needsEncoding(subject)
                ? encoded("Subject: " + tag, subject, "[!-~&&[^=?_]]") + "\n"
                : plainSubject(tag, subject);
    }

    public static String plainSubject(String tag, String subject) {
        return wrapped("Subject: " + tag, subject, " ", WIDTH) + "\n";
    }

    private static boolean needsEncoding(String text) {
        return !isAscii(text) || text.contains("=?") || text.contains("\n");
    }

    /** Fills lines with words, after a first line's lead and with an indent for the others. */
    public static String wrapped(String lead, String text, String indent, int width) {
        StringBuilder lines = new StringBuilder(lead);
        String gap = "";
        for (String word : text.split(" ", -1)) {
            boolean fits = lines.length() - lines.lastIndexOf("\n") - 1 + gap.length() + word.length() <= width;
            lines.append(fits || lines.toString().isBlank() ? gap : "\n" + indent)
                    .append(word);
            gap = " ";
        }
        return lines.toString();
    }

    private static String encoded(String lead, String text, String plain) {
        StringBuilder lines = new StringBuilder(lead + OPENING);
        text.codePoints().mapToObj(Character::toString).forEach(character -> {
            String piece = character.matches(plain)
                    ? character
                    : HexFormat.of().withPrefix("=").withUpperCase().formatHex(character.getBytes(UTF_8));
            if (lines.length() - lines.lastIndexOf("\n") - 1 + piece.length() + 2 > ENCODED_WIDTH) {
                lines.append("?=\n " + OPENING);
            }
            lines.append(piece);
        });
        return lines + "?=";
    }

    public static String decoded(String value) {
        return ENCODED.matcher(value)
                .replaceAll(word -> Matcher.quoteReplacement(
                        word.group(2).equalsIgnoreCase("q")
                                ? decoded(word.group(3).replace('_', ' '), "quoted-printable", word.group(1))
                                : decoded(word.group(3), "base64", word.group(1))));
    }

    /** Undoes a transfer encoding of RFC 2045. */
    public static String decoded(String text, String encoding, String charset) {
        if (!charset.matches("(?i)utf-8|iso-8859-1|us-ascii")
                || (encoding.equals("base64")
                        && !text.replaceAll("\\s", "")
                                .matches("(?:[A-Za-z0-9+/]{4})*+([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?"))) {
            throw new UnsupportedException("mail in " + encoding + " " + charset);
        }
        String raw = new String(text.getBytes(UTF_8), ISO_8859_1);
        byte[] bytes = switch (encoding) {
            case "base64" -> Base64.getMimeDecoder().decode(raw);
            case "quoted-printable" ->
                Pattern.compile("=(\\p{XDigit}{2})")
                        .matcher(raw.replace("=\n", ""))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                        .getBytes(ISO_8859_1);
            default -> raw.getBytes(ISO_8859_1);
        };
        return new String(bytes, charset.equalsIgnoreCase("iso-8859-1") ? ISO_8859_1 : UTF_8);
    }
}
