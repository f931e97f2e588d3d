package org.manwright.internal.lint;

import java.util.regex.Pattern;

/** A bold span, seen as two asterisks that may each have been a wildcard. */
record StarPair(Passage passage, Rendering.Run run) {
    private static final Pattern PATTERN_TALK = Pattern.compile("(?i)glob|pattern|match|wildcard");
    private static final Pattern EXTENSIONS = Pattern.compile("(?s)\\.\\w+,?\\s.*\\b(and|or)\\s\\S+|\\.\\w+,\\s\\S+");

    boolean isGlob() {
        if (text().matches("[./]")) {
            return continuesLeft()
                    || continuesRight()
                    || run.inCode()
                    || PATTERN_TALK.matcher(passage.shown()).find();
        }
        boolean ragged = opensLikeGlob() || closesLikeGlob();
        boolean bothRagged = opensLikeGlob() && closesLikeGlob();
        if (ragged && (continuesLeft() || (run.inCode() && passage.isCode(run.end())))) {
            return true;
        }
        if (Wording.words(text()).size() > 1) {
            return bothRagged
                    || (ragged && continuesRight())
                    || EXTENSIONS.matcher(text()).matches();
        }
        // A bold folder or dot file starts and ends so too.
        if (text().startsWith("/") && text().endsWith("/")) {
            return continuesRight() || passage.eatenBefore(run.start()).endsWith("**");
        }
        return (bothRagged && run.inCode())
                || (continuesRight() && (closesLikeGlob() || (opensLikeGlob() && !text().startsWith("."))));
    }

    private String text() {
        return passage.text(run);
    }

    /** As what follows the wildcard in {@code *.c} and {@code *_test}. */
    private boolean opensLikeGlob() {
        return text().matches("(?s)[/:,\\s].*|[._]\\w.*|-\\w+\\.\\w.*");
    }

    /** As what comes before the wildcard in {@code old-*} and {@code logs/*}. */
    private boolean closesLikeGlob() {
        return text().matches("(?s).*(?:[/_]|[^-\\s]-)|\\..*\\w\\.");
    }

    /** Whether the first asterisk stands in the middle of a path or a name. */
    private boolean continuesLeft() {
        return "/.-_=".indexOf(passage.at(run.start() - 1)) >= 0
                && !passage.endsSpan(run.start() - 1)
                && !passage.wordBefore(run.start()).matches("\\W*-");
    }

    private boolean continuesRight() {
        return passage.wordAfter(run.end()).matches("[/.][\\w*].*") && !passage.startsSpan(run.end() + 1);
    }
}
