package org.manwright.internal.git.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The three-way merge of trees, with the results and messages of Git's {@code ort} strategy. */
public final class TreeMerge {
    private static final Sides<Blob> NOTHING = new Sides<>(Blob.ABSENT, Blob.ABSENT, Blob.ABSENT);

    private final Repo repo;
    private final Sides<String> labels;
    private final MergeOptions options;
    private final boolean virtual;
    private final Map<String, Sides<Blob>> versions = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, Sides<String>> formerNames = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final NavigableMap<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, Sides<Blob>> conflicts = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, List<String>> messages = new TreeMap<>(Index.PATH_ORDER);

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
        Sides<Map<String, String>> renames =
                new Sides<>(Map.of(), renames(trees.base(), trees.ours()), renames(trees.base(), trees.theirs()));
        for (int stage = 2; stage <= 3 && !virtual; stage++) {
            followFolders(trees, renames, stage);
        }
        for (String source : trees.base().keySet()) {
            followRenames(source, renames.ours().get(source), renames.theirs().get(source));
        }
        for (Map.Entry<String, Sides<Blob>> path : versions.entrySet()) {
            resolve(path.getKey(), path.getValue());
        }
        for (String path : List.copyOf(files.keySet())) {
            if (!files.subMap(path + "/", path + "0").isEmpty()) {
                moveAside(path);
            }
        }
        return new Merged(
                files,
                conflicts,
                messages.values().stream().flatMap(List::stream).toList());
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

    private static int opposite(int stage) {
        return 5 - stage;
    }

    /** New names by old. Empty files are all alike, so they are never taken for renames. */
    private Map<String, String> renames(Map<String, Blob> base, Map<String, Blob> side) throws IOException {
        ObjectId empty = ObjectStore.hash(Constants.OBJ_BLOB, new byte[0]);
        List<Change> changes = Changes.between(base, side, Pathspec.ALL).stream()
                .filter(change -> !change.before().id().equals(empty)
                        && !change.after().id().equals(empty))
                .toList();
        return Renames.detect(repo, changes, options.renames(), false).stream()
                .filter(Change::isMoved)
                .collect(Collectors.toMap(Change::oldPath, Change::path));
    }

