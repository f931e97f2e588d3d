package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;

/** {@code git show}. */
final class ShowCommand implements GitCommand {
    @Override
    public String name() {
        return "show";
    }

    @Override
    public Options options() {
        return Log.OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        return LogWords.parse(name(), options(), words);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("--graph")) {
            throw GitException.fatal("options '--no-walk' and '--graph' cannot be used together");
        }
        Log log = arguments.has("--quiet")
                ? Log.porcelain(repo, arguments, "dense-combined")
                : Log.porcelain(repo, arguments, "dense-combined", DiffOptions.Format.PATCH);
        Selection selection = LogWords.select(repo, arguments);
        if (arguments.hasAny("--max-count", "--do-walk")
                || selection.tips().stream().anyMatch(Selection.Tip::excluded)) {
            return log.walk(selection);
        }
        Set<ObjectId> shown = new HashSet<>();
        int status = 0;
        for (Selection.Tip tip : selection.tips()) {
            RevObject object = repo.parse(tip.id());
            while (object instanceof RevTag tag) {
                log.printer().printTag(tag);
                object = repo.parse(tag.getObject());
            }
            if (object instanceof RevTree tree) {
                log.printer().printObject("tree " + tip.name() + "\n\n" + listing(repo, tree));
            } else if (!(object instanceof RevCommit)) {
                repo.console().write(repo.objects().bytes(object));
            } else if (shown.add(object)) {
                status |= log.show(new Selection(List.of(tip), selection.paths(), true));
            }
        }
        return status;
    }

    private static String listing(Repo repo, RevTree tree) throws IOException {
        StringBuilder text = new StringBuilder();
        try (TreeWalk walk = new TreeWalk(repo.objects())) {
            walk.addTree(tree);
            while (walk.next()) {
                text.append(walk.getNameString()).append(walk.isSubtree() ? "/\n" : "\n");
            }
        }
        return text.toString();
    }
}
