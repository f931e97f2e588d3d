package org.manwright.internal.git.action;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;

/**
 * One question of {@code git add --patch} and its kin.
 *
 * @param text as it is shown
 */
record OfferedHunk(Kind kind, String text, List<Edit> edits) {
    private static final Pattern HEADER = Pattern.compile("@@ -(\\d+)\\S* \\+(\\d+)\\S* @@(.*)\n");
    private static final Pattern CHANGED_LINES = Pattern.compile("(?md)(?:^[-+\\\\].*\n)++");

    /** What is asked about. */
    enum Kind {
        HUNK("this hunk"),
        MODE("mode change"),
        ADDITION("addition"),
        DELETION("deletion");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    boolean canSplit() {
        return edits.size() > 1;
    }

    /** A hunk for each edit. Neighbours share the context between them. */
    List<OfferedHunk> split() {
        Matcher header = HEADER.matcher(text);
        header.lookingAt();
        List<MatchResult> runs = CHANGED_LINES.matcher(text).results().toList();
        List<OfferedHunk> parts = new ArrayList<>();
        for (int at = 0; at < edits.size(); at++) {
            int from = at == 0 ? header.end() : runs.get(at - 1).end();
            String body = text.substring(
                    from,
                    at + 1 == edits.size() ? text.length() : runs.get(at + 1).start());
            String earlier = text.substring(header.end(), from);
            parts.add(new OfferedHunk(
                    kind,
                    "@@ -" + range(header.group(1), earlier, body, "-") + " +"
                            + range(header.group(2), earlier, body, "+") + " @@" + (at == 0 ? header.group(3) : "")
                            + "\n" + body,
                    List.of(edits.get(at))));
        }
        return parts;
    }

    private static String range(String start, String earlier, String body, String sign) {
        long count = lines(body, sign);
        return (Long.parseLong(start) + lines(earlier, sign)) + (count == 1 ? "" : "," + count);
    }

    private static long lines(String text, String sign) {
        return Stream.of(text.split("\n", -1))
                .filter(line -> line.startsWith(" ") || line.startsWith(sign))
                .count();
    }
}
