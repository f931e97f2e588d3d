package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.manwright.internal.git.repo.Repo;

/** Runs another Git command from the top of the working tree, as Git's own compound commands do. */
public record Subcommand(Repo repo, Map<String, String> variables) {
    public Subcommand(Repo repo) {
        this(repo, Map.of());
    }

    public int run(String... words) throws IOException {
        return run(List.of(words));
    }

    public int run(List<String> words) throws IOException {
        int status = repo.context()
                .launch(
                        Stream.concat(Stream.of("git"), words.stream()).toList(),
                        repo.top(),
                        variables,
                        repo.context().stdin(),
                        false);
        repo.reload();
        return status;
    }

    /** Runs it from the user's folder, which it then will not remove. */
    public int runHere(String... words) throws IOException {
        return run(Stream.concat(Stream.of("-C", repo.context().directory()), Stream.of(words))
                .toList());
    }
}
