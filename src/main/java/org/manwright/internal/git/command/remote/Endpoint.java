package org.manwright.internal.git.command.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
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
record Endpoint(String url, Repo repo, ByteArrayOutputStream printed) implements Source {
    private static final List<String> HARMLESS = List.of(
            "version",
            "fsckObjects",
            "allowAnySHA1InWant",
            "allowReachableSHA1InWant",
            "allowTipSHA1InWant",
            "allowFilter");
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
        if (!context.config().get("protocol.file.allow").orElse("always").equals("always")) {
            throw new UnsupportedException("the config key protocol.file.allow");
        }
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
                    repo.config().allowOnly(section, HARMLESS);
                    context.config().allowOnly(section, HARMLESS);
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

    @Override
    public Map<String, ObjectId> refs() throws IOException {
        NavigableMap<String, ObjectId> refs = repo.refs().list(Constants.R_REFS);
        repo.refs().resolve(Constants.HEAD).ifPresent(id -> refs.put(Constants.HEAD, id));
        return refs;
    }

    @Override
    public Optional<String> target(String ref) throws IOException {
        return Optional.of(repo.refs().leaf(ref)).filter(leaf -> !leaf.equals(ref));
    }

    @Override
    public ObjectId peel(ObjectId id) throws IOException {
        return repo.peel(id);
    }

    @Override
    public void send(Repo to, Collection<ObjectId> tips, Depth depth) throws IOException {
        List<ObjectId> offered = new ArrayList<>();
        for (ObjectId tip : tips) {
            if (repo.objects().has(tip)) {
                offered.add(tip);
            } else if (!to.objects().has(tip)) {
                throw GitException.fatal("git upload-pack: not our ref " + tip.name()
                        + "\nfatal: remote error: upload-pack: not our ref " + tip.name());
            }
        }
        new Transfer(repo, to).copy(offered, depth);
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
