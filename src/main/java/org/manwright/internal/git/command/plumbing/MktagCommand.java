package org.manwright.internal.git.command.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git mktag}. */
final class MktagCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--strict");
    private static final Pattern TAG = Pattern.compile(
            "object ([0-9a-f]{40})\ntype (commit|tree|blob|tag)\ntag ([^\n]+)\ntagger [^<>\n]* <[^<>\n]*> (0|[1-9]\\d*) [-+]\\d{4}\n(\n.*)?",
            Pattern.DOTALL);

    @Override
    public String name() {
        return "mktag";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        ObjectStore objects = context.repo().objects();
        byte[] content = context.stdin().readAllBytes();
        Matcher tag = TAG.matcher(new String(content, UTF_8));
        if (!tag.matches() || !Refs.isValidName(Constants.R_TAGS + tag.group(3))) {
            throw new UnsupportedException("git's report of a malformed tag");
        }
        ObjectId target = ObjectId.fromString(tag.group(1));
        if (!objects.has(target)) {
            throw GitException.fatal("could not read tagged object '" + target.name() + "'");
        }
        if (!objects.typeName(target).equals(tag.group(2))) {
            throw GitException.fatal("object '" + target.name() + "' tagged as '" + tag.group(2) + "', but is a '"
                    + objects.typeName(target) + "' type");
        }
        context.console().println(objects.insert(Constants.OBJ_TAG, content).name());
        return 0;
    }
}
