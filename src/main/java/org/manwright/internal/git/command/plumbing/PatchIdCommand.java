package org.manwright.internal.git.command.plumbing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.PatchDigest;
import org.manwright.internal.git.repo.Context;

/** {@code git patch-id}: a hash of each patch without its line numbers and white space. */
final class PatchIdCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--stable --unstable --verbatim");
    private static final Pattern COMMIT = Pattern.compile("(?md)^(?:commit |From )?([0-9a-f]{40})\\b");

    @Override
    public String name() {
        return "patch-id";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        context.config().allowOnly("patchid", List.of());
        String input = new String(context.stdin().readAllBytes(), ISO_8859_1);
        Matcher commits = COMMIT.matcher(input);
        String commit = ObjectId.zeroId().name();
        for (String patch : COMMIT.split(input, -1)) {
            String id = PatchDigest.of(patch, arguments.hasAny("--stable", "--verbatim"), arguments.has("--verbatim"))
                    .orElse(null);
            if (id != null) {
                context.console().println(id + " " + commit);
            }
            commit = commits.find() ? commits.group(1) : commit;
        }
        return 0;
    }
}
