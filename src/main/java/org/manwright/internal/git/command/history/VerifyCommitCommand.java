package org.manwright.internal.git.command.history;

import java.io.IOException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git verify-commit}. It fails as Git does on a commit that has no signature. Checking one would take GnuPG. */
final class VerifyCommitCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-v|--verbose --raw");

    @Override
    public String name() {
        return "verify-commit";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        for (String name : arguments.operandsBetween(1, Integer.MAX_VALUE)) {
            ObjectId id = Revisions.reporting(repo).resolve(name).orElse(null);
            if (id == null) {
                repo.console().error("commit '" + name + "' not found.");
            } else if (!(repo.parse(id) instanceof RevCommit commit)) {
                repo.console()
                        .error(name + ": cannot verify a non-commit object of type "
                                + repo.objects().typeName(id) + ".");
            } else if (commit.getRawGpgSignature() != null) {
                throw new UnsupportedException("checking the signature of a commit");
            }
        }
        return 1;
    }
}
