package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The names that {@code --decorate} puts beside a commit. */
public final class Decorations {
    private final Map<ObjectId, Deque<String>> names = new HashMap<>();

    public Decorations(Repo repo, boolean fullNames) throws IOException {
        String current = repo.refs().currentBranch().orElse("");
        for (Map.Entry<String, ObjectId> ref :
                repo.refs().list(Constants.R_REFS).entrySet()) {
            String name = ref.getKey();
            if (name.matches("refs/((heads|tags|remotes)/.*|stash)") && !name.equals(current)) {
                add(
                        repo.peel(ref.getValue()),
                        (name.startsWith(Constants.R_TAGS) ? "tag: " : "") + (fullNames ? name : Refs.shorten(name)));
            }
        }
        repo.head()
                .ifPresent(head -> add(
                        head, current.isEmpty() ? "HEAD" : "HEAD -> " + (fullNames ? current : Refs.shorten(current))));
        repo.objects().getShallowCommits().forEach(id -> add(id, "grafted"));
    }

    private void add(ObjectId id, String name) {
        names.computeIfAbsent(id, key -> new ArrayDeque<>()).push(name);
    }

    /** The names with commas between them. */
    public String of(ObjectId commit) {
        return names.containsKey(commit) ? String.join(", ", names.get(commit)) : "";
    }

    /** The names in parentheses after a space, or nothing. */
    public String wrapped(ObjectId commit) {
        return names.containsKey(commit) ? " (" + of(commit) + ")" : "";
    }
}
