package org.manwright.internal.git.command.plumbing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.internal.storage.commitgraph.CommitGraphWriter;
import org.eclipse.jgit.internal.storage.commitgraph.GraphCommits;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevWalk;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git gc}. Objects that nothing reaches go into a pack of their own. */
final class GcCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-q|--quiet --prune[=] --aggressive --auto --force --cruft --detach");
    private static final Duration REFLOG_LIFE = Duration.ofDays(90);

    @Override
    public String name() {
        return "gc";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.operandsBetween(0, 0);
        repo.config().allowOnly("gc", List.of("pruneExpire", "auto", "autoDetach"));
        if (arguments.has("--auto")) {
            if (repo.config().number("gc.auto", 0) > 0) {
                throw new UnsupportedException("git gc --auto with gc.auto");
            }
            return 0;
        }
        boolean prunes = arguments.flag("--prune", true)
                && PruneCommand.coversNewObjects(arguments
                        .value("--prune")
                        .orElse(repo.config().get("gc.pruneExpire").orElse("never")));
        repo.refs().pack(repo.refs().list(Constants.R_REFS));
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            if (repo.refs().hasLog(ref)) {
                // Git locks the ref to expire its log, and leaves the lock's folder behind.
                repo.disk().makeDirectories(Disk.parent(repo.path(ref)));
            }
        }
        expireReflogs(repo);
        ObjectStore objects = repo.objects();
        Reachable live = Reachable.live(repo, true);
        Set<RevObject> dead = new TreeSet<>();
        // Reading them now keeps them in memory while their files are replaced.
        for (ObjectId id : prunes ? Set.<ObjectId>of() : objects.all()) {
            if (!live.objects().contains(id)) {
                dead.add(repo.parse(id));
                objects.bytes(id);
            }
        }
        String pack = live.objects().isEmpty() ? "" : live.packInto(repo);
        if (pack.isEmpty() && !arguments.has("-q")) {
            context.console().println("Nothing new to pack.");
        }
        objects.deletePacksExcept(pack);
        if (!pack.isEmpty() && !repo.hasWorkTree()) {
            objects.standInBeside(pack, "bitmap");
        }
        for (ObjectId id : objects.loose()) {
            objects.deleteLoose(id);
        }

        if (dead.isEmpty() || !arguments.flag("--cruft", true)) {
            new Reachable(repo, dead).copyTo(repo);
        } else {
            objects.standInBeside(new Reachable(repo, dead).packInto(repo), "mtimes");
        }
        UpdateServerInfoCommand.update(repo);
        writeCommitGraph(repo);
        return 0;
    }

    private static void writeCommitGraph(Repo repo) throws IOException {
        Set<RevCommit> tips = new HashSet<>();
        for (ObjectId id : repo.refs().list(Constants.R_REFS).values()) {
            if (repo.peel(id) instanceof RevCommit commit) {
                tips.add(commit);
            }
        }
        if (tips.isEmpty() || repo.has("shallow")) {
            return;
        }
        try (RevWalk walk = new RevWalk(repo.objects())) {
            ByteArrayOutputStream graph = new ByteArrayOutputStream();
            new CommitGraphWriter(GraphCommits.fromWalk(NullProgressMonitor.INSTANCE, tips, walk))
                    .write(NullProgressMonitor.INSTANCE, graph);
            repo.disk().write(repo.path("objects/info/commit-graph"), graph.toByteArray());
        }
    }

    /** Git measures age by the machine's clock, by which the dates of the example world are long past. */
    private static void expireReflogs(Repo repo) throws IOException {
        Instant limit = Instant.now().minus(REFLOG_LIFE);
        for (String ref : Reachable.loggedRefs(repo)) {
            if (repo.refs().hasLog(ref) && !ref.equals(Constants.R_STASH)) {
                repo.refs()
                        .writeReflog(
                                ref,
                                repo.refs().reflog(ref).stream()
                                        .filter(entry ->
                                                entry.who().getWhenAsInstant().isAfter(limit))
                                        .toList());
            }
        }
    }
}
