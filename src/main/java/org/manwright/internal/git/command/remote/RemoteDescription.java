package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * What {@code git remote show} prints.
 *
 * @param queried whether the other repository is looked at
 */
record RemoteDescription(Remote remote, boolean queried) {
    void print() throws IOException {
        Console console = remote.repo().console();
        Endpoint other = queried ? remote.open() : null;
        if (!remote.values("push").isEmpty()
                || !remote.values("mirror").isEmpty()
                || !remote.fetchSpecs().excluded().isEmpty()
                || (other != null && other.repo().refs().currentBranch().isEmpty())) {
            throw new UnsupportedException("git remote show with push or negative refspecs, or a detached HEAD");
        }
        console.println(
                "* remote " + remote.name() + "\n  Fetch URL: " + remote.urls().get(0));
        for (String url : remote.pushUrls()) {
            console.println("  Push  URL: " + url);
        }
        console.println("  HEAD branch: "
                + (other == null
                        ? "(not queried)"
                        : other.headBranch().map(Refs::shorten).orElse("(unknown)")));
        table(
                "Remote branch",
                "es",
                other == null ? ": (status not queried)" : ":",
                other == null ? knownBranches() : branches(other));
        table("Local branch", "es", " configured for 'git pull':", pulls());
        if (other == null) {
            console.println(
                    "  Local ref configured for 'git push' (status not queried):\n    (matching) pushes to (matching)");
        } else {
            table("Local ref", "s", " configured for 'git push':", pushes(other));
        }
    }

    private void table(String noun, String plural, String rest, Map<String, String> rows) throws IOException {
        if (!rows.isEmpty()) {
            remote.repo().console().println("  " + noun + (rows.size() == 1 ? "" : plural) + rest);
        }
        for (Map.Entry<String, String> row : rows.entrySet()) {
            remote.repo()
                    .console()
                    .println("    "
                            + (row.getValue().isEmpty()
                                    ? row.getKey()
                                    : padded(row.getKey(), rows.keySet()) + " " + row.getValue()));
        }
    }

    private static String padded(String name, Set<String> column) {
        return name + " ".repeat(column.stream().mapToInt(String::length).max().orElse(0) - name.length());
    }

    private Map<String, String> knownBranches() throws IOException {
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (String ref : remote.repo().refs().list(Constants.R_REFS).keySet()) {
            if (remote.repo().refs().target(ref).isEmpty()) {
                remote.fetchSpecs().sourcesOf(ref).forEach(source -> rows.put(branchName(source), ""));
            }
        }
        return rows;
    }

    private static String branchName(String ref) {
        return ref.replaceFirst("^refs/heads/", "");
    }

    private Map<String, String> branches(Endpoint other) throws IOException {
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        Mappings specs = remote.fetchSpecs();
        for (String ref : other.refs().keySet()) {
            RefSpec spec = specs.forSource(ref).orElse(null);
            if (spec != null) {
                rows.put(
                        branchName(ref),
                        remote.repo().refs().exists(spec.getDestination())
                                ? "tracked"
                                : "new (next fetch will store in remotes/" + remote.name() + ")");
            }
        }
        specs.stale(remote.repo(), other.refs().keySet())
                .forEach(ref -> rows.put(branchName(ref), "stale (use 'git remote prune' to remove)"));
        return rows;
    }

    private Map<String, String> pulls() throws IOException {
        Configuration config = remote.repo().config();
        List<String> branches = config.subsections("branch").stream()
                .filter(branch -> config.get("branch." + branch + ".remote")
                                .filter(remote.name()::equals)
                                .isPresent()
                        && config.get("branch." + branch + ".merge").isPresent())
                .toList();
        Predicate<String> rebases = branch -> config.last("branch." + branch + ".rebase")
                .map(setting -> setting.truth()
                        .orElseThrow(() -> new UnsupportedException("git remote show with rebase=" + setting.text())))
                .orElse(false);
        String merges = (branches.stream().anyMatch(rebases) ? " " : "") + "merges with remote ";
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (String branch : branches) {
            List<String> refs = config.values("branch." + branch + ".merge");
            if (refs.size() > 1) {
                throw new UnsupportedException("git remote show of a branch with several upstreams");
            }
            rows.put(branch, (rebases.test(branch) ? "rebases onto remote " : merges) + branchName(refs.get(0)));
        }
        return rows;
    }

    private Map<String, String> pushes(Endpoint other) throws IOException {
        Repo repo = remote.repo();
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (Pushed update : new PushPlan(repo, other).match(List.of(":"), false, false)) {
            rows.put(
                    branchName(update.source()),
                    update.isUpToDate()
                            ? "up to date"
                            : update.rewinds(repo) ? "local out of date" : "fast-forwardable");
        }
        rows.replaceAll((branch, state) -> "pushes to " + padded(branch, rows.keySet()) + " (" + state + ")");
        return rows;
    }
}
