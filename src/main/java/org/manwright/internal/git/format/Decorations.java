package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.DecoratedRefs;

/** The names that {@code --decorate} puts beside a commit. */
public final class Decorations {
    /** A name, and for {@code HEAD} the branch that it points at, if any. */
    private record Name(String text, boolean tag, String branch) {}

    private final Map<ObjectId, Deque<Name>> names = new HashMap<>();

    public Decorations(Repo repo, Arguments arguments, boolean fullNames) throws IOException {
        Predicate<String> wanted = DecoratedRefs.of(repo, arguments);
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
                        new Name(fullNames ? name : Refs.shorten(name), name.startsWith(Constants.R_TAGS), ""));
            }
        }
        repo.head()
                .filter(head -> wanted.test(Constants.HEAD))
                .ifPresent(head ->
                        add(head, new Name(Constants.HEAD, false, fullNames ? current : Refs.shorten(current))));
        repo.objects().getShallowCommits().forEach(id -> add(id, new Name("grafted", false, "")));
    }

    private void add(ObjectId id, Name name) {
        names.computeIfAbsent(id, key -> new ArrayDeque<>()).push(name);
    }

    /** The names with commas between them. */
    public String of(ObjectId commit) {
        return styled(commit, "prefix=,suffix=").orElseThrow();
    }

    /** The names in parentheses after a space, or nothing. */
    public String wrapped(ObjectId commit) {
        return styled(commit, "").orElseThrow();
    }

    /** The names as the options of {@code %(decorate)} set them out, unless an option is unknown. */
    Optional<String> styled(ObjectId commit, String style) {
        Deque<Name> own = names.get(commit);
        return FieldOptions.parse(style, "(prefix|suffix|separator|pointer|tag)=.*")
                .map(options -> own == null
                        ? ""
                        : own.stream()
                                .map(name -> (name.tag ? options.text("tag").orElse("tag: ") : "")
                                        + name.text
                                        + (name.branch.isEmpty()
                                                ? ""
                                                : options.text("pointer").orElse(" -> ") + name.branch))
                                .collect(Collectors.joining(
                                        options.text("separator").orElse(", "),
                                        options.text("prefix").orElse(" ("),
                                        options.text("suffix").orElse(")"))));
    }
}
