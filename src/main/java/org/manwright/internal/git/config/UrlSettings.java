package org.manwright.internal.git.config;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/** Picks among settings such as {@code http.URL.proxy}, by the rules of git-config(1). */
public final class UrlSettings {
    private static final Pattern URL = Pattern.compile(
            "([a-z][a-z0-9+.-]*)://(?:([^@/:]*)@)?([a-z0-9.*-]+)(?::(\\d+))?((?:/[\\w~-][\\w.~-]*)*)/?");

    /** A URL in parts. One without a scheme stands for a setting that holds everywhere. */
    private record Url(String scheme, String user, String host, String port, String path) {
        static final Url ANY = new Url("", "", "", "", "");
        static final Comparator<Url> CLOSENESS = Comparator.<Url>comparingInt(url -> url.host.length())
                .thenComparingInt(url -> url.path.length())
                .thenComparing(url -> !url.user.isEmpty());

        static Url parse(String text) {
            Matcher parts = URL.matcher(text);
            if (!parts.matches()) {
                throw new UnsupportedException("matching the URL " + text);
            }
            String usualPort =
                    parts.group(1).equals("https") ? "443" : parts.group(1).equals("http") ? "80" : "";
            return new Url(
                    parts.group(1),
                    Objects.requireNonNullElse(parts.group(2), ""),
                    parts.group(3),
                    Objects.requireNonNullElse(parts.group(4), usualPort),
                    parts.group(5));
        }

        boolean covers(Url other) {
            return equals(ANY)
                    || (scheme.equals(other.scheme)
                            && port.equals(other.port)
                            && (user.isEmpty() || user.equals(other.user))
                            && (other.path + "/").startsWith(path + "/")
                            && other.host.matches(host.replace(".", "\\.").replace("*", "[^.]+")));
        }
    }

    private UrlSettings() {}

    /** For each name in a section, the setting that fits a URL best, under its key without a subsection. */
    public static List<Setting> best(List<Setting> settings, String section, String url) {
        Url wanted = Url.parse(url);
        Map<String, Url> closest = new HashMap<>();
        Map<String, Setting> best = new TreeMap<>();
        for (Setting setting : settings.stream()
                .filter(candidate -> candidate.key().startsWith(section + "."))
                .toList()) {
            int dot = setting.key().lastIndexOf('.');
            String key = section + setting.key().substring(dot);
            Url scope =
                    dot == section.length() ? Url.ANY : Url.parse(setting.key().substring(section.length() + 1, dot));
            if (scope.covers(wanted) && Url.CLOSENESS.compare(scope, closest.getOrDefault(key, Url.ANY)) >= 0) {
                closest.put(key, scope);
                best.put(key, new Setting(key, setting.value(), setting.scope(), setting.origin()));
            }
        }
        return List.copyOf(best.values());
    }
}
