package org.manwright.internal.git.command.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The other repository of a transfer. It lies in the example's world: any other kind of URL is refused unopened.
 *
 * @param printed what its hooks and checks have printed
 */
record Endpoint(String url, Repo repo, ByteArrayOutputStream printed) {
    static final String FILE = "file://";
    static final String UNREADABLE =
            "fatal: Could not read from remote repository.\n\nPlease make sure you have the correct access rights\nand the repository exists.";

    /** Applies the longest {@code url.BASE.insteadOf}, or its like, that fits. */
    static Optional<String> rewrite(Configuration config, String url, String key) {
        String best = null;
        int longest = -1;
        for (String base : config.subsections("url")) {
            for (String prefix : config.values("url." + base + "." + key)) {
                if (url.startsWith(prefix) && prefix.length() > longest) {
                    longest = prefix.length();
                    best = base + url.substring(longest);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    static Endpoint open(Context context, String folder, String url) throws IOException {
        return find(context, folder, url)
                .orElseThrow(() -> GitException.fatal(
                        "'" + path(url) + "' does not appear to be a git repository\n" + UNREADABLE));
    }

    /** Takes the folder from which a relative path starts. */
    static Optional<Endpoint> find(Context context, String folder, String url) throws IOException {
        String path = Disk.join(folder, new ConfigScopes(context).includes().expandHome(path(url)));
        Disk disk = context.disk();
        for (String candidate : List.of(path, path + ".git")) {
            if (disk.isFile(candidate)) {
                throw new UnsupportedException("a bundle or another file as a remote");
            }
            Location found = Location.at(disk, candidate).orElse(null);
            if (found != null) {
                ByteArrayOutputStream printed = new ByteArrayOutputStream();
                Repo repo = context.in(disk.realPath(found.gitDirectory()))
                        .printingTo(printed)
                        .repo();
                for (String section : List.of("transfer", "uploadpack", "protocol")) {
                    repo.config().allowOnly(section, List.of());
                    context.config().allowOnly(section, List.of());
                }
                if (repo.has("objects/info/alternates")) {
                    throw new UnsupportedException("alternate object directories");
                }
                return Optional.of(new Endpoint(url, repo, printed));
            }
        }
        return Optional.empty();
    }

    private static String path(String url) {
        if (url.startsWith(FILE + "/") && !url.contains("%")) {
            return url.substring(FILE.length());
        }
        if (url.matches("[^/]*:.*")) {
            throw new UnsupportedException("the network URL " + url);
        }
        return url;
    }

    /** The refs that it offers: {@code HEAD}, and then the rest in order. */
    Map<String, ObjectId> refs() throws IOException {
        NavigableMap<String, ObjectId> refs = repo.refs().list(Constants.R_REFS);
        repo.refs().resolve(Constants.HEAD).ifPresent(id -> refs.put(Constants.HEAD, id));
        return refs;
    }

    /** The branch that its {@code HEAD} names, if that exists. */
    Optional<String> headBranch() throws IOException {
        return repo.head().isEmpty() ? Optional.empty() : repo.refs().currentBranch();
    }

    /** The URL as {@code fetch} gives it. */
    String shortUrl() {
        return url.replaceFirst("/+$", "").replaceFirst("(?<=..)\\.git$", "");
    }

    boolean isShallow() throws IOException {
        return repo.has("shallow");
    }

    /** Passes on what it has printed. */
    void relay(Console console) throws IOException {
        repo.console().flush();
        for (String line : printed.toString(UTF_8).lines().toList()) {
            console.report("remote: " + line);
        }
        printed.reset();
    }
}
