package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.merge.OneFileMerge;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git merge-one-file}, the usual program for {@code git merge-index}. */
final class MergeOneFileCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("");

    private static final int WORDS = 7;

    @Override
    public String name() {
        return "merge-one-file";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(WORDS, WORDS);
        String path = words.get(3);
        Blob base = side(words.get(0), words.get(4));
        Blob ours = side(words.get(1), words.get(5));
        Blob theirs = side(words.get(2), words.get(6));
        if (!new OneFileMerge(repo, path, new Sides<>(base, ours, theirs)).run()) {
            return 1;
        }
        repo.saveIndex();
        return 0;
    }

    private static Blob side(String id, String mode) {
        if (id.isEmpty() && mode.isEmpty()) {
            return Blob.ABSENT;
        }
        if (!ObjectId.isId(id) || !mode.matches("100644|100755|120000")) {
            throw new UnsupportedException("git merge-one-file of " + mode + " " + id);
        }
        return new Blob(Integer.parseInt(mode, 8), ObjectId.fromString(id));
    }
}
