package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;

/** {@code git write-tree}. */
final class WriteTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--missing-ok --prefix=");
    private static final int UNMERGED_LISTED = 10;

    @Override
    public String name() {
        return "write-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.operandsBetween(0, 0);
        GitException failure = GitException.fatal("git-write-tree: error building trees");
        List<IndexEntry> unmerged = repo.index().entries().stream()
                .filter(entry -> entry.stage() != 0)
                .toList();
        for (IndexEntry entry : unmerged.stream().limit(UNMERGED_LISTED).toList()) {
            context.console()
                    .report(entry.path() + ": unmerged (" + entry.blob().id().name() + ")");
        }
        if (unmerged.size() > UNMERGED_LISTED) {
            context.console().report("...");
        }
        if (!unmerged.isEmpty()) {
            throw failure;
        }
        for (IndexEntry entry : repo.index().entries()) {
            if (!arguments.has("--missing-ok")
                    && entry.blob().mode() != Blob.GITLINK
                    && !repo.objects().has(entry.blob().id())) {
                context.console()
                        .error("invalid object " + entry.blob().octalMode() + " "
                                + entry.blob().id().name() + " for '" + entry.path() + "'");
                throw failure;
            }
        }
        String prefix = arguments.value("--prefix").orElse("");
        ObjectId tree = repo.storeIndexTree();
        if (!prefix.isEmpty()
                && repo.index().under(prefix.replaceFirst("/$", "")).isEmpty()) {
            throw GitException.fatal("git-write-tree: prefix " + prefix + " not found");
        }
        context.console()
                .println(new Revisions(repo).require(tree.name() + ":" + prefix).name());
        return 0;
    }
}
