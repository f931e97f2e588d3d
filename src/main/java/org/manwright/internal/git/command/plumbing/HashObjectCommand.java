package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;

/** {@code git hash-object}. */
final class HashObjectCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-t= -w --stdin --stdin-paths --path= --no-filters --literally");

    @Override
    public String name() {
        return "hash-object";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (arguments.has("-w")) {
            context.repo();
        }
        if (arguments.has("--stdin-paths")
                && (arguments.hasAny("--stdin", "--path")
                        || !arguments.operands().isEmpty())) {
            throw GitException.usage("git hash-object --stdin-paths with other input");
        }
        if (arguments.has("--stdin")) {
            hash(context, arguments, context.stdin().readAllBytes());
        }
        for (String file : arguments.has("--stdin-paths") ? context.inputRecords(false) : arguments.operands()) {
            String shown = (context.location().isEmpty() || file.startsWith("/")
                            ? ""
                            : context.repo().prefix())
                    + file;
            if (context.disk().isDirectory(context.absolute(file))) {
                throw GitException.fatal(
                        arguments.has("-w") ? "Unable to add " + shown + " to database" : "Unable to hash " + shown);
            }
            byte[] content = context.disk()
                    .read(context.absolute(file))
                    .orElseThrow(() -> GitException.fatal(
                            "could not open '" + shown + "' for reading: No such file or directory"));
            if (!arguments.has("--no-filters")
                    && context.location().isPresent()
                    && context.repo().hasWorkTree()
                    && !shown.matches("(\\.\\.)?/.*")) {
                if (arguments.has("-w")) {
                    context.repo().workTree().warnOfLineEnds(shown);
                }
                content = context.repo().workTree().stored(shown, content, true);
            }
            hash(context, arguments, content);
        }
        return 0;
    }

    static int typeCode(String type) {
        int code = List.of("commit", "tree", "blob", "tag").indexOf(type) + Constants.OBJ_COMMIT;
        if (code < Constants.OBJ_COMMIT) {
            throw GitException.fatal("invalid object type \"" + type + "\"");
        }
        return code;
    }

    private static void hash(Context context, Arguments arguments, byte[] content) throws IOException {
        int type = typeCode(arguments.value("-t").orElse("blob"));
        if (!arguments.has("--literally")) {
            new ObjectChecker().check(type, content);
        }
        context.console()
                .println((arguments.has("-w")
                                ? context.repo().objects().insert(type, content)
                                : ObjectStore.hash(type, content))
                        .name());
        context.console().flush();
    }
}
