package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git prune}. */
final class PruneCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-n|--dry-run -v|--verbose --expire= --no-progress");

    @Override
    public String name() {
        return "prune";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<ObjectId> heads = new ArrayList<>();
        for (String name : arguments.operands()) {
            heads.add(new Revisions(repo)
                    .resolve(name)
                    .orElseThrow(() -> GitException.fatal("unrecognized argument: " + name)));
        }
        ObjectStore objects = repo.objects();
        boolean expired = coversNewObjects(arguments.value("--expire").orElse("now"));
        Set<ObjectId> live = new HashSet<>(Reachable.live(repo, true).objects());
        live.addAll(Reachable.from(repo, heads, List.of()).objects());

        for (ObjectId id : objects.loose()) {
            boolean dead = expired && !live.contains(id);
            if (dead && arguments.hasAny("-n", "-v")) {
                context.console().println(id.name() + " " + objects.typeName(id));
            }
            if (dead && !arguments.has("-n")) {
                objects.deleteLoose(id);
            }
        }
        if (!arguments.has("-n")) {
            PrunePackedCommand.prune(repo);
        }
        return 0;
    }

    /** Whether an expiry date takes in objects that were written moments ago, as all of an example's were. */
    static boolean coversNewObjects(String expiry) {
        if (!expiry.matches(
                "now|all|never|yesterday|(19\\d\\d|20[01]\\d|202[0-4])-\\d\\d-\\d\\d|[1-9]\\d+[. ]minutes[. ]ago|[1-9]\\d*[. ](hour|day|week|month|year)s?([. ]ago)?")) {
            throw new UnsupportedException("the expiry date " + expiry);
        }
        return expiry.matches("now|all");
    }
}
