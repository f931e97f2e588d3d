package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefFilter;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.status.HeadState;
import org.manwright.internal.shell.process.UnsupportedException;

/** The list that {@code git branch} prints. */
record BranchListing(Repo repo, Arguments arguments) {
    private record Row(String ref, String label, RevCommit commit) {}

    void print() throws IOException {
        List<Row> rows = rows();
        int width = rows.stream().mapToInt(row -> row.label.length()).max().orElse(0);
        String current = repo.refs().leaf(Constants.HEAD);
        for (Row row : rows) {
            String label = arguments.has("-v") ? String.format("%-" + width + "s", row.label) : row.label;
            String target = repo.refs()
                    .target(row.ref)
                    .map(ref -> " -> " + Refs.shorten(ref))
                    .orElse(null);
            repo.console()
                    .println((row.ref.equals(current) ? "* " : "  ")
                            + label
                            + (target != null ? target : arguments.has("-v") ? details(row) : ""));
        }
    }

    private List<Row> rows() throws IOException {
        RefFilter filter = new RefFilter(repo, arguments);
        boolean local = arguments.has("-a") || !arguments.has("-r");
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<String, ObjectId> entry :
                repo.refs().list(Constants.R_REFS).entrySet()) {
            String ref = entry.getKey();
            boolean remote = ref.startsWith(Constants.R_REMOTES);
            if ((remote ? arguments.hasAny("-a", "-r") : local && ref.startsWith(Constants.R_HEADS))
                    && matches(Refs.shorten(ref))
                    && filter.accepts(entry.getValue())) {
                rows.add(new Row(
                        ref, (remote && local ? "remotes/" : "") + Refs.shorten(ref), repo.commit(entry.getValue())));
            }
        }
        List<String> keys = arguments.has("--sort")
                ? arguments.values("--sort")
                : repo.config().values("branch.sort");
        rows.sort(order("refname"));
        keys.forEach(
                key -> rows.sort(key.startsWith("-") ? order(key.substring(1)).reversed() : order(key)));
        RevCommit head = repo.head().orElse(null);
        if (local
                && head != null
                && repo.refs().currentBranch().isEmpty()
                && matches(Constants.HEAD)
                && filter.accepts(head)) {
            rows.add(0, new Row(Constants.HEAD, "(" + detachedLabel() + ")", head));
        }
        return rows;
    }

    private Comparator<Row> order(String key) {
        return switch (key) {
            case "refname" ->
                Comparator.comparing(Row::ref, arguments.has("-i") ? String.CASE_INSENSITIVE_ORDER : Index.PATH_ORDER);
            case "committerdate", "creatordate" -> Comparator.comparingInt(row -> row.commit.getCommitTime());
            case "authordate" ->
                Comparator.comparing(row -> row.commit.getAuthorIdent().getWhenAsInstant());
            default -> throw new UnsupportedException("git branch --sort=" + key);
        };
    }

    private boolean matches(String name) {
        return arguments.operands().isEmpty()
                || arguments.operands().stream()
                        .anyMatch(glob -> Patterns.glob(glob, false, arguments.has("-i"))
                                .matcher(name)
                                .matches());
    }

    private String detachedLabel() throws IOException {
        HeadState state = new HeadState(repo);
        if (Operation.REBASE.inProgress(repo)) {
            return "no branch, rebasing "
                    + state.namedIn("rebase-merge/head-name")
                            .orElseThrow(() -> new UnsupportedException("git branch while rebasing a detached HEAD"));
        }
        return Operation.BISECT.inProgress(repo)
                ? "no branch, bisect started on "
                        + state.namedIn("BISECT_START").orElse("")
                : state.detachment().orElse("no branch");
    }

    private String details(Row row) throws IOException {
        Upstream upstream = row.ref.startsWith(Constants.R_HEADS)
                ? Upstream.of(repo, row.label).orElse(null)
                : null;
        String tracking = upstream == null ? "" : upstream.brief(repo, row.label);
        if (upstream != null && arguments.count("-v") > 1) {
            tracking = upstream.shortName() + (tracking.isEmpty() ? "" : ": " + tracking);
        }
        String id = !arguments.flag("--abbrev", true)
                ? row.commit.name()
                : arguments.value("--abbrev").isPresent()
                        ? repo.abbreviate(row.commit, arguments.number("--abbrev", 0))
                        : repo.abbreviate(row.commit);
        return " " + id + " " + (tracking.isEmpty() ? "" : "[" + tracking + "] ") + Messages.subject(row.commit);
    }
}
