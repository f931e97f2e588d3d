package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.action.NewRepository;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git clone}. */
final class CloneCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
            -q|--quiet -v|--verbose --progress -n|--no-checkout --bare --mirror -l|--local --no-hardlinks -o|--origin= -b|--branch= --revision=
            --template= --single-branch --no-tags -c|--config= --recursive|--recurse-submodules --shallow-submodules --remote-submodules -j|--jobs=
            --separate-git-dir= --reject-shallow --ref-format= -u|--upload-pack= -s|--shared --reference= --reference-if-able= --dissociate !--bundle-uri !--sparse
            """).and(Depth.OPTIONS);

    @Override
    public String name() {
        return "clone";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.refuseBoth("-q", "-v");
        List<String> words = arguments.operandsBetween(1, 2);
        if (context.variable("GIT_DIR").isPresent()
                || context.variable("GIT_WORK_TREE").isPresent()) {
            throw new UnsupportedException("git clone with GIT_DIR or GIT_WORK_TREE");
        }
        context.config().allowOnly("clone", List.of("defaultRemoteName", "rejectShallow"));
        arguments.allowValues("--ref-format", "files");
        arguments.allowValues("--upload-pack", "git-upload-pack");
        boolean bare = arguments.hasAny("--bare", "--mirror");
        if (bare && arguments.has("--separate-git-dir")) {
            throw GitException.fatal("options '--bare' and '--separate-git-dir' cannot be used together");
        }
        String typed = words.get(0);
        String url = typed.contains(":") ? typed : locate(context, typed);
        Depth depth = Depth.of(arguments);
        String name =
                words.size() > 1 ? words.get(1).replaceFirst("(?<=.)/+$", "") : humanish(typed) + (bare ? ".git" : "");
        String folder = context.absolute(name);
        String gitDirectory =
                arguments.value("--separate-git-dir").map(context::absolute).orElse(bare ? folder : folder + "/.git");
        requireVacant(context, "destination", name);
        if (arguments.has("--separate-git-dir")) {
            requireVacant(
                    context, "repository", arguments.value("--separate-git-dir").orElse(""));
        }
        if (!arguments.has("-q")) {
            context.console().report("Cloning into " + (bare ? "bare repository '" : "'") + name + "'...");
        }
        boolean existed = context.disk().exists(folder);
        new NewRepository(context, gitDirectory, bare).create(NewRepository.defaultBranch(context), arguments);
        if (arguments.has("--separate-git-dir")) {
            context.disk().write(folder + "/.git", "gitdir: " + gitDirectory + "\n");
        }
        try {
            Repo repo = context.inClone(context.disk().realPath(folder)).repo();
            Source source = Source.open(
                    context,
                    context.directory(),
                    Endpoint.rewrite(context.config(), url, "insteadOf").orElse(url));
            return new Cloning(new Remote(repo, origin(context, arguments)), source, depth).run(context, url);
        } catch (GitException failure) {
            context.disk().delete(gitDirectory);
            context.disk().delete(folder);
            if (existed) {
                context.disk().makeDirectories(folder);
            }
            throw failure.status() == 1
                    ? new GitException(128, failure.text() + "\nfatal: remote transport reported error")
                    : failure;
        }
    }

    /** The absolute form of a path, as it is kept in the configuration. */
    private static String locate(Context context, String typed) throws IOException {
        if (!context.disk().isFile(context.absolute(typed))
                && Endpoint.find(context, context.directory(), typed).isEmpty()) {
            throw GitException.fatal("repository '" + typed + "' does not exist");
        }
        return typed.startsWith("/") ? typed : context.directory().replaceFirst("/$", "") + "/" + typed;
    }

    private static void requireVacant(Context context, String role, String name) throws IOException {
        String folder = context.absolute(name);
        if (context.disk().isFile(folder) || !context.disk().list(folder).isEmpty()) {
            throw GitException.fatal(role + " path '" + name + "' already exists and is not an empty directory.");
        }
    }

    private static String origin(Context context, Arguments arguments) throws IOException {
        String origin = arguments
                .value("-o")
                .orElse(context.config().get("clone.defaultRemoteName").orElse(Remote.ORIGIN));
        if (!Refs.isValidName(Constants.R_REMOTES + origin + "/HEAD")) {
            throw GitException.fatal("'" + origin + "' is not a valid remote name");
        }
        return origin;
    }

    private static String humanish(String url) {
        String name = url.replaceFirst("/*(/\\.git)?/*$", "")
                .replaceFirst(".*[/:]", "")
                .replaceFirst("\\.(git|bundle)$", "");
        if (name.isEmpty()) {
            throw new UnsupportedException("guessing a folder's name from " + url);
        }
        return name;
    }
}
