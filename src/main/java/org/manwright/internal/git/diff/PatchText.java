package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.jspecify.annotations.Nullable;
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
        String driver = repo.attributes().get(change.path(), "diff");
        if (!driver.matches("|set|unset") && change.status() == 'M') {
            throw new UnsupportedException("the hunk headings of the diff driver " + driver);
        }
        StringBuilder text = new StringBuilder(header(file));
        for (List<Edit> hunk : isElided(change) ? List.<List<Edit>>of() : hunks(file)) {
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
        String oldName = repo.quote(
                options.prefix(true) + (before.exists() ? change.oldPath() : change.path()).replaceFirst("^/", ""));
        String newName = repo.quote(
                options.prefix(false) + (after.exists() ? change.path() : change.oldPath()).replaceFirst("^/", ""));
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
            boolean encoded = file.binary() && options.arguments().has("--binary");
            String ids = encoded
                    ? before.id().name() + ".." + after.id().name()
                    : options.indexId(repo, before.id()) + ".." + options.indexId(repo, after.id());
            text.append("index " + ids + (before.mode() == after.mode() ? " " + after.octalMode() : "") + "\n");
            if (file.binary() && !isElided(change)) {
                text.append(
                        encoded ? BinaryPatch.of(file) : "Binary files " + oldName + " and " + newName + " differ\n");
            }
        }
        if (!file.edits().isEmpty() && !isElided(change)) {
            text.append("--- " + label(oldName) + "\n+++ " + label(newName) + "\n");
        }
        return text.toString();
    }

    private static String label(String name) {
        return name.contains(" ") ? name + "\t" : name;
    }

    private boolean isElided(Change change) {
        return change.status() == 'D' && options.arguments().has("--irreversible-delete");
    }

    /** Groups the edits whose context would touch. */
    public List<List<Edit>> hunks(FileDiff file) {
        return new Hunks(file.before(), file.after(), options).group(file.edits());
    }

    public void appendHunk(FileDiff file, List<Edit> hunk, StringBuilder text) {
        Hunks hunks = new Hunks(file.before(), file.after(), options);
        WordDiff words = WordDiff.of(options).orElse(null);
        Edit first = hunk.get(0);
        Edit last = hunk.get(hunk.size() - 1);
        int start = hunks.start(first);
        int trail = hunks.end(last) - last.getEndA();
        int at = first.getBeginB() - (first.getBeginA() - start);
        text.append("@@ -" + range(start, last.getEndA() + trail) + " +" + range(at, last.getEndB() + trail) + " @@"
                + heading(file.before(), start) + "\n");
        for (Edit edit : hunk) {
            appendContext(words, file.after(), at, edit.getBeginB(), text);
            if (words == null) {
                appendLines('-', file.before(), edit.getBeginA(), edit.getEndA(), text);
                appendLines('+', file.after(), edit.getBeginB(), edit.getEndB(), text);
            } else {
                text.append(words.change(
                        lines(file.before(), edit.getBeginA(), edit.getEndA()),
                        lines(file.after(), edit.getBeginB(), edit.getEndB())));
            }
            at = edit.getEndB();
        }
        appendContext(words, file.after(), at, at + trail, text);
    }

    private static String lines(RawText source, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(line -> source.getString(line) + "\n")
                .collect(Collectors.joining());
    }

    private static void appendContext(@Nullable WordDiff words, RawText source, int from, int to, StringBuilder text) {
        if (words == null) {
            appendLines(' ', source, from, to, text);
        } else {
            IntStream.range(from, to).forEach(line -> text.append(words.context(source.getString(line))));
        }
    }

    private static String range(int from, int to) {
        return to - from == 1 ? String.valueOf(to) : (to == from ? from : from + 1) + "," + (to - from);
    }

    /** The nearest line above that starts like an identifier. */
    private static String heading(RawText text, int below) {
        for (int line = below - 1; line >= 0; line--) {
            byte[] content = text.getString(line).getBytes(UTF_8);
            if (Hunks.startsFunction(text.getString(line))) {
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
