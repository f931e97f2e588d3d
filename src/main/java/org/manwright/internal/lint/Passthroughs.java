package org.manwright.internal.lint;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The inline passthroughs, which leave no span behind. */
final class Passthroughs {
    private static final Pattern ANY = Pattern.compile(
            "(?s)pass:[a-z,]*\\[.*?(?<!\\\\)]|(\\+\\+\\+?|\\$\\$).+?\\1|(?<![\\w;:\\\\])\\+\\S(?:.*?\\S)??\\+(?!\\w)");

    private Passthroughs() {}

    /** What has the form of one. Inside code in compat mode, it is not one. */
    static List<MatchResult> in(String typed) {
        return ANY.matcher(typed).results().toList();
    }
}
