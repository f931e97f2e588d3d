package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.shell.process.UnsupportedException;

/** Adds the lines of {@code --signoff} and {@code --trailer} to a message, above the comments that close it. */
record Trailers(Context context) {
    String signOff(String message) throws IOException {
        int end = end(message);
        return Messages.signOff(message.substring(0, end), new Identities(context).committer())
                + message.substring(end);
    }

    String add(String message, List<String> trailers) throws IOException {
        if (trailers.isEmpty()) {
            return message;
        }
        if (!context.config().subsections("trailer").isEmpty()) {
            throw new UnsupportedException("configured trailers");
        }
        context.config().allowOnly("trailer", List.of());
        int end = end(message);
        String text = message.substring(0, end);
        boolean blank = text.isBlank();
        for (String trailer : trailers) {
            if (!trailer.matches("[\\w-]+\\s*[:=].+")) {
                throw new UnsupportedException("the trailer " + trailer);
            }
            text = Messages.withTrailer(text, trailer.strip().replaceFirst("\\s*[:=]\\s*", ": "));
        }
        // Only a sign-off leaves room for a subject.
        return (blank ? text.substring(1) : text) + message.substring(end);
    }

    /** Where the closing comments and empty lines start. The first line is never one of them. */
    private int end(String message) throws IOException {
        String prefix = Messages.commentPrefix(context.config());
        int end = new Cleanup("scissors", prefix).cut(message).length();
        while (end > 1) {
            int start = message.lastIndexOf('\n', end - 2) + 1;
            if (start == 0 || (message.charAt(start) != '\n' && !message.startsWith(prefix, start))) {
                break;
            }
            end = start;
        }
        return end;
    }
}
