package org.manwright.internal.git.repo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.manwright.internal.git.cli.Disk;

/** Reads a repository's packs into memory, where JGit can use them without its file layer. */
final class Packs {
    private Packs() {}

    static ObjectReader load(Disk disk, String objectDirectory) throws IOException {

        List<String> packs = disk.list(objectDirectory + "/pack").stream()
                .filter(name -> name.endsWith(".pack"))
                .toList();
        if (packs.isEmpty()) {
            return new NoObjects();
        }
        InMemoryRepository memory = new InMemoryRepository(new DfsRepositoryDescription());
        try (ObjectInserter inserter = memory.newObjectInserter()) {
            for (String name : packs) {
                byte[] pack = disk.read(objectDirectory + "/pack/" + name).orElse(new byte[0]);
                inserter.newPackParser(new ByteArrayInputStream(pack)).parse(NullProgressMonitor.INSTANCE);
            }
            inserter.flush();
        }
        return memory.newObjectReader();
    }

    private static final class NoObjects extends ObjectReader {
        @Override
        public ObjectReader newReader() {
            return this;
        }

        @Override
        public Collection<ObjectId> resolve(AbbreviatedObjectId prefix) {
            return List.of();
        }

        @Override
        public boolean has(AnyObjectId id) {
            return false;
        }

        @Override
        public ObjectLoader open(AnyObjectId id, int typeHint) throws IOException {
            throw new MissingObjectException(id.copy(), "object");
        }

        @Override
        public Set<ObjectId> getShallowCommits() {
            return Set.of();
        }

        @Override
        public void close() {
            // There is nothing to release.
        }
    }
}
