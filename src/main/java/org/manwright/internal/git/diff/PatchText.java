package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** One file's patch, as git-diff(1) describes it. */
public record PatchText(Repo repo, DiffOptions options) {
    private static final int LONGEST_HEADING = 80;

    public String of(FileDiff file) throws IOException {
        Change change = file.change();
        if (change.status() == 'U') {
            return "* Unmerged path " + change.path() + "\n";
        }
        if (change.status() == 'T') {
            return of(FileDiff.of(repo, Change.of(change.path(), change.before(), Blob.ABSENT), options))
                    + of(FileDiff.of(repo, Change.of(change.path(), Blob.ABSENT, change.after()), options));
        }
        StringBuilder text = new StringBuilder(header(file));
        for (List<Edit> hunk : hunks(file)) {
            appendHunk(file, hunk, text);
        }
        if (text.indexOf("\uFFFD") >= 0) {
            throw new UnsupportedException("a patch of " + change.path() + ", which is not UTF-8");
        }
        return text.toString();
    }

    /** Everything before the first hunk. */
    public String header(FileDiff file) throws IOException {
        Change change = file.change();
        Blob before = change.before();
        Blob after = change.after();
        String oldName = repo.quote(options.prefix(true) + change.oldPath());
        String newName = repo.quote(options.prefix(false) + change.path());
        StringBuilder text = new StringBuilder("diff --git " + oldName + " " + newName + "\n");
        if (!before.exists()) {
            text.append("new file mode " + after.octalMode() + "\n");
            oldName = "/dev/null";
        } else if (!after.exists()) {
            text.append("deleted file mode " + before.octalMode() + "\n");
            newName = "/dev/null";
        } else if (before.mode() != after.mode()) {
            text.append("old mode " + before.octalMode() + "\nnew mode " + after.octalMode() + "\n");
        }
        if (change.isMoved()) {
            String verb = change.status() == 'R' ? "rename" : "copy";
            text.append("similarity index " + change.similarity() + "%\n" + verb + " from "
                    + repo.quote(change.oldPath()) + "\n" + verb + " to " + repo.quote(change.path()) + "\n");
        }
        if (!before.id().equals(after.id())) {
            text.append("index " + id(before) + ".." + id(after)
                    + (before.mode() == after.mode() ? " " + after.octalMode() : "") + "\n");
            text.append(file.binary() ? "Binary files " + oldName + " and " + newName + " differ\n" : "");
        }
        if (!file.edits().isEmpty()) {
            text.append("--- " + label(oldName) + "\n+++ " + label(newName) + "\n");
        }
        return text.toString();
    }

    private static String label(String name) {
        return name.contains(" ") ? name + "\t" : name;
    }

    private String id(Blob blob) throws IOException {
        return options.arguments().has("--full-index") ? blob.id().name() : options.abbreviate(repo, blob.id());
    }

    /** Groups the edits whose context would touch. */
    public List<List<Edit>> hunks(FileDiff file) {
        List<List<Edit>> hunks = new ArrayList<>();
        List<Edit> edits = file.edits();
        int first = 0;
        for (int next = 1; next <= edits.size(); next++) {
            if (next == edits.size()
                    || edits.get(next).getBeginA() - edits.get(next - 1).getEndA() > 2 * options.context()) {
                hunks.add(edits.subList(first, next));
                first = next;
            }
        }
        return hunks;
    }

    public void appendHunk(FileDiff file, List<Edit> hunk, StringBuilder text) {
        Edit first = hunk.get(0);
        Edit last = hunk.get(hunk.size() - 1);
        int lead = Math.min(options.context(), first.getBeginA());
        int trail = Math.min(options.context(), file.before().size() - last.getEndA());
        int at = first.getBeginB() - lead;
        text.append("@@ -" + range(first.getBeginA() - lead, last.getEndA() + trail) + " +"
                + range(at, last.getEndB() + trail) + " @@" + heading(file.before(), first.getBeginA() - lead) + "\n");
        for (Edit edit : hunk) {
            appendLines(' ', file.after(), at, edit.getBeginB(), text);
            appendLines('-', file.before(), edit.getBeginA(), edit.getEndA(), text);
            appendLines('+', file.after(), edit.getBeginB(), edit.getEndB(), text);
            at = edit.getEndB();
        }
        appendLines(' ', file.after(), at, at + trail, text);
    }

    private static String range(int from, int to) {
        return to - from == 1 ? String.valueOf(to) : (to == from ? from : from + 1) + "," + (to - from);
    }

    /** The nearest line above that starts like an identifier. */
    private static String heading(RawText text, int below) {
        for (int line = below - 1; line >= 0; line--) {
            byte[] content = text.getString(line).getBytes(UTF_8);
            if (content.length > 0 && (Character.isLetter(content[0]) || content[0] == '_' || content[0] == '$')) {
                return " "
                        + new String(content, 0, Math.min(content.length, LONGEST_HEADING), UTF_8)
                                .replace("\uFFFD", "")
                                .stripTrailing();
            }
        }
        return "";
    }

    private static void appendLines(char sign, RawText source, int from, int to, StringBuilder text) {
        for (int line = from; line < to; line++) {
            text.append(sign).append(UTF_8.decode(source.getRawString(line))).append('\n');
            if (line == source.size() - 1 && source.isMissingNewlineAtEnd()) {
                text.append("\\ No newline at end of file\n");
            }
        }
    }
}
