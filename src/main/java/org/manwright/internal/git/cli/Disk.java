package org.manwright.internal.git.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** The world's files, by the absolute paths that an example sees. All of Git's file access passes through here. */
public record Disk(World world) {
    private static final Pattern CHANGEABLE = Pattern.compile("/(home|tmp)/.+|/dev/null", Pattern.DOTALL);

    /** Joins a path to a folder and removes {@code .} and {@code ..} by text alone. */
    public static String join(String folder, String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (path.startsWith("/") ? path : folder + "/" + path).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return "/" + String.join("/", parts);
    }

    /** The part before the last slash, or nothing. */
    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** The host's file, with links followed inside the world. It must never be printed or stored. */
    public Path host(String path) throws IOException {
        return world.resolve("/", path);
    }

    public Path hostLink(String path) throws IOException {
        return world.resolveLink("/", path);
    }

    public String realPath(String path) throws IOException {
        return world.display(host(path));
    }

    public boolean isDirectory(String path) throws IOException {
        return host(path).toFile().isDirectory();
    }

    public boolean isFile(String path) throws IOException {
        return host(path).toFile().isFile();
    }

    /** Whether anything is there, be it a dangling link. */
    public boolean exists(String path) throws IOException {
        return Files.exists(hostLink(path), LinkOption.NOFOLLOW_LINKS);
    }

    public Optional<byte[]> read(String path) throws IOException {
        Path file = host(path);
        world.requireModelled(file);
        return file.toFile().isFile() ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    }

    public Optional<String> text(String path) throws IOException {
        return read(path).map(bytes -> new String(bytes, UTF_8));
    }

    /** Writes a file, making its folders. */
    public void write(String path, byte[] content) throws IOException {
        Files.write(prepare(path, content.length), content);
    }

    public void write(String path, String text) throws IOException {
        write(path, text.getBytes(UTF_8));
    }

    /** Writes a new file in place of whatever is there, with another inode, on any file system. */
    public void replace(String path, byte[] content) throws IOException {
        Path old = hostLink(path);
        // Some file systems give a freed inode to the next file, unless the old one is still open.
        InputStream held = Files.isRegularFile(old, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(old)
                ? Files.newInputStream(old)
                : InputStream.nullInputStream();
        try (held) {
            delete(path);
            write(path, content);
        }
    }

    /** Writes a file that nobody is meant to change, as Git does with objects and packs. */
    public void writeReadOnly(String path, byte[] content) throws IOException {
        delete(path);
        write(path, content);
        Files.setPosixFilePermissions(host(path), PosixFilePermissions.fromString("r--r--r--"));
    }

    public void append(String path, String text) throws IOException {
        Files.writeString(prepare(path, text.length()), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private Path prepare(String path, int size) throws IOException {
        world.charge(size);
        makeDirectories(parent(path));
        return changeable(host(path));
    }

    private Path changeable(Path file) {
        if (!CHANGEABLE.matcher(world.display(file)).matches()) {
            throw new UnsupportedException(
                    "changing " + world.display(file) + ", which is not inside the home folder or /tmp");
        }
        return file;
    }

    public void makeDirectories(String path) throws IOException {
        if (!path.isEmpty() && !isDirectory(path)) {
            makeDirectories(parent(path));
            Files.createDirectories(changeable(host(path)));
        }
    }

    /** The sorted names in a folder, or none if it is no folder. */
    public List<String> list(String path) throws IOException {
        String[] names = host(path).toFile().list();
        return names == null ? List.of() : Stream.of(names).sorted().toList();
    }

    /** Deletes a file or a whole folder, if it is there. Links are not followed. */
    public void delete(String path) throws IOException {
        Path file = hostLink(path);
        if (Files.isSymbolicLink(file) || file.toFile().isFile()) {
            Files.delete(changeable(file));
        } else if (file.toFile().isDirectory()) {
            for (String name : list(path)) {
                delete(path + "/" + name);
            }
            Files.delete(changeable(file));
        }
    }

    /** Deletes a folder and its parents while they are empty, short of {@code keep} and the folders above it. */
    public void pruneEmpty(String folder, String keep) throws IOException {
        for (String at = folder;
                !(keep + "/").startsWith(at + "/") && isDirectory(at) && list(at).isEmpty();
                at = parent(at)) {
            delete(at);
        }
    }
}
