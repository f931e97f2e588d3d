package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Repo;

/** {@code git apply}. */
final class ApplyCommand implements GitCommand {
    @Override
    public String name() {
        return "apply";
    }

    @Override
    public Options options() {
        return Applier.OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (arguments.has("--reject") && arguments.has("--3way")) {
            throw new GitException(128, "error: options '--reject' and '--3way' cannot be used together");
        }
        if (arguments.hasAny("--ours", "--theirs", "--union") && !arguments.has("--3way")) {
            throw GitException.fatal("--ours, --theirs, and --union require --3way");
        }
        for (String option : List.of("--3way", "--index", "--cached")) {
            if (arguments.has(option) && context.location().isEmpty()) {
                throw new GitException(128, "error: '" + option + "' outside a repository");
            }
        }
        // Outside a repository, the current folder stands in for a working tree in which nothing is tracked.
        Repo repo = context.location().isPresent()
                ? context.repo()
                : new Repo(context, new Location(context.absolute(".git"), context.directory(), ".git"));
        arguments.refuseBoth("-q", "-v");
        Applier applier = new Applier(repo, arguments);
        try {
            return applyFiles(repo, applier, arguments);
        } catch (GitException fault) {
            if (arguments.has("-q") && fault.text().startsWith("error: ")) {
                return fault.status();
            }
            throw fault;
        }
    }

    private static int applyFiles(Repo repo, Applier applier, Arguments arguments) throws IOException {
        Context context = repo.context();
        for (String file : arguments.operands().isEmpty() ? List.of("-") : arguments.operands()) {
            String shown = file.equals("-") ? "<stdin>" : (file.startsWith("/") ? "" : repo.prefix()) + file;
            if (context.disk().isDirectory(context.absolute(file))) {
                throw new GitException(128, "error: failed to read patch: Is a directory");
            }
            byte[] input = file.equals("-")
                    ? context.stdin().readAllBytes()
                    : context.disk()
                            .read(context.absolute(file))
                            .orElseThrow(() -> new GitException(
                                    128, "error: can't open patch '" + shown + "': No such file or directory"));
            if (!applier.apply(input, shown)) {
                return 1;
            }
        }
        applier.conclude();
        return 0;
    }
}
