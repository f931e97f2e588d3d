package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.action.NewRepository;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git init}. */
final class InitCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-q|--quiet --bare -b|--initial-branch= --template= --separate-git-dir= --object-format= --ref-format= !--shared");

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
        arguments.allowValues("--object-format", "sha1");
        arguments.allowValues("--ref-format", "files");
        Disk disk = context.disk();
        String folder = context.absolute(operands.isEmpty() ? "." : operands.get(0));
        // The global --bare names the current folder as GIT_DIR.
        boolean namedHere = context.variable("GIT_DIR").filter(folder::equals).isPresent();
        boolean bare = arguments.has("--bare") || (namedHere && !folder.endsWith("/.git"));
        String separate =
                arguments.value("--separate-git-dir").map(context::absolute).orElse(null);
        if ((context.variable("GIT_DIR").isPresent() && !(namedHere && bare))
                || context.variable("GIT_WORK_TREE").isPresent()) {
            throw new UnsupportedException("git init with GIT_DIR or GIT_WORK_TREE");
        }
        if (separate != null && (bare || disk.exists(folder + "/.git"))) {
            throw new UnsupportedException("git init --separate-git-dir of a bare or existing repository");
        }
        if (disk.isFile(folder)) {
            throw GitException.fatal("cannot mkdir " + operands.get(0) + ": File exists");
        }
        String linked = !bare && disk.isFile(folder + "/.git")
                ? Location.at(disk, folder).orElseThrow().gitDirectory()
                : folder + "/.git";
        String gitDirectory = disk.realPath(separate != null ? separate : bare ? folder : linked);
        boolean existed = Location.isGitDirectory(disk, gitDirectory);
        NewRepository repository = new NewRepository(context, gitDirectory, bare);
        if (existed) {
            repository.copyTemplate(arguments);
            if (arguments.has("-b")) {
                context.console()
                        .warning("re-init: ignored --initial-branch="
                                + arguments.value("-b").orElse(""));
            }
        } else {
            String branch = arguments.value("-b").orElse(NewRepository.defaultBranch(context));
            if (!Refs.isValidName(Constants.R_HEADS + branch)) {
                throw GitException.fatal("invalid initial branch name: '" + branch + "'");
            }
            repository.create(branch, arguments);
        }
        if (separate != null) {
            disk.write(folder + "/.git", "gitdir: " + gitDirectory + "\n");
        }
        if (!arguments.has("-q")) {
            context.console()
                    .println((existed ? "Reinitialized existing" : "Initialized empty") + " Git repository in "
                            + gitDirectory + "/");
        }
        return 0;
    }
}
