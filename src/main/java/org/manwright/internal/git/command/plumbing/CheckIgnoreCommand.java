package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git check-ignore}. */
final class CheckIgnoreCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-q|--quiet -v|--verbose --stdin -z -n|--non-matching --no-index");

    @Override
    public String name() {
        return "check-ignore";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        boolean verbose = arguments.has("-v");
        if (arguments.has("--stdin") != arguments.operands().isEmpty()) {
            throw GitException.fatal(
                    arguments.has("--stdin") ? "cannot specify pathnames with --stdin" : "no path specified");
        }
        if (arguments.has("-q") && (verbose || arguments.operands().size() > 1)) {
            throw GitException.fatal(
                    arguments.operands().size() > 1
                            ? "--quiet is only valid with a single pathname"
                            : "cannot have both --quiet and --verbose");
        }
        boolean nul = arguments.has("-z");
        if (nul && !arguments.has("--stdin")) {
            throw GitException.fatal("-z only makes sense with --stdin");
        }
        if (arguments.has("-n") && !verbose) {
            throw GitException.fatal("--non-matching is only valid with --verbose");
        }
        IgnoreRules rules = new IgnoreRules(repo);
        int status = 1;
        for (String word : arguments.has("--stdin") ? context.inputRecords(nul) : arguments.operands()) {
            String path = Pathspec.fromTop(repo, word);
            boolean tracked = !arguments.has("--no-index")
                    && repo.index().paths().stream().anyMatch(Pathspec.parse(repo, List.of(word))::matches);
            IgnoreRules.Rule rule = tracked
                    ? null
                    : rules.match(path, word.endsWith("/") || repo.workTree().mode(path) == Blob.TREE)
                            .filter(found -> verbose || found.ignores())
                            .orElse(null);
            status = rule == null ? status : 0;
            if (!arguments.has("-q") && (rule != null || arguments.has("-n"))) {
                String origin = rule == null ? "\0\0" : rule.source() + "\0" + rule.line() + "\0" + rule.pattern();
                context.console()
                        .print((!verbose ? "" : nul ? origin + "\0" : origin.replace('\0', ':') + "\t")
                                + repo.terminated(word, nul));
                context.console().flush();
            }
        }
        return status;
    }
}
