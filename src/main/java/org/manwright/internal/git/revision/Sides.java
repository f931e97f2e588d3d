package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.PatchIdentity;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Which side of {@code A...B} each commit is on, and whether the other side makes the same change. */
public final class Sides {
    static final Options OPTIONS = Options.exact("--left-only --right-only --cherry --cherry-mark --cherry-pick");

    private final Arguments arguments;
    private final Set<RevCommit> left;
    private final Set<RevCommit> equivalent = new HashSet<>();

    Sides(Repo repo, Arguments arguments, Selection selection, List<RevCommit> commits) throws IOException {
        this.arguments = arguments;
        if ((arguments.has("--cherry-pick") && arguments.hasAny("--cherry", "--cherry-mark"))
                || (arguments.has("--left-only") && arguments.hasAny("--cherry", "--right-only"))) {
            throw new UnsupportedException("git's report of options for sides that contradict each other");
        }
        this.left = new HashSet<>(new Ancestry(repo).range(selection.commits(repo, Selection.Tip::left), List.of()));
        if (arguments.hasAny("--cherry", "--cherry-mark", "--cherry-pick")) {
            Map<ObjectId, List<RevCommit>> byPatch = new HashMap<>();
            for (RevCommit commit : commits) {
                if (commit.getParentCount() < 2) {
                    byPatch.computeIfAbsent(PatchIdentity.of(repo, commit, selection.paths()), id -> new ArrayList<>())
                            .add(commit);
                }
            }
            byPatch.values().stream()
                    .filter(same -> !left.containsAll(same) && !Collections.disjoint(left, same))
                    .forEach(equivalent::addAll);
        }
    }

    boolean keeps(RevCommit commit) {
        return !(left.contains(commit) ? arguments.hasAny("--right-only", "--cherry") : arguments.has("--left-only"))
                && !(arguments.has("--cherry") && commit.getParentCount() > 1)
                && !(arguments.has("--cherry-pick") && equivalent.contains(commit));
    }

    /** {@code =} for a commit with an equivalent, and otherwise {@code <} or {@code >}. */
    public String sign(RevCommit commit) {
        return equivalent.contains(commit) ? "=" : left.contains(commit) ? "<" : ">";
    }
}
