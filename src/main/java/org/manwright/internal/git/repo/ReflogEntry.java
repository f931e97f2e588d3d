package org.manwright.internal.git.repo;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;

/** One line of a reflog: {@code old SP new SP identity [TAB message]}. */
public record ReflogEntry(ObjectId before, ObjectId after, PersonIdent who, String message) {
    private static final Pattern LINE =
            Pattern.compile("([0-9a-f]{40}) ([0-9a-f]{40}) (.*?) ?<(.*?)> (\\d+) ([-+]\\d{4})(?:\\t(.*))?");

    static Optional<ReflogEntry> parse(String line) {
        Matcher fields = LINE.matcher(line);
        if (!fields.matches()) {
            return Optional.empty();
        }
        PersonIdent who = new PersonIdent(
                fields.group(3),
                fields.group(4),
                Instant.ofEpochSecond(Long.parseLong(fields.group(5))),
                ZoneOffset.of(fields.group(6)));
        return Optional.of(new ReflogEntry(
                ObjectId.fromString(fields.group(1)),
                ObjectId.fromString(fields.group(2)),
                who,
                Objects.requireNonNullElse(fields.group(7), "")));
    }

    String line() {
        String text = message.strip().replaceAll("\\s+", " ");
        return before.name() + " " + after.name() + " " + who.toExternalString() + (text.isEmpty() ? "" : "\t" + text)
                + "\n";
    }
}
