package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;

/** {@code git prune-packed}. */
final class PrunePackedCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-q|--quiet");

    @Override
    public String name() {
        return "prune-packed";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        prune(context.repo());
        return 0;
    }

    static void prune(Repo repo) throws IOException {
        for (ObjectId id : repo.objects().inPacks()) {
            repo.objects().deleteLoose(id);
        }
    }
}
