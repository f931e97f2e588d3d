package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/** {@code git fmt-merge-msg}. */
final class MergeMessageCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--log[=] -m|--message= --into-name= -F|--file=");

    @Override
    public String name() {
        return "fmt-merge-msg";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.operandsBetween(0, 0);
        String file = arguments.value("-F").orElse("-");
        String fetched = context.inputFile(file)
                .orElseThrow(() -> GitException.fatal("cannot open '" + file + "': No such file or directory"));
        RevCommit head = repo.head().orElseThrow(() -> GitException.fatal("No current branch"));
        List<MergeHead> heads = new ArrayList<>();
        for (MergeHead merged : MergeHead.fetched(repo, fetched)) {
            if (!new Ancestry(repo).isAncestor(merged.commit(), head)) {
                heads.add(merged);
            }
        }
        if (!heads.isEmpty() || arguments.has("-m")) {
            repo.console().println(new MergeMessage(repo, arguments, head, heads).text(arguments.value("-m"), true));
        }
        return 0;
    }
}
