package org.manwright.internal.git.repo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.revwalk.ObjectWalk;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.storage.pack.PackConfig;
import org.manwright.internal.git.cli.Disk;

/** Objects that some tips lead to, commits first, and the ways to store them in a repository. */
public record Reachable(Repo source, Set<RevObject> objects) {
    /** What the wanted objects lead to and the known ones do not. Known ones that the source lacks are passed over. */
    public static Reachable from(Repo source, Collection<? extends ObjectId> wanted, Collection<ObjectId> known)
            throws IOException {
        Set<RevObject> objects = new LinkedHashSet<>();
        try (ObjectWalk walk = new ObjectWalk(source.objects())) {
            for (ObjectId id : wanted) {
                walk.markStart(walk.parseAny(id));
            }
            for (ObjectId id : known) {
                if (source.objects().has(id) && walk.peel(walk.parseAny(id)) instanceof RevCommit commit) {
                    walk.markUninteresting(commit);
                }
            }
            for (RevObject commit = walk.next(); commit != null; commit = walk.next()) {
                objects.add(commit);
            }
            for (RevObject other = walk.nextObject(); other != null; other = walk.nextObject()) {
                objects.add(other);
            }
        }
        return new Reachable(source, objects);
    }

    /** What the refs, the index and perhaps the reflogs keep alive. */
    public static Reachable live(Repo repo, boolean reflogs) throws IOException {
        Map<String, ObjectId> refs = repo.refs().list(Constants.R_REFS);
        repo.refs().resolve(Constants.HEAD).ifPresent(id -> refs.put(Constants.HEAD, id));
        Set<ObjectId> roots = new LinkedHashSet<>(refs.values());
        List<ObjectId> remembered = new ArrayList<>();
        for (String ref : reflogs ? loggedRefs(repo) : List.<String>of()) {
            remembered.addAll(logged(repo, ref));
        }
        // Every repository has the empty tree, but an index keeps it alive only once it was written from there.
        boolean keepsEmptyTree = repo.index().cachesEmptyTree();
        indexed(repo).stream()
                .map(Blob::id)
                .filter(id -> keepsEmptyTree || !id.equals(ObjectStore.EMPTY_TREE))
                .forEach(remembered::add);
        for (ObjectId id : remembered) {
            if (repo.objects().has(id)) {
                roots.add(id);
            }
        }
        return from(repo, roots, List.of());
    }

    /** The refs that may have a log, in order. */
    public static List<String> loggedRefs(Repo repo) throws IOException {
        return Stream.concat(Stream.of(Constants.HEAD), repo.refs().list(Constants.R_REFS).keySet().stream())
                .toList();
    }

    /** The ids in a ref's log, from its first line to its last. */
    public static List<ObjectId> logged(Repo repo, String ref) throws IOException {
        List<ObjectId> ids = new ArrayList<>();
        repo.refs().reflog(ref).forEach(entry -> ids.addAll(List.of(entry.after(), entry.before())));
        ids.removeIf(ObjectId.zeroId()::equals);
        Collections.reverse(ids);
        return ids;
    }

    /** What the index names: its files, the trees that they make, stored or not, and the sides of resolved conflicts. */
    public static List<Blob> indexed(Repo repo) throws IOException {
        Index index = repo.index();
        List<Blob> named =
                new ArrayList<>(index.entries().stream().map(IndexEntry::blob).toList());
        addTrees(index, "", named);
        index.resolved().forEach(entry -> named.add(entry.blob()));
        named.removeIf(entry -> entry.mode() == Blob.GITLINK);
        return named;
    }

    /** Git's index remembers the trees that were last written from it, each before its subfolders, short names first. */
    private static void addTrees(Index index, String folder, List<Blob> named) throws IOException {
        Map<String, Blob> files = new HashMap<>();
        Set<String> subfolders =
                new TreeSet<>(Comparator.comparingInt(String::length).thenComparing(Index.PATH_ORDER));
        boolean whole = true;
        for (String path : folder.isEmpty() ? index.paths() : index.under(Disk.parent(folder))) {
            IndexEntry entry = index.stages(path).get(0);
            whole &= entry.stage() == 0 && !entry.has(IndexEntry.Flag.INTENT_TO_ADD);
            files.put(path.substring(folder.length()), entry.blob());
            subfolders.add(path.substring(0, path.indexOf('/', folder.length()) + 1));
        }
        subfolders.remove("");
        try (ObjectInserter hasher = new ObjectInserter.Formatter() {
            @Override
            public ObjectId insert(int type, long length, InputStream in) throws IOException {
                return idFor(type, length, in);
            }
        }) {
            if (whole) {
                named.add(new Blob(Blob.TREE, Index.of(files).writeTree(hasher)));
            }
        }
        for (String subfolder : subfolders) {
            addTrees(index, subfolder, named);
        }
    }

    public void copyTo(Repo target) throws IOException {
        for (RevObject object : objects) {
            target.objects().insert(object.getType(), source.objects().bytes(object));
        }
    }

    public void writePack(OutputStream pack, OutputStream index) throws IOException {
        PackConfig settings = new PackConfig();
        settings.setThreads(1);
        try (PackWriter writer = new PackWriter(settings, source.objects())) {
            writer.setDeltaBaseAsOffset(true);
            writer.preparePack(objects.iterator());
            writer.writePack(NullProgressMonitor.INSTANCE, NullProgressMonitor.INSTANCE, pack);
            writer.writeIndex(index);
        }
    }

    /** Writes one pack with its index, and returns their name without the extension. */
    public String packInto(Repo target) throws IOException {
        ByteArrayOutputStream pack = new ByteArrayOutputStream();
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        writePack(pack, index);
        String name = "pack-"
                + ObjectId.fromRaw(pack.toByteArray(), pack.size() - Constants.OBJECT_ID_LENGTH)
                        .name();
        target.disk().writeReadOnly(target.path("objects/pack/" + name + ".pack"), pack.toByteArray());
        target.disk().writeReadOnly(target.path("objects/pack/" + name + ".idx"), index.toByteArray());
        target.objects().standInBeside(name, "rev");
        target.objects().rescanPacks();
        return name;
    }
}
