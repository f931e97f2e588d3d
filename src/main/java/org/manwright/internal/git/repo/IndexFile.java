package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Versions 2 and 3 of gitformat-index(5), with the extensions that change what commands do. JGit's DirCache cannot set skip-worktree or intent-to-add, and it reads the size of a file as 0 if the index was written in the same clock tick, which would make plumbing's answers depend on timing.
 *
 * <pre>
 * index = "DIRC" version count {entry} [empty-tree] [resolve-undo] checksum
 * entry = ctime mtime dev ino mode uid gid size id flags [extended-flags] path NUL {NUL}
 * empty-tree = "TREE" size NUL "0 0" LF id
 * resolve-undo = "REUC" size {path NUL 3 * (octal-mode NUL) {id}}
 * </pre>
 */
public final class IndexFile {
    private static final int SIGNATURE = 0x44495243;
    private static final int RESOLVE_UNDO = 0x52455543;
    private static final int CACHED_TREE = 0x54524545;
    private static final int ASSUME_VALID = 0x8000;
    private static final int EXTENDED = 0x4000;
    private static final int SKIP_WORKTREE = 0x4000;
    private static final int INTENT_TO_ADD = 0x2000;
    private static final int MAX_NAME_LENGTH = 0xfff;

    private IndexFile() {}

    public static Index read(Disk disk, String path) throws IOException {
        Index index = new Index();
        byte[] bytes = disk.read(path).orElse(null);
        if (bytes == null) {
            return index;
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            if (in.getInt() != SIGNATURE || in.getInt() > 3) {
                throw new UnsupportedException("the format of the index " + path);
            }
            for (int count = in.getInt(); count > 0; count--) {
                index.put(readEntry(in));
            }
            while (in.remaining() > Constants.OBJECT_ID_LENGTH) {
                int extension = in.getInt();
                int size = in.getInt();
                int end = in.position() + size;
                if (extension == CACHED_TREE) {
                    index.cacheTree();
                }
                while (extension == RESOLVE_UNDO && in.position() < end) {
                    readResolved(in, index);
                }
                in.position(Math.max(end, in.position()));
            }
        } catch (BufferUnderflowException | IllegalArgumentException truncated) {
            throw new UnsupportedException("the damaged index " + path);
        }
        return index;
    }

    private static IndexEntry readEntry(ByteBuffer in) {
        int start = in.position();
        Instant modified = Instant.ofEpochSecond(
                Integer.toUnsignedLong(in.position(start + 8).getInt()), in.getInt());
        int inode = in.position(start + 20).getInt();
        int mode = in.getInt();
        int size = in.position(start + 36).getInt();
        ObjectId id = readId(in);
        int bits = in.getChar();
        int extended = (bits & EXTENDED) == 0 ? 0 : in.getChar();
        byte[] name = new byte[bits & MAX_NAME_LENGTH];
        in.get(name);
        in.position(in.position() + padding(in.position() - start));
        return IndexEntry.of(new String(name, UTF_8), (bits >> 12) & 3, new Blob(mode, id))
                .with(new IndexEntry.Stamp(modified, size, inode))
                .with(IndexEntry.Flag.ASSUME_UNCHANGED, (bits & ASSUME_VALID) != 0)
                .with(IndexEntry.Flag.SKIP_WORKTREE, (extended & SKIP_WORKTREE) != 0)
                .with(IndexEntry.Flag.INTENT_TO_ADD, (extended & INTENT_TO_ADD) != 0);
    }

    private static void readResolved(ByteBuffer in, Index index) {
        String path = readText(in);
        List<String> modes = List.of(readText(in), readText(in), readText(in));
        List<IndexEntry> stages = new ArrayList<>();
        for (int stage = 1; stage <= 3; stage++) {
            int mode = Integer.parseInt(modes.get(stage - 1), 8);
            if (mode != 0) {
                stages.add(IndexEntry.of(path, stage, new Blob(mode, readId(in))));
            }
        }
        index.remember(path, stages);
    }

    private static ObjectId readId(ByteBuffer in) {
        byte[] id = new byte[Constants.OBJECT_ID_LENGTH];
        in.get(id);
        return ObjectId.fromRaw(id);
    }

    private static String readText(ByteBuffer in) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte next = in.get(); next != 0; next = in.get()) {
            text.write(next);
        }
        return text.toString(UTF_8);
    }

    private static void writeResolved(Index index, DataOutputStream out) throws IOException {
        Map<String, List<IndexEntry>> byPath = index.resolved().stream()
                .collect(Collectors.groupingBy(IndexEntry::path, LinkedHashMap::new, Collectors.toList()));
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (List<IndexEntry> stages : byPath.values()) {
            int[] modes = new int[3];
            stages.forEach(entry -> modes[entry.stage() - 1] = entry.blob().mode());
            body.write(String.format("%s\0%o\0%o\0%o\0", stages.get(0).path(), modes[0], modes[1], modes[2])
                    .getBytes(UTF_8));
            for (IndexEntry entry : stages) {
                entry.blob().id().copyRawTo(body);
            }
        }
        if (!byPath.isEmpty()) {
            out.writeInt(RESOLVE_UNDO);
            out.writeInt(body.size());
            body.writeTo(out);
        }
    }

    public static void write(Disk disk, String path, Index index) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        List<IndexEntry> entries = index.entries();
        out.writeInt(SIGNATURE);
        out.writeInt(entries.stream().anyMatch(entry -> extendedFlags(entry) != 0) ? 3 : 2);
        out.writeInt(entries.size());
        for (IndexEntry entry : entries) {
            writeEntry(entry, out);
        }
        if (index.cachesEmptyTree()) {
            byte[] counts = ("\0" + "0 0\n").getBytes(UTF_8);
            out.writeInt(CACHED_TREE);
            out.writeInt(counts.length + Constants.OBJECT_ID_LENGTH);
            out.write(counts);
            ObjectStore.EMPTY_TREE.copyRawTo(out);
        }
        writeResolved(index, out);
        out.write(Constants.newMessageDigest().digest(bytes.toByteArray()));
        disk.write(path, bytes.toByteArray());
    }

    private static void writeEntry(IndexEntry entry, DataOutputStream out) throws IOException {
        int start = out.size();
        byte[] name = entry.path().getBytes(UTF_8);
        if (name.length >= MAX_NAME_LENGTH) {
            throw new UnsupportedException("a path of " + name.length + " bytes");
        }
        int extended = extendedFlags(entry);
        out.writeLong(0);
        Instant modified = entry.stamp().modified();
        out.writeInt((int) modified.getEpochSecond());
        out.writeInt(modified.getNano());
        out.writeInt(0);
        out.writeInt(entry.stamp().inode());
        out.writeInt(entry.blob().mode());
        out.writeLong(0);
        out.writeInt(entry.stamp().size());
        entry.blob().id().copyRawTo(out);
        out.writeShort((entry.has(IndexEntry.Flag.ASSUME_UNCHANGED) ? ASSUME_VALID : 0)
                | (extended == 0 ? 0 : EXTENDED)
                | (entry.stage() << 12)
                | name.length);
        if (extended != 0) {
            out.writeShort(extended);
        }
        out.write(name);
        out.write(new byte[padding(out.size() - start)]);
    }

    private static int extendedFlags(IndexEntry entry) {
        return (entry.has(IndexEntry.Flag.SKIP_WORKTREE) ? SKIP_WORKTREE : 0)
                | (entry.has(IndexEntry.Flag.INTENT_TO_ADD) ? INTENT_TO_ADD : 0);
    }

    private static int padding(int length) {
        return 8 - length % 8;
    }
}
