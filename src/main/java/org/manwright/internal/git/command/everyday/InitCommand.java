package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.action.NewRepository;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git init}. */
final class InitCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-q|--quiet --bare -b|--initial-branch=");

    @Override
    public String name() {
        return "init";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        List<String> operands = arguments.operandsBetween(0, 1);
        if (context.variable("GIT_DIR").isPresent()
                || context.variable("GIT_WORK_TREE").isPresent()) {
            throw new UnsupportedException("git init with GIT_DIR or GIT_WORK_TREE");
        }
        String folder = context.absolute(operands.isEmpty() ? "." : operands.get(0));
        if (context.disk().isFile(folder)) {
            throw GitException.fatal("cannot mkdir " + operands.get(0) + ": File exists");
        }
        boolean bare = arguments.has("--bare");
        String gitDirectory = context.disk().realPath(bare ? folder : folder + "/.git");
        boolean existed = Location.isGitDirectory(context.disk(), gitDirectory);
        String branch = arguments.value("-b").orElse(NewRepository.defaultBranch(context));
        if (!existed) {
            if (!Refs.isValidName(Constants.R_HEADS + branch)) {
                throw GitException.fatal("invalid initial branch name: '" + branch + "'");
            }
            NewRepository.create(context, gitDirectory, bare, branch);
        } else if (arguments.has("-b")) {
            context.console().warning("re-init: ignored --initial-branch=" + branch);
        }
        if (!arguments.has("-q")) {
            context.console()
                    .println((existed ? "Reinitialized existing" : "Initialized empty") + " Git repository in "
                            + gitDirectory + "/");
        }
        return 0;
    }
}
