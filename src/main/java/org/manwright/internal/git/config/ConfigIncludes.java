package org.manwright.internal.git.config;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Follows {@code include.path} and {@code includeIf}.
 *
 * @param gitDirectory empty outside a repository
 * @param branch the current branch's short name, or empty
 * @param remoteUrls those of every scope, or null if they are not known
 */
public record ConfigIncludes(
        String home,
        String gitDirectory,
        String branch,
        @Nullable List<String> remoteUrls) {
    private static final String HAS_REMOTE = "includeif.hasconfig:remote.*.url:";
    private static final int MAX_DEPTH = 10;

    /** A file's settings, with those of each included file after the line that includes it. */
    public List<Setting> read(ConfigFile file, String scope) throws IOException {
        return expand(file, file.settings(scope), 0);
    }

    /** Expands settings that came from, or are relative to, a file. */
    public List<Setting> expand(ConfigFile file, List<Setting> own, int depth) throws IOException {
        List<Setting> settings = new ArrayList<>();
        for (Setting setting : own) {
            settings.add(setting);
            if (applies(setting.key(), file)) {
                if (depth >= MAX_DEPTH) {
                    throw new UnsupportedException("config includes nested more than " + MAX_DEPTH + " deep");
                }
                file.disk().world().checkDeadline();
                String path = expandHome(setting.text());
                String folder = file.shownAs().substring(0, file.shownAs().lastIndexOf('/') + 1);
                ConfigFile included = new ConfigFile(
                        file.disk(),
                        Disk.join(Disk.parent(file.path()), path),
                        path.startsWith("/") ? path : folder + path);
                settings.addAll(expand(included, included.settings(setting.scope()), depth + 1));
            }
        }
        return settings;
    }

    public ConfigIncludes withRemoteUrls(List<String> urls) {
        return new ConfigIncludes(home, gitDirectory, branch, urls);
    }

    public static boolean asksForRemotes(Setting setting) {
        return setting.key().startsWith(HAS_REMOTE);
    }

    public String expandHome(String path) {
        if (path.equals("~") || path.startsWith("~/")) {
            return home + path.substring(1);
        }
        if (path.startsWith("~") || path.startsWith("%(prefix)")) {
            throw new UnsupportedException("the configured path " + path);
        }
        return path;
    }

    private boolean applies(String key, ConfigFile file) {
        if (!key.startsWith("includeif.") || !key.endsWith(".path") || !key.contains(":")) {
            return key.equals("include.path");
        }
        if (key.startsWith(HAS_REMOTE) && remoteUrls != null) {
            return remoteUrls.stream()
                    .anyMatch(Patterns.glob(
                                    key.substring(HAS_REMOTE.length(), key.length() - ".path".length()), true, false)
                            .asMatchPredicate());
        }
        String kind = key.substring("includeif.".length(), key.indexOf(':'));
        String pattern = key.substring(key.indexOf(':') + 1, key.length() - ".path".length());
        pattern += pattern.endsWith("/") ? "**" : "";
        if (kind.equals("onbranch")) {
            return !branch.isEmpty()
                    && Patterns.glob(pattern, true, false).matcher(branch).matches();
        }
        if (!kind.equals("gitdir") && !kind.equals("gitdir/i")) {
            throw new UnsupportedException("the config condition " + key);
        }
        pattern = pattern.startsWith("./") ? Disk.parent(file.path()) + pattern.substring(1) : expandHome(pattern);
        return !gitDirectory.isEmpty()
                && Patterns.glob(pattern.startsWith("/") ? pattern : "**/" + pattern, true, kind.endsWith("/i"))
                        .matcher(gitDirectory)
                        .matches();
    }
}
