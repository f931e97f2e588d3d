package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.RefListing;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Widths;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.status.Columns;
import org.manwright.internal.git.status.HeadState;

/** The list that {@code git branch} prints. */
record BranchListing(Repo repo, Arguments arguments) {
    void print() throws IOException {
        RefListing listing = new RefListing(repo, arguments);
        List<String> refs = listing.select(
                repo.refs().list(Constants.R_REFS).keySet().stream()
                        .filter(ref -> ref.startsWith(Constants.R_REMOTES)
                                ? arguments.hasAny("-a", "-r")
                                : showsLocal() && ref.startsWith(Constants.R_HEADS))
                        .filter(ref -> listing.matchesName(Refs.shorten(ref)))
                        .toList(),
                repo.config().values("branch.sort"));
        if (showsLocal() && repo.refs().currentBranch().isEmpty() && listing.matchesName(Constants.HEAD)) {
            refs.addAll(0, listing.select(List.of(Constants.HEAD), List.of()));
        }
        arguments.exclusive("--column", "--verbose");
        Columns columns = arguments.has("-v") ? Columns.NONE : Columns.of(repo, arguments, "branch");
        for (String row : columns.rows(arguments.has("--format") ? listing.lines(refs, "") : lines(refs), 1, 0)) {
            repo.console().println(row);
        }
    }

    private boolean showsLocal() {
        return arguments.has("-a") || !arguments.has("-r");
    }

    private List<String> lines(List<String> refs) throws IOException {
        int width = 0;
        for (String ref : refs) {
            width = Math.max(width, Widths.of(label(ref)));
        }
        List<String> lines = new ArrayList<>();
        for (String ref : refs) {
            String label = arguments.has("-v") ? Widths.padded(label(ref), width) : label(ref);
            String target = arguments.has("-v") && ref.startsWith(Constants.R_HEADS)
                    ? null
                    : repo.refs().target(ref).orElse(null);
            lines.add((repo.refs().leaf(Constants.HEAD).equals(ref) ? "* " : "  ")
                    + label
                    + (target != null
                            ? " -> " + new RefNames(repo).shorten(target)
                            : arguments.has("-v") ? details(ref) : ""));
        }
        return lines;
    }

    private String label(String ref) throws IOException {
        return ref.equals(Constants.HEAD)
                ? new HeadState(repo).detachedLabel()
                : (showsLocal() && ref.startsWith(Constants.R_REMOTES) ? "remotes/" : "") + Refs.shorten(ref);
    }

    private String details(String ref) throws IOException {
        RevCommit commit = repo.commit(repo.refs().resolve(ref).orElseThrow());
        Upstream upstream = ref.startsWith(Constants.R_HEADS)
                ? Upstream.of(repo, Refs.shorten(ref)).orElse(null)
                : null;
        String tracking = upstream == null ? "" : upstream.brief(repo, Refs.shorten(ref));
        if (upstream != null && arguments.count("-v") > 1) {
            tracking = new RefNames(repo).shorten(upstream.ref()) + (tracking.isEmpty() ? "" : ": " + tracking);
        }
        String id = !arguments.flag("--abbrev", true)
                ? commit.name()
                : arguments.value("--abbrev").isPresent()
                        ? repo.abbreviate(commit, arguments.number("--abbrev", 0))
                        : repo.abbreviate(commit);
        return " " + id + " " + (tracking.isEmpty() ? "" : "[" + tracking + "] ") + Messages.subject(commit);
    }
}
