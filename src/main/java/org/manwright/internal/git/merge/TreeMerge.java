package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The three-way merge of trees, with the results and messages of Git's {@code ort} strategy. */
public final class TreeMerge {
    private static final Sides<Blob> NOTHING = new Sides<>(Blob.ABSENT, Blob.ABSENT, Blob.ABSENT);

    private final Repo repo;
    private final Sides<String> labels;
    private final MergeOptions options;
    private final boolean virtual;
    private final NavigableMap<String, Sides<Blob>> versions = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, Sides<String>> formerNames = new HashMap<>();
    private final Set<String> split = new HashSet<>();
    private final Set<String> disputed = new HashSet<>();
    private final NavigableMap<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, Sides<Blob>> conflicts = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, List<String>> messages = new TreeMap<>(Index.PATH_ORDER);

    private Sides<Boolean> searched = new Sides<>(false, false, false);

    /** A virtual merge makes the common ancestor for another merge. */
    TreeMerge(Repo repo, Sides<String> labels, MergeOptions options, boolean virtual) {
        this.repo = repo;
        this.labels = labels;
        this.options = options;
        this.virtual = virtual;
    }

    /** Merges in memory. {@link Merged#checkOut} applies the result. */
    public static Merged merge(Repo repo, Sides<Map<String, Blob>> trees, Sides<String> labels, MergeOptions options)
            throws IOException {
        return new TreeMerge(repo, labels, options, false).run(trees);
    }

    Merged run(Sides<Map<String, Blob>> trees) throws IOException {
        for (int stage = 1; stage <= 3; stage++) {
            for (Map.Entry<String, Blob> file : trees.at(stage).entrySet()) {
                set(file.getKey(), stage, file.getValue());
            }
        }
        FileRenames ours = new FileRenames(trees, 2);
        FileRenames theirs = new FileRenames(trees, 3);
        searched = new Sides<>(false, ours.areSought(), theirs.areSought());
        Sides<Map<String, String>> renames =
                new Sides<>(Map.of(), ours.find(repo, options), theirs.find(repo, options));
        if (!virtual) {
            followFolders(trees, renames);
        }
        for (String source : trees.base().keySet()) {
            followRenames(source, renames.ours().get(source), renames.theirs().get(source));
        }
        // Backwards, so that it is known whether a folder stays before a file of its name is placed.
        for (Map.Entry<String, Sides<Blob>> path : versions.descendingMap().entrySet()) {
            place(path.getKey(), path.getValue());
        }
        return new Merged(
                files,
                conflicts,
                messages.values().stream().flatMap(List::stream).toList(),
                conflicts.isEmpty() && split.isEmpty());
    }

    private Sides<Blob> at(String path) {
        return versions.getOrDefault(path, NOTHING);
    }

    private void set(String path, int stage, Blob blob) {
        versions.put(path, at(path).with(stage, blob));
    }

    private void say(String path, String message) {
        messages.computeIfAbsent(path, key -> new ArrayList<>()).add(message);
    }

    static int opposite(int stage) {
        return 5 - stage;
    }

    /** Moves the files that one side added to a folder which the other side renamed. */
    private void followFolders(Sides<Map<String, Blob>> trees, Sides<Map<String, String>> renames) throws IOException {
        boolean asks =
                repo.config().get("merge.directoryRenames").orElse("conflict").equals("conflict");
        if (asks || repo.config().flag("merge.directoryRenames", true)) {
            FolderRenames ours = FolderRenames.of(trees, renames, 2);
            FolderRenames theirs = FolderRenames.of(trees, renames, 3);
            split.addAll(ours.split());
            split.addAll(theirs.split());
            split.forEach(
                    folder -> say(
                            folder,
                            "CONFLICT (directory rename split): Unclear where to rename " + folder
                                    + " to; it was renamed to multiple other directories, with no destination getting a majority of the files."));
            theirs.moves(ours).forEach((path, target) -> follow(path, target, 2, renames.ours(), asks));
            ours.moves(theirs).forEach((path, target) -> follow(path, target, 3, renames.theirs(), asks));
        }
    }

    private void follow(String path, String target, int adder, Map<String, String> renames, boolean asks) {
        if (at(target).at(adder).exists() || at(target).base().exists()) {
            throw new UnsupportedException("merging " + path + " into a renamed folder that has such a file");
        }
        set(target, adder, at(path).at(adder));
        set(path, adder, Blob.ABSENT);
        String source = renames.keySet().stream()
                .filter(old -> path.equals(renames.get(old)))
                .findFirst()
                .orElse(null);
        if (source != null) {
            renames.put(source, target);
        }
        String story = (source == null
                        ? path + " added in " + labels.at(adder)
                        : source + " renamed to " + path + " in " + labels.at(adder) + ",")
                + " inside a directory that was renamed in " + labels.at(opposite(adder));
        say(
                target,
                asks
                        ? "CONFLICT (file location): " + story + ", suggesting it should perhaps be moved to " + target
                                + "."
                        : "Path updated: " + story + "; moving it to " + target + ".");
        if (asks) {
            disputed.add(target);
        }
    }

