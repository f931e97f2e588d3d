package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The symbolic ref that names a remote's default branch. */
record RemoteHead(Remote remote) {
    /** What Git says of each symbolic ref that the deletion of a ref leaves pointing nowhere. */
    static List<String> dangling(Repo repo, String deleted, boolean dry) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            if (repo.refs().target(ref).filter(deleted::equals).isPresent()) {
                warnings.add(ref + (dry ? " will become" : " has become") + " dangling after " + deleted
                        + (dry ? " is" : " was") + " deleted");
            }
        }
        return warnings;
    }

    private String name() {
        return remote.tracking(Constants.HEAD);
    }

    private Optional<String> branch() throws IOException {
        return remote.repo().refs().target(name()).map(ref -> ref.replace(remote.tracking(""), ""));
    }

    /** Does what {@code followRemoteHEAD} asks for after a fetch. */
    void follow(Source other, boolean quiet) throws IOException {
        Repo repo = remote.repo();
        String mode = repo.config().get(remote.key("followRemoteHEAD")).orElse("create");
        List<String> heads = other.headBranches();
        if (mode.equals("never") || heads.size() != 1) {
            return;
        }
        String theirs = Refs.shorten(heads.get(0));
        if (!repo.hasWorkTree() && repo.config().flag(remote.key("mirror"), false)) {
            repo.refs().link(Constants.HEAD, heads.get(0), null);
        } else if (repo.refs().exists(remote.tracking(theirs))) {
            String ours = branch().orElse(null);
            if (ours == null || (mode.equals("always") && !ours.equals(theirs))) {
                repo.refs().link(name(), remote.tracking(theirs), "fetch");
            } else if (mode.startsWith("warn")
                    && !mode.equals("warn-if-not-" + theirs)
                    && !ours.equals(theirs)
                    && !quiet) {
                repo.console()
                        .println("'HEAD' at '" + remote.name() + "' is '" + theirs + "', but we have '" + ours
                                + "' locally.");
            }
        }
    }

    /** {@code git remote set-head}. */
    void set(Arguments arguments) throws IOException {
        Repo repo = remote.repo();
        int count = arguments.hasAny("-a", "-d") ? 1 : 2;
        List<String> words = arguments.operandsBetween(count, count);
        if (arguments.has("-d")) {
            repo.refs().delete(name());
            return;
        }
        String branch = count == 2 ? words.get(1) : ask();
        if (!repo.refs().exists(remote.tracking(branch))) {
            throw GitException.error("Not a valid ref: " + remote.tracking(branch));
        }
        String before = branch().orElse(null);
        repo.refs().link(name(), remote.tracking(branch), "remote set-head");
        if (arguments.has("-a")) {
            repo.console()
                    .println("'" + Refs.shorten(name()) + "' "
                            + (before == null
                                    ? "is now created and points"
                                    : before.equals(branch)
                                            ? "is unchanged and points"
                                            : "has changed from '" + before + "' and now points")
                            + " to '" + branch + "'");
        }
    }

    private String ask() throws IOException {
        List<String> branches =
                remote.source().headBranches().stream().map(Refs::shorten).toList();
        if (branches.size() != 1) {
            throw GitException.error(
                    branches.isEmpty()
                            ? "Cannot determine remote HEAD"
                            : "Multiple remote HEAD branches. Please choose one explicitly with:"
                                    + branches.stream()
                                            .map(branch -> "\n  git remote set-head " + remote.name() + " " + branch)
                                            .collect(Collectors.joining()));
        }
        return branches.get(0);
    }
}
