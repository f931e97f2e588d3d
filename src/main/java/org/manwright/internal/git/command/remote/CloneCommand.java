package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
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
    private static final Options OPTIONS = Options.of(
            "-q|--quiet -v|--verbose -n|--no-checkout --bare --mirror -l|--local --no-hardlinks -o|--origin= -b|--branch= --depth= --template= --single-branch --no-tags -c|--config= --recursive|--recurse-submodules !--reference !--revision !--bundle-uri !--dissociate");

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
        List<String> words = arguments.operandsBetween(1, 2);
        if (context.variable("GIT_DIR").isPresent()
                || context.variable("GIT_WORK_TREE").isPresent()) {
            throw new UnsupportedException("git clone with GIT_DIR or GIT_WORK_TREE");
        }
        context.config().allowOnly("clone", List.of("defaultRemoteName"));
        String typed = words.get(0);
        boolean isPath = !typed.contains(":");
        if (isPath && Endpoint.find(context, context.directory(), typed).isEmpty()) {
            throw GitException.fatal("repository '" + typed + "' does not exist");
        }
        String url =
                isPath && !typed.startsWith("/") ? context.directory().replaceFirst("/$", "") + "/" + typed : typed;
        String actual = Endpoint.rewrite(context.config(), url, "insteadOf").orElse(url);
        boolean bare = arguments.hasAny("--bare", "--mirror");
        String name =
                words.size() > 1 ? words.get(1).replaceFirst("(?<=.)/+$", "") : humanish(typed) + (bare ? ".git" : "");
        String folder = context.absolute(name);
        if (context.disk().isFile(folder) || !context.disk().list(folder).isEmpty()) {
            throw GitException.fatal("destination path '" + name + "' already exists and is not an empty directory.");
        }
        if (!arguments.has("-q")) {
            context.console().report("Cloning into " + (bare ? "bare repository '" : "'") + name + "'...");
        }
        boolean local = isPath && arguments.flag("--local", true);
        if (local && arguments.has("--depth")) {
            context.console().warning("--depth is ignored in local clones; use file:// instead.");
        }
        Endpoint source = Endpoint.open(context, context.directory(), actual);
        if (source.isShallow() || (!isPath && arguments.has("--local"))) {
            throw new UnsupportedException("git clone of a shallow repository, or of a URL with --local");
        }
        String origin = arguments
                .value("-o")
                .orElse(context.config().get("clone.defaultRemoteName").orElse(Remote.ORIGIN));
        if (!Refs.isValidName(Constants.R_REMOTES + origin + "/HEAD")) {
            throw GitException.fatal("'" + origin + "' is not a valid remote name");
        }
        String start = start(source, arguments, origin);
        new NewRepository(context, bare ? folder : folder + "/.git", bare)
                .create(NewRepository.defaultBranch(context), arguments);
        Repo repo = context.in(context.disk().realPath(folder)).repo();
        return new Cloning(new Remote(repo, origin), source, arguments, start).run(url, local);
    }

    private static String humanish(String url) {
        String name = url.replaceFirst("/*(/\\.git)?/*$", "")
                .replaceFirst(".*[/:]", "")
                .replaceFirst("\\.git$", "");
        if (name.isEmpty()) {
            throw new UnsupportedException("guessing a folder's name from " + url);
        }
        return name;
    }

    /** The source's ref to check out: a branch, which may be unborn, a tag, or a detached {@code HEAD}. */
    private static String start(Endpoint source, Arguments arguments, String origin) throws IOException {
        String wanted = arguments.value("-b").orElse(null);
        Map<String, ObjectId> refs = source.refs();
        if (wanted != null) {
            return Stream.of(Constants.R_HEADS + wanted, Constants.R_TAGS + wanted)
                    .filter(refs::containsKey)
                    .findFirst()
                    .orElseThrow(
                            () -> GitException.fatal("Remote branch " + wanted + " not found in upstream " + origin));
        }
        List<String> level = refs.keySet().stream()
                .filter(ref ->
                        ref.startsWith(Constants.R_HEADS) && Objects.equals(refs.get(ref), refs.get(Constants.HEAD)))
                .toList();
        return source.repo()
                .refs()
                .currentBranch()
                .orElse(
                        level.contains("refs/heads/master")
                                ? "refs/heads/master"
                                : level.stream().findFirst().orElse(Constants.HEAD));
    }
}
