package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git blame}, and {@code git annotate}, which has a format of its own. */
record BlameCommand(String name) implements GitCommand {
    private static final Options OPTIONS = Options.exact("-L= --contents= --follow")
            .and(Blame.OPTIONS)
            .and(BlameCourse.OPTIONS)
            .and(BlamePrinter.OPTIONS);

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config()
                .allowOnly(
                        "blame",
                        List.of(
                                "date",
                                "showEmail",
                                "showRoot",
                                "blankBoundary",
                                "ignoreRevsFile",
                                "markIgnoredLines",
                                "markUnblamableLines"));
        List<String> words = new ArrayList<>(arguments.operandsBetween(1, Integer.MAX_VALUE));
        boolean pathFirst = words.size() == 2
                && (arguments.hasDashes()
                        ? arguments.beforeDashes().isEmpty()
                        : Revisions.quiet(repo).resolve(words.get(1)).isPresent());
        String path = Pathspec.fromTop(repo, words.remove(pathFirst ? 0 : words.size() - 1));
        List<Selection.Tip> tips = new ArrayList<>();
        for (String word : words) {
            tips.addAll(Selection.tips(repo, word, false)
                    .orElseThrow(() -> GitException.fatal("bad revision '" + word + "'")));
        }
        BlameCourse course = new BlameCourse(repo, arguments, tips);
        Blame blame = new Blame(repo, arguments, course);
        Selection.Tip tip = course.start().orElse(null);
        Blame.Version start;
        if (arguments.has("--contents") && course.isReverse()) {
            throw GitException.fatal("--contents and --reverse do not blend well.");
        } else if (tip == null || arguments.has("--contents")) {
            start = working(repo, arguments, course, path);
        } else {
            Blob blob = repo.files(tip.id()).get(path);
            if (blob == null) {
                throw GitException.fatal("no such path " + path + " in " + tip.name());
            }
            start = new Blame.Version(repo.commit(tip.id()), path, blob);
        }
        RawText text = new RawText(repo.objects().bytes(start.blob().id()));
        new BlamePrinter(repo, arguments, blame, name.equals("annotate"))
                .print(path, text, blame.trace(start, LineRanges.parse(repo, arguments.values("-L"), text, path)));
        return 0;
    }

    private static Blame.Version working(Repo repo, Arguments arguments, BlameCourse course, String path)
            throws IOException {
        if (repo.head().isEmpty()) {
            throw GitException.fatal("no such ref: HEAD");
        }
        boolean known = repo.index().contains(path);
        for (RevCommit parent : course.next(null)) {
            known |= repo.files(parent).containsKey(path);
        }
        if (!known) {
            throw GitException.fatal("no such path '" + path + "' in HEAD");
        }
        String file = arguments.value("--contents").orElse(null);
        if (file != null) {
            String text = repo.context()
                    .inputFile(file.equals("-") ? file : Disk.join(repo.top(), file))
                    .orElseThrow(() -> GitException.fatal("Cannot stat '" + file + "': No such file or directory"));
            return new Blame.Version(
                    null,
                    path,
                    new Blob(FileMode.TYPE_FILE, repo.objects().hold(Constants.OBJ_BLOB, Constants.encode(text))));
        }
        Blob blob = repo.workTree().read(path);
        if (!blob.exists()) {
            throw GitException.fatal("Cannot lstat '" + path + "': No such file or directory");
        }
        return new Blame.Version(null, path, blob);
    }
}
