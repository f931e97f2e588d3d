package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git restore}. */
final class RestoreCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-s|--source= -S|--staged -W|--worktree --ignore-unmerged -p|--patch !--ignore-skip-worktree-bits")
            .and(PathRestoring.OPTIONS)
            .and(Pathspec.OPTIONS);

    @Override
    public String name() {
        return "restore";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree();
        boolean staged = arguments.has("-S");
        if (!staged && !arguments.flag("-W", true)) {
            throw GitException.fatal("neither '--staged' or '--worktree' is specified");
        }
        if (staged && !arguments.has("-W") && arguments.hasAny("--ours", "--theirs", "--merge", "--conflict")) {
            throw GitException.fatal(
                    (arguments.hasAny("--ours", "--theirs") ? "'--ours' or '--theirs'" : "'--merge' or '--conflict'")
                            + " cannot be used with --staged");
        }
        String name = arguments.value("-s").orElse(staged ? Constants.HEAD : null);
        if (staged && !arguments.has("-s") && repo.head().isEmpty()) {
            throw GitException.fatal("could not resolve 'HEAD'");
        }
        ObjectId source = name == null
                ? null
                : Revisions.reporting(repo)
                        .tree(name)
                        .orElseThrow(() -> GitException.fatal("could not resolve '" + name + "'"));
        if (arguments.has("-p")) {
            return new HunkRestoring(repo, name, staged, arguments.flag("-W", !staged)).run(arguments.operands());
        }
        if (arguments.operands().isEmpty()) {
            throw GitException.fatal("you must specify path(s) to restore");
        }
        return new PathRestoring(
                        repo, arguments, source, staged, arguments.flag("-W", !staged), arguments.has("--overlay"))
                .run(arguments.operands(), false);
    }
}
