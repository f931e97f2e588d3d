package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git verify-pack}. It lists nothing, because the layout of a pack is up to whoever wrote it. */
final class VerifyPackCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("!--verbose !--stat-only");

    @Override
    public String name() {
        return "verify-pack";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        int status = 0;
        for (String word : arguments.operandsBetween(1, Integer.MAX_VALUE)) {
            String name = word.replaceFirst("\\.(idx|pack)$", "");
            byte[] index = context.disk().read(context.absolute(name + ".idx")).orElse(null);
            if (index == null) {
                context.console().report("fatal: Cannot open existing pack file '" + name + ".idx'");
                status = 1;
            } else if (!isIntact(index)
                    || !isIntact(context.disk()
                            .read(context.absolute(name + ".pack"))
                            .orElse(new byte[0]))) {
                throw new UnsupportedException("git's report of the damaged pack " + name);
            }
        }
        return status;
    }

    /** Both files end in a hash of the rest. */
    private static boolean isIntact(byte[] file) {
        int end = file.length - Constants.OBJECT_ID_LENGTH;
        return end > 0
                && Arrays.equals(
                        Constants.newMessageDigest().digest(Arrays.copyOf(file, end)),
                        Arrays.copyOfRange(file, end, file.length));
    }
}
