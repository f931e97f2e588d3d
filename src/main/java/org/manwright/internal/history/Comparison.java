package org.manwright.internal.history;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.GitRepository;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.repository.Revision;
import org.manwright.internal.text.FileFailure;

/** Loads the manuals of two revisions. They share a scratch cache, so a page that both have alike is parsed once. */
public final class Comparison {
    private final ProjectOptions options;
    private final Path folder;
    private final GitFolder git;
    private final Scratch scratch;

    /** Throws {@link UsageException} outside a repository. */
    public Comparison(ProjectOptions given, Scratch scratch) {
        this.scratch = scratch;
        folder = Project.rootOf(given);
        git = GitFolder.workTree(folder, given.top())
                .flatMap(workTree -> GitFolder.of(workTree, given.top()))
                .orElseThrow(
                        () -> new UsageException(
                                "'" + new Position(folder, 0).displayFile(given.workingDirectory())
                                        + "' is not in a Git repository, so it has no revisions. Run diff in a clone of the project."));
        options = given.withOutput(scratch.newFolder(), true);
        borrow(given.cacheFolder().resolve("pages"), options.cacheFolder().resolve("pages"));
    }

    /** Throws {@link UsageException} if there is no such commit. */
    public RepositoryFacts resolve(String name) {
        try {
            return GitRepository.read(git, repository -> {
                        RepositoryFacts facts = repository.facts();
                        return repository.commit(name).map(commit -> facts.at(new Revision(name, true, commit)));
                    })
                    .orElseThrow(() -> new UsageException("there is no commit '" + name + "'. "
                            + (git.isShallow()
                                    ? "This clone is shallow: run 'git fetch --unshallow --tags'."
                                    : "Name a tag, a branch or a commit.")));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Empty if the revision has no manual yet. */
    public Optional<Manual> load(RepositoryFacts revision) {
        try {
            return OldSources.copy(git, folder, revision.commit(), options, scratch)
                    .map(copy -> new Project(copy, revision, null).load());
        } catch (IOException e) {
            throw unreadable(revision.version(), e);
        }
    }

    /** The files as they are now. */
    public Manual loadWorkTree() {
        return new Project(options).load();
    }

    /** The pages that the last build parsed are copied, so that its cache stays as it is. */
    private static void borrow(Path pages, Path copy) {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(pages, file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))) {
            Files.createDirectories(copy);
            for (Path file : files) {
                Files.copy(file, copy.resolve(pages.relativize(file)));
            }
        } catch (IOException e) {
            // Without them every page is parsed.
        }
    }

    private static EnvironmentException unreadable(String name, IOException failure) {
        return new EnvironmentException(
                "cannot read '" + name + "' from the repository: " + FileFailure.reason(failure)
                        + ". Use a full clone, and check it with 'git fsck'.",
                failure);
    }
}
