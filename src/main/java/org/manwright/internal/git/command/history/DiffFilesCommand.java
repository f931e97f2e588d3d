package org.manwright.internal.git.command.history;

import java.io.IOException;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;

/** {@code git diff-files}. */
final class DiffFilesCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("-q -r").and(WorkingDiff.OPTIONS).and(WorkingDiff.STAGES);

    @Override
    public String name() {
        return "diff-files";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Selection selection = Selection.parse(repo, arguments);
        if (selection.named()) {
            throw GitException.usage("git diff-files with a revision");
        }
        return new WorkingDiff(
                        repo,
                        DiffOptions.plumbing(arguments, CommitDiffs.fallback(arguments, DiffOptions.Format.RAW)),
                        selection.paths(),
                        true)
                .fromIndex();
    }
}
