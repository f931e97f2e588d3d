package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;

/** What a fetch or a clone reads: a repository or a bundle. */
sealed interface Source permits Endpoint, Bundle {
    /** Takes the folder from which a relative path starts. */
    static Source open(Context context, String folder, String url) throws IOException {
        String path = Disk.join(folder, url);
        return url.contains(":") || !context.disk().isFile(path)
                ? Endpoint.open(context, folder, url)
                : Bundle.offeredAt(context, path, url);
    }

    String url();

    /** The refs that it offers, in the order in which it lists them. */
    Map<String, ObjectId> refs() throws IOException;

    /** Where one of its refs leads, if that is symbolic. */
    Optional<String> target(String ref) throws IOException;

    /** What a tag leads to, as far as it tells. */
    ObjectId peel(ObjectId id) throws IOException;

    /** Gives a repository what it lacks of these objects. */
    void send(Repo to, Collection<ObjectId> tips, Depth depth) throws IOException;

    /** The branch that its {@code HEAD} names, or if that is detached, the branches at the same commit. */
    default List<String> headBranches() throws IOException {
        Map<String, ObjectId> refs = refs();
        ObjectId head = refs.get(Constants.HEAD);
        String named = target(Constants.HEAD).orElse(null);
        return refs.keySet().stream()
                .filter(ref -> ref.startsWith(Constants.R_HEADS)
                        && (named == null ? Objects.equals(refs.get(ref), head) : ref.equals(named)))
                .toList();
    }

    /** The URL as {@code fetch} gives it. */
    default String shortUrl() {
        return url().replaceFirst("/+$", "").replaceFirst("(?<=..)\\.git$", "");
    }
}
