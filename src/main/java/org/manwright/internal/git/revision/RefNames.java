package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** Goes between the short names that users type and the full names of refs. */
public record RefNames(Repo repo) {
    private static final List<String> RULES =
            List.of("%s", "refs/%s", "refs/tags/%s", "refs/heads/%s", "refs/remotes/%s", "refs/remotes/%s/HEAD");
    private static final Pattern PREVIOUS = Pattern.compile("@\\{-([1-9]\\d{0,5})}");
    private static final Pattern RELATED = Pattern.compile("(.*)@\\{((?i:u|upstream|push))}");
    private static final Pattern MOVE = Pattern.compile("checkout: moving from (\\S+) to .*");

    /** The ref that a name means, which may be symbolic. */
    public Optional<String> expand(String name) throws IOException {
        return candidates(interpret(name)).stream().findFirst();
    }

    /** The full names that a short one could stand for, best first. */
    public static List<String> spellings(String name) {
        return RULES.stream().map(rule -> rule.replace("%s", name)).toList();
    }

    /** Every ref that a plain name could mean, best first. */
    public List<String> candidates(String name) throws IOException {
        List<String> found = new ArrayList<>();
        for (String rule : RULES) {
            if (repo.refs().exists(rule.replace("%s", name))) {
                found.add(rule.replace("%s", name));
            }
        }
        return found;
    }

    /** Replaces {@code @}, <code>@{-1}</code> and <code>@{upstream}</code> with the names they stand for. */
    public String interpret(String name) throws IOException {
        Matcher previous = PREVIOUS.matcher(name);
        if (previous.matches()) {
            return repo.refs().reflog(Constants.HEAD).stream()
                    .map(entry -> MOVE.matcher(entry.message()))
                    .filter(Matcher::matches)
                    .skip(Long.parseLong(previous.group(1)) - 1)
                    .map(move -> move.group(1))
                    .findFirst()
                    .orElse(name);
        }
        Matcher related = RELATED.matcher(name);
        if (related.matches()) {
            String branch = branch(interpret(related.group(1)));
            return shorten(
                    related.group(2).equalsIgnoreCase("push")
                            ? new PushTarget(repo, branch).ref()
                            : upstreamOf(branch));
        }
        return name.equals("@") ? Constants.HEAD : name;
    }

    private String branch(String name) throws IOException {
        return name.isEmpty() || name.equals(Constants.HEAD)
                ? Refs.shorten(repo.refs()
                        .currentBranch()
                        .orElseThrow(() -> GitException.fatal("HEAD does not point to a branch")))
                : name;
    }

    String upstreamOf(String branch) throws IOException {
        Configuration config = repo.config();
        String merge = config.get("branch." + branch + ".remote")
                .flatMap(remote -> config.get("branch." + branch + ".merge"))
                .orElse(null);
        boolean exists = repo.refs().exists(Constants.R_HEADS + branch);
        return Upstream.of(repo, branch)
                .orElseThrow(() -> GitException.fatal(
                        merge != null
                                ? "upstream branch '" + merge + "' not stored as a remote-tracking branch"
                                : (exists ? "no upstream configured for branch '" : "no such branch: '") + branch
                                        + "'"))
                .ref();
    }

    /** The shortest name that means this ref and no other. */
    public String shorten(String ref) throws IOException {
        for (String name : List.of(
                ref.replaceFirst("^refs/remotes/(.+)/HEAD$", "$1"),
                Refs.shorten(ref),
                ref.replaceFirst("^refs/", ""))) {
            if (!name.equals(ref) && candidates(name).stream().allMatch(ref::equals)) {
                return name;
            }
        }
        return ref;
    }
}
