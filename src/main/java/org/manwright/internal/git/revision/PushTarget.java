package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Where a plain {@code git push} would send a branch, which is what <code>@{push}</code> means.
 *
 * @param branch a short name
 */
public record PushTarget(Repo repo, String branch) {
    /** The remote, if a setting names one. */
    public Optional<String> remote() throws IOException {
        Configuration config = repo.config();
        return config.get("branch." + branch + ".pushRemote")
                .or(() -> config.get("remote.pushDefault"))
                .or(() -> config.get("branch." + branch + ".remote"));
    }

    /** The remote-tracking ref. If there is none, the command dies. */
    public String ref() throws IOException {
        Configuration config = repo.config();
        List<String> remotes = config.subsections("remote");
        String remote = remote().orElse(remotes.size() == 1 ? remotes.get(0) : Constants.DEFAULT_REMOTE_NAME);
        config.refuse("remote." + remote + ".mirror");
        if (config.get("remote." + remote + ".push").isPresent()) {
            throw new UnsupportedException(branch + "@{push} with refspecs for pushing");
        }
        String mode = config.get("push.default").orElse("simple");
        if (mode.equals("nothing")) {
            throw GitException.fatal("push has no destination (push.default is 'nothing')");
        }
        String upstream = mode.matches("current|matching") ? "" : new RefNames(repo).upstreamOf(branch);
        if (mode.matches("upstream|tracking")) {
            return upstream;
        }
        String namesake = Upstream.tracking(repo, remote, Constants.R_HEADS + branch)
                .orElseThrow(() -> GitException.fatal("push destination '" + Constants.R_HEADS + branch
                        + "' on remote '" + remote + "' has no local tracking branch"));
        if (mode.equals("simple") && !namesake.equals(upstream)) {
            throw GitException.fatal("cannot resolve 'simple' push to a single destination");
        }
        return namesake;
    }
}
