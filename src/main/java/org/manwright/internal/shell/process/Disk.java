package org.manwright.internal.shell.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The world's files, seen from a working directory.
 *
 * <p>Only the home folder and {@code /tmp} are modelled. What a real system keeps in {@code /etc} or {@code /usr} is
 * unknown here, so such a path is unsupported rather than missing.
 */
public record Disk(World world, String directory) {
    public static final String NULL_DEVICE = "/dev/null";

    /** The folder of the files that stand for the pipes of process substitutions. */
    public static final String PIPES = "/dev/fd/";

    /** What a new file or folder costs against the quota, so that empty ones are bounded too. */
    private static final int ENTRY_COST = 4096;

    private static final Pattern OWN = Pattern.compile("(/home/user|/tmp)/.+", Pattern.DOTALL);

    /** The host file for a name, with every link followed. */
    public Path follow(String name) throws IOException {
        return checked(name, world.resolve(directory, name));
    }

    /** The host file for a name, which may itself be a link. */
    public Path entry(String name) throws IOException {
        return name.endsWith("/") ? follow(name) : checked(name, world.resolveLink(directory, name));
    }

    private Path checked(String name, Path file) throws IOException {
        if (name.isEmpty()) {
            throw new NoSuchFileException(name);
        }
        world.requireModelled(file);
        // The world resolves "a/.." without looking at a, which the kernel requires to be a folder.
        for (int parent = name.indexOf("/..", 1); parent > 0; parent = name.indexOf("/..", parent + 1)) {
            if (name.length() == parent + 3 || name.charAt(parent + 3) == '/') {
                Path passed = world.resolve(directory, name.substring(0, parent));
                if (!attributes(passed).isDirectory()) {
                    throw new NotDirectoryException(name);
                }
            }
        }
        if ((name.endsWith("/") || name.endsWith("/.")) && Files.isRegularFile(file)) {
            throw new NotDirectoryException(name);
        }
        return file;
    }

    /** Returns the file if the example may create, change or remove it. */
    public Path changeable(Path file) {
        String shown = world.display(file);
        if (!OWN.matcher(shown).matches()) {
            throw new UnsupportedException("changing " + shown + ", which is not inside the home folder or /tmp");
        }
        return file;
    }

    /** As {@link #changeable}, for a file that is about to be made. */
    public Path fresh(Path file) throws IOException {
        world.charge(ENTRY_COST);
        Path folder = Objects.requireNonNull(changeable(file).getParent());
        if (Files.isDirectory(folder)) {
            permitted(folder, PosixFilePermission.OWNER_WRITE);
        }
        return file;
    }

    /** Returns the file, unless the superuser is about to do what the example's ordinary user could not. */
    public Path permitted(Path file, PosixFilePermission permission) throws IOException {
        if (!attributes(file).permissions().contains(permission)
                && (permission == PosixFilePermission.OWNER_READ ? Files.isReadable(file) : Files.isWritable(file))) {
            throw new UnsupportedException(
                    "the permissions of " + world.display(file) + ", which do not bind the superuser");
        }
        return file;
    }

    public static PosixFileAttributes attributes(Path file) throws IOException {
        return Files.readAttributes(file, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** The attributes of a file, or null if it cannot be reached. */
    public @Nullable PosixFileAttributes find(String name, boolean followLink) {
        try {
            return attributes(followLink ? follow(name) : entry(name));
        } catch (IOException missing) {
            return null;
        }
    }

    public boolean isFolder(String name) {
        PosixFileAttributes found = find(name, true);
        return found != null && found.isDirectory();
    }

    public boolean isNull(Path file) {
        return world.display(file).equals(NULL_DEVICE);
    }

    /** The names in a folder, in byte order. */
    public List<String> list(Path folder) throws IOException {
        world.checkDeadline();
        if (world.display(folder).equals("/")) {
            throw new UnsupportedException("listing the root folder");
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(child -> String.valueOf(child.getFileName()))
                    .sorted(Bytes.ORDER)
                    .toList();
        }
    }

    public InputStream open(String name) throws IOException {
        return open(name, false);
    }

    /** A copy of a {@link StandIn} is one too, so it may be read for that. */
    public InputStream openToCopy(String name) throws IOException {
        return open(name, true);
    }

    private InputStream open(String name, boolean copying) throws IOException {
        if (name.equals(NULL_DEVICE)) {
            return InputStream.nullInputStream();
        } else if (name.equals("/dev/zero")) {
            return new Zeros(world);
        }
        Path file = follow(name);
        if (Files.isDirectory(file)) {
            throw new FileSystemException(name, null, "Is a directory");
        }
        permitted(file, PosixFilePermission.OWNER_READ);
        if (!copying) {
            StandIn.refuse(file);
        }
        return new FileInput(file);
    }

    public OutputStream create(String name, boolean append) throws IOException {
        Path file = name.equals(NULL_DEVICE) ? null : follow(name);
        if (file == null || isNull(file)) {
            return new NullOutput();
        }
        if (name.endsWith("/") || Files.isDirectory(file)) {
            throw new FileSystemException(name, null, "Is a directory");
        }
        if (name.startsWith(PIPES) && world.display(file).equals(name) && Files.exists(file)) {
            return new FileOutput(world, file, true);
        }
        return new FileOutput(
                world,
                Files.exists(file) ? permitted(changeable(file), PosixFilePermission.OWNER_WRITE) : fresh(file),
                append);
    }

    /** Joins a folder and a name in it, as tools print them. */
    public static String join(String folder, String name) {
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }

    /** The C library's words for a failure. */
    public static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (fault instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (fault instanceof FileAlreadyExistsException) {
            return "File exists";
        } else if (fault instanceof DirectoryNotEmptyException) {
            return "Directory not empty";
        } else if (fault instanceof FileSystemLoopException) {
            return "Too many levels of symbolic links";
        } else if (fault instanceof NotDirectoryException) {
            return "Not a directory";
        } else if (fault instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        throw new UnsupportedException("a failure of input or output (" + fault.getMessage() + ")");
    }
}
