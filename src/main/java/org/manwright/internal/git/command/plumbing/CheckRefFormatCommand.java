package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.revision.RefNames;

/** {@code git check-ref-format}. */
final class CheckRefFormatCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("--print|--normalize --allow-onelevel --no-allow-onelevel --refspec-pattern --branch=");

    @Override
    public String name() {
        return "check-ref-format";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        String typed = arguments.value("--branch").orElse(null);
        if (typed != null) {
            String branch = context.location().isPresent() && typed.contains("@{")
                    ? new RefNames(context.repo()).interpret(typed)
                    : typed;
            if (!Branches.isValidName(branch)) {
                throw GitException.fatal("'" + typed + "' is not a valid branch name");
            }
            context.console().println(branch);
            return 0;
        }
        String word = arguments.operandsBetween(1, 1).get(0);
        String name = arguments.has("--normalize") ? word.replaceAll("/+", "/").replaceFirst("^/", "") : word;
        boolean oneLevel = arguments
                .last("--allow-onelevel", "--no-allow-onelevel")
                .filter(use -> use.is("--allow-onelevel"))
                .isPresent();
        if (!Refs.isValidName(arguments.has("--refspec-pattern") ? name.replaceFirst("\\*", "x") : name)
                || (!oneLevel && !name.contains("/"))) {
            return 1;
        }
        if (arguments.has("--normalize")) {
            context.console().println(name);
        }
        return 0;
    }
}
