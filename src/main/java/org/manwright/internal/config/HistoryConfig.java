package org.manwright.internal.config;

import java.util.List;
import java.util.Optional;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.text.Glob;

/**
 * {@code [history]}: what the website tells of the repository.
 *
 * @param feed how many commits the feed holds
 * @param depth how many commits are searched
 */
public record HistoryConfig(boolean lastChange, int feed, int depth, Links links, Versions versions) {
    /** What is absent comes from the remote. An empty template means no link. */
    public record Links(
            Optional<String> repository,
            Optional<String> branch,
            Optional<String> source,
            Optional<String> edit,
            Optional<String> commit) {}

    /** The tags and branches to publish. {@code current} is the main site's name in the switcher. */
    public record Versions(List<Glob> names, int most, String current, Position position) {}

    static HistoryConfig read(ConfigTable table) {
        return new HistoryConfig(
                table.flag("last-change").orElse(true),
                table.number("feed", 0, 1000).orElse(20),
                table.number("depth", 1, Integer.MAX_VALUE).orElse(20_000),
                new Links(
                        address(table, "repository", "").map(url -> url.replaceFirst("/+$", "")),
                        table.string("branch"),
                        address(table, "source-url", "{path}"),
                        address(table, "edit-url", "{path}"),
                        address(table, "commit-url", "{commit}")),
                new Versions(
                        table.globs("versions"),
                        table.number("most-versions", 1, 1000).orElse(10),
                        table.string("current").orElse("latest"),
                        table.position("versions")));
    }

    private static Optional<String> address(ConfigTable table, String key, String needed) {
        Optional<String> address = table.string(key);
        String url = address.orElse("");
        boolean web = SiteConfig.isWebAddress(url) || (!needed.isEmpty() && url.startsWith("{repository}"));
        if (!url.isEmpty() && !web) {
            table.reject(key, "'history." + key + "' is not a web address", "Write it in full, from https://.");
        } else if (!url.isEmpty()
                && (!url.contains(needed)
                        || url.replaceAll("\\{(repository|ref|path|commit)}", "")
                                .contains("{"))) {
            table.reject(
                    key,
                    "'history." + key + "' has the wrong placeholders",
                    "Put " + needed + " in it, and none but {repository}, {ref}, {path} and {commit}.");
        }
        return address;
    }
}
