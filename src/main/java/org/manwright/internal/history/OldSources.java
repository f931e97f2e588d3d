package org.manwright.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.config.Config;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.Commit;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.GitRepository;
import org.manwright.internal.repository.TreeCopy;
import org.manwright.internal.source.CommandList;

/**
 * A manual as it was at some revision, without a checkout. Its folder is copied out of the repository, with
 * whatever its directives and configuration name above that folder.
 */
final class OldSources {
    /** An attribute entry, an include or a media macro. */
    private static final Pattern NAMING_LINE =
            Pattern.compile("(?m)^(?::[\\w-]+:\\s.*|.*(?:include|image|video|audio):.*)$");

    private static final Pattern UPWARD_PATH =
            Pattern.compile("(?<![\\w.])\\.\\.(?:/[^\\[\\]\"'\\n]*|(?=[\"']|\\s*$))");
    private static final Pattern INCLUDE = Pattern.compile("include::([^\\[]+)\\[");
    private static final long LARGEST_SCANNED = 4L << 20;

    private final TreeCopy copy;
    private final Path top;

    private OldSources(TreeCopy copy, Path top) {
        this.copy = copy;
        this.top = top;
    }

    /**
     * Returns the options that open the copy; none if the revision has no manual.
     *
     * @param folder the source folder today; if the revision lacks it, the usual folders are tried
     * @param options their sources are ignored
     * @throws IOException if the revision cannot be read
     */
    static Optional<ProjectOptions> copy(
            GitFolder git, Path folder, Commit commit, ProjectOptions options, Scratch scratch) throws IOException {
        Path top = scratch.newFolder();
        Optional<Path> root = GitRepository.read(
                git,
                repository -> new OldSources(repository.copy(commit, top), top)
                        .copyManual(slashed(git.workTree().relativize(folder)), options.attributes()));
        return root.map(
                found -> options.withSources(List.of(found), top).withOutput(options.output(), options.cached()));
    }

    static String slashed(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }

    private Optional<Path> copyManual(String folder, List<Attribute> attributes) throws IOException {
        for (String candidate : List.of(folder, "Documentation", "docs")) {
            Deque<Path> unread = new ArrayDeque<>(copy.add(candidate));
            Path root = top.resolve(candidate);
            if (Files.isDirectory(root)) {
                for (Path above = root; above != null && above.startsWith(top); above = above.getParent()) {
                    add(above, CommandList.FILE_NAME);
                }
                for (Attribute attribute : attributes) {
                    unread.addAll(follow(Objects.requireNonNullElse(attribute.value(), ""), List.of(root)));
                }
                while (!unread.isEmpty()) {
                    Path file = unread.remove();
                    for (String line : namingLines(file)) {
                        unread.addAll(follow(line, List.of(Objects.requireNonNull(file.getParent()), root)));
                        Matcher include = INCLUDE.matcher(line);
                        if (include.lookingAt()) {
                            unread.addAll(add(Objects.requireNonNull(file.getParent()), include.group(1)));
                        }
                    }
                }
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }

    private static List<String> namingLines(Path file) throws IOException {
        if (Files.size(file) > LARGEST_SCANNED) {
            return List.of();
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        boolean config = file.endsWith(Config.FILE_NAME);
        return text.lines()
                .filter(line -> line.startsWith("include::")
                        || (line.contains("..")
                                && (config || NAMING_LINE.matcher(line).matches())))
                .toList();
    }

    private List<Path> follow(String line, List<Path> bases) throws IOException {
        List<Path> files = new ArrayList<>();
        for (MatchResult path : UPWARD_PATH.matcher(line).results().toList()) {
            for (Path base : bases) {
                files.addAll(add(base, path.group()));
            }
        }
        return files;
    }

    /** Where an attribute completes a path, the whole folder before it is taken. */
    private List<Path> add(Path base, String path) throws IOException {
        try {
            Path file =
                    base.resolve(path.replaceFirst("[^/]*\\{.*", "").strip()).normalize();
            return file.startsWith(top) ? copy.add(slashed(top.relativize(file))) : List.of();
        } catch (InvalidPathException e) {
            // The parser reports it, if it is a path at all.
            return List.of();
        }
    }
}
