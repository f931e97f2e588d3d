package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.internal.storage.file.PackIndex;
import org.eclipse.jgit.internal.storage.file.UnpackedObject;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.StandIn;
import org.manwright.internal.shell.process.UnsupportedException;

/** A repository's objects, as the reader that JGit's walks take. JGit parses loose objects and packs. New ones are written loose here, because JGit's writer needs a FileRepository: opening one starts {@code git} and writes the user's JGit config, and it writes through a link wherever the host leads it. */
public final class ObjectStore extends ObjectReader {
    public static final ObjectId EMPTY_TREE = ObjectId.fromString("4b825dc642cb6eb9a060e54bf8d69288fbee4904");
    /** The file that lists the folders from which objects are borrowed. */
    public static final String ALTERNATES = "objects/info/alternates";

    private static final int LONGEST_CHAIN = 5;

    private final Disk disk;
    private final int chain;
    private final String gitDirectory;
    private final Map<ObjectId, ObjectLoader> loaded = new HashMap<>();
    private @Nullable ObjectReader packed;
    private @Nullable List<ObjectStore> lenders;

    ObjectStore(Disk disk, String gitDirectory) {
        this(disk, gitDirectory, 0);
    }

    private ObjectStore(Disk disk, String gitDirectory, int chain) {
        this.chain = chain;
        this.disk = disk;
        this.gitDirectory = gitDirectory;
        loaded.put(EMPTY_TREE, new ObjectLoader.SmallObject(Constants.OBJ_TREE, new byte[0]));
    }

