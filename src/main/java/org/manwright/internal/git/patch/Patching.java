package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TextMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Applies the patches of one input, all or none, as {@code git apply} does. */
final class Patching {
    private final Repo repo;
    private final Arguments arguments;
    private final WhitespaceFaults whitespace;
    private final Applier.Voice voice;
    private final boolean inIndex;
    private final boolean inTree;
    private final Map<String, Blob> results = new LinkedHashMap<>();
    private final Map<String, Sides<Blob>> conflicts = new TreeMap<>(Index.PATH_ORDER);
    private final Map<FilePatch, List<Hunk>> rejects = new LinkedHashMap<>();
    private final Set<String> vacated = new HashSet<>();

    Patching(Repo repo, Arguments arguments, WhitespaceFaults whitespace, Applier.Voice voice) {
        this.repo = repo;
        this.arguments = arguments;
        this.whitespace = whitespace;
        this.voice = voice;
        this.inIndex = arguments.hasAny("--index", "--cached", "--3way");
        this.inTree = !arguments.has("--cached");
    }

    /** Works out the results in memory, and says whether every patch applies. */
    boolean check(List<FilePatch> patches) throws IOException {
        patches.stream()
                .filter(patch -> !patch.after().exists() || patch.moved().equals("rename"))
                .forEach(patch -> vacated.add(patch.before().path()));
        boolean sound = true;
        for (FilePatch patch : patches) {
            voice.detail("Checking patch " + patch.title() + "...");
            try {
                check(patch);
            } catch (GitException refusal) {
                if (refusal.status() != 1) {
                    throw refusal;
                }
                voice.say(refusal.text());
                sound = false;
            }
        }
        return sound;
    }

    private void check(FilePatch patch) throws IOException {
        for (FilePatch.End end : List.of(patch.before(), patch.after())) {
            if (end.exists() && !Index.isValidPath(end.path())) {
                throw new GitException(128, "error: invalid path '" + end.path() + "'");
            }
        }
        Blob old = patch.before().exists() ? current(patch) : Blob.ABSENT;
        if (patch.after().exists() && !patch.path().equals(patch.before().path())) {
            checkVacant(patch.path());
        }
        boolean keepsMode = patch.after().mode() == 0
                || patch.after().mode() == patch.before().mode();
        int mode = !keepsMode ? patch.after().mode() : old.exists() ? old.mode() : Blob.FILE;
        byte[] content = arguments.has("--3way") ? merge(patch, old, mode) : null;
        if (content == null) {
            content = patched(patch, old.exists() ? repo.objects().bytes(old.id()) : new byte[0]);
        }
        if (!patch.after().exists() && content.length > 0) {
            throw GitException.error(
                    "removal patch leaves file contents\nerror: " + patch.path() + ": patch does not apply");
        }
        if (patch.before().exists() && !patch.moved().equals("copy")) {
            results.put(
                    patch.before().path(),
                    results.containsKey(patch.before().path()) && patch.moved().equals("rename")
                            ? results.get(patch.before().path())
                            : Blob.ABSENT);
        }
        if (patch.after().exists()) {
            results.put(patch.path(), new Blob(mode, repo.objects().hold(Constants.OBJ_BLOB, content)));
        }
        rejects.putIfAbsent(patch, List.of());
    }

