package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.Edit;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** One file's patch, as git-diff(1) describes it. */
public record PatchText(Repo repo, DiffOptions options) {

    public String of(FileDiff file) throws IOException {
        Change change = file.change();
        if (change.status() == 'U') {
            return "* Unmerged path " + change.path() + "\n";
        }
        if (change.status() == 'T') {
            return of(FileDiff.of(repo, Change.of(change.path(), change.before(), Blob.ABSENT), options))
                    + of(FileDiff.of(repo, Change.of(change.path(), Blob.ABSENT, change.after()), options));
        }
        refuseDriver(file);
        StringBuilder text = new StringBuilder(header(file));
        for (List<Edit> hunk : isElided(change) ? List.<List<Edit>>of() : hunks(file)) {
            appendHunk(file, hunk, text);
        }
        if (text.indexOf("\uFFFD") >= 0) {
            throw new UnsupportedException("a patch of " + change.path() + ", which is not UTF-8");
        }
        return text.toString();
    }

    /** A diff driver has its own idea of functions and words. A hunk at the top of a file has no heading in any case. */
    private void refuseDriver(FileDiff file) throws IOException {
        String driver = repo.attributes().get(file.change().path(), "diff");
        Hunks hunks = new Hunks(file.before(), file.after(), options);
        if (!driver.matches("|set|unset")
                && (options.arguments().has("-W")
                        || WordDiff.of(options).isPresent()
                        || hunks(file).stream().anyMatch(hunk -> hunks.start(hunk.get(0)) > 0))) {
            throw new UnsupportedException("the hunk headings and words of the diff driver " + driver);
        }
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
        } else if (change.isRewrite()) {
            text.append("dissimilarity index " + change.similarity() + "%\n");
        }
        String rest = "";
        if (!before.id().equals(after.id())) {
            boolean encoded = file.binary() && options.arguments().has("--binary");
            String ids = encoded
                    ? before.id().name() + ".." + after.id().name()
                    : options.indexId(repo, before.id()) + ".." + options.indexId(repo, after.id());
            text.append("index " + ids + (before.mode() == after.mode() ? " " + after.octalMode() : "") + "\n");
            if (file.binary() && !isElided(change)) {
                rest = encoded ? BinaryPatch.of(file) : "Binary files " + oldName + " and " + newName + " differ\n";
            }
        }
        if (!file.edits().isEmpty() && !isElided(change)) {
            rest = label("--- ", oldName) + label("+++ ", newName);
        }
        return text.toString()
                        .lines()
                        .map(line -> options.colours().line(DiffColours.Slot.META, line))
                        .collect(Collectors.joining())
                + rest;
    }

    private String label(String signs, String name) {
        return options.colours().paint(DiffColours.Slot.META, signs + name) + (name.contains(" ") ? "\t\n" : "\n");
    }

    private boolean isElided(Change change) {
        return change.status() == 'D' && options.arguments().has("--irreversible-delete");
    }

    /** Groups the edits whose context would touch. */
    public List<List<Edit>> hunks(FileDiff file) {
        return new Hunks(file.before(), file.after(), options).group(file.edits());
    }

    public void appendHunk(FileDiff file, List<Edit> hunk, StringBuilder text) {
        text.append(new HunkText(file, options).of(hunk));
    }
}
