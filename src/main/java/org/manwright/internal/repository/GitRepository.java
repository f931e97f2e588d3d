package org.manwright.internal.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** An open repository. It is only read: no process starts, and nothing in it or its work tree is written. */
public final class GitRepository {
    private static final String ORIGIN = Constants.R_REMOTES + "origin/";

    private final GitFolder folder;
    private final Repository repository;

    /** Something to ask of a repository. */
    public interface Query<R> {
        R ask(GitRepository repository) throws IOException;
    }

    private GitRepository(GitFolder folder, Repository repository) {
        this.folder = folder;
        this.repository = repository;
    }

    /** Throws {@link IOException} if the repository is damaged, incomplete or of a format that JGit does not know. */
    public static <R> R read(GitFolder folder, Query<R> query) throws IOException {
        HermeticReader.install();
        try (Repository repository = new FileRepositoryBuilder()
                .setGitDir(folder.own().toFile())
                .setGitCommonDir(folder.shared().toFile())
                .setWorkTree(folder.workTree().toFile())
                .setMustExist(true)
                .build()) {
            return query.ask(new GitRepository(folder, repository));
        } catch (RuntimeException e) {
            // JGit reports some damage unchecked.
            throw new IOException(e.getMessage(), e);
        }
    }

    /** For answers that a manual can do without. */
    public static <R> Optional<R> tryRead(GitFolder folder, Query<R> query) {
        try {
            return Optional.of(read(folder, query));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public RepositoryFacts facts() throws IOException {
        if ("sha256".equals(repository.getConfig().getString("extensions", null, "objectformat"))) {
            throw new IOException("it uses SHA-256, which JGit cannot read");
        }
        Commit head = commit(Constants.HEAD).orElseThrow(() -> new IOException("it has no commit"));
        Optional<Origin> origin = Optional.ofNullable(repository.getConfig().getString("remote", "origin", "url"))
                .map(Origin::new);
        return new RepositoryFacts(
                origin.map(Origin::project).orElse(folder.projectName()),
                RepositoryFacts.withoutPrefix(Describer.describe(repository, ObjectId.fromString(head.id()))),
                head,
                branch(),
                origin.map(Origin::home).orElse(""));
    }

    /** Takes whatever {@code git rev-parse} takes for a commit. */
    public Optional<Commit> commit(String revision) throws IOException {
        try {
            ObjectId id = repository.resolve(revision);
            return id == null ? Optional.empty() : Optional.of(Commit.of(repository.parseCommit(id)));
        } catch (RevisionSyntaxException
                | AmbiguousObjectException
                | IncorrectObjectTypeException
                | MissingObjectException e) {
            return Optional.empty();
        }
    }

    /** The tags, branches and branches of origin with these names. Of two with one name, the earlier kind counts. */
    public List<Revision> revisions(Predicate<String> wanted) throws IOException {
        Map<String, Revision> found = new TreeMap<>();
        for (String prefix : List.of(Constants.R_TAGS, Constants.R_HEADS, ORIGIN)) {
            for (Ref ref : repository.getRefDatabase().getRefsByPrefix(prefix)) {
                String name = ref.getName().substring(prefix.length());
                if (!ref.isSymbolic() && wanted.test(name)) {
                    commit(ref.getName())
                            .ifPresent(commit -> found.putIfAbsent(
                                    name, new Revision(name, prefix.equals(Constants.R_TAGS), commit)));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Finds the last change of each path, and all of the latest changes. Paths start at the top of the work tree. */
    public ChangeLog changes(Commit start, Collection<String> paths, int latest, int depth) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            return new ChangeWalk(walk, paths, latest).from(ObjectId.fromString(start.id()), depth);
        }
    }

    /** Prepares to copy files of a commit into an empty folder. */
    public TreeCopy copy(Commit commit, Path destination) throws IOException {
        return new TreeCopy(
                repository,
                repository.parseCommit(ObjectId.fromString(commit.id())).getTree(),
                destination);
    }

    private String branch() throws IOException {
        for (String prefix : List.of(Constants.R_HEADS, ORIGIN)) {
            Ref head = repository.exactRef(prefix.equals(ORIGIN) ? ORIGIN + Constants.HEAD : Constants.HEAD);
            if (head != null && head.getLeaf().getName().startsWith(prefix) && head.isSymbolic()) {
                return head.getLeaf().getName().substring(prefix.length());
            }
        }
        return "";
    }
}
