package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git var}, for the identities, the editor and the default branch. */
final class VarCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("!-l");

    @Override
    public String name() {
        return "var";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        String variable = arguments.operandsBetween(1, 1).get(0);
        Identities identities = new Identities(context);
        context.console()
                .println(
                        switch (variable) {
                            case "GIT_AUTHOR_IDENT" -> identities.author().toExternalString();
                            case "GIT_COMMITTER_IDENT" -> identities.committer().toExternalString();
                            case "GIT_EDITOR" -> new Editor(context).command();
                            case "GIT_DEFAULT_BRANCH" ->
                                context.config().get("init.defaultBranch").orElse(Constants.MASTER);
                            default -> throw new UnsupportedException("git var " + variable);
                        });
        return 0;
    }
}
