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
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Location;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git init}. */
final class InitCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-q|--quiet --bare -b|--initial-branch= --template= --separate-git-dir= --object-format= --ref-format= --shared[=]");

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
        arguments.allowValues("--shared", "group", "true", "all", "world", "everybody", "umask", "false");
        arguments.exclusive("--separate-git-dir", "--bare");
        Disk disk = context.disk();
        String folder = context.absolute(operands.isEmpty() ? "." : operands.get(0));
        String named =
                context.variable("GIT_DIR").map(path -> Disk.join(folder, path)).orElse(null);
        String workTree =
                context.variable("GIT_WORK_TREE").map(context::absolute).orElse(null);
        boolean bare = arguments.has("--bare") || (named != null && workTree == null && !named.endsWith("/.git"));
        String separate =
                arguments.value("--separate-git-dir").map(context::absolute).orElse(null);
        if ((workTree != null && (named == null || bare || !disk.isDirectory(workTree)))
                || (named != null
                        && (!operands.isEmpty() || separate != null || !disk.isDirectory(Disk.parent(named)))
                        && !named.equals(folder))) {
            throw new UnsupportedException("git init with this GIT_DIR or GIT_WORK_TREE");
        }
        if (separate != null && disk.exists(folder + "/.git")) {
            throw new UnsupportedException("git init --separate-git-dir of an existing repository");
        }
        if (disk.isFile(folder)) {
            throw GitException.fatal("cannot mkdir " + operands.get(0) + ": File exists");
        }
        String linked = !bare && disk.isFile(folder + "/.git")
                ? Location.at(disk, folder).orElseThrow().gitDirectory()
                : folder + "/.git";
        String gitDirectory =
                disk.realPath(separate != null ? separate : named != null ? named : bare ? folder : linked);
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
                disk.makeDirectories(gitDirectory);
                throw GitException.fatal("invalid initial branch name: '" + branch + "'");
            }
            repository.create(branch, arguments);
        }
        ConfigFile config = new ConfigFile(disk, gitDirectory + "/config", gitDirectory + "/config");
        if (workTree != null && !gitDirectory.equals(workTree + "/.git")) {
            config.set("core.worktree", disk.realPath(workTree));
        }
        boolean shared = share(config, arguments);
        if (separate != null) {
            disk.write(folder + "/.git", "gitdir: " + gitDirectory + "\n");
        }
        if (!arguments.has("-q")) {
            context.console()
                    .println((existed ? "Reinitialized existing" : "Initialized empty") + (shared ? " shared" : "")
                            + " Git repository in " + gitDirectory + "/");
        }
        return 0;
    }

    /** Records {@code --shared}, and says whether the repository is shared. The world has one user, so no mode is changed. */
    private static boolean share(ConfigFile config, Arguments arguments) throws IOException {
        String circle =
                arguments.last("--shared").map(use -> use.valueOr("group")).orElse("umask");
        if (!circle.matches("umask|false")) {
            config.set("core.sharedrepository", circle.matches("group|true") ? "1" : "2");
            config.set("receive.denyNonFastforwards", "true");
        }
        return new Configuration(config.settings("local")).flag("core.sharedRepository", false);
    }
}
