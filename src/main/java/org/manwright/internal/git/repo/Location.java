package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Where a repository lies, as the example sees it.
 *
 * @param workTree null in a bare repository, and when run from inside the Git directory
 * @param shownAs the Git directory as messages give it: {@code .git} when it was found at the top of the working tree
 */
public record Location(String gitDirectory, @Nullable String workTree, String shownAs) {
    public static boolean isGitDirectory(Disk disk, String path) throws IOException {
        return disk.isFile(path + "/HEAD") && disk.isDirectory(path + "/objects") && disk.isDirectory(path + "/refs");
    }

    /** The repository in a folder or in its {@code .git}, without looking upwards. */
    public static Optional<Location> at(Disk disk, String folder) throws IOException {
        String dotGit = Disk.join(folder, ".git");
        String link = disk.text(dotGit).orElse(null);
        if (link != null) {
            if (!link.startsWith("gitdir: ")) {
                throw GitException.fatal("invalid gitfile format: " + dotGit);
            }
            String target =
                    Disk.join(folder, link.substring("gitdir: ".length()).strip());
            if (!isGitDirectory(disk, target)) {
                throw new UnsupportedException("a .git file that leads to " + target);
            }
            return Optional.of(new Location(target, folder, target));
        }
        if (isGitDirectory(disk, dotGit)) {
            return Optional.of(new Location(dotGit, folder, ".git"));
        }
        return isGitDirectory(disk, folder) ? Optional.of(new Location(folder, null, ".")) : Optional.empty();
    }

    static Optional<Location> discover(Disk disk, String directory, Map<String, String> environment)
            throws IOException {
        String named = environment.get("GIT_DIR");
        Location found;
        if (named != null) {
            String path = Disk.join(directory, named);
            found = isGitDirectory(disk, path) ? new Location(disk.realPath(path), directory, named) : null;
        } else {
            List<String> ceilings = List.of(
                    environment.getOrDefault("GIT_CEILING_DIRECTORIES", "").split(":", -1));
            String folder = directory;
            do {
                found = at(disk, folder).orElse(null);
                folder = Disk.parent(folder);
            } while (found == null && !ceilings.contains(folder) && !folder.isEmpty());
        }
        return found == null
                ? Optional.empty()
                : Optional.of(found.configured(disk, directory, environment.get("GIT_WORK_TREE")));
    }

    private Location configured(Disk disk, String directory, @Nullable String namedWorkTree) throws IOException {
        Configuration local = new Configuration(
                new ConfigFile(disk, gitDirectory + "/config", shownAs + "/config").settings("local"));
        String top = local.flag("core.bare", false)
                ? null
                : local.get("core.worktree")
                        .map(path -> Disk.join(gitDirectory, path))
                        .orElse(workTree);
        if (namedWorkTree != null) {
            top = disk.realPath(Disk.join(directory, namedWorkTree));
        }
        boolean relativeHolds = Disk.join(top != null && directory.startsWith(top) ? top : directory, shownAs)
                .equals(gitDirectory);
        return new Location(gitDirectory, top, relativeHolds ? shownAs : gitDirectory);
    }
}