    /** Moves the files that one side added to a folder which the other side renamed. */
    private void followFolders(Sides<Map<String, Blob>> trees, Sides<Map<String, String>> renames, int adder)
            throws IOException {
        String setting = repo.config().get("merge.directoryRenames").orElse("conflict");
        boolean asks = setting.equals("conflict");
        if (!asks && !repo.config().flag("merge.directoryRenames", true)) {
            return;
        }
        FolderRenames folders = new FolderRenames(trees.at(opposite(adder)).keySet(), renames.at(opposite(adder)));
        List<String> added = trees.at(adder).keySet().stream()
                .filter(path -> !trees.base().containsKey(path))
                .toList();
        for (Map.Entry<String, String> move : folders.destinations(added).entrySet()) {
            String path = move.getKey();
            String target = move.getValue();
            if (versions.containsKey(target) || renames.at(adder).containsValue(path)) {
                throw new UnsupportedException("merging " + path + " into a renamed folder");
            }
            versions.put(target, at(path));
            versions.remove(path);
            String story = path + " added in " + labels.at(adder) + " inside a directory that was renamed in "
                    + labels.at(opposite(adder));
            say(
                    target,
                    asks
                            ? "CONFLICT (file location): " + story + ", suggesting it should perhaps be moved to "
                                    + target + "."
                            : "Path updated: " + story + "; moving it to " + target + ".");
            if (asks) {
                disputed.add(target);
            }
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
        if (ours == null || theirs == null) {
            if (at(target).at(other).exists()) {
                if (!old.at(other).equals(old.base())) {
                    throw new UnsupportedException("merging a rename onto the added file " + target);
                }
                return;
            }
            set(target, other, old.at(other));
            formerNames.put(target, new Sides<>(source, source, source).with(renamer, target));
            if (!old.at(other).exists()) {
                disputed.add(target);
                say(
                        target,
                        "CONFLICT (rename/delete): " + source + " renamed to " + target + " in " + labels.at(renamer)
                                + ", but deleted in " + labels.at(other) + ".");
            }
        }
        set(target, 1, old.base());
    }

    private void renamedApart(Sides<String> names) throws IOException {
        if (at(names.ours()).theirs().exists() || at(names.theirs()).ours().exists()) {
            throw new UnsupportedException("merging two renames of " + names.base() + " onto added files");
        }
        Sides<Blob> blobs = new Sides<>(
                at(names.base()).base(),
                at(names.ours()).ours(),
                at(names.theirs()).theirs());
        Blob merged = mergeFile(names.base(), blobs, names, options.nested(1)).blob();
        set(names.ours(), 2, merged);
        set(names.theirs(), 3, merged);
        disputed.addAll(List.of(names.base(), names.ours(), names.theirs()));
        say(
                names.base(),
                "CONFLICT (rename/rename): " + names.base() + " renamed to " + names.ours() + " in " + labels.ours()
                        + " and to " + names.theirs() + " in " + labels.theirs() + ".");
    }

    private void resolve(String path, Sides<Blob> blobs) throws IOException {
        Blob result = trivial(blobs).orElse(null);
        boolean clean = !disputed.contains(path);
        if (blobs.ours().exists() != blobs.theirs().exists() && (result == null || !clean)) {
            int kept = blobs.ours().exists() ? 2 : 3;
            if (result == null) {
                sayDeleted(path, kept);
            }
            result = blobs.at(virtual && blobs.base().exists() ? 1 : kept);
            clean = false;
        } else if (result == null) {
            MergedFile file = mergeFile(path, blobs, formerNames.get(path), options);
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

    /** The answer when at most one side changed, or both alike. */
    private static <T> Optional<T> trivial(Sides<T> sides) {
        if (sides.ours().equals(sides.theirs()) || sides.base().equals(sides.theirs())) {
            return Optional.of(sides.ours());
        }
        return sides.base().equals(sides.ours()) ? Optional.of(sides.theirs()) : Optional.empty();
    }

    private record MergedFile(Blob blob, boolean clean) {}

    private MergedFile mergeFile(String path, Sides<Blob> blobs, @Nullable Sides<String> names, MergeOptions how)
            throws IOException {
        if (blobs.ours().mode() == Blob.LINK && blobs.theirs().mode() == Blob.LINK && !virtual) {
            return new MergedFile(
                    blobs.at(how.favour() == MergeOptions.Favour.THEIRS ? 3 : 2),
                    how.favour() != MergeOptions.Favour.NEITHER);
        }
        if (Stream.of(blobs.base(), blobs.ours(), blobs.theirs())
                .anyMatch(blob -> blob.exists() && blob.type() != FileMode.TYPE_FILE)) {
            throw new UnsupportedException("merging the link or submodule " + path);
        }
        Optional<Integer> agreed = trivial(new Sides<>(
                blobs.base().mode(), blobs.ours().mode(), blobs.theirs().mode()));
        int mode = agreed.orElse(blobs.ours().mode());
        Optional<ObjectId> id = trivial(
                new Sides<>(blobs.base().id(), blobs.ours().id(), blobs.theirs().id()));
        if (id.isPresent()) {
            return new MergedFile(new Blob(mode, id.get()), agreed.isPresent());
        }
        Sides<String> shown = names == null
                ? labels
                : new Sides<>(
                        labels.base() + ":" + names.base(),
                        labels.ours() + ":" + names.ours(),
                        labels.theirs() + ":" + names.theirs());
        Sides<byte[]> texts = new Sides<>(content(blobs.base()), content(blobs.ours()), content(blobs.theirs()));
        TextMerge.Result text;
        String driver = repo.attributes().get(path, "merge");
        if (driver.matches("unset|binary")
                || Stream.of(texts.base(), texts.ours(), texts.theirs()).anyMatch(FileDiff::isBinary)) {
            boolean settled = how.favour() != MergeOptions.Favour.NEITHER;
            text = new TextMerge.Result(
                    new String(texts.at(virtual ? 1 : how.favour() == MergeOptions.Favour.THEIRS ? 3 : 2), ISO_8859_1),
                    settled ? 0 : 1);
            if (!settled) {
                say(
                        path,
                        "warning: Cannot merge binary files: " + path + " (" + shown.ours() + " vs. " + shown.theirs()
                                + ")");
            }
        } else {
            text = TextMerge.merge(
                    texts, shown, driver.equals("union") ? how.favouring(MergeOptions.Favour.UNION) : how, false);
        }
        say(path, "Auto-merging " + path);
        return new MergedFile(
                new Blob(mode, repo.objects().insert(Constants.OBJ_BLOB, text.content())),
                agreed.isPresent() && text.conflicts() == 0);
    }

    private byte[] content(Blob blob) throws IOException {
        return blob.exists() ? repo.objects().bytes(blob.id()) : new byte[0];
    }

    /** Renames a file that stands where the other side has a folder. */
    private void moveAside(String path) {
        String owner = labels.at(at(path).ours().exists() ? 2 : 3);
        String aside = path + "~" + owner.replace('/', '_');
        if (disputed.contains(path) || formerNames.containsKey(path) || files.containsKey(aside)) {
            throw new UnsupportedException("merging the renamed file " + path + " with a folder");
        }
        files.put(aside, files.remove(path));
        conflicts.put(aside, at(path));
        say(
                aside,
                "CONFLICT (file/directory): directory in the way of " + path + " from " + owner + "; moving it to "
                        + aside + " instead.");
        if (conflicts.remove(path) != null) {
            messages.remove(path);
            sayDeleted(aside, at(path).ours().exists() ? 2 : 3);
        }
    }
}
