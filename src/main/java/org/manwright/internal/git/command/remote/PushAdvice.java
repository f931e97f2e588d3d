package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.manwright.internal.git.repo.Repo;

/** The hint after a rejected push. Of several reasons, only the first here is explained. */
final class PushAdvice {
    private static final String SEE_ALSO = "See the 'Note about fast-forwards' in 'git push --help' for details.";

    private PushAdvice() {}

    static void give(Repo repo, List<Pushed> updates) throws IOException {
        List<Pushed> rejected = updates.stream()
                .filter(update -> update.isRefused() && !update.refusedThere())
                .toList();
        Set<String> reasons = rejected.stream().map(Pushed::refusal).collect(Collectors.toSet());
        String current = repo.refs().currentBranch().orElse("");
        if (rejected.stream()
                .anyMatch(update -> update.refusal().equals("non-fast-forward")
                        && update.destination().equals(current))) {
            hint(repo, "pushNonFFCurrent", """
                    the tip of your current branch is behind
                    its remote counterpart. If you want to integrate the remote changes,
                    use 'git pull' before pushing again.
                    """ + SEE_ALSO);
        } else if (reasons.contains("non-fast-forward")) {
            hint(repo, "pushNonFFMatching", """
                    a pushed branch tip is behind its remote
                    counterpart. If you want to integrate the remote changes, use 'git pull'
                    before pushing again.
                    """ + SEE_ALSO);
        } else if (reasons.contains("already exists")) {
            hint(repo, "pushAlreadyExists", "the tag already exists in the remote.");
        } else if (reasons.contains("fetch first")) {
            hint(repo, "pushFetchFirst", """
                    the remote contains work that you do not
                    have locally. This is usually caused by another repository pushing to
                    the same ref. If you want to integrate the remote changes, use
                    'git pull' before pushing again.
                    """ + SEE_ALSO);
        }
    }

    private static void hint(Repo repo, String advice, String reason) throws IOException {
        if (repo.context().advises("pushUpdateRejected") && repo.context().advises(advice)) {
            repo.console().hint("Updates were rejected because " + reason);
        }
    }
}
