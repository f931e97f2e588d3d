package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;

/** {@code git pack-refs}. */
final class PackRefsCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("--all --prune");

    @Override
    public String name() {
        return "pack-refs";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        Refs refs = context.repo().refs();
        refs.pack(refs.list(arguments.has("--all") ? Constants.R_REFS : Constants.R_TAGS));
        return 0;
    }
}
