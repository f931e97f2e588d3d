package org.manwright.internal.git.command.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.transport.PackParser;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A file of gitformat-bundle(5). JGit's reader of these needs a repository of its own.
 *
 * <pre>
 * bundle = signature {"@" capability} {"-" id " " comment} {id " " ref} blank-line pack
 * </pre>
 *
 * @param contents its refs in the order of the file
 * @param pack with one character for each byte
 */
record Bundle(String url, List<ObjectId> prerequisites, Map<String, ObjectId> contents, String pack) implements Source {
    private static final Pattern HEADER = Pattern.compile("# v[23] git bundle\n(?:@object-format=sha1\n)?");
    private static final Pattern ENTRY = Pattern.compile("(-?)([0-9a-f]{40}) ?(.*)");

    static Optional<Bundle> parse(String url, byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        Matcher header = HEADER.matcher(text);
        int end = text.indexOf("\n\n");
        if (!header.lookingAt() || end < header.end()) {
            return Optional.empty();
        }
        List<ObjectId> prerequisites = new ArrayList<>();
        Map<String, ObjectId> refs = new LinkedHashMap<>();
        for (String line : new String(bytes, header.end(), end - header.end(), UTF_8).split("\n", -1)) {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                throw new UnsupportedException("the line '" + line + "' in a bundle");
            }
            if (entry.group(1).isEmpty()) {
                refs.put(entry.group(3), ObjectId.fromString(entry.group(2)));
            } else {
                prerequisites.add(ObjectId.fromString(entry.group(2)));
            }
        }
        return Optional.of(new Bundle(url, prerequisites, refs, text.substring(end + 2)));
    }

    static Bundle offeredAt(Context context, String path, String url) throws IOException {
        return parse(url, context.disk().read(path).orElseThrow())
                .orElseThrow(() -> new UnsupportedException("a file that is no bundle as a remote"));
    }

    @Override
    public Map<String, ObjectId> refs() {
        List<String> names = new ArrayList<>(contents.keySet());
        Collections.reverse(names);
        Map<String, ObjectId> refs = new LinkedHashMap<>();
        names.forEach(name -> refs.put(name, contents.get(name)));
        return refs;
    }

    @Override
    public Optional<String> target(String ref) {
        return Optional.empty();
    }

    @Override
    public ObjectId peel(ObjectId id) {
        return id;
    }

    /** Ends the command unless a repository has the commits that the bundle builds on. */
    void verify(Repo repo) throws IOException {
        StringBuilder lacking = new StringBuilder();
        for (ObjectId id : prerequisites) {
            lacking.append(repo.objects().has(id) ? "" : "\nerror: " + id.name() + " ");
        }
        if (!lacking.isEmpty()) {
            throw GitException.error("Repository lacks these prerequisite commits:" + lacking);
        }
    }

    @Override
    public void send(Repo to, Collection<ObjectId> tips, Depth depth) throws IOException {
        if (depth.limits()) {
            throw new UnsupportedException("a shallow transfer from a bundle");
        }
        for (ObjectId tip : tips) {
            if (!to.objects().has(tip)) {
                unpack(to);
                return;
            }
        }
    }

    /** Stores the objects as a pack. Deltas may build on the prerequisites' objects. */
    void unpack(Repo to) throws IOException {
        verify(to);
        try (InMemoryRepository memory = new InMemoryRepository(new DfsRepositoryDescription());
                ObjectInserter inserter = memory.newObjectInserter();
                ObjectReader reader = memory.newObjectReader()) {
            for (RevObject known : Reachable.from(to, prerequisites, List.of()).objects()) {
                inserter.insert(known.getType(), to.objects().bytes(known));
            }
            inserter.flush();
            PackParser parser = inserter.newPackParser(new ByteArrayInputStream(pack.getBytes(ISO_8859_1)));
            parser.setAllowThin(true);
            parser.parse(NullProgressMonitor.INSTANCE);
            inserter.flush();
            for (ObjectId id : parser.getSortedObjectList(null)) {
                to.objects().hold(reader.open(id).getType(), reader.open(id).getCachedBytes());
            }
        }
        Reachable.from(to, contents.values(), prerequisites).packInto(to);
    }
}
