package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.GitException;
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
        Source other = queried ? remote.source() : null;
        boolean mirror = remote.repo().config().flag(remote.key("mirror"), false);
        Map<String, String> pushes = mirror ? Map.of() : other == null ? configuredPushes() : pushes(other);
        console.println(
                "* remote " + remote.name() + "\n  Fetch URL: " + remote.urls().get(0));
        for (String url : remote.pushUrls()) {
            console.println("  Push  URL: " + url);
        }
        List<String> heads = other == null
                ? List.of("(not queried)")
                : other.headBranches().stream().map(Refs::shorten).toList();
        console.println(
                heads.size() > 1
                        ? "  HEAD branch (remote HEAD is ambiguous, may be one of the following):\n    "
                                + String.join("\n    ", heads)
                        : "  HEAD branch: " + heads.stream().findFirst().orElse("(unknown)"));
        table(
                "Remote branch",
                "es",
                other == null ? ": (status not queried)" : ":",
                other == null ? knownBranches() : branches(other));
        table("Local branch", "es", " configured for 'git pull':", pulls());
        if (mirror) {
            console.println("  Local refs will be mirrored by 'git push'");
        }
        table(
                "Local ref",
                "s",
                " configured for 'git push'" + (other == null ? " (status not queried):" : ":"),
                pushes);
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

    private Map<String, String> branches(Source other) throws IOException {
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        Mappings specs = remote.fetchSpecs();
        for (String ref : other.refs().keySet()) {
            RefSpec spec = specs.forSource(ref).orElse(null);
            if (specs.excludes(ref)) {
                rows.put(branchName(ref), "skipped");
            } else if (spec != null) {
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
        Function<String, String> rebasing = branch -> config.last("branch." + branch + ".rebase")
                .map(setting -> setting.truth()
                        .map(on -> on ? "rebases" : "")
                        .orElse("rebases interactively" + (setting.text().startsWith("m") ? " (with merges)" : "")))
                .orElse("");
        String merges = (branches.stream().map(rebasing).allMatch(String::isEmpty) ? "" : " ") + "merges with remote ";
        int width = branches.stream().mapToInt(String::length).max().orElse(0);
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (String branch : branches) {
            String how = rebasing.apply(branch);
            String also = "\n" + " ".repeat(width + merges.length() - "merges with".length()) + " and with remote ";
            rows.put(
                    branch,
                    (how.isEmpty() ? merges : how + " onto remote ")
                            + config.values("branch." + branch + ".merge").stream()
                                    .map(RemoteDescription::branchName)
                                    .collect(Collectors.joining(also)));
        }
        return rows;
    }

    private Map<String, String> configuredPushes() throws IOException {
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (String spec : pushSpecs()) {
            String[] sides = spec.replaceFirst("^\\+", "")
                    .replaceFirst("^:$", "(matching)")
                    .split(":", 2);
            rows.put(
                    sides[0].isEmpty() ? Pushed.DELETION : sides[0],
                    verb(spec.startsWith("+")) + sides[sides.length - 1]);
        }
        return rows;
    }

    private List<String> pushSpecs() throws IOException {
        return remote.values("push").isEmpty() ? List.of(":") : remote.values("push");
    }

    private static String verb(boolean forced) {
        return forced ? "forces to " : "pushes to ";
    }

    private Map<String, String> pushes(Source other) throws IOException {
        Repo repo = remote.repo();
        List<Pushed> updates;
        try {
            updates = new PushPlan(repo, other).match(pushSpecs(), false, false);
        } catch (GitException unmatched) {
            throw new UnsupportedException("git remote show with a push refspec that matches nothing");
        }
        Set<String> destinations =
                updates.stream().map(update -> branchName(update.destination())).collect(Collectors.toSet());
        Map<String, String> rows = new TreeMap<>(Index.PATH_ORDER);
        for (Pushed update : updates) {
            String state = update.deletes()
                    ? "delete"
                    : update.creates()
                            ? "create"
                            : update.isUpToDate()
                                    ? "up to date"
                                    : update.rewinds(repo) ? "local out of date" : "fast-forwardable";
            if (rows.put(
                            branchName(update.source()),
                            verb(update.force()) + padded(branchName(update.destination()), destinations) + " (" + state
                                    + ")")
                    != null) {
                throw new UnsupportedException("git remote show of a ref that is pushed to several");
            }
        }
        return rows;
    }
}
