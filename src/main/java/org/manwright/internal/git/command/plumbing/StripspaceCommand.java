package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;

/** {@code git stripspace}. */
final class StripspaceCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-s|--strip-comments -c|--comment-lines");

    @Override
    public String name() {
        return "stripspace";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        if (arguments.has("-s") && arguments.has("-c")) {
            throw GitException.usage("git stripspace -s -c");
        }
        String text = context.inputFile("-").orElse("");
        String prefix = Messages.commentPrefix(context.config());
        context.console()
                .print(
                        arguments.has("-c")
                                ? Messages.commented(text, prefix)
                                : Messages.clean(text, arguments.has("-s") ? prefix : null));
        return 0;
    }
}
