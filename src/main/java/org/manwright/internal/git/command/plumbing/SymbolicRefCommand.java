package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;

/** {@code git symbolic-ref}. */
final class SymbolicRefCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-q|--quiet -d|--delete --short --recurse -m=");

    @Override
    public String name() {
        return "symbolic-ref";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(1, arguments.has("-d") ? 1 : 2);
        String name = words.get(0);
        if (arguments.value("-m").filter(String::isEmpty).isPresent()) {
            throw GitException.fatal("Refusing to perform update with empty message");
        }
        if (words.size() == 2) {
            String target = words.get(1);
            if (name.equals(Constants.HEAD) && !target.startsWith(Constants.R_REFS)) {
                throw GitException.fatal("Refusing to point HEAD outside of refs/");
            }
            if (!Refs.isValidName(target)) {
                throw GitException.fatal("Refusing to set '" + name + "' to invalid ref '" + target + "'");
            }
            repo.refs().link(name, target, arguments.value("-m").orElse(""));
            return 0;
        }
        String target = repo.refs()
                .target(name)
                .orElseThrow(() -> arguments.has("-d")
                        ? GitException.fatal("Cannot delete " + name + ", not a symbolic ref")
                        : arguments.has("-q")
                                ? new GitException(1, "")
                                : GitException.fatal("ref " + name + " is not a symbolic ref"));
        if (arguments.has("-d")) {
            if (name.equals(Constants.HEAD)) {
                throw GitException.fatal("deleting 'HEAD' is not allowed");
            }
            repo.refs().delete(name);
            return 0;
        }
        String shown = arguments.flag("--recurse", true) ? repo.refs().leaf(name) : target;
        context.console().println(arguments.has("--short") ? new RefNames(repo).shorten(shown) : shown);
        return 0;
    }
}