    private Blob current(FilePatch patch) throws IOException {
        String path = patch.before().path();
        Blob blob = patch.moved().isEmpty() ? results.get(path) : null;
        if (blob != null && !blob.exists()) {
            throw GitException.error("path " + path + " has been renamed/deleted");
        }
        if (blob == null && inIndex) {
            IndexEntry entry =
                    repo.index().get(path, 0).orElseThrow(() -> GitException.error(path + ": does not exist in index"));
            if (inTree && repo.workTree().mode(path) == 0) {
                // Git brings a deleted file back, even if the patch then fails.
                repo.workTree().write(path, entry.blob());
            } else if (inTree && repo.workTree().isModified(entry)) {
                throw GitException.error(path + ": does not match index");
            } else if (inTree
                    && !entry.isTrusted()
                    && !entry.stamp().equals(IndexEntry.Stamp.NONE)
                    && !entry.stamp().equals(repo.workTree().stamp(path))) {
                // Git's answer depends on the inode and on the second in which the file was written.
                throw new UnsupportedException(
                        "a patch to the index entry of " + path + ", which was rewritten unchanged");
            }
            blob = entry.blob();
        } else if (blob == null) {
            blob = repo.workTree().read(path);
            if (!blob.exists()) {
                throw GitException.error(path
                        + (repo.disk().isFile(repo.workTree().absolute(Disk.parent(path)))
                                ? ": Not a directory"
                                : ": No such file or directory"));
            }
        }
        int expected = patch.before().mode();
        if (expected != 0 && expected != blob.mode()) {
            if (expected == Blob.LINK || blob.mode() == Blob.LINK) {
                throw GitException.error(path + ": wrong type");
            }
            voice.say(String.format("warning: %s has type %o, expected %o", path, blob.mode(), expected));
        }
        return blob;
    }

    private void checkVacant(String path) throws IOException {
        if (vacated.contains(path)) {
            return;
        }
        if (inIndex && repo.index().contains(path)) {
            if (arguments.has("--3way")) {
                throw new UnsupportedException("git apply --3way of a file that both sides added");
            }
            throw GitException.error(path + ": already exists in index");
        }
        int mode = inTree ? repo.workTree().mode(path) : 0;
        if (mode == Blob.TREE) {
            throw new UnsupportedException("a patch that puts a file in place of a folder");
        }
        if (mode != 0) {
            throw GitException.error(path + ": already exists in working directory");
        }
    }

    private byte[] patched(FilePatch patch, byte[] content) throws IOException {
        if (patch.binary() != null) {
            return replaced(patch, patch.binary(), content);
        }
        TextImage image =
                new TextImage(content, !arguments.has("--unidiff-zero"), arguments.has("--ignore-whitespace"));
        for (int index = 0; index < patch.hunks().size(); index++) {
            Hunk hunk = patch.hunks().get(index);
            int position = image.find(hunk).orElse(-1);
            if (position < 0) {
                reject(patch, hunk);
                continue;
            }
            if (image.apply(hunk, position)) {
                whitespace.checkEnd(hunk);
            }
            int offset = (position - Math.max(0, hunk.newStart() - 1)) * (arguments.has("-R") ? -1 : 1);
            if (offset != 0) {
                voice.detail("Hunk #" + (index + 1) + " succeeded at " + (position + 1) + " (offset "
                        + Quoting.plural(offset, "line") + ").");
            }
        }
        return image.content();
    }

    private static byte[] replaced(FilePatch patch, List<BinaryHunk> hunks, byte[] content) {
        String failure = "\nerror: " + patch.path() + ": patch does not apply";
        if (!ObjectId.isId(patch.before().id())) {
            throw GitException.error(
                    "cannot apply binary patch to '" + patch.path() + "' without full index line" + failure);
        }
        String found = ObjectStore.hash(Constants.OBJ_BLOB, content).name();
        if (patch.before().exists() && !found.equals(patch.before().id())) {
            throw GitException.error("the patch applies to '" + patch.path() + "' (" + found
                    + "), which does not match the current contents." + failure);
        }
        return hunks.stream()
                .findFirst()
                .flatMap(hunk -> hunk.apply(content))
                .filter(result -> !patch.after().exists()
                        || ObjectStore.hash(Constants.OBJ_BLOB, result)
                                .name()
                                .equals(patch.after().id()))
                .orElseThrow(() -> new UnsupportedException("a binary patch with missing or damaged data"));
    }

    private void reject(FilePatch patch, Hunk hunk) throws IOException {
        if (whitespace.mends()) {
            throw new UnsupportedException("matching a patch by mending its white space");
        }
        voice.detail("error: while searching for:\n"
                + new String(String.join("", hunk.before()).getBytes(ISO_8859_1), UTF_8));
        String name = patch.before().exists() ? patch.before().path() : patch.path();
        voice.say("error: patch failed: " + name + ":" + hunk.oldStart());
        if (!arguments.has("--reject")) {
            throw GitException.error(name + ": patch does not apply");
        }
        rejects.put(
                patch,
                Stream.concat(rejects.getOrDefault(patch, List.of()).stream(), Stream.of(hunk))
                        .toList());
    }

