package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.manwright.internal.git.repo.Repo;

/** Runs another Git command from the top of the working tree, as Git's own compound commands do. */
record Subcommand(Repo repo, Map<String, String> variables) {
    Subcommand(Repo repo) {
        this(repo, Map.of());
    }

    int run(String... words) throws IOException {
        return run(List.of(words));
    }

    int run(List<String> words) throws IOException {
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
}
