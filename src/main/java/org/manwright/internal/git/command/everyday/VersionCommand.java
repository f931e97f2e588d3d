package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;

/** {@code git version}. */
final class VersionCommand implements GitCommand {
    @Override
    public String name() {
        return "version";
    }

    @Override
    public Options options() {
        return Options.of("");
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        context.console().println("git version " + RELEASE);
        return 0;
    }
}
