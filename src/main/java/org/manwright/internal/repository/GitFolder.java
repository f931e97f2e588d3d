package org.manwright.internal.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.text.Digest;

/**
 * Where a work tree keeps its repository. Nothing here loads JGit, so a build whose answers are cached never does.
 *
 * @param own holds HEAD
 * @param shared holds objects and branches; it differs from {@code own} in a linked work tree
 */
public record GitFolder(Path workTree, Path own, Path shared) {
    private static final Pattern INCLUDE = Pattern.compile("(?i)\\[\\s*include");

    /** The nearest folder with a {@code .git}, from this one up to {@code top}. */
    public static Optional<Path> workTree(Path start, Path top) {
        for (Path folder = start; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** Empty if the repository is gone, or reaches above {@code top}. */
    public static Optional<GitFolder> of(Path workTree, Path top) {
        try {
            Path entry = workTree.resolve(".git");
            Path own = (Files.isDirectory(entry)
                            ? entry
                            : workTree.resolve(line(entry).replaceFirst("^gitdir: ", "")))
                    .toRealPath();
            Path shared = own.resolve(line(own.resolve("commondir"))).toRealPath();
            Path limit = top.toRealPath();
            boolean borrows = limit.getParent() != null && namesOtherFiles(shared);
            boolean usable = own.startsWith(limit)
                    && shared.resolve("objects").toRealPath().startsWith(limit)
                    && !borrows;
            return usable ? Optional.of(new GitFolder(workTree, own, shared)) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A linked work tree is named for its branch, so the main one's name counts. */
    String projectName() {
        Path main = !own.equals(shared) && shared.endsWith(".git") ? shared.getParent() : workTree;
        return String.valueOf(Objects.requireNonNull(main).getFileName());
    }

    public boolean isShallow() {
        return shared.resolve("shallow").toFile().length() > 0;
    }

    /** Changes whenever HEAD, a branch, a tag or the repository's config does. */
    public String stamp() {
        List<Path> files = new ArrayList<>(List.of(own.resolve("HEAD"), own.resolve("reftable/tables.list")));
        Stream.of("config", "packed-refs", "shallow", "reftable/tables.list")
                .map(shared::resolve)
                .forEach(files::add);
        // Git replaces these files by renaming, which a stamp sees even within one tick of the clock.
        return Digest.ofParts(
                workTree, files.stream().map(FileStamp::of).toList(), FileStamp.ofTree(shared.resolve("refs")));
    }

    private static String line(Path file) throws IOException {
        return Files.isRegularFile(file) ? Files.readString(file).strip() : "";
    }

    /** JGit would follow an alternate or an include wherever it leads. */
    private static boolean namesOtherFiles(Path repository) throws IOException {
        return Files.exists(repository.resolve("objects/info/alternates"))
                || INCLUDE.matcher(line(repository.resolve("config"))).find();
    }
}
