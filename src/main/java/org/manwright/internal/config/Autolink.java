package org.manwright.internal.config;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.manwright.internal.diagnostic.Position;

/**
 * Turns text such as a bug number into a link.
 *
 * @param url holds {@code {0}} for the whole match, or {@code {1}} and so on for its groups
 */
public record Autolink(Pattern pattern, String url, Position position) {
    public static final Pattern GROUP = Pattern.compile("\\{(\\d)}");

    static Optional<Autolink> read(ConfigTable table) {
        Optional<String> pattern = table.string("pattern");
        Optional<String> url = table.string("url");
        if (pattern.isEmpty() || url.isEmpty()) {
            table.reject("pattern", "an autolink needs a pattern and a url", "Give both.");
            return Optional.empty();
        }
        if (!SiteConfig.isWebAddress(url.get())) {
            table.reject("url", "an autolink must lead to the web", "Start the url with https:// or http://.");
        }
        try {
            Pattern compiled = Pattern.compile(pattern.get());
            int groups = compiled.matcher("").groupCount();
            if (GROUP.matcher(url.get()).results().anyMatch(group -> Integer.parseInt(group.group(1)) > groups)) {
                table.reject(
                        "url",
                        "the url names a group that the pattern lacks",
                        "Use {0} for the whole match, or put the part in parentheses.");
            }
            return Optional.of(new Autolink(compiled, url.get(), table.position("pattern")));
        } catch (PatternSyntaxException e) {
            table.reject(
                    "pattern",
                    "the pattern is no regular expression: " + e.getDescription(),
                    "Correct it. In single quotes, TOML keeps backslashes as they are.");
            return Optional.empty();
        }
    }
}
