package org.manwright.internal.git.action;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.PatchText;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Lets the user choose among the hunks of some changes, for the {@code --patch} of several commands. */
public record HunkPicker(Repo repo, Wording wording) {
    private static final Pattern MODE_LINES = Pattern.compile("old mode \\d+\nnew mode \\d+\n");

    /** The words around "this hunk" in a question, such as {@code Discard} and {@code " from worktree"}. */
    public record Wording(String verb, String place) {
        public static final Wording STAGE = new Wording("Stage", "");

        /** For changes that lead from the present files to those of another commit. */
        public static Wording apply(String target) {
            return new Wording("Apply", " to " + target);
        }
    }

    /**
     * A file of which something was chosen.
     *
     * @param chosen its old version with just the chosen hunks
     * @param rest its old version with just the others
     */
    public record Choice(String path, Blob chosen, Blob rest) {}

    /** Stages the chosen hunks in the index in memory. */
    public static void stage(Repo repo, Pathspec paths) throws IOException {
        for (Choice choice : new HunkPicker(repo, Wording.STAGE).pick(Changes.unstaged(repo, paths))) {
            repo.index().set(choice.path, choice.chosen);
        }
    }

    public List<Choice> pick(List<Change> changes) throws IOException {
        repo.config()
                .refuse(
                        "interactive.singleKey",
                        "diff.algorithm",
                        "diff.context",
                        "diff.interHunkContext",
                        "diff.suppressBlankEmpty");
        if (!repo.index().unmerged().isEmpty()) {
            throw new UnsupportedException("--patch while there are conflicts");
        }
        DiffOptions options = wording.verb.equals("Apply")
                ? DiffOptions.fixed("-p", "--src-prefix=b/", "--dst-prefix=a/")
                : DiffOptions.fixed("-p");
        PatchText patch = new PatchText(repo, options);
        List<Choice> choices = new ArrayList<>();
        boolean asked = false;
        for (Change change : changes) {
            FileDiff file = FileDiff.of(repo, change, options);
            if (change.status() == 'T'
                    || (file.binary()
                            && change.before().mode() != change.after().mode())) {
                throw new UnsupportedException(
                        "--patch of " + change.path() + ", which is no text file or changed its type");
            }
            if (file.binary()) {
                continue;
            }
            if (repo.workTree().losesLineEnds(change.path())) {
                throw new UnsupportedException("--patch of " + change.path() + ", whose line ends are converted");
            }
            asked = true;
            String header = patch.header(file);
            repo.console().print(MODE_LINES.matcher(header).replaceFirst(""));
            HunkDialogue dialogue = new HunkDialogue(repo.context(), wording, offers(patch, file, header));
            boolean goesOn = dialogue.run();
            repo.console().println("");
            if (!dialogue.hunks(true).isEmpty()) {
                choices.add(
                        new Choice(change.path(), with(file, dialogue.hunks(true)), with(file, dialogue.hunks(false))));
            }
            if (!goesOn) {
                break;
            }
        }
        if (!asked) {
            repo.console().println(changes.isEmpty() ? "No changes." : "Only binary files changed.");
        }
        repo.console().flush();
        return choices;
    }

    private static List<OfferedHunk> offers(PatchText patch, FileDiff file, String header) {
        char status = file.change().status();
        OfferedHunk.Kind kind = status == 'A'
                ? OfferedHunk.Kind.ADDITION
                : status == 'D' ? OfferedHunk.Kind.DELETION : OfferedHunk.Kind.HUNK;
        List<OfferedHunk> offers = new ArrayList<>();
        Matcher modes = MODE_LINES.matcher(header);
        if (modes.find()) {
            offers.add(new OfferedHunk(OfferedHunk.Kind.MODE, modes.group(), List.of()));
        }
        for (List<Edit> edits : patch.hunks(file)) {
            StringBuilder text = new StringBuilder();
            patch.appendHunk(file, edits, text);
            offers.add(new OfferedHunk(kind, text.toString(), edits));
        }
        return offers.isEmpty() ? List.of(new OfferedHunk(kind, "", List.of())) : offers;
    }

    /** The old version of a file with these hunks. */
    private Blob with(FileDiff file, List<OfferedHunk> hunks) throws IOException {
        Change change = file.change();
        if (hunks.isEmpty()) {
            return change.before();
        }
        if (change.status() == 'D') {
            return Blob.ABSENT;
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int at = 0;
        for (Edit edit : hunks.stream().flatMap(hunk -> hunk.edits().stream()).toList()) {
            copy(file.before(), at, edit.getBeginA(), text);
            copy(file.after(), edit.getBeginB(), edit.getEndB(), text);
            at = edit.getEndA();
        }
        copy(file.before(), at, file.before().size(), text);
        Blob model = hunks.get(0).kind() == OfferedHunk.Kind.HUNK ? change.before() : change.after();
        return new Blob(model.mode(), repo.objects().insert(Constants.OBJ_BLOB, text.toByteArray()));
    }

    private static void copy(RawText source, int from, int to, ByteArrayOutputStream text) throws IOException {
        for (int line = from; line < to; line++) {
            source.writeLine(text, line);
            if (line < source.size() - 1 || !source.isMissingNewlineAtEnd()) {
                text.write('\n');
            }
        }
    }
}
