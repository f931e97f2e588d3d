package org.manwright.internal.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** Follows the {@code alias.*} settings through one command line. */
final class Aliases {
    private static final Set<String> ALLOWED_OPTIONS = Set.of("-c", "--config-env", "--paginate");

    private final List<String> expanded = new ArrayList<>();

    static Optional<String> definition(Configuration config, String name) {
        return config.get("alias." + name + ".command").or(() -> config.get("alias." + name));
    }

    /** The words that an alias stands for. */
    List<String> expand(String name, String definition) {
        int first = expanded.indexOf(name);
        if (first >= 0) {
            throw loop(first);
        }
        expanded.add(name);
        try {
            return definition.isEmpty() ? List.of("") : Quoting.words(definition);
        } catch (UnsupportedException unclosed) {
            throw GitException.fatal("bad alias." + name + " string: unclosed quote");
        }
    }

    private GitException loop(int first) {
        int last = expanded.size() - 1;
        if (first == last) {
            return GitException.fatal("recursive alias: " + expanded.get(first));
        }
        return GitException.fatal("alias loop detected: expansion of '" + expanded.get(0) + "' does not terminate:"
                + IntStream.rangeClosed(0, last)
                        .mapToObj(at -> "\n  " + expanded.get(at) + (at == first ? " <==" : at == last ? " ==>" : ""))
                        .collect(Collectors.joining()));
    }

    /** Dies if a global option came from an alias, and is not one of the few that may. */
    void check(Arguments.Given option) {
        if (!expanded.isEmpty() && !ALLOWED_OPTIONS.contains(option.name())) {
            throw GitException.fatal("alias '" + expanded.get(expanded.size() - 1)
                    + "' changes environment variables.\nYou can use '!git' in the alias to do this");
        }
    }

    /** Dies if an unknown command's name came from an alias. */
    void refuseUnknown(String name) {
        if (!expanded.isEmpty()) {
            throw new GitException(
                    1, "expansion of alias '" + expanded.get(0) + "' failed; '" + name + "' is not a git command");
        }
    }

    /** Runs an alias that starts with {@code !}, from the top of the working tree. */
    static int runInShell(Context context, String script, List<String> arguments) throws IOException {
        boolean inWorkTree = context.location().isPresent() && context.repo().hasWorkTree();
        return context.shell(
                script,
                arguments,
                inWorkTree ? context.repo().top() : context.directory(),
                Map.of("GIT_PREFIX", inWorkTree ? context.repo().prefix() : ""));
    }
}
