package org.manwright.internal.git.command.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git fsck}, for a sound repository. Damage is reported as unsupported. */
final class FsckCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "--unreachable --dangling --reflogs --full --strict --connectivity-only --lost-found --no-progress");

    @Override
    public String name() {
        return "fsck";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (!arguments.operands().isEmpty()) {
            throw new UnsupportedException("git fsck of named objects");
        }
        ObjectStore objects = repo.objects();
        if (repo.head().isEmpty()) {
            context.console()
                    .report("notice: HEAD points to an unborn branch ("
                            + Refs.shorten(repo.refs().leaf(Constants.HEAD)) + ")");
        }
        if (repo.head().isEmpty() && repo.refs().list(Constants.R_REFS).isEmpty()) {
            context.console().report("notice: No default references");
        }
        Set<? extends ObjectId> live = Reachable.live(
                        repo, arguments.flag("--reflogs", true) && !arguments.has("--lost-found"))
                .objects();
        Set<ObjectId> lost = new TreeSet<>();
        Set<ObjectId> used = new HashSet<>();
        for (ObjectId id : objects.all()) {
            int type = objects.open(id).getType();
            new ObjectChecker().check(id, type, objects.bytes(id));
            if (!ObjectStore.hash(type, objects.bytes(id)).equals(id)) {
                throw new UnsupportedException("git's report of the damaged object " + id.name());
            }
            // Other commands take the empty tree for granted, but fsck misses it.
            if (repo.parse(id) instanceof RevCommit commit
                    && commit.getTree().equals(ObjectStore.EMPTY_TREE)
                    && !objects.all().contains(ObjectStore.EMPTY_TREE)) {
                throw new UnsupportedException("git's report that the empty tree is not stored");
            }
            if (!live.contains(id)) {
                lost.add(id);
                Reachable.from(repo, List.of(id), List.of()).objects().stream()
                        .filter(other -> !other.equals(id))
                        .forEach(used::add);
            }
        }
        for (ObjectId id : live) {
            objects.open(id);
        }

        boolean all = arguments.has("--unreachable");
        lost.removeIf(id -> !all && (used.contains(id) || !arguments.flag("--dangling", true)));
        for (ObjectId id : context.outputIgnoresOrder() ? lost : FsckOrder.sort(lost, objects.all())) {
            String type = objects.typeName(id);
            context.console().println((all ? "unreachable " : "dangling ") + type + " " + id.name());
            if (arguments.has("--lost-found") && !all) {
                repo.disk()
                        .write(
                                repo.path("lost-found/" + (type.equals("commit") ? "commit/" : "other/") + id.name()),
                                type.equals("blob") ? objects.bytes(id) : (id.name() + "\n").getBytes(UTF_8));
            }
        }
        return 0;
    }
}
