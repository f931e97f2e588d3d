package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Every object of a repository, checked, with the objects that it names. */
final class StoredObjects {
    /** An object, with the type that is expected of it. */
    record Link(ObjectId id, String type) {}

    private static final int ZLIB_CHECK = 31;

    private final Repo repo;
    private final List<ObjectId> loose;
    private final Set<ObjectId> packed;
    private final Map<ObjectId, List<Link>> links = new HashMap<>();
    private final Map<ObjectId, String> damage = new TreeMap<>();

    StoredObjects(Repo repo) throws IOException {
        this.repo = repo;
        this.loose = repo.objects().loose();
        this.packed = repo.objects().inPacks();
        for (ObjectId id : loose) {
            fault(id).ifPresent(fault -> damage.put(id, fault));
        }
        for (ObjectId id : repo.objects().all()) {
            if (!damage.containsKey(id)) {
                links.put(id, read(id));
            } else if (packed.contains(id)) {
                throw new UnsupportedException("git's report of the damaged copy of " + id.name());
            }
        }
    }

    /** Whether an object is there and sound. */
    boolean has(ObjectId id) {
        return links.containsKey(id);
    }

    /** Whether any object names this one. */
    boolean isNamed(ObjectId id) {
        return links.values().stream()
                .flatMap(List::stream)
                .anyMatch(link -> link.id().equals(id));
    }

    List<Link> links(ObjectId id) {
        return links.getOrDefault(id, List.of());
    }

    /** Git's report of each loose object that cannot be read. */
    Map<ObjectId, String> damage() {
        return damage;
    }

    /** One order in which Git may come upon the objects: the folders by name, and then the packs. */
    List<ObjectId> readingOrder(Random chance) {
        List<ObjectId> order = new ArrayList<>(loose);
        Collections.shuffle(order, chance);
        order.sort(Comparator.comparingInt(ObjectId::getFirstByte));
        order.addAll(packed);
        Collections.shuffle(order.subList(loose.size(), order.size()), chance);
        order.removeIf(damage::containsKey);
        return order;
    }

    private Optional<String> fault(ObjectId id) throws IOException {
        ObjectStore objects = repo.objects();
        byte[] raw = repo.disk().read(objects.loosePath(id)).orElse(new byte[0]);
        String file = repo.location().shownAs()
                + objects.loosePath(id).substring(repo.path("").length() - 1);
        String corrupt = "\nerror: " + id.name() + ": object corrupt or missing: " + file;
        if (raw.length == 0) {
            return Optional.of("object file " + file + " is empty\nerror: unable to mmap " + file
                    + ": No such file or directory" + corrupt);
        }
        if (raw.length > 1 && ByteBuffer.wrap(raw).getChar() % ZLIB_CHECK != 0) {
            return Optional.of("inflate: data stream error (incorrect header check)\nerror: unable to unpack header of "
                    + file + corrupt);
        }
        ObjectId real = ObjectStore.hash(objects.open(id).getType(), objects.bytes(id));
        return real.equals(id)
                ? Optional.empty()
                : Optional.of(real.name() + ": hash-path mismatch, found at: " + file);
    }

    private List<Link> read(ObjectId id) throws IOException {
        byte[] content = repo.objects().bytes(id);
        int type = repo.objects().open(id).getType();
        new ObjectChecker().check(id, type, content);
        List<RevObject> named = new ArrayList<>();
        if (type == Constants.OBJ_TREE) {
            return entries(content);
        } else if (repo.parse(id) instanceof RevCommit commit) {
            named.add(commit.getTree());
            named.addAll(List.of(commit.getParents()));
        } else if (repo.parse(id) instanceof RevTag tag) {
            named.add(tag.getObject());
        }
        return named.stream()
                .map(object -> new Link(object.copy(), Constants.typeString(object.getType())))
                .toList();
    }

    private static List<Link> entries(byte[] tree) {
        List<Link> entries = new ArrayList<>();
        CanonicalTreeParser parser = new CanonicalTreeParser();
        for (parser.reset(tree); !parser.eof(); parser.next(1)) {
            Blob entry = new Blob(parser.getEntryRawMode(), parser.getEntryObjectId());
            if (entry.mode() != Blob.GITLINK) {
                entries.add(new Link(entry.id(), entry.typeName()));
            }
        }
        return entries;
    }
}
