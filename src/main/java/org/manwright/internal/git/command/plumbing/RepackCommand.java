package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;

/** {@code git repack}. */
final class RepackCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-a -d -f -F -l|--local -n -q|--quiet --window= --depth=");

    @Override
    public String name() {
        return "repack";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.operandsBetween(0, 0);
        repo.config().allowOnly("repack", List.of());
        Reachable wanted = Reachable.live(repo, true);
        if (!arguments.has("-a")) {
            wanted.objects().removeIf(repo.objects().inPacks()::contains);
        }
        if (wanted.objects().isEmpty()) {
            if (!arguments.has("-q")) {
                context.console().println("Nothing new to pack.");
            }
        } else {
            String pack = wanted.packInto(repo);
            if (arguments.has("-a") && arguments.has("-d")) {
                repo.objects().deletePacksExcept(pack);
            }
        }
        if (arguments.has("-d")) {
            PrunePackedCommand.prune(repo);
        }
        if (!arguments.has("-n")) {
            UpdateServerInfoCommand.update(repo);
        }
        return 0;
    }
}
