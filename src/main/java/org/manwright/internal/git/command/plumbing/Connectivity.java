package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;

/** One pass of {@code git fsck} over the objects. The order of its steps decides the order of its report. */
final class Connectivity {
    /**
     * Where the search for reachable objects starts.
     *
     * @param tips what the refs or the command line name
     * @param remembered what the reflogs and the index name
     */
    record Roots(List<ObjectId> tips, List<StoredObjects.Link> remembered) {}

    private final Repo repo;
    private final Arguments arguments;
    private final StoredObjects stored;
    private final ObjectTable table = new ObjectTable();
    private final Set<ObjectId> parsed = new HashSet<>();
    private final Set<ObjectId> inspected = new HashSet<>();
    private final Set<ObjectId> used = new HashSet<>();
    private final Set<ObjectId> reached = new HashSet<>();
    private final Map<ObjectId, String> missing = new HashMap<>();
    private final Deque<ObjectId> pending = new ArrayDeque<>();
    private final StringBuilder report = new StringBuilder();

    Connectivity(Repo repo, Arguments arguments, StoredObjects stored) {
        this.repo = repo;
        this.arguments = arguments;
        this.stored = stored;
    }

    /** Reads the objects in the order given, and returns the report. */
    String check(Roots roots, List<ObjectId> order) throws IOException {
        boolean hasty = arguments.has("--connectivity-only");
        for (ObjectId tip : roots.tips()) {
            parse(tip);
        }
        for (ObjectId id : order) {
            table.lookUp(id);
            if (!hasty && !inspected.contains(id)) {
                inspect(id);
                describe(id);
            }
        }
        for (ObjectId tip : roots.tips()) {
            parse(tip);
            reach(new StoredObjects.Link(tip, repo.objects().typeName(tip)), null);
        }
        for (StoredObjects.Link root : roots.remembered()) {
            table.lookUp(root.id());
            reach(root, null);
        }
        while (!pending.isEmpty()) {
            ObjectId id = pending.pop();
            for (StoredObjects.Link link : follow(id)) {
                reach(link, id);
            }
        }
        for (ObjectId id : hasty ? order : List.<ObjectId>of()) {
            table.lookUp(id);
            if (!reached.contains(id)) {
                inspect(id);
            }
        }
        return report + findings(arguments.has("--unreachable") && !roots.tips().isEmpty());
    }

    boolean missesObjects() {
        return !missing.isEmpty();
    }

    /** The objects that nothing reaches and no other object names. */
    List<ObjectId> dangling() {
        return table.inOrder().stream().filter(this::dangles).toList();
    }

    private boolean dangles(ObjectId id) {
        return stored.has(id) && !reached.contains(id) && !used.contains(id);
    }

    private boolean isTree(ObjectId id) throws IOException {
        return repo.objects().open(id).getType() == Constants.OBJ_TREE;
    }

    private void parse(ObjectId id) throws IOException {
        table.lookUp(id);
        if (!isTree(id)) {
            follow(id);
        }
    }

    /** A tree's entries are looked up each time, and what a commit or tag names just once. */
    private List<StoredObjects.Link> follow(ObjectId id) throws IOException {
        if (isTree(id) || parsed.add(id)) {
            stored.links(id).forEach(link -> table.lookUp(link.id()));
        }
        return stored.links(id);
    }

    private void inspect(ObjectId id) throws IOException {
        inspected.add(id);
        follow(id).forEach(link -> used.add(link.id()));
    }

    private void describe(ObjectId id) throws IOException {
        if (arguments.has("--root") && repo.parse(id) instanceof RevCommit commit && commit.getParentCount() == 0) {
            report.append("root " + id.name() + "\n");
        } else if (arguments.has("--tags") && repo.parse(id) instanceof RevTag tag) {
            StoredObjects.Link tagged = stored.links(id).get(0);
            report.append("tagged " + tagged.type() + " " + tagged.id().name() + " (" + tag.getTagName() + ") in "
                    + id.name() + "\n");
        }
    }

    private void reach(StoredObjects.Link link, @Nullable ObjectId from) throws IOException {
        ObjectId id = link.id();
        if (!reached.add(id)) {
            return;
        }
        if (stored.has(id)) {
            pending.push(id);
            return;
        }
        missing.put(id, link.type());
        if (from != null && !stored.damage().containsKey(id) && !id.equals(ObjectStore.EMPTY_TREE)) {
            report.append(String.format(
                    "broken link from %7s %s\n              to %7s %s\n",
                    repo.objects().typeName(from), from.name(), link.type(), id.name()));
        }
    }

    private String findings(boolean unreachable) throws IOException {
        StringBuilder text = new StringBuilder();
        for (ObjectId id : table.inOrder()) {
            if (missing.containsKey(id)) {
                text.append("missing " + missing.get(id) + " " + id.name() + "\n");
            } else if (unreachable && stored.has(id) && !reached.contains(id)) {
                text.append("unreachable " + repo.objects().typeName(id) + " " + id.name() + "\n");
            } else if (arguments.flag("--dangling", true) && dangles(id)) {
                text.append("dangling " + repo.objects().typeName(id) + " " + id.name() + "\n");
            }
        }
        return text.toString();
    }
}
