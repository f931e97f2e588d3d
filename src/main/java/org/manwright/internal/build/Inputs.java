package org.manwright.internal.build;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.manwright.internal.config.Config;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.source.CommandList;

/**
 * What a manual is built from.
 *
 * @param root the source folder, where a file counts if it has one of the extensions or is the configuration
 * @param others files and folders that count whatever they hold, and whether or not they exist
 */
public record Inputs(Path root, Path output, List<String> extensions, Set<Path> others, Optional<GitFolder> git) {
    /** All that is known while the configuration cannot be read. */
    public static Inputs of(ProjectOptions options) {
        Set<Path> others = new HashSet<>(options.includeFolders());
        options.rubyExtensions()
                .forEach(name -> others.add(options.workingDirectory().resolve(name)));
        return new Inputs(Project.rootOf(options), options.output(), List.of(), others, Optional.empty());
    }

    /** Earlier inputs stay, since a page that failed may name them again. */
    public Inputs with(Manual manual, List<Path> ofSite) {
        Project project = manual.project();
        Set<Path> more = new HashSet<>(others);
        project.includes().tried().stream()
                .filter(file -> !Files.isDirectory(file))
                .forEach(more::add);
        project.commandListFile().ifPresent(more::add);
        Path top = project.workTree().orElse(project.options().top());
        for (Path folder = root; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            more.add(folder.resolve(CommandList.FILE_NAME));
        }
        manual.pages().forEach(page -> more.addAll(manual.files(page)));
        // A link to ".." is no reason to watch all that lies there.
        ofSite.stream().filter(input -> !root.startsWith(input)).forEach(more::add);
        return new Inputs(root, output, extensions, more, git);
    }

    public Inputs with(Project project) {
        Set<Path> more = new HashSet<>(others);
        more.addAll(project.config().source().includeFolders());
        return new Inputs(root, output, project.config().source().extensions(), more, project.git());
    }

    /**
     * Visits all under a folder but the output. A folder is visited before it is read, so no change falls between.
     *
     * @param passed the names of files and folders to leave out
     * @return the folders that could not be read
     */
    public List<Path> walk(Path folder, Predicate<String> passed, Consumer<Path> folders, Consumer<Path> files) {
        List<Path> unreadable = new ArrayList<>();
        folders.accept(folder);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (entry.equals(output) || passed.test(entry.getFileName().toString())) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    unreadable.addAll(walk(entry, passed, folders, files));
                } else {
                    files.accept(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            unreadable.add(folder);
        }
        return unreadable;
    }

    public boolean isSource(String name) {
        return name.equals(Config.FILE_NAME)
                || name.equals(CommandList.FILE_NAME)
                || extensions.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }
}
