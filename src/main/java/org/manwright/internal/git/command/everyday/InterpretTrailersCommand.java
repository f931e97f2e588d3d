package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.TrailerFormat;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git interpret-trailers}, with which hooks add trailers and read them. */
final class InterpretTrailersCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--trailer= --in-place --parse --no-divider");
    private static final Pattern DIVIDER = Pattern.compile("(?m)^---\\s");

    @Override
    public String name() {
        return "interpret-trailers";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (arguments.has("--in-place") && arguments.operands().isEmpty()) {
            throw GitException.fatal("no input file given for in-place editing");
        }
        if (arguments.has("--parse") && arguments.has("--trailer")) {
            throw GitException.usage("git interpret-trailers --parse --trailer");
        }
        for (String file : arguments.operands().isEmpty() ? List.of("-") : arguments.operands()) {
            String text = context.inputFile(file)
                    .orElseThrow(() -> new UnsupportedException("git interpret-trailers of the missing file " + file));
            String result = interpret(context, arguments, text);
            if (arguments.has("--in-place")) {
                context.disk().write(context.absolute(file), result);
            } else {
                context.console().print(result);
            }
        }
        return 0;
    }

    private static String interpret(Context context, Arguments arguments, String text) throws IOException {
        Matcher divider = DIVIDER.matcher(text);
        int end = !arguments.has("--no-divider") && divider.find() ? divider.start() : text.length();
        String message = text.substring(0, end);
        if (arguments.has("--parse")) {
            return TrailerFormat.expand(
                            context.config(),
                            Messages.clean(message, Messages.commentPrefix(context.config())),
                            "only,unfold")
                    .orElseThrow();
        }
        if (!arguments.has("--trailer") || !(message.isEmpty() || message.endsWith("\n"))) {
            throw new UnsupportedException("git interpret-trailers without --trailer, or of an unfinished line");
        }
        return new Trailers(context).add(message, arguments.values("--trailer")) + text.substring(end);
    }
}
