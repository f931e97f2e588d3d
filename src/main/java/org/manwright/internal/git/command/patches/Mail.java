package org.manwright.internal.git.command.patches;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A mailed patch, taken apart as in git-mailinfo(1).
 *
 * <pre>
 * mail = {header} blank-line {in-body From, Date or Subject} message [("---" | "diff -" | "Index: ") patch]
 * </pre>
 */
record Mail(Map<String, String> headers, String body, String patch) {

    private static final Pattern HEADER = Pattern.compile("([!-9;-~]+):[ \\t]*(.*(?:\n[ \\t].*)*)\n");
    private static final Pattern PATCH_START = Pattern.compile("(?m)^(---[ \\t]*$|--- \\S|diff -|Index: )");
    private static final Pattern SCISSORS = Pattern.compile("(?ms)\\A.*^[- ]*--[- ]*(>8|8<)[- ]*\n");
    private static final Pattern ADDRESS = Pattern.compile("<?([^\\s<>]*@[^\\s<>]*)>?|<([^>]*)>");

    static Mail parse(String mail, boolean scissors) {
        Map<String, String> headers = new HashMap<>();
        String rest = content(mail.replaceFirst("\\AFrom .*\n", ""), headers);
        Matcher start = PATCH_START.matcher(rest);
        int cut = start.find() ? start.start() : rest.length();
        String message = scissors ? SCISSORS.matcher(rest.substring(0, cut)).replaceFirst("") : rest.substring(0, cut);
        return new Mail(
                headers,
                readHeaders(message.replaceFirst("\\A\\s*\n", ""), "from|date|subject", headers),
                rest.substring(cut));
    }

    /** Reads the headers, and returns the decoded text after them. The parts of a multipart mail are joined. */
    private static String content(String mail, Map<String, String> headers) {
        String text = readHeaders(mail, ".*", headers).replaceFirst("\\A\n", "");
        String type = headers.getOrDefault("content-type", "");
        String boundary = parameter(type, "boundary", "");
        if (type.matches("(?i).*format=\"?flowed.*")) {
            throw new UnsupportedException("a mail in format=flowed");
        }
        if (boundary.isEmpty()) {
            return MailHeaders.decoded(
                    text,
                    headers.getOrDefault("content-transfer-encoding", "").toLowerCase(Locale.ROOT),
                    parameter(type, "charset", "utf-8"));
        }
        return Pattern.compile("(?m)^--" + Pattern.quote(boundary) + ".*\n")
                .splitAsStream(text)
                .skip(1)
                .map(part -> content(part, new HashMap<>()))
                .collect(Collectors.joining());
    }

    private static String parameter(String type, String name, String fallback) {
        Matcher value = Pattern.compile("(?i)" + name + "=\"?([^\";]+)").matcher(type);
        return value.find() ? value.group(1) : fallback;
    }

    private static String readHeaders(String text, String names, Map<String, String> headers) {
        Matcher header = HEADER.matcher(text);
        int at = 0;
        while (header.region(at, text.length()).lookingAt()
                && header.group(1).toLowerCase(Locale.ROOT).matches(names)) {
            headers.put(
                    header.group(1).toLowerCase(Locale.ROOT),
                    MailHeaders.decoded(
                            header.group(2).replaceAll("\n[ \\t]", " ").strip()));
            at = header.end();
        }
        return text.substring(at);
    }

    /** Unless they are kept, the subject loses its {@code Re:} and its tags in brackets. */
    String subject(boolean keepsAll, boolean keepsOtherTags) {
        String subject = headers.getOrDefault("subject", "");
        Matcher prefix = Pattern.compile("^(?:[Rr][Ee]:|[\\s:]|\\[[^]]*])*").matcher(subject);
        if (keepsAll || !prefix.lookingAt()) {
            return subject;
        }
        String kept = Pattern.compile("\\[[^]]*]\\s?")
                .matcher(prefix.group())
                .results()
                .map(MatchResult::group)
                .filter(tag -> keepsOtherTags && !tag.contains("PATCH"))
                .collect(Collectors.joining());
        return (kept + subject.substring(prefix.end())).replaceAll("\\s+", " ");
    }

    String address() {
        Matcher address = ADDRESS.matcher(headers.getOrDefault("from", ""));
        return address.find() ? Objects.requireNonNullElse(address.group(1), address.group(2)) : "";
    }

    /** The sender's name, for which the address stands in if there is none. */
    String name() {
        String name = ADDRESS.matcher(headers.getOrDefault("from", ""))
                .replaceFirst("")
                .replaceAll("(?<!\\\\)\"", "")
                .replaceAll("\\\\(.)", "$1")
                .strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("^\\((.*)\\)$", "$1");
        return name.isEmpty() || name.matches(".*[@<>].*") ? address() : name;
    }

    String date() {
        return headers.getOrDefault("date", "");
    }
}
