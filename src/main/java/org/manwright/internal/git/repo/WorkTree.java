package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.shell.process.UnsupportedException;

/** The working files, by path from the top. They are compared by content, so no timestamp can hide a change. */
public record WorkTree(Repo repo, String top) {
    public String absolute(String path) {
        return path.isEmpty() ? top : top + "/" + path;
    }

    /** The mode of what is at a path: 0 for nothing, {@link Blob#TREE} for a folder. Nothing lies beyond a link. */
    public int mode(String path) throws IOException {
        if (path.contains("/") && mode(Disk.parent(path)) != Blob.TREE) {
            return 0;
        }
        PosixFileAttributes file = attributes(path);
        if (file == null) {
            return 0;
        }
        if (file.isSymbolicLink()) {
            return Blob.LINK;
        }
        if (file.isDirectory()) {
            return Blob.TREE;
        }
        return file.permissions().contains(PosixFilePermission.OWNER_EXECUTE) ? Blob.EXECUTABLE : Blob.FILE;
    }

    private @Nullable PosixFileAttributes attributes(String path) throws IOException {
        try {
            return Files.readAttributes(
                    repo.disk().hostLink(absolute(path)), PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (FileSystemException absent) {
            return null;
        }
    }

    public IndexEntry.Stamp stamp(String path) throws IOException {
        PosixFileAttributes file = attributes(path);
        return file == null
                ? IndexEntry.Stamp.NONE
                : new IndexEntry.Stamp(
                        file.lastModifiedTime().toInstant(), (int) file.size(), Objects.hashCode(file.fileKey()));
    }

    /** Whether a folder holds a repository of its own. */
    public boolean isRepository(String path) throws IOException {
        String dotGit = absolute(path) + "/.git";
        return repo.disk().isFile(dotGit) || Location.isGitDirectory(repo.disk(), dotGit);
    }

    /** The file at a path as it would be staged, or {@link Blob#ABSENT}. Its content can be read from the object store. */
    public Blob read(String path) throws IOException {
        Blob blob = read(path, false);
        IndexEntry entry = repo.index().get(path, 0).orElse(null);
        if (entry != null
                && (blob.mode() == Blob.FILE || blob.mode() == Blob.EXECUTABLE)
                && lineEnds(path).kind() != LineEnds.Kind.BINARY) {
            // Git goes by a file's size and time where it can, which a change of line ends makes misleading.
            boolean same = blob.id().equals(entry.blob().id());
            if (same ? isResized(entry) : Arrays.equals(bytes(path), staged(path))) {
                throw new UnsupportedException(
                        "the state of " + path + ", which differs only in how its line ends are converted");
            }
        }
        return blob;
    }

    /** When {@code renormalizing}, line ends are converted whatever the staged version has. */
    private Blob read(String path, boolean renormalizing) throws IOException {
        repo.context().checkDeadline();
        int mode = mode(path);
        Blob staged = repo.index().get(path, 0).map(IndexEntry::blob).orElse(Blob.ABSENT);
        if (mode == Blob.TREE
                && isRepository(path)
                && !(staged.mode() == Blob.GITLINK && nested(path).isCleanAt(staged.id()))) {
            throw new UnsupportedException("the nested repository " + path);
        }
        if (mode == 0 || mode == Blob.TREE) {
            return mode == Blob.TREE && staged.mode() == Blob.GITLINK ? staged : Blob.ABSENT;
        }
        Path file = repo.disk().hostLink(absolute(path));
        if (mode == Blob.LINK) {
            return new Blob(
                    mode,
                    repo.objects()
                            .hold(
                                    Constants.OBJ_BLOB,
                                    Files.readSymbolicLink(file).toString().getBytes(UTF_8)));
        }
        if (!repo.config().flag("core.fileMode", true)) {
            mode = staged.mode() == Blob.EXECUTABLE ? Blob.EXECUTABLE : Blob.FILE;
        }
        return new Blob(mode, repo.objects().hold(Constants.OBJ_BLOB, stored(path, bytes(path), renormalizing)));
    }

    /** A regular file's content, unconverted. */
    public byte[] bytes(String path) throws IOException {
        return Files.readAllBytes(repo.disk().hostLink(absolute(path)));
    }

    private LineEnds lineEnds(String path) throws IOException {
        return LineEnds.of(repo, path, Attributes.Source.FILES_FIRST);
    }

    private byte[] staged(String path) throws IOException {
        IndexEntry entry =
                repo.index().get(path, 0).orElse(repo.index().get(path, 2).orElse(null));
        return entry == null || entry.blob().type() != FileMode.TYPE_FILE
                ? new byte[0]
                : repo.objects().bytes(entry.blob().id());
    }

    /** What would be stored for a working file with this content. */
    public byte[] stored(String path, byte[] content, boolean renormalizing) throws IOException {
        LineEnds ends = lineEnds(path);
        return ends.stored(content, renormalizing || ends.kind() != LineEnds.Kind.AUTO ? new byte[0] : staged(path));
    }

    private boolean isResized(IndexEntry entry) throws IOException {
        return entry.stamp().size() != 0
                && entry.stamp().size() != stamp(entry.path()).size();
    }

    /** What a checkout would change in a file, if {@code core.safecrlf} cares. */
    private Optional<String> loss(String path, String verb) throws IOException {
        boolean cares =
                repo.config().last("core.safecrlf").flatMap(Setting::truth).orElse(true);
        LineEnds ends = lineEnds(path);
        if (!cares || ends.kind() == LineEnds.Kind.BINARY || (mode(path) & FileMode.TYPE_MASK) != FileMode.TYPE_FILE) {
            return Optional.empty();
        }
        byte[] content = bytes(path);
        return ends.loss(content, stored(path, content, false), verb);
    }

    /** Warns if a file would not come back from a checkout with the line ends that it has. */
    public void warnOfLineEnds(String path) throws IOException {
        String loss = loss(path, "will be replaced by").orElse(null);
        if (loss != null) {
            repo.console().warning("in the working copy of '" + path + "', " + loss + " the next time Git touches it");
        }
    }

    public boolean losesLineEnds(String path) throws IOException {
        return loss(path, "").isPresent();
    }

    /** Git stages an unchanged file again, and so warns again, only if it is less than a second older than the index. */
    public void refuseRepeatedWarning(IndexEntry entry) throws IOException {
        if (!entry.isTrusted() && losesLineEnds(entry.path())) {
            throw new UnsupportedException(
                    "staging " + entry.path() + " again, whose warning about line ends depends on the clock");
        }
    }

    /** Whether there is something to stage at a path. */
    public boolean isPresent(String path) throws IOException {
        return read(path, false).exists();
    }

    public NestedRepository nested(String path) throws IOException {
        return new NestedRepository(repo.context().in(absolute(path)).repo());
    }

    /** Whether a tracked file differs from its entry, or is gone. */
    public boolean isModified(IndexEntry entry) throws IOException {
        return !entry.isTrusted()
                && (entry.has(IndexEntry.Flag.INTENT_TO_ADD)
                        || (isResized(entry)
                                && entry.blob().type() == FileMode.TYPE_FILE
                                && lineEnds(entry.path()).kind() != LineEnds.Kind.BINARY)
                        || !read(entry.path()).equals(entry.blob()));
    }

    /**
     * Whether plumbing, which goes by stamps, takes a file for changed. Git tells times apart by the second, so a file
     * rewritten in place and unchanged within an example's run is still fresh.
     */
    public boolean isStale(IndexEntry entry) throws IOException {
        if (entry.isTrusted()) {
            return false;
        }
        IndexEntry.Stamp stamp = stamp(entry.path());
        return isModified(entry)
                || stamp.inode() != entry.stamp().inode()
                || Duration.between(entry.stamp().modified(), stamp.modified())
                                .abs()
                                .toSeconds()
                        > 1;
    }

    /** Brings a path's index entry in line with the working file, removing it if the file is gone. */
    public void stage(String path) throws IOException {
        stage(path, false);
    }

    public void stage(String path, boolean renormalizing) throws IOException {
        if (!renormalizing) {
            Optional<String> loss = loss(path, "would be replaced by");
            if (loss.isPresent()
                    && repo.config()
                            .last("core.safecrlf")
                            .flatMap(Setting::truth)
                            .orElse(false)) {
                throw GitException.fatal(loss.get() + " in " + path);
            }
            warnOfLineEnds(path);
        }
        Blob blob = mode(path) == Blob.TREE && isRepository(path)
                ? new Blob(
                        Blob.GITLINK,
                        nested(path)
                                .head()
                                .orElseThrow(() -> new UnsupportedException("the nested repository " + path)))
                : read(path, renormalizing);
        if (!blob.exists()) {
            repo.index().remove(path);
            return;
        }
        if (blob.mode() != Blob.GITLINK) {
            repo.objects().insert(Constants.OBJ_BLOB, repo.objects().bytes(blob.id()));
        }
        repo.index().put(IndexEntry.of(path, 0, blob).with(stamp(path)));
    }

    /** Renews the stamps of unchanged files, as porcelain commands do in passing, and says whether any was stale. */
    public boolean refresh() throws IOException {
        boolean stale = false;
        for (IndexEntry entry : repo.index().entries()) {
            IndexEntry.Stamp stamp = stamp(entry.path());
            if (entry.stage() == 0 && !entry.isTrusted() && !stamp.equals(entry.stamp()) && !isModified(entry)) {
                repo.index().put(entry.with(stamp));
                stale = true;
            }
        }
        return stale;
    }

    /** Writes a blob to the working tree and the index. */
    public void checkOut(String path, Blob blob) throws IOException {
        write(path, blob.mode(), content(blob), Attributes.Source.INDEX_FIRST);
        repo.index().set(path, blob);
        repo.index().put(repo.index().stages(path).get(0).with(stamp(path)));
    }

    public void write(String path, Blob blob) throws IOException {
        write(path, blob.mode(), content(blob));
    }

    private byte[] content(Blob blob) throws IOException {
        return blob.mode() == Blob.GITLINK ? new byte[0] : repo.objects().bytes(blob.id());
    }

    /** Writes a working file in place of whatever is in its way. */
    public void write(String path, int mode, byte[] content) throws IOException {
        write(path, mode, content, Attributes.Source.FILES_FIRST);
    }

    private void write(String path, int mode, byte[] content, Attributes.Source attributes) throws IOException {
        if (!Index.isValidPath(path)) {
            throw new GitException(128, "error: invalid path '" + path + "'");
        }

        Disk disk = repo.disk();
        for (String above = Disk.parent(path); !above.isEmpty(); above = Disk.parent(above)) {
            int found = mode(above);
            if (found != 0 && found != Blob.TREE) {
                disk.delete(absolute(above));
            }
        }
        if (mode == Blob.GITLINK) {
            disk.makeDirectories(absolute(path));
            return;
        }
        if (mode == Blob.LINK) {
            disk.delete(absolute(path));
            disk.makeDirectories(Disk.parent(absolute(path)));
            Files.createSymbolicLink(disk.hostLink(absolute(path)), Path.of(new String(content, UTF_8)));
            return;
        }
        disk.replace(absolute(path), LineEnds.of(repo, path, attributes).working(content));
        if (Attributes.isFile(path)) {
            repo.attributes().forget();
        }
        if (mode == Blob.EXECUTABLE) {
            Files.setPosixFilePermissions(disk.host(absolute(path)), PosixFilePermissions.fromString("rwxr-xr-x"));
        }
    }

    /** Deletes a working file and the folders that this empties, except the current one. */
    public void delete(String path) throws IOException {
        int mode = Index.isValidPath(path) ? mode(path) : 0;
        if (mode == Blob.TREE && isRepository(path)) {
            throw new UnsupportedException("removing the nested repository " + path);
        }
        if (mode != 0 && mode != Blob.TREE) {
            repo.disk().delete(absolute(path));
        }
        if (Attributes.isFile(path)) {
            repo.attributes().forget();
        }
        if (mode != 0 || mode(Disk.parent(path)) == Blob.TREE) {
            repo.disk().pruneEmpty(absolute(mode == Blob.TREE ? path : Disk.parent(path)), top + "/" + repo.prefix());
        }
    }
}
