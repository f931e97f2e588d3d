package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;

/** Questions about which commits lead to which. Tags are peeled. */
public record Ancestry(Repo repo) {
    /** The commits that the first reach and the second do not, newest first. */
    public List<RevCommit> range(Collection<? extends AnyObjectId> included, Collection<? extends AnyObjectId> excluded)
            throws IOException {
        // Marking the excluded side first keeps the answer right when dates run backwards.
        Set<RevCommit> hidden = new HashSet<>(walk(excluded, RevFilter.ALL));
        return walk(included, RevFilter.ALL).stream()
                .filter(commit -> !hidden.contains(commit))
                .toList();
    }

    /** Whether a commit is the other one or an ancestor of it. */
    public boolean isAncestor(AnyObjectId ancestor, AnyObjectId descendant) throws IOException {
        return walk(List.of(descendant), RevFilter.ALL).contains(repo.commit(ancestor));
    }

    /** The best common ancestors, newest first. */
    public List<RevCommit> mergeBases(AnyObjectId one, AnyObjectId other) throws IOException {
        return walk(List.of(one, other), RevFilter.MERGE_BASE);
    }

    private List<RevCommit> walk(Collection<? extends AnyObjectId> tips, RevFilter filter) throws IOException {
        List<RevCommit> commits = new ArrayList<>();
        try (RevWalk walk = new RevWalk(repo.objects())) {
            walk.setRevFilter(filter);
            for (AnyObjectId tip : tips) {
                walk.markStart(walk.parseCommit(tip));
            }
            for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
                commits.add(repo.commit(commit));
            }
        }
        return commits;
    }

    /** The commits that {@code HEAD} and all refs name. */
    public List<RevCommit> allTips(boolean withHead) throws IOException {
        List<RevCommit> tips = new ArrayList<>();
        for (ObjectId id : repo.refs().list(Constants.R_REFS).values()) {
            if (repo.peel(id) instanceof RevCommit commit) {
                tips.add(commit);
            }
        }
        if (withHead) {
            repo.head().ifPresent(tips::add);
        }
        return tips;
    }

    /** The best ancestors that a commit shares with any of the others, newest first. */
    public List<RevCommit> sharedWithAny(RevCommit commit, List<RevCommit> others) throws IOException {
        List<RevCommit> shared = new ArrayList<>();
        for (RevCommit other : others) {
            shared.addAll(mergeBases(commit, other));
        }
        return independent(shared).stream()
                .sorted(Comparator.comparingInt(RevCommit::getCommitTime).reversed())
                .toList();
    }

    /** The merge base of a commit with all that a ref has ever been, if the ref once pointed at that base. */
    public Optional<RevCommit> forkPoint(String name, RevCommit commit) throws IOException {
        String ref =
                new RefNames(repo).expand(name).orElseThrow(() -> GitException.fatal("No such ref: '" + name + "'"));
        Set<RevCommit> former =
                new LinkedHashSet<>(List.of(repo.commit(repo.refs().resolve(ref).orElseThrow())));
        for (ReflogEntry entry : repo.refs().reflog(repo.refs().leaf(ref))) {
            for (ObjectId id : List.of(entry.before(), entry.after())) {
                if (repo.objects().has(id)) {
                    former.add(repo.commit(id));
                }
            }
        }
        List<RevCommit> bases = sharedWithAny(commit, List.copyOf(former));
        return bases.size() == 1 ? Optional.of(bases.get(0)).filter(former::contains) : Optional.empty();
    }

    /** Those of the commits that none of the others leads to, in their order. */
    public List<RevCommit> independent(List<RevCommit> commits) throws IOException {
        Set<RevCommit> reached = new HashSet<>(walk(
                commits.stream()
                        .flatMap(commit -> Stream.of(commit.getParents()))
                        .toList(),
                RevFilter.ALL));
        return commits.stream()
                .distinct()
                .filter(commit -> !reached.contains(commit))
                .toList();
    }

    /** A commit, its first parent, and so on to the root. */
    public List<RevCommit> firstParents(RevCommit commit) throws IOException {
        List<RevCommit> line = new ArrayList<>(List.of(commit));
        while (line.get(line.size() - 1).getParentCount() > 0) {
            line.add(repo.commit(line.get(line.size() - 1).getParent(0)));
        }
        return line;
    }
}
