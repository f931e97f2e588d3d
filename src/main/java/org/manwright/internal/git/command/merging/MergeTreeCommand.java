package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Strategy;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git merge-tree}, which merges two commits without touching the index or the working tree. */
final class MergeTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "--write-tree --name-only --messages --quiet --allow-unrelated-histories -X|--strategy-option= !--merge-base !--stdin !--trivial-merge");

    @Override
    public String name() {
        return "merge-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> names = arguments.operandsBetween(2, 2);
        List<RevCommit> sides = new ArrayList<>();
        for (String name : names) {
            sides.add(new Revisions(repo)
                    .commit(name)
                    .orElseThrow(() -> new GitException(1, "merge-tree: " + name + " - not something we can merge")));
        }
        Merging.requireRelated(repo, arguments, sides.get(0), sides.get(1));
        if (!repo.prefix().isEmpty()) {
            throw new UnsupportedException("git merge-tree in a subfolder");
        }
        Merged merged = Strategy.of(repo, "ort", arguments.values("-X"))
                .preview(sides.get(0), sides.get(1), names.get(0), names.get(1));
        if (!arguments.has("--quiet")) {
            repo.console().println(merged.writeTree(repo).name());
            Index conflicts = new Index();
            Merged.stage(conflicts, merged.conflicts());
            for (String path : conflicts.paths()) {
                if (arguments.has("--name-only")) {
                    repo.console().println(repo.quote(path));
                    continue;
                }
                for (IndexEntry entry : conflicts.stages(path)) {
                    repo.console()
                            .println(String.format(
                                    "%06o %s %d\t%s",
                                    entry.blob().mode(), entry.blob().id().name(), entry.stage(), repo.quote(path)));
                }
            }
            if (arguments.flag("--messages", !merged.isClean())) {
                repo.console().println("");
                merged.report(repo.console());
            }
        }
        return merged.isClean() ? 0 : 1;
    }
}