    public static ObjectId hash(int type, byte[] content) {
        try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
            return formatter.idFor(type, content);
        }
    }

    public byte[] bytes(AnyObjectId id) throws IOException {
        return open(id).getCachedBytes();
    }

    /** Hashes content and keeps it in memory only, so that working files can be read like any blob. */
    public ObjectId hold(int type, byte[] content) {
        ObjectId id = hash(type, content);
        loaded.put(id, new ObjectLoader.SmallObject(type, content));
        return id;
    }

    public ObjectId insert(int type, byte[] content) throws IOException {
        ObjectId id = hold(type, content);
        if (!disk.isFile(loosePath(id)) && !holder(id).has(id)) {
            ByteArrayOutputStream compressed = new ByteArrayOutputStream();
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            try (OutputStream out = new DeflaterOutputStream(compressed, deflater)) {
                out.write((Constants.typeString(type) + " " + content.length + "\0").getBytes(UTF_8));
                out.write(content);
            } finally {
                deflater.end();
            }
            disk.writeReadOnly(loosePath(id), compressed.toByteArray());
        }
        return id;
    }

    /** An inserter for JGit's builders and mergers. It needs no flushing. */
    public ObjectInserter inserter() {
        return new ObjectInserter.Formatter() {
            @Override
            public ObjectId insert(int type, long length, InputStream in) throws IOException {
                return ObjectStore.this.insert(type, in.readNBytes(Math.toIntExact(length)));
            }

            @Override
            public ObjectReader newReader() {
                return ObjectStore.this;
            }
        };
    }

    public String loosePath(AnyObjectId id) {
        String name = id.name();
        return gitDirectory + "/objects/" + name.substring(0, 2) + "/" + name.substring(2);
    }

    /** The loose objects whose names start with two hex digits. */
    public List<ObjectId> loose(String fanOut) throws IOException {
        return disk.list(gitDirectory + "/objects/" + fanOut).stream()
                .map(rest -> fanOut + rest)
                .filter(ObjectId::isId)
                .map(ObjectId::fromString)
                .toList();
    }

    /** Every loose object, in order. */
    public List<ObjectId> loose() throws IOException {
        List<ObjectId> ids = new ArrayList<>();
        for (String fanOut : disk.list(gitDirectory + "/objects")) {
            ids.addAll(loose(fanOut));
        }
        return ids;
    }

    /** Every object, loose or packed, in order. */
    public Set<ObjectId> all() throws IOException {
        Set<ObjectId> ids = new TreeSet<>(loose());
        ids.addAll(inPacks());
        return ids;
    }

    /** The objects that the packs' indexes list. */
    public Set<ObjectId> inPacks() throws IOException {
        Set<ObjectId> ids = new TreeSet<>();
        for (String name : disk.list(gitDirectory + "/objects/pack")) {
            if (name.endsWith(".idx")) {
                byte[] index = disk.read(gitDirectory + "/objects/pack/" + name).orElse(new byte[0]);
                PackIndex.read(new ByteArrayInputStream(index)).forEach(entry -> ids.add(entry.toObjectId()));
            }
        }
        return ids;
    }

    public void deleteLoose(AnyObjectId id) throws IOException {
        disk.delete(loosePath(id));
        disk.pruneEmpty(Disk.parent(loosePath(id)), gitDirectory + "/objects");
    }

    /** Takes a pack's name without its extension. */
    public void deletePacksExcept(String kept) throws IOException {
        for (String name : disk.list(gitDirectory + "/objects/pack")) {
            if (!name.startsWith(kept + ".")) {
                disk.delete(gitDirectory + "/objects/pack/" + name);
            }
        }
        rescanPacks();
    }

    /** Holds the place of a file that Git keeps beside a pack and that nothing here reads. */
    public void standInBeside(String pack, String extension) throws IOException {
        disk.writeReadOnly(
                gitDirectory + "/objects/pack/" + pack + "." + extension,
                StandIn.firstLine("the ." + extension + " file of a pack").getBytes(UTF_8));
    }

    /** Makes the store see packs that were written or deleted. */
    public void rescanPacks() {
        packed = null;
        lenders = null;
    }

    public String typeName(AnyObjectId id) throws IOException {
        return Constants.typeString(open(id).getType());
    }

    @Override
    public ObjectLoader open(AnyObjectId id, int typeHint) throws IOException {
        disk.world().checkDeadline();
        ObjectLoader loader = loaded.get(id.copy());
        if (loader == null) {
            byte[] raw = disk.read(loosePath(id)).orElse(null);
            loader = raw == null ? holder(id).open(id) : UnpackedObject.parse(raw, id);
            loaded.put(id.copy(), loader);
        }
        if (typeHint != OBJ_ANY && loader.getType() != typeHint) {
            throw new IncorrectObjectTypeException(id.copy(), typeHint);
        }
        return loader;
    }

    @Override
    public Collection<ObjectId> resolve(AbbreviatedObjectId prefix) throws IOException {
        Set<ObjectId> matches = new TreeSet<>(packed().resolve(prefix));
        loose(prefix.name().substring(0, 2)).stream()
                .filter(id -> prefix.prefixCompare(id) == 0)
                .forEach(matches::add);
        for (ObjectStore lender : lenders()) {
            matches.addAll(lender.resolve(prefix));
        }
        return matches;
    }

    @Override
    public Set<ObjectId> getShallowCommits() throws IOException {
        return disk.text(gitDirectory + "/shallow")
                .orElse("")
                .lines()
                .filter(ObjectId::isId)
                .map(ObjectId::fromString)
                .collect(Collectors.toSet());
    }

    @Override
    public ObjectReader newReader() {
        return this;
    }

    @Override
    public void close() {
        // No file is held open.
    }

    /** Where to look for an object that is not loose here. */
    private ObjectReader holder(AnyObjectId id) throws IOException {
        for (ObjectStore lender : lenders()) {
            if (lender.has(id)) {
                return lender;
            }
        }
        return packed();
    }

    private List<ObjectStore> lenders() throws IOException {
        if (lenders == null) {
            List<ObjectStore> stores = new ArrayList<>();
            for (String line : disk.text(gitDirectory + "/" + ALTERNATES)
                    .orElse("")
                    .lines()
                    .filter(text -> !text.matches("|#.*"))
                    .toList()) {
                String folder = Disk.join(gitDirectory + "/objects", line);
                if (chain == LONGEST_CHAIN || !folder.endsWith("/objects") || !disk.isDirectory(folder)) {
                    throw new UnsupportedException("the alternate object directory " + line);
                }
                stores.add(new ObjectStore(disk, Disk.parent(folder), chain + 1));
            }
            lenders = stores;
        }
        return lenders;
    }

    private ObjectReader packed() throws IOException {
        if (packed == null) {
            packed = Packs.load(disk, gitDirectory + "/objects");
        }
        return packed;
    }
}
