package org.manwright.internal.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.RevWalkUtils;

/** Names a commit after its nearest tag, as {@code git describe --tags --always} does. JGit's own walks all history. */
final class Describer {
    private static final int FARTHEST = 20_000;
    private static final int MOST_CANDIDATES = 10;

    private Describer() {}

    private record Candidate(String tag, int distance) {}

    static String describe(Repository repository, ObjectId id) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            walk.setRetainBody(false);
            Map<ObjectId, String> tags = tags(repository);
            String shortId = walk.getObjectReader().abbreviate(id).name();
            if (tags.containsKey(id) || tags.isEmpty()) {
                return tags.getOrDefault(id, shortId);
            }
            RevCommit start = walk.parseCommit(id);
            List<Candidate> candidates = new ArrayList<>();
            for (RevCommit tagged : nearest(walk, start, tags.keySet())) {
                walk.reset();
                candidates.add(new Candidate(
                        Objects.requireNonNull(tags.get(tagged)), RevWalkUtils.count(walk, start, tagged)));
            }
            return candidates.stream()
                    .min(Comparator.comparingInt(Candidate::distance))
                    .map(best -> best.tag() + "-" + best.distance() + "-g" + shortId)
                    .orElse(shortId);
        }
    }

    /** The newest tag may lie on a side branch, so the walk goes on as far again. */
    private static List<RevCommit> nearest(RevWalk walk, RevCommit start, Set<ObjectId> tagged) throws IOException {
        List<RevCommit> found = new ArrayList<>();
        walk.markStart(start);
        int limit = FARTHEST;
        for (int seen = 0; seen < limit && found.size() < MOST_CANDIDATES; seen++) {
            RevCommit commit = walk.next();
            if (commit == null) {
                break;
            }
            if (tagged.contains(commit)) {
                found.add(commit);
                limit = Math.min(limit, 2 * seen + 200);
            }
        }
        return found;
    }

    /** Of several tags on one commit an annotated one wins, and then the last by name: v2.0 over v2.0-rc1. */
    private static Map<ObjectId, String> tags(Repository repository) throws IOException {
        Map<ObjectId, String> light = new HashMap<>();
        Map<ObjectId, String> annotated = new HashMap<>();
        for (Ref ref : repository.getRefDatabase().getRefsByPrefix(Constants.R_TAGS)) {
            ObjectId peeled = repository.getRefDatabase().peel(ref).getPeeledObjectId();
            (peeled == null ? light : annotated)
                    .merge(
                            peeled == null ? ref.getObjectId() : peeled,
                            Repository.shortenRefName(ref.getName()),
                            (first, second) -> second.startsWith(first + "-") ? first : second);
        }
        light.putAll(annotated);
        return light;
    }
}
