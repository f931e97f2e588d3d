package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The branch that a local one follows.
 *
 * @param remote {@code .} for this repository
 * @param merge the branch's full name in the remote
 * @param ref the local ref that mirrors it, which may be gone
 */
public record Upstream(String remote, String merge, String ref) {
    /** How many commits each side has that the other lacks. */
    public record Distance(int ahead, int behind) {}

    /** Takes a branch's short name. */
    public static Optional<Upstream> of(Repo repo, String branch) throws IOException {
        String remote = repo.config().get("branch." + branch + ".remote").orElse(null);
        String merge = repo.config().values("branch." + branch + ".merge").stream()
                .findFirst()
                .orElse(null);
        if (remote == null || merge == null) {
            return Optional.empty();
        }
        if (remote.equals(".")) {
            return Optional.of(
                    new Upstream(remote, merge, new RefNames(repo).expand(merge).orElse(merge)));
        }
        return tracking(repo, remote, merge).map(ref -> new Upstream(remote, merge, ref));
    }

    /** The local ref that mirrors a ref of a remote. */
    static Optional<String> tracking(Repo repo, String remote, String ref) throws IOException {
        return fetchSpecs(repo, remote).stream()
                .filter(spec -> spec.matchSource(ref))
                .findFirst()
                .map(spec -> spec.expandFromSource(ref).getDestination());
    }

    /** What a branch would follow if it followed this ref: a remote's branch, a local one, or nothing. */
    public static Optional<Upstream> behind(Repo repo, String ref) throws IOException {
        for (String remote : repo.config().subsections("remote")) {
            for (RefSpec spec : fetchSpecs(repo, remote)) {
                if (spec.matchDestination(ref)) {
                    return Optional.of(
                            new Upstream(remote, spec.expandFromDestination(ref).getSource(), ref));
                }
            }
        }
        return ref.startsWith(Constants.R_HEADS) ? Optional.of(new Upstream(".", ref, ref)) : Optional.empty();
    }

    private static List<RefSpec> fetchSpecs(Repo repo, String remote) throws IOException {
        try {
            return repo.config().values("remote." + remote + ".fetch").stream()
                    .map(RefSpec::new)
                    .filter(spec -> spec.getSource() != null && spec.getDestination() != null)
                    .toList();
        } catch (IllegalArgumentException malformed) {
            throw new UnsupportedException("the refspecs of " + remote);
        }
    }

    public String shortName() {
        return Refs.shorten(ref);
    }

    /** The distance of a branch, given by short name, from here. It is empty when either is gone. */
    public Optional<Distance> distance(Repo repo, String branch) throws IOException {
        ObjectId ours = repo.refs().resolve(Constants.R_HEADS + branch).orElse(null);
        ObjectId theirs = repo.refs().resolve(ref).orElse(null);
        Ancestry ancestry = new Ancestry(repo);
        return ours == null || theirs == null
                ? Optional.empty()
                : Optional.of(new Distance(
                        ancestry.range(List.of(ours), List.of(theirs)).size(),
                        ancestry.range(List.of(theirs), List.of(ours)).size()));
    }

    /** {@code ahead 1, behind 2}, or {@code gone}, or nothing when they are level. */
    public String brief(Repo repo, String branch) throws IOException {
        return distance(repo, branch)
                .map(apart -> (apart.ahead > 0 ? "ahead " + apart.ahead : "")
                        + (apart.ahead > 0 && apart.behind > 0 ? ", " : "")
                        + (apart.behind > 0 ? "behind " + apart.behind : ""))
                .orElse("gone");
    }

    /** Records that a branch, given by short name, follows this one. */
    public void save(Repo repo, String branch) throws IOException {
        repo.configFile().set("branch." + branch + ".remote", remote);
        repo.configFile().set("branch." + branch + ".merge", merge);
        repo.context().reloadConfig();
    }
}
