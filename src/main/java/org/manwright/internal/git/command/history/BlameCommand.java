package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git blame}, and {@code git annotate}, which has a format of its own. */
record BlameCommand(String name) implements GitCommand {
    private static final Options OPTIONS =
            Options.exact("-L=").and(Blame.OPTIONS).and(BlamePrinter.OPTIONS);

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config().allowOnly("blame", List.of("date", "showEmail", "showRoot", "blankBoundary", "ignoreRevsFile"));
        List<String> words = new ArrayList<>(arguments.operandsBetween(1, Integer.MAX_VALUE));
        boolean pathFirst = words.size() == 2
                && (arguments.hasDashes()
                        ? arguments.beforeDashes().isEmpty()
                        : new Revisions(repo).resolve(words.get(1)).isPresent());
        String path = Pathspec.fromTop(repo, words.remove(pathFirst ? 0 : words.size() - 1));
        List<Selection.Tip> tips = new ArrayList<>();
        for (String word : words) {
            tips.addAll(Selection.tips(repo, word, false)
                    .orElseThrow(() -> GitException.fatal("bad revision '" + word + "'")));
        }
        if (!repo.hasWorkTree() && tips.stream().allMatch(Selection.Tip::excluded)) {
            Selection.tips(repo, Constants.HEAD, false).ifPresent(tips::addAll);
        }
        Selection selection = new Selection(tips, Pathspec.ALL, true);
        List<Selection.Tip> tops = tips.stream().filter(tip -> !tip.excluded()).toList();
        if (tops.size() > 1) {
            throw new UnsupportedException("git blame from more than one place");
        }
        Blame.Version start;
        if (tops.isEmpty()) {
            start = working(repo, path);
        } else {
            RevCommit commit = repo.commit(tops.get(0).id());
            Blob blob = repo.files(commit).get(path);
            if (blob == null) {
                throw GitException.fatal(
                        "no such path " + path + " in " + tops.get(0).name());
            }
            start = new Blame.Version(commit, path, blob);
        }
        RawText text = new RawText(repo.objects().bytes(start.blob().id()));
        Blame blame = new Blame(repo, arguments, selection.commits(repo, Selection.Tip::excluded));
        new BlamePrinter(repo, arguments, blame, name.equals("annotate"))
                .print(path, text, blame.trace(start, LineRanges.parse(arguments.values("-L"), text, path)));
        return 0;
    }

    private static Blame.Version working(Repo repo, String path) throws IOException {
        RevCommit head = repo.head().orElseThrow(() -> GitException.fatal("no such ref: HEAD"));
        if (!repo.files(head).containsKey(path) && !repo.index().contains(path)) {
            throw GitException.fatal("no such path '" + path + "' in HEAD");
        }

        Blob blob = repo.workTree().read(path);
        if (!blob.exists()) {
            throw GitException.fatal("Cannot lstat '" + path + "': No such file or directory");
        }
        return new Blame.Version(null, path, blob);
    }
}
