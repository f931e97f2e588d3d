package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;

/** Which refs decorate the commits of a log. */
public final class DecoratedRefs {
    public static final Options OPTIONS =
            Options.exact("--decorate-refs= --decorate-refs-exclude= --clear-decorations");

    private DecoratedRefs() {}

    /** A test of full names, and of {@code HEAD}. A command without the options takes every ref. */
    public static Predicate<String> of(Repo repo, Arguments arguments) throws IOException {
        List<String> included = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        for (Arguments.Given option : arguments.given()) {
            if (option.is("--clear-decorations")) {
                included.clear();
                excluded.clear();
            } else if (option.name().startsWith("--decorate-refs")) {
                (option.is("--decorate-refs") ? included : excluded).add(option.valueOr(""));
            }
        }
        boolean log = arguments.declares("--clear-decorations");
        List<String> configured = log ? repo.config().values("log.excludeDecoration") : List.of();
        boolean all = !log
                || arguments.has("--clear-decorations")
                || !excluded.isEmpty()
                || !configured.isEmpty()
                || repo.config().get("log.initialDecorationSet").orElse("").equals("all");
        return name -> !matches(excluded, name)
                && (included.isEmpty()
                        ? !matches(configured, name)
                                && (all || name.matches("HEAD|refs/((heads|tags|remotes)/.*|stash)"))
                        : matches(included, name));
    }

    private static boolean matches(List<String> patterns, String ref) {
        return patterns.stream()
                .map(pattern -> pattern.matches("HEAD|refs/.*") ? pattern : Constants.R_REFS + pattern)
                .anyMatch(pattern -> ref.startsWith(pattern.replaceFirst("/?$", "/"))
                        || Patterns.glob(pattern, false, false).matcher(ref).matches());
    }
}
