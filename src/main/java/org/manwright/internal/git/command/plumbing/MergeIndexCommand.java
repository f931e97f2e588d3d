package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;

/** {@code git merge-index}: runs a program on each unmerged file. */
final class MergeIndexCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("-o -q -a");

    @Override
    public String name() {
        return "merge-index";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        boolean all = arguments.has("-a");
        List<String> words = arguments.operandsBetween(all ? 1 : 2, all ? 1 : Integer.MAX_VALUE);
        int failures = 0;
        for (String path : all ? repo.index().unmerged() : words.subList(1, words.size())) {
            if (!repo.index().contains(path)) {
                throw GitException.fatal("git merge-index: " + path + " not in the cache");
            }
            if (repo.index().isUnmerged(path) && !merge(repo, words.get(0), path)) {
                failures++;
                if (!arguments.has("-o")) {
                    break;
                }
            }
        }
        if (failures > 0 && !arguments.has("-q")) {
            throw GitException.fatal("merge program failed");
        }
        return failures;
    }

    /** The program gets three ids, the path and three modes. Those of a missing stage are empty. */
    private static boolean merge(Repo repo, String program, String path) throws IOException {
        List<String> ids = new ArrayList<>();
        List<String> modes = new ArrayList<>();
        for (int stage = 1; stage <= 3; stage++) {
            Optional<Blob> side = repo.index().get(path, stage).map(IndexEntry::blob);
            ids.add(side.map(blob -> blob.id().name()).orElse(""));
            modes.add(side.map(Blob::octalMode).orElse(""));
        }
        List<String> command = Stream.of(List.of(program), ids, List.of(path), modes)
                .flatMap(List::stream)
                .toList();
        return repo.context()
                        .launch(command, repo.top(), Map.of(), repo.context().stdin(), false)
                == 0;
    }
}
