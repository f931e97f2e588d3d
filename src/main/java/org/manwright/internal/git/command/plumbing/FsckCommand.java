package org.manwright.internal.git.command.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git fsck}. It reports missing and unreadable objects. Malformed ones are unsupported. */
final class FsckCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "--unreachable --dangling --reflogs --full --strict --connectivity-only --lost-found --progress --root --tags --cache --name-objects --references");

    /** Nothing fixes the order of a folder's files or a pack's objects, so this many orders must give one report. */
    private static final int TRIALS = 64;

    private static final int DAMAGED = 1;
    private static final int MISSING = 2;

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
        repo.config().allowOnly("fsck", List.of());
        if (arguments.has("--progress") || !arguments.flag("--full", true)) {
            throw new UnsupportedException("git fsck --progress or --no-full");
        }
        StoredObjects stored = new StoredObjects(repo);
        List<String> errors = new ArrayList<>();
        Connectivity.Roots roots = new Connectivity.Roots(
                tips(repo, arguments, stored, errors), remembered(repo, arguments, stored, errors));
        if (!stored.damage().isEmpty() && (!errors.isEmpty() || arguments.has("--connectivity-only"))) {
            throw new UnsupportedException("git's report of these damaged objects");
        }
        Random chance = new Random(0);
        Connectivity first = new Connectivity(repo, arguments, stored);
        Set<String> reports = new LinkedHashSet<>(List.of(first.check(roots, stored.readingOrder(chance))));
        String report = reports.iterator().next();
        for (int trial = report.lines().count() > 1 ? 1 : TRIALS; trial < TRIALS; trial++) {
            List<ObjectId> order = stored.readingOrder(chance);
            if (!arguments.operands().isEmpty()) {
                // Making sense of a revision may read any object early.
                Collections.shuffle(order, chance);
            }
            reports.add(new Connectivity(repo, arguments, stored).check(roots, order));
        }
        if (!context.outputHidesDifferences(reports)) {
            throw new UnsupportedException("the order in which git fsck lists these objects");
        }
        if (first.missesObjects() && arguments.has("--name-objects")) {
            throw new UnsupportedException("git fsck --name-objects with missing objects");
        }
        errors.addAll(stored.damage().values());
        for (String error : errors) {
            context.console().error(error);
        }
        if (roots.tips().isEmpty()) {
            context.console().report("notice: No default references");
        }
        context.console().print(report);
        if (arguments.has("--lost-found") && !arguments.has("--unreachable")) {
            rescue(repo, first.dangling());
        }
        return (stored.damage().isEmpty() ? 0 : DAMAGED)
                | (first.missesObjects() || errors.size() > stored.damage().size() ? MISSING : 0);
    }

    private static List<ObjectId> tips(Repo repo, Arguments arguments, StoredObjects stored, List<String> errors)
            throws IOException {
        List<ObjectId> tips = new ArrayList<>();
        for (String name : arguments.operands().isEmpty() ? refsAndHead(repo) : arguments.operands()) {
            ObjectId id = (arguments.operands().isEmpty()
                            ? repo.refs().resolve(name)
                            : new Revisions(repo).resolve(name))
                    .orElseThrow(() -> new UnsupportedException("git fsck's report on " + name));
            if (stored.has(id)) {
                tips.add(id);
            } else {
                errors.add(name + ": invalid sha1 pointer " + id.name());
            }
        }

        return tips;
    }

    private static List<String> refsAndHead(Repo repo) throws IOException {
        List<String> refs = new ArrayList<>(repo.refs().list(Constants.R_REFS).keySet());
        if (repo.refs().exists(Constants.HEAD)) {
            refs.add(Constants.HEAD);
        }
        return refs;
    }

    private static List<StoredObjects.Link> remembered(
            Repo repo, Arguments arguments, StoredObjects stored, List<String> errors) throws IOException {
        List<StoredObjects.Link> roots = new ArrayList<>();
        boolean usual = arguments.operands().isEmpty();
        if (usual && arguments.flag("--reflogs", true) && !arguments.has("--lost-found")) {
            for (String ref : Reachable.loggedRefs(repo)) {
                for (ObjectId id : Reachable.logged(repo, ref)) {
                    if (stored.has(id)) {
                        roots.add(new StoredObjects.Link(id, repo.objects().typeName(id)));
                    } else {
                        errors.add(ref + ": invalid reflog entry " + id.name());
                    }
                }
            }
        }
        if (usual || arguments.has("--cache")) {
            for (Blob indexed : Reachable.indexed(repo)) {
                if (indexed.mode() != Blob.TREE || stored.has(indexed.id())) {
                    roots.add(new StoredObjects.Link(indexed.id(), indexed.typeName()));
                } else if (stored.isNamed(indexed.id()) && !indexed.id().equals(ObjectStore.EMPTY_TREE)) {
                    throw new UnsupportedException(
                            "git's report of the missing tree " + indexed.id().name());
                }
            }
        }
        return roots;
    }

    private static void rescue(Repo repo, List<ObjectId> dangling) throws IOException {
        for (ObjectId id : dangling) {
            String type = repo.objects().typeName(id);
            repo.disk()
                    .write(
                            repo.path("lost-found/" + (type.equals("commit") ? "commit/" : "other/") + id.name()),
                            type.equals("blob") ? repo.objects().bytes(id) : (id.name() + "\n").getBytes(UTF_8));
        }
    }
}
