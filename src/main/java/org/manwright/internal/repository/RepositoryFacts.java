package org.manwright.internal.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/**
 * What a repository says about its project.
 *
 * @param version the nearest tag as {@code git describe} gives it, less a leading v; else the commit's short id
 * @param date the day of the last commit, in UTC
 */
public record RepositoryFacts(String project, String version, LocalDate date) {
    /** The nearest folder with a {@code .git}, from this one up to {@code top}. */
    public static Optional<Path> workTree(Path start, Path top) {
        for (Path folder = start; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** A repository that is damaged or has no commit yields nothing: a manual builds without one. */
    public static Optional<RepositoryFacts> read(Path workTree) {
        try (Repository repository = new FileRepositoryBuilder()
                .setWorkTree(workTree.toFile())
                .setMustExist(true)
                .build()) {
            ObjectId head = repository.resolve(Constants.HEAD);
            if (head == null) {
                return Optional.empty();
            }
            RevCommit commit = repository.parseCommit(head);
            String described = Git.wrap(repository)
                    .describe()
                    .setTags(true)
                    .setAlways(true)
                    .setTarget(head)
                    .call();
            String origin = repository.getConfig().getString("remote", "origin", "url");
            String name = origin == null
                    ? String.valueOf(workTree.getFileName())
                    : origin.replaceFirst("/*(\\.git)?/*$", "").replaceFirst(".*[/:\\\\]", "");
            return Optional.of(new RepositoryFacts(
                    name,
                    described.replaceFirst("^v(?=\\d)", ""),
                    LocalDate.ofInstant(commit.getCommitterIdent().getWhenAsInstant(), ZoneOffset.UTC)));
        } catch (IOException | GitAPIException | JGitInternalException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
