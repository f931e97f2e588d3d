package org.manwright.internal.git.command.everyday;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git verify-tag}. It fails as Git does on a tag that has no signature. Checking one would take GnuPG. */
final class VerifyTagCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-v|--verbose");

    @Override
    public String name() {
        return "verify-tag";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        return verify(context.repo(), arguments.operandsBetween(1, Integer.MAX_VALUE), "", arguments.has("-v"));
    }

    /** Takes the folder of refs in which the names are looked up, or nothing for any revision. */
    static int verify(Repo repo, List<String> names, String folder, boolean verbose) throws IOException {
        for (String name : names) {
            ObjectId id = new Revisions(repo).resolve(folder + name).orElse(null);
            if (id == null) {
                repo.console().error("tag '" + name + "' not found.");
            } else if (!(repo.parse(id) instanceof RevTag)) {
                repo.console()
                        .error(name + ": cannot verify a non-tag object of type "
                                + repo.objects().typeName(id) + ".");
            } else {
                String text = new String(repo.objects().bytes(id), UTF_8);
                if (text.contains("\n-----BEGIN ")) {
                    throw new UnsupportedException("checking the signature of a tag");
                }
                repo.console().print(verbose ? text : "");
                repo.console().flush();
                repo.console().error("no signature found");
            }
        }
        return names.isEmpty() ? 0 : 1;
    }
}
