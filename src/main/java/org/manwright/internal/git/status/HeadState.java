package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Upstream;

/** What {@code status}, {@code branch} and {@code switch} say about where {@code HEAD} is. */
public record HeadState(Repo repo) {
    private static final Pattern MOVE = Pattern.compile("checkout: moving from \\S+ to (.*)");

    /** {@code HEAD detached at v1}, from the last checkout in the reflog, if there is one. */
    public Optional<String> detachment() throws IOException {
        for (ReflogEntry entry : repo.refs().reflog(Constants.HEAD)) {
            Matcher move = MOVE.matcher(entry.message());
            if (move.matches()) {
                List<String> refs =
                        move.group(1).equals(Constants.HEAD) ? List.of() : new RefNames(repo).candidates(move.group(1));
                boolean named = refs.size() == 1
                        && repo.peel(repo.refs().resolve(refs.get(0)).orElseThrow())
                                .equals(entry.after());
                String place = named
                        ? repo.refs().leaf(refs.get(0)).replaceFirst("^refs/(tags|remotes)/", "")
                        : repo.abbreviate(entry.after());
                return Optional.of("HEAD detached "
                        + (repo.head().filter(entry.after()::equals).isPresent() ? "at " : "from ") + place);
            }
        }
        return Optional.empty();
    }

    /** What a list of branches shows for a detached {@code HEAD}. */
    public String detachedLabel() throws IOException {
        if (Operation.REBASE.inProgress(repo)) {
            return "(no branch, rebasing "
                    + namedIn(Operation.rebaseFile(repo, "head-name"))
                            .orElse("detached HEAD "
                                    + namedIn(Operation.rebaseFile(repo, "orig-head"))
                                            .orElse(""))
                    + ")";
        }
        return "("
                + (Operation.BISECT.inProgress(repo)
                        ? "no branch, bisect started on "
                                + namedIn("BISECT_START").orElse("")
                        : detachment().orElse("no branch"))
                + ")";
    }

    /** The branch or commit that a state file such as {@code BISECT_START} names. */
    public Optional<String> namedIn(String file) throws IOException {
        String text = repo.read(file)
                .map(String::strip)
                .filter(name -> !name.equals("detached HEAD"))
                .orElse(null);
        return text == null
                ? Optional.empty()
                : Optional.of(ObjectId.isId(text) ? repo.abbreviate(ObjectId.fromString(text)) : Refs.shorten(text));
    }

    /** The lines that compare the current branch with its upstream, or nothing. */
    public String tracking(boolean adviseOnDivergence) throws IOException {
        return tracking(adviseOnDivergence, true);
    }

    String tracking(boolean adviseOnDivergence, boolean counted) throws IOException {
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse("");
        Upstream upstream = Upstream.of(repo, branch).orElse(null);
        if (upstream == null || repo.head().isEmpty()) {
            return "";
        }
        String name = "'" + new RefNames(repo).shorten(upstream.ref()) + "'";
        Upstream.Distance apart = upstream.distance(repo, branch).orElse(null);
        if (apart == null) {
            return "Your branch is based on " + name + ", but the upstream is gone.\n"
                    + hint("use \"git branch --unset-upstream\" to fixup");
        }
        if (apart.ahead() == 0 && apart.behind() == 0) {
            return "Your branch is up to date with " + name + ".\n";
        }
        if (!counted) {
            return "Your branch and " + name + " refer to different commits.\n"
                    + hint("use \"git status --ahead-behind\" for details");
        }
        if (apart.behind() == 0) {
            return "Your branch is ahead of " + name + " by " + Quoting.plural(apart.ahead(), "commit") + ".\n"
                    + hint("use \"git push\" to publish your local commits");
        }
        if (apart.ahead() == 0) {
            return "Your branch is behind " + name + " by " + Quoting.plural(apart.behind(), "commit")
                    + ", and can be fast-forwarded.\n" + hint("use \"git pull\" to update your local branch");
        }
        return "Your branch and " + name + " have diverged,\nand have " + apart.ahead() + " and " + apart.behind()
                + " different commits each, respectively.\n"
                + (adviseOnDivergence
                        ? hint("use \"git pull\" if you want to integrate the remote branch with yours")
                        : "");
    }

    private String hint(String advice) throws IOException {
        return repo.context().advises("statusHints") ? "  (" + advice + ")\n" : "";
    }
}
