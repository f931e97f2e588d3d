package org.manwright.internal.repository;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The URL of a remote.
 *
 * <pre>
 * url = scheme "://" [user "@"] host [":" port] "/" path | [user "@"] host ":" path | local-path
 * </pre>
 */
record Origin(String url) {
    private static final Pattern WEB = Pattern.compile("(https?://)(?:[^/]*@)?([\\w.:-]+)/([\\w./~%+-]+)");
    private static final Pattern OTHER = Pattern.compile(
            "(?:(?:ssh|git)://(?:[^/]*@)?([\\w.-]+)(?::\\d+)?/|(?:[^/:]*@)?([\\w-]+\\.[\\w.-]+):/?)([\\w./~%+-]+)");

    String project() {
        return trimmed().replaceFirst(".*[/:\\\\]", "");
    }

    /** A CI checkout may have its access token in the URL, so only the host and the path are taken. */
    String home() {
        Matcher web = WEB.matcher(trimmed());
        if (web.matches()) {
            return web.group(1) + web.group(2) + "/" + web.group(3);
        }
        Matcher other = OTHER.matcher(trimmed());
        return other.matches()
                ? "https://" + Objects.requireNonNullElse(other.group(1), other.group(2)) + "/" + other.group(3)
                : "";
    }

    private String trimmed() {
        return url.replaceFirst("/*(\\.git)?/*$", "");
    }
}
