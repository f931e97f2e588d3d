package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A mailed patch, taken apart as in git-mailinfo(1).
 *
 * <pre>
 * mail = {header} blank-line {in-body From, Date or Subject} message [("---" | "diff -" | "Index: ") patch]
 * </pre>
 */
record Mail(Map<String, String> headers, String body, String patch) {
    private static final Pattern SEPARATOR = Pattern.compile("(?m)^(?=From .*\\d\\d:\\d\\d.* \\d{4}$)");
    private static final Pattern HEADER = Pattern.compile("([!-9;-~]+):[ \\t]*(.*(?:\n[ \\t].*)*)\n");
    private static final Pattern PATCH_START = Pattern.compile("(?m)^(---[ \\t]*$|--- \\S|diff -|Index: )");
    private static final Pattern SCISSORS = Pattern.compile("(?ms)\\A.*^[- ]*--[- ]*(>8|8<)[- ]*\n");
    private static final Pattern SENDER = Pattern.compile("\"?(.*?)\"?\\s*<([^>]*)>");

    static boolean isMailbox(String text) {
        return text.startsWith("From ")
                || text.startsWith("From: ")
                || text.matches("(?s)([!-9;-~]+:[^\n]*\n([ \\t][^\n]*\n)*)+\n.*");
    }

    static List<String> split(String mailbox) {
        return SEPARATOR.splitAsStream(mailbox).filter(mail -> !mail.isBlank()).toList();
    }

    static Mail parse(String mail, boolean scissors) {
        Map<String, String> headers = new HashMap<>();
        String rest = readHeaders(mail.replaceFirst("\\AFrom .*\n", ""), ".*", headers);
        if (!headers.getOrDefault("content-type", "text/plain")
                        .matches("(?i)text/plain(; *charset=\"?(utf-8|us-ascii)\"?)?")
                || !headers.getOrDefault("content-transfer-encoding", "8bit").matches("[78]bit")) {
            throw new UnsupportedException("a mail that is not plain UTF-8 text");
        }
        Matcher start = PATCH_START.matcher(rest);
        int cut = start.find() ? start.start() : rest.length();
        String message = scissors ? SCISSORS.matcher(rest.substring(0, cut)).replaceFirst("") : rest.substring(0, cut);
        return new Mail(
                headers,
                readHeaders(message.replaceFirst("\\A\\s*\n", ""), "from|date|subject", headers),
                rest.substring(cut));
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

    /** The commit message. Unless they are kept, the subject loses its {@code Re:} and its tags in brackets. */
    String message(boolean keepsSubject, boolean keepsOtherTags) {
        String subject = headers.getOrDefault("subject", "");
        if (!keepsSubject) {
            subject = subject.replaceFirst(
                            keepsOtherTags
                                    ? "^(?:[Rr][Ee]:|[\\s:]|\\[[^]]*PATCH[^]]*])*"
                                    : "^(?:[Rr][Ee]:|[\\s:]|\\[[^]]*])*",
                            "")
                    .replaceAll("\\s+", " ");
        }
        return Messages.clean(subject + "\n\n" + body, null);
    }

    PersonIdent author(Context context) throws IOException {
        Matcher sender = SENDER.matcher(headers.getOrDefault("from", ""));
        if (!sender.matches() || !headers.containsKey("date")) {
            throw new UnsupportedException("a mail without a date and a sender's name and address");
        }
        return new Identities(context.with("GIT_AUTHOR_NAME", sender.group(1).replaceAll("\\\\(.)", "$1"))
                        .with("GIT_AUTHOR_EMAIL", sender.group(2))
                        .with("GIT_AUTHOR_DATE", headers.get("date")))
                .author();
    }
}
