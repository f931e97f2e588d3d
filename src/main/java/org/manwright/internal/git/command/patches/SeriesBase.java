package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.diff.PatchDigest;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Pathspec;

/** The lines of {@code git format-patch --base}, which say what a series applies to. */
record SeriesBase(Repo repo, List<RevCommit> commits) {
    /** Nothing, unless an option or a setting asks for them. */
    String lines(Arguments arguments) throws IOException {
        boolean optional = repo.config().get("format.useAutoBase").orElse("").equalsIgnoreCase("whenAble");
        boolean automatic = optional || repo.config().flag("format.useAutoBase", false);
        String named = arguments.last("--base").map(use -> use.valueOr("")).orElse(automatic ? "auto" : "");
        try {
            return named.isEmpty()
                    ? ""
                    : describe(
                            named.equals("auto")
                                    ? upstreamBase()
                                    : new Revisions(repo)
                                            .commit(named)
                                            .orElseThrow(() -> GitException.fatal("unknown commit " + named)));
        } catch (GitException unable) {
            if (optional && !arguments.has("--base")) {
                return "";
            }
            throw unable;
        }
    }

    private RevCommit upstreamBase() throws IOException {
        Upstream upstream = Upstream.of(repo, Refs.shorten(repo.refs().leaf(Constants.HEAD)))
                .orElseThrow(
                        () -> GitException.fatal(
                                "failed to get upstream, if you want to record base commit automatically,\nplease use git branch --set-upstream-to to track a remote branch.\nOr you could specify base commit by --base=<base-commit-id> manually"));
        List<RevCommit> bases = new Ancestry(repo)
                .mergeBases(new Revisions(repo).require(upstream.ref()), commits.get(commits.size() - 1));
        if (bases.size() != 1) {
            throw GitException.fatal("could not find exact merge base");
        }
        return bases.get(0);
    }

    private String describe(RevCommit base) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        if (commits.contains(base)) {
            throw GitException.fatal("base commit shouldn't be in revision list");
        }
        for (RevCommit commit : commits) {
            if (!ancestry.isAncestor(base, commit)) {
                throw GitException.fatal("base commit should be the ancestor of revision list");
            }
        }
        StringBuilder prerequisites = new StringBuilder();
        for (RevCommit commit : ancestry.range(commits, List.of(base))) {
            if (!commits.contains(commit) && commit.getParentCount() < 2) {
                String patch =
                        new DiffPrinter(repo, DiffOptions.fixed("-p")).format(Changes.of(repo, commit, Pathspec.ALL));
                prerequisites.insert(
                        0,
                        "prerequisite-patch-id: "
                                + PatchDigest.of(new String(patch.getBytes(UTF_8), ISO_8859_1), true, false)
                                        .orElse(ObjectId.zeroId().name())
                                + "\n");
            }
        }
        return "\nbase-commit: " + base.name() + "\n" + prerequisites;
    }
}
