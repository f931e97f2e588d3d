package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The names that {@code --decorate} puts beside a commit. */
public final class Decorations {
    private final Map<ObjectId, Deque<String>> names = new HashMap<>();

    public Decorations(Repo repo, boolean fullNames) throws IOException {
        this(repo, fullNames, List.of(), List.of());
    }

    /** Takes the patterns of {@code --decorate-refs} and {@code --decorate-refs-exclude}. */
    Decorations(Repo repo, boolean fullNames, List<String> included, List<String> excluded) throws IOException {
        Predicate<String> wanted = name -> !matches(excluded, name)
                && (included.isEmpty()
                        ? !excluded.isEmpty() || name.matches("HEAD|refs/((heads|tags|remotes)/.*|stash)")
                        : matches(included, name));
        String current = repo.refs()
                .currentBranch()
                .filter(name -> wanted.test(name) && wanted.test(Constants.HEAD))
                .orElse("");
        for (Map.Entry<String, ObjectId> ref :
                repo.refs().list(Constants.R_REFS).entrySet()) {
            String name = ref.getKey();
            if (wanted.test(name) && !name.equals(current)) {
                add(
                        repo.peel(ref.getValue()),
                        (name.startsWith(Constants.R_TAGS) ? "tag: " : "") + (fullNames ? name : Refs.shorten(name)));
            }
        }
        repo.head()
                .filter(head -> wanted.test(Constants.HEAD))
                .ifPresent(head -> add(
                        head, current.isEmpty() ? "HEAD" : "HEAD -> " + (fullNames ? current : Refs.shorten(current))));
        repo.objects().getShallowCommits().forEach(id -> add(id, "grafted"));
    }

    private static boolean matches(List<String> patterns, String ref) {
        return patterns.stream()
                .map(pattern -> pattern.matches("HEAD|refs/.*") ? pattern : Constants.R_REFS + pattern)
                .anyMatch(pattern -> ref.startsWith(pattern.replaceFirst("/?$", "/"))
                        || Patterns.glob(pattern, false, false).matcher(ref).matches());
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
