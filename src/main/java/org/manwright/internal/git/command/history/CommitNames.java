package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.repo.Repo;

/** Names each commit by the way down to it from a ref, as in {@code tags/v1.0~2^2}. */
final class CommitNames {
    /** A step to a second parent, or a name that ends in {@code ~n}, costs more than any run of first parents. */
    private static final long DETOUR = 65_535;

    /** Tags are preferred, then near refs, then old ones. */
    private record Name(String base, int generation, long distance, boolean tag, long time) {
        static final Comparator<Name> BEST_FIRST = Comparator.comparing((Name name) -> !name.tag)
                .thenComparingLong(name -> name.distance + (name.generation > 0 ? DETOUR : 0))
                .thenComparingLong(Name::time);

        String text() {
            return generation == 0 ? base : base.replaceFirst("\\^0$", "") + "~" + generation;
        }

        Name ofParent(int number) {
            return number == 1
                    ? new Name(base, generation + 1, distance + 1, tag, time)
                    : new Name(text().replaceFirst("\\^0$", "") + "^" + number, 0, distance + DETOUR, tag, time);
        }
    }

    private final Repo repo;
    private final Map<ObjectId, Name> names = new HashMap<>();
    private final Map<ObjectId, String> otherObjects = new HashMap<>();

    /** Takes the refs to use, each with the name to print for it. */
    CommitNames(Repo repo, Map<String, String> refs) throws IOException {
        this.repo = repo;
        List<Map.Entry<RevCommit, Name>> tips = new ArrayList<>();
        for (Map.Entry<String, String> ref : refs.entrySet()) {
            RevObject object = repo.parse(repo.refs().resolve(ref.getKey()).orElseThrow());
            if (!(object instanceof RevCommit)) {
                otherObjects.putIfAbsent(object, ref.getValue());
            }
            if (repo.peel(object) instanceof RevCommit commit) {
                long time = object instanceof RevTag tag && tag.getTaggerIdent() != null
                        ? tag.getTaggerIdent().getWhenAsInstant().getEpochSecond()
                        : commit.getCommitTime();
                tips.add(Map.entry(
                        commit,
                        new Name(
                                ref.getValue() + (object instanceof RevTag ? "^0" : ""),
                                0,
                                0,
                                ref.getKey().startsWith(Constants.R_TAGS),
                                time)));
            }
        }
        tips.sort(Map.Entry.comparingByValue(Name.BEST_FIRST));
        for (Map.Entry<RevCommit, Name> tip : tips) {
            spread(tip.getKey(), tip.getValue());
        }
    }

    private void spread(RevCommit tip, Name tipName) throws IOException {
        Deque<Map.Entry<RevCommit, Name>> pending = new ArrayDeque<>();
        if (improve(tip, tipName)) {
            pending.push(Map.entry(tip, tipName));
        }
        while (!pending.isEmpty()) {
            RevCommit commit = pending.pop().getKey();
            for (int number = commit.getParentCount(); number > 0; number--) {
                Name name = Objects.requireNonNull(names.get(commit)).ofParent(number);
                if (improve(commit.getParent(number - 1), name)) {
                    pending.push(Map.entry(repo.commit(commit.getParent(number - 1)), name));
                }
            }
        }
    }

    private boolean improve(RevCommit commit, Name name) {
        Name known = names.get(commit);
        boolean better = known == null || Name.BEST_FIRST.compare(name, known) < 0;
        if (better) {
            names.put(commit, name);
        }
        return better;
    }

    Optional<String> of(ObjectId id) {
        return Optional.ofNullable(names.get(id)).map(Name::text).or(() -> Optional.ofNullable(otherObjects.get(id)));
    }
}