    /** Gathers the versions of a renamed file under its new name. */
    private void followRenames(String source, @Nullable String ours, @Nullable String theirs) throws IOException {
        Sides<Blob> old = at(source);
        String target = ours == null ? theirs : ours;
        if (target == null) {
            return;
        }
        if (ours != null && theirs != null && !ours.equals(theirs)) {
            renamedApart(new Sides<>(source, ours, theirs));
            return;
        }
        versions.remove(source);
        int renamer = ours == null ? 3 : 2;
        int other = opposite(renamer);
        if (ours != null && theirs != null) {
            set(target, 1, old.base());
            return;
        }
        Sides<String> names = new Sides<>(source, source, source).with(renamer, target);
        Blob kept = old.at(other);
        if (kept.exists()
                && (kept.type() == FileMode.TYPE_FILE)
                        != (at(target).at(renamer).type() == FileMode.TYPE_FILE)) {
            // What took the file's place is of another type, so it counts as added and the file as deleted.
            set(source, other, kept);
            disputed.add(target);
            set(target, 1, old.base());

            return;
        }
        if (!kept.exists()) {
            disputed.add(target);
            say(
                    target,
                    "CONFLICT (rename/delete): " + source + " renamed to " + target + " in " + labels.at(renamer)
                            + ", but deleted in " + labels.at(other) + ".");
        }
        if (!at(target).at(other).exists()) {
            set(target, 1, old.base());
            set(target, other, kept);
            formerNames.put(target, names);
        } else if (kept.exists()) {
            MergedFile file = mergeFile(source, old.with(renamer, at(target).at(renamer)), names, options.widened(1));
            set(target, renamer, file.blob());
            if (!file.clean()) {
                say(
                        target,
                        "CONFLICT (rename involved in collision): rename of " + source + " -> " + target
                                + " has content conflicts AND collides with another path; this may result in nested conflict markers.");
            }
        }
    }

    private void renamedApart(Sides<String> names) throws IOException {
        Sides<Blob> blobs = new Sides<>(
                at(names.base()).base(),
                at(names.ours()).ours(),
                at(names.theirs()).theirs());
        MergedFile merged = mergeFile(names.base(), blobs, names, options.widened(1));
        set(names.ours(), 2, merged.blob());
        set(names.theirs(), 3, !merged.clean() && merged.blob().equals(blobs.ours()) ? blobs.theirs() : merged.blob());
        disputed.addAll(List.of(names.base(), names.ours(), names.theirs()));
        say(
                names.base(),
                "CONFLICT (rename/rename): " + names.base() + " renamed to " + names.ours() + " in " + labels.ours()
                        + " and to " + names.theirs() + " in " + labels.theirs() + ".");
    }

    /** Merges the versions of a path, under another name if a folder or a link needs that one. */
    private void place(String path, Sides<Blob> blobs) throws IOException {
        Blob agreed = blobs.agreed().orElse(null);
        String name = path;
        int owner = blobs.ours().exists() ? 2 : 3;
        // A search for renames opens the folder, and then Git speaks even of a file that gives way to it unchanged.
        boolean stays = agreed == null || agreed.exists() || disputed.contains(path);
        if (!files.subMap(path + "/", path + "0").isEmpty()
                && (stays || (blobs.at(owner).exists() && searched.at(opposite(owner))))) {
            name = aside(path, owner);
            if (stays) {
                disputed.add(name);
            }
            say(
                    name,
                    "CONFLICT (file/directory): directory in the way of " + path + " from " + labels.at(owner)
                            + "; moving it to " + name + " instead.");
        }
        if (agreed == null
                && blobs.ours().exists()
                && blobs.theirs().exists()
                && blobs.ours().type() != blobs.theirs().type()) {
            keepBoth(name, blobs);
        } else {
            resolve(name, blobs, formerNames.get(path));
        }
    }

    private String aside(String path, int stage) {
        String plain = path + "~" + labels.at(stage).replace('/', '_');
        String name = plain;
        for (int number = 0; versions.containsKey(name); number++) {
            name = plain + "_" + number;
        }
        return name;
    }

