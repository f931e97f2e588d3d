package org.manwright.internal.git.command.history;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;

/** {@code git diff-index}. */
final class DiffIndexCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("--cached --merge-base -r -m").and(WorkingDiff.OPTIONS);

    @Override
    public String name() {
        return "diff-index";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Selection selection = Selection.parse(repo, arguments);
        if (selection.tips().size() != 1) {
            throw GitException.usage("git diff-index without one tree");
        }
        Selection.Tip tree = selection.tips().get(0);
        if (repo.peel(tree.id()).getType() == Constants.OBJ_BLOB) {
            throw new GitException(128, "error: bad tree object " + tree.name());
        }
        return new WorkingDiff(repo, DiffOptions.plumbing(arguments, DiffOptions.Format.RAW), selection.paths(), true)
                .fromTree(tree.id());
    }
}
