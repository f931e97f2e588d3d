package org.manwright.internal.repository;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.manwright.testing.Sample;

/** A real repository around a {@link Sample}, with a fixed identity and a clock that moves a day for each commit. */
public final class SampleRepository implements AutoCloseable {
    private final Sample sample;
    private final Repository repository;
    private Instant clock = Instant.parse("2025-01-01T12:00:00Z");

    public SampleRepository(Sample sample) throws IOException {
        HermeticReader.install();
        this.sample = sample;
        repository = new FileRepositoryBuilder()
                .setWorkTree(sample.path("").toFile())
                .build();
        repository.create();
        sample.file(".git/HEAD", "ref: refs/heads/main\n");
    }

    /** Commits all files on top of HEAD. */
    public ObjectId commit(String message) throws IOException {
        ObjectId head = repository.resolve("HEAD");
        return commit(message, tree(sample.path("")), head == null ? List.of() : List.of(head));
    }

    public ObjectId commit(String message, ObjectId tree, List<ObjectId> parents) throws IOException {
        PersonIdent ada = new PersonIdent("Ada Example", "ada@example.com", clock, ZoneOffset.UTC);
        clock = clock.plus(Duration.ofDays(1));
        CommitBuilder commit = new CommitBuilder();
        commit.setTreeId(tree);
        commit.setParentIds(parents);
        commit.setAuthor(ada);
        commit.setCommitter(ada);
        commit.setMessage(message);
        ObjectId id = insert(Constants.OBJ_COMMIT, commit.build());
        sample.file(".git/refs/heads/main", id.name() + "\n");
        return id;
    }

    /** Points a ref, such as {@code tags/v1}, at HEAD. */
    public SampleRepository mark(String ref) throws IOException {
        sample.file(".git/refs/" + ref, repository.resolve("HEAD").name() + "\n");
        return this;
    }

    public SampleRepository origin(String url) {
        sample.file(".git/config", sample.read(".git/config") + "[remote \"origin\"]\n\turl = " + url + "\n");
        return this;
    }

    public ObjectId blob(String text) throws IOException {
        return insert(Constants.OBJ_BLOB, text.getBytes(UTF_8));
    }

    /** Takes any name, in the order given. */
    public ObjectId tree(Entry... entries) throws IOException {
        ByteArrayOutputStream tree = new ByteArrayOutputStream();
        for (Entry entry : entries) {
            entry.mode().copyTo(tree);
            tree.writeBytes((" " + entry.name() + "\0").getBytes(UTF_8));
            entry.id().copyRawTo(tree);
        }
        return insert(Constants.OBJ_TREE, tree.toByteArray());
    }

    public record Entry(String name, FileMode mode, ObjectId id) {}

    private ObjectId tree(Path folder) throws IOException {
        Map<String, Entry> entries = new TreeMap<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(folder, file -> !file.endsWith(".git") && !file.endsWith("_build"))) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (Files.isSymbolicLink(file)) {
                    entries.put(
                            name,
                            new Entry(
                                    name,
                                    FileMode.SYMLINK,
                                    blob(Files.readSymbolicLink(file).toString())));
                } else if (Files.isDirectory(file)) {
                    entries.put(name + "/", new Entry(name, FileMode.TREE, tree(file)));
                } else {
                    entries.put(name, new Entry(name, FileMode.REGULAR_FILE, blob(Files.readString(file))));
                }
            }
        }
        return tree(entries.values().toArray(Entry[]::new));
    }

    private ObjectId insert(int type, byte[] content) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            return inserter.insert(type, content);
        }
    }

    @Override
    public void close() {
        repository.close();
    }
}