    /** A file gives way to a link. */
    private void keepBoth(String path, Sides<Blob> blobs) {
        if (virtual) {
            if (blobs.base().exists()) {
                files.put(path, blobs.base());
            }
            return;
        }
        if (blobs.any(blob -> blob.mode() == Blob.GITLINK)) {
            throw new UnsupportedException("merging the submodule " + path);
        }
        say(
                path,
                "CONFLICT (distinct types): " + path
                        + " had different types on each side; renamed one of them so each can be recorded somewhere.");
        for (int stage = 2; stage <= 3; stage++) {
            Blob blob = blobs.at(stage);
            String name = blob.type() == FileMode.TYPE_FILE ? aside(path, stage) : path;
            files.put(name, blob);
            conflicts.put(
                    name,
                    NOTHING.with(stage, blob).with(1, blobs.base().type() == blob.type() ? blobs.base() : Blob.ABSENT));
        }
    }

    private void resolve(String path, Sides<Blob> blobs, @Nullable Sides<String> names) throws IOException {
        Blob result = blobs.agreed().orElse(null);
        boolean clean = !disputed.contains(path);
        if (blobs.ours().exists() != blobs.theirs().exists() && (result == null || !clean)) {
            int kept = blobs.ours().exists() ? 2 : 3;
            if (clean && options.renormalizes()) {
                Sides<byte[]> texts = new MergeDriver(repo, path, options, virtual).normalized(contents(repo, blobs));
                if (Arrays.equals(texts.base(), texts.at(kept))) {
                    return;
                }
            }
            if (blobs.base().exists()
                    && (names == null
                            || !blobs.base().id().equals(blobs.at(kept).id()))) {
                sayDeleted(path, kept);
            }
            result = blobs.at(virtual && blobs.base().exists() ? 1 : kept);
            clean = false;
        } else if (result == null) {
            MergedFile file = mergeFile(path, blobs, names, options);
            result = file.blob();
            if (!file.clean()) {
                clean = false;
                say(
                        path,
                        "CONFLICT (" + (blobs.base().exists() ? "content" : "add/add") + "): Merge conflict in "
                                + path);
            }
        }
        if (result.exists()) {
            files.put(path, result);
        }
        if (!clean) {
            conflicts.put(path, blobs);
        }
    }

    private void sayDeleted(String path, int kept) {
        say(
                path,
                "CONFLICT (modify/delete): " + path + " deleted in " + labels.at(opposite(kept)) + " and modified in "
                        + labels.at(kept) + ".  Version " + labels.at(kept) + " of " + path + " left in tree.");
    }

    private record MergedFile(Blob blob, boolean clean) {}

    private MergedFile mergeFile(String path, Sides<Blob> blobs, @Nullable Sides<String> names, MergeOptions how)
            throws IOException {
        Optional<Integer> agreed = blobs.map(Blob::mode).agreed();
        int mode = agreed.orElse(blobs.ours().mode());
        Optional<ObjectId> id = blobs.map(Blob::id).agreed();
        if (id.isPresent()) {
            return new MergedFile(new Blob(mode, id.get()), agreed.isPresent());
        }
        if (blobs.any(blob -> blob.mode() == Blob.GITLINK)) {
            throw new UnsupportedException("merging the submodule " + path);
        }
        if (mode == Blob.LINK) {
            return new MergedFile(
                    blobs.at(virtual ? 1 : how.favour() == MergeOptions.Favour.THEIRS ? 3 : 2),
                    how.favour() != MergeOptions.Favour.NEITHER);
        }
        Sides<String> shown = names == null
                ? labels
                : new Sides<>(
                        labels.base() + ":" + names.base(),
                        labels.ours() + ":" + names.ours(),
                        labels.theirs() + ":" + names.theirs());
        Sides<byte[]> texts = contents(repo, blobs.base().mode() == Blob.LINK ? blobs.with(1, Blob.ABSENT) : blobs);
        TextMerge.Result text =
                new MergeDriver(repo, path, how, virtual).merge(texts, shown, warning -> say(path, warning));
        say(path, "Auto-merging " + path);
        return new MergedFile(
                new Blob(mode, repo.objects().insert(Constants.OBJ_BLOB, text.content())),
                agreed.isPresent() && text.conflicts() == 0);
    }

    static Sides<byte[]> contents(Repo repo, Sides<Blob> blobs) throws IOException {
        return new Sides<>(content(repo, blobs.base()), content(repo, blobs.ours()), content(repo, blobs.theirs()));
    }

    private static byte[] content(Repo repo, Blob blob) throws IOException {
        return blob.exists() ? repo.objects().bytes(blob.id()) : new byte[0];
    }
}
