package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** {@code git show-ref}. */
final class ShowRefCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "--tags --heads|--branches --head --verify --exists -d|--dereference -s|--hash[=] --abbrev[=] -q|--quiet");

    @Override
    public String name() {
        return "show-ref";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("--exists")) {
            if (!repo.refs().exists(arguments.operandsBetween(1, 1).get(0))) {
                throw new GitException(2, "error: reference does not exist");
            }
            return 0;
        }
        if (arguments.has("--verify") && arguments.operands().isEmpty()) {
            throw GitException.fatal("--verify requires a reference");
        }
        List<String> refs = arguments.has("--verify") ? arguments.operands() : matching(repo, arguments);
        for (String ref : refs) {
            ObjectId id = repo.refs()
                    .resolve(ref)
                    .filter(found -> Refs.isRefName(ref))
                    .orElseThrow(() -> arguments.has("-q")
                            ? new GitException(1, "")
                            : GitException.fatal("'" + ref + "' - not a valid ref"));
            if (arguments.has("-q")) {
                continue;
            }
            context.console().println(shown(repo, arguments, id) + (arguments.has("--hash") ? "" : " " + ref));
            if (arguments.has("-d") && repo.parse(id) instanceof RevTag) {
                context.console().println(shown(repo, arguments, repo.peel(id)) + " " + ref + "^{}");
            }
        }
        return refs.isEmpty() ? 1 : 0;
    }

    private static String shown(Repo repo, Arguments arguments, ObjectId id) throws IOException {
        return arguments.value("--hash").isPresent()
                ? repo.abbreviate(id, arguments.number("--hash", 0))
                : repo.abbreviate(id, arguments);
    }

    private static List<String> matching(Repo repo, Arguments arguments) throws IOException {
        List<String> refs = new ArrayList<>(
                arguments.has("--head") && repo.head().isPresent() ? List.of(Constants.HEAD) : List.of());
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            boolean kind = !arguments.hasAny("--heads", "--tags")
                    || (arguments.has("--heads") && ref.startsWith(Constants.R_HEADS))
                    || (arguments.has("--tags") && ref.startsWith(Constants.R_TAGS));
            if (kind
                    && (arguments.operands().isEmpty()
                            || arguments.operands().stream().anyMatch(tail -> ("/" + ref).endsWith("/" + tail)))) {
                refs.add(ref);
            }
        }
        return refs;
    }
}
