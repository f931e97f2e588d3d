package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TextMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Applies the patches of one input, all or none, as {@code git apply} does. */
final class Patching {

    private final Repo repo;
    private final Arguments arguments;

    private final Applier.Voice voice;
    private final boolean inIndex;
    private final boolean inTree;
    private boolean sound = true;
    private final Map<String, Blob> results = new LinkedHashMap<>();
    private final Map<String, Sides<Blob>> conflicts = new TreeMap<>(Index.PATH_ORDER);
    private final Map<FilePatch, List<Hunk>> rejects = new LinkedHashMap<>();
    private final Set<String> vacated = new HashSet<>();
    private final Set<String> created = new HashSet<>();
    private final ContentPatching contents;

    Patching(Repo repo, Arguments arguments, WhitespaceFaults whitespace, Applier.Voice voice) {
        this.repo = repo;
        this.arguments = arguments;
        this.contents = new ContentPatching(repo, arguments, whitespace, voice);
        this.voice = voice;
        this.inIndex = arguments.hasAny("--index", "--cached", "--3way");
        this.inTree = !arguments.has("--cached");
    }

    /** Works out the results in memory, and says whether every patch applies. */
    boolean check(List<FilePatch> patches) throws IOException {
        patches.stream()
                .filter(patch -> !patch.after().exists() || patch.moved().equals("rename"))
                .forEach(patch -> vacated.add(patch.before().path()));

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
        boolean contested =
                patch.after().exists() && !patch.path().equals(patch.before().path()) && !checkVacant(patch.path());
        if (contested && patch.before().exists()) {
            throw new UnsupportedException("git apply --3way of a move onto another file");
        }
        if (!patch.before().exists()) {
            created.add(patch.path());
        }
        boolean keepsMode = patch.after().mode() == 0
                || patch.after().mode() == patch.before().mode();
        int mode = !keepsMode ? patch.after().mode() : old.exists() ? old.mode() : Blob.FILE;
        byte[] content = contested ? mergeAdded(patch, mode) : arguments.has("--3way") ? merge(patch, old, mode) : null;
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
        for (int slash = path.indexOf('/'); blob == null && inTree && slash > 0; slash = path.indexOf('/', slash + 1)) {
            if (repo.disk().isFile(repo.workTree().absolute(path.substring(0, slash)))) {
                throw GitException.error(path + ": Not a directory");
            }
        }
        if (blob == null && inIndex) {
            IndexEntry entry =
                    repo.index().get(path, 0).orElseThrow(() -> GitException.error(path + ": does not exist in index"));
            if (!matchesTree(entry)) {
                throw GitException.error(path + ": does not match index");
            }
            blob = entry.blob();
        } else if (blob == null) {
            blob = repo.workTree().read(path);
            if (!blob.exists()) {
                throw GitException.error(path + ": No such file or directory");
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

    private boolean matchesTree(IndexEntry entry) throws IOException {
        if (inTree && repo.workTree().mode(entry.path()) == 0) {
            // Git brings a deleted file back, even if the patch then fails.
            repo.workTree().write(entry.path(), entry.blob());
            return true;
        }
        if (!inTree) {
            return true;
        }
        boolean fresh = !repo.workTree().isStale(entry);
        if (fresh && !entry.isTrusted() && !repo.workTree().stamp(entry.path()).equals(entry.stamp())) {
            // Git's answer then depends on the clock.
            throw new UnsupportedException(
                    "a patch to the index entry of " + entry.path() + ", which was rewritten unchanged");
        }
        return fresh;
    }

    /** Says whether a new file's place is free. Only a three-way merge can go on if it is not. */
    private boolean checkVacant(String path) throws IOException {
        boolean tracked = inIndex
                && repo.index()
                        .get(path, 0)
                        .filter(entry -> !entry.has(IndexEntry.Flag.INTENT_TO_ADD))
                        .isPresent();
        int mode = inTree ? repo.workTree().mode(path) : 0;
        if (vacated.contains(path) || (!tracked && mode == 0)) {
            return true;
        }
        if (!tracked && mode == Blob.TREE) {
            if (vacated.stream().noneMatch(gone -> gone.startsWith(path + "/"))
                    && !repo.disk().list(repo.workTree().absolute(path)).isEmpty()) {
                throw new UnsupportedException("a patch that puts a file in place of a folder");
            }
            return true;
        }
        if (!arguments.has("--3way")) {
            throw GitException.error(path + ": already exists in " + (tracked ? "index" : "working directory"));
        }
        return false;
    }

    private byte[] patched(FilePatch patch, byte[] content) throws IOException {
        List<Hunk> failed = new ArrayList<>();
        byte[] result = contents.apply(patch, content, failed);
        rejects.put(patch, failed);
        return result;
    }

    private byte[] mergeAdded(FilePatch patch, int mode) throws IOException {
        String path = patch.path();
        voice.say("Performing three-way merge...");
        IndexEntry entry = repo.index().get(path, 0).orElse(null);
        if (entry == null || !matchesTree(entry)) {
            throw GitException.error(path + (entry == null ? ": does not exist in index" : ": does not match index")
                    + "\nerror: cannot read the current contents of '" + path + "'\nerror: " + path
                    + ": patch does not apply");
        }
        return merge(patch, Blob.ABSENT, entry.blob(), mode);
    }

    /** Applies the patch to the blob that it was made from, and merges the result. */
    private byte @Nullable [] merge(FilePatch patch, Blob ours, int mode) throws IOException {

        boolean textual = patch.before().exists()
                && patch.after().exists()
                && !(patch.moved().equals("rename") && patch.hunks().isEmpty());
        ObjectId base = textual ? Applier.original(repo, patch).orElse(null) : null;
        if (base == null) {
            voice.say((textual ? "error: repository lacks the necessary blob to perform 3-way merge.\n" : "")
                    + "Falling back to direct application...");
            return null;
        }
        return merge(patch, new Blob(mode, base), ours, mode);
    }

    private byte[] merge(FilePatch patch, Blob base, Blob ours, int mode) throws IOException {
        byte[] original = base.exists() ? repo.objects().bytes(base.id()) : new byte[0];
        Sides<byte[]> texts = new Sides<>(original, repo.objects().bytes(ours.id()), patched(patch, original));
        Blob theirs = new Blob(mode, repo.objects().insert(Constants.OBJ_BLOB, texts.theirs()));
        String favour = arguments
                .last("--ours", "--theirs", "--union")
                .map(use -> use.name().substring(2))
                .orElse("neither");
        byte[] content;
        boolean clean;
        if (patch.binary() != null) {
            boolean trivial = ours.id().equals(base.id()) || ours.id().equals(theirs.id());
            clean = trivial || favour.matches("ours|theirs");
            content = trivial || favour.equals("theirs") ? texts.theirs() : texts.ours();
            if (!clean) {
                voice.say("warning: Cannot merge binary files: " + patch.path() + " (ours vs. theirs)");
            }
        } else {
            TextMerge.Result result = TextMerge.merge(
                    texts,
                    new Sides<>("base", "ours", "theirs"),
                    MergeOptions.of(repo, List.of("diff-algorithm=myers"))
                            .favouring(MergeOptions.Favour.valueOf(favour.toUpperCase(Locale.ROOT))),
                    false);
            clean = result.conflicts() == 0;
            content = result.content();
        }
        if (!clean) {
            conflicts.put(patch.path(), new Sides<>(base, new Blob(mode, ours.id()), theirs));
        }
        voice.say("Applied patch to '" + patch.path() + "' " + (clean ? "cleanly." : "with conflicts."));
        return content;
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
        boolean whole = sound && rejects.values().stream().allMatch(List::isEmpty);
        for (Map.Entry<FilePatch, List<Hunk>> patch : rejects.entrySet()) {
            writeRejects(patch.getKey(), patch.getValue());
        }
        for (String path : conflicts.keySet()) {
            voice.say("U " + path);
        }
        if (!whole) {
            // Git keeps the files that it could patch, but gives up the index.
            repo.reload();
        } else if (inIndex) {
            Merged.stage(repo.index(), conflicts);
            repo.saveIndex();
        } else if (repo.context().location().isPresent()) {
            noteInIndex();
        }
        return whole && conflicts.isEmpty();
    }

    /** Marks the new files for {@code --intent-to-add}, and as stale those that were replaced, since the host may give them their old inodes. */
    private void noteInIndex() throws IOException {
        boolean changed = false;
        for (Map.Entry<String, Blob> result : results.entrySet()) {
            IndexEntry entry = repo.index().get(result.getKey(), 0).orElse(null);
            if (entry == null && arguments.has("--intent-to-add") && created.contains(result.getKey())) {
                Blob empty = new Blob(result.getValue().mode(), repo.objects().insert(Constants.OBJ_BLOB, new byte[0]));
                entry = IndexEntry.of(result.getKey(), 0, empty).with(IndexEntry.Flag.INTENT_TO_ADD, true);
            }
            if (entry != null) {
                repo.index().put(entry.with(IndexEntry.Stamp.NONE));
                changed = true;
            }
        }
        if (changed) {
            repo.saveIndex();
        }
    }

    private void write(String path, Blob blob) throws IOException {
        if (inTree) {
            repo.workTree().write(path, blob);
        }
        if (inIndex && !conflicts.containsKey(path)) {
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