    /** Applies the patch to the blob that it was made from, and merges the result. */
    private byte @Nullable [] merge(FilePatch patch, Blob ours, int mode) throws IOException {
        if (patch.binary() != null) {
            throw new UnsupportedException("git apply --3way of a binary file");
        }
        boolean textual = patch.before().exists()
                && patch.after().exists()
                && !(patch.moved().equals("rename") && patch.hunks().isEmpty());
        ObjectId base = textual ? Applier.original(repo, patch).orElse(null) : null;
        if (base == null) {
            voice.say((textual ? "error: repository lacks the necessary blob to perform 3-way merge.\n" : "")
                    + "Falling back to direct application...");
            return null;
        }
        byte[] theirs = patched(patch, repo.objects().bytes(base));
        TextMerge.Result result = TextMerge.merge(
                new Sides<>(repo.objects().bytes(base), repo.objects().bytes(ours.id()), theirs),
                new Sides<>("base", "ours", "theirs"),
                MergeOptions.of(repo, List.of("diff-algorithm=myers")),
                false);
        if (result.conflicts() > 0) {
            conflicts.put(
                    patch.path(),
                    new Sides<>(
                            new Blob(mode, base),
                            new Blob(mode, ours.id()),
                            new Blob(mode, repo.objects().insert(Constants.OBJ_BLOB, theirs))));
        }
        voice.say(
                "Applied patch to '" + patch.path() + "' " + (result.conflicts() > 0 ? "with conflicts." : "cleanly."));
        return result.content();
    }

    /** Writes what was checked, and says whether it was free of rejects and conflicts. */
    boolean write() throws IOException {
        for (Map.Entry<String, Blob> result : results.entrySet()) {
            if (!result.getValue().exists() && inTree) {
                repo.workTree().delete(result.getKey());
            }
            if (!result.getValue().exists() && inIndex) {
                repo.index().remove(result.getKey());
            }
        }
        for (Map.Entry<String, Blob> result : results.entrySet()) {
            if (result.getValue().exists()) {
                write(result.getKey(), result.getValue());
            }
        }
        for (Map.Entry<FilePatch, List<Hunk>> patch : rejects.entrySet()) {
            writeRejects(patch.getKey(), patch.getValue());
        }
        for (String path : conflicts.keySet()) {
            voice.say("U " + path);
        }
        if (inIndex) {
            Merged.stage(repo.index(), conflicts);
            repo.saveIndex();
        }
        return conflicts.isEmpty() && rejects.values().stream().allMatch(List::isEmpty);
    }

    private void write(String path, Blob blob) throws IOException {
        if (inTree) {
            repo.workTree().write(path, blob);
        }
        if (inIndex) {
            repo.objects().insert(Constants.OBJ_BLOB, repo.objects().bytes(blob.id()));
            repo.index()
                    .put(IndexEntry.of(path, 0, blob)
                            .with(inTree ? repo.workTree().stamp(path) : IndexEntry.Stamp.NONE));
        }
    }

    private void writeRejects(FilePatch patch, List<Hunk> failed) throws IOException {
        if (failed.isEmpty()) {
            voice.detail("Applied patch " + patch.title() + " cleanly.");
            return;
        }
        voice.say("Applying patch " + patch.title() + " with " + Quoting.plural(failed.size(), "reject") + "...");
        for (int index = 0; index < patch.hunks().size(); index++) {
            voice.say(
                    failed.contains(patch.hunks().get(index))
                            ? "Rejected hunk #" + (index + 1) + "."
                            : "Hunk #" + (index + 1) + " applied cleanly.");
        }
        String hunks = new String(
                failed.stream().map(Hunk::source).collect(Collectors.joining()).getBytes(ISO_8859_1), UTF_8);
        repo.workTree()
                .write(
                        patch.path() + ".rej",
                        Blob.FILE,
                        ("diff a/" + patch.path() + " b/" + patch.path() + "\t(rejected hunks)\n" + hunks)
                                .getBytes(UTF_8));
    }
}
