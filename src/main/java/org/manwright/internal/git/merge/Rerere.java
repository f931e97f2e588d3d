package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.FileMode;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Records how conflicts were resolved in {@code rr-cache/}, and resolves them alike when they come again. */
public record Rerere(Repo repo) {
    private static final String CACHE = "rr-cache";
    private static final String PENDING = "MERGE_RR";
    private static final Pattern RECORD = Pattern.compile("([0-9a-f]{40})(?:\\.(\\d{1,6}))?\t([^\0]+)\0");
    private static final String BEFORE = "preimage";
    private static final String AFTER = "postimage";

    /** The records of one file's conflicts. Files that differ elsewhere share an id, and are told apart by a variant. */
    private record Slot(String id, int variant) {
        String suffix() {
            return variant == 0 ? "" : "." + variant;
        }

        String file(String image) {
            return CACHE + "/" + id + "/" + image + suffix();
        }
    }

    public boolean isEnabled() throws IOException {
        boolean enabled = repo.config().flag("rerere.enabled", repo.has(CACHE));
        if (enabled) {
            repo.disk().makeDirectories(repo.path(CACHE));
        }
        return enabled;
    }

    /** What {@code --rerere-autoupdate} says, if it was given. */
    public static Optional<Boolean> staging(Arguments arguments) {
        return arguments.last("--rerere-autoupdate").map(use -> !use.negated());
    }

    /** Notes the new conflicts, resolves those that it knows, and records the resolutions of those that it had noted. */
    public void run(Optional<Boolean> staging) throws IOException {
        if (!isEnabled()) {
            return;
        }
        boolean stages = staging.orElse(repo.config().flag("rerere.autoUpdate", false));
        Map<String, Slot> pending = pending();
        Set<String> paths = new TreeSet<>(Index.PATH_ORDER);
        paths.addAll(pending.keySet());
        paths.addAll(textConflicts());
        List<String> resolved = new ArrayList<>();
        for (String path : paths) {
            ConflictImage image = ConflictImage.of(working(path));
            Slot noted = pending.remove(path);
            if (!image.id().isEmpty()) {
                if (noted != null) {
                    repo.delete(noted.file(BEFORE), noted.file(AFTER));
                }
                if (!replay(path, image)) {
                    pending.put(path, note(image));
                    repo.console().report("Recorded preimage for '" + path + "'");
                } else if (stages) {
                    resolved.add(path);
                } else {
                    repo.console().report("Resolved '" + path + "' using previous resolution.");
                }
            } else if (noted != null) {
                repo.disk().write(repo.path(noted.file(AFTER)), image.content());
                repo.console().report("Recorded resolution for '" + path + "'.");
            }
        }
        for (String path : resolved) {
            repo.workTree().stage(path);
            repo.saveIndex();
            repo.console().report("Staged '" + path + "' using previous resolution.");
        }
        save(pending);
    }

    private List<String> textConflicts() throws IOException {
        Index index = repo.index();
        return index.unmerged().stream()
                .filter(path -> index.stages(path).stream()
                                .filter(entry ->
                                        entry.stage() > 1 && entry.blob().type() == FileMode.TYPE_FILE)
                                .count()
                        == 2)
                .toList();
    }

    /** The content of a working file. */
    public byte[] working(String path) throws IOException {
        return repo.disk()
                .read(repo.workTree().absolute(path))
                .orElseThrow(() -> new UnsupportedException("rerere of the missing file " + path));
    }

    private boolean replay(String path, ConflictImage image) throws IOException {
        for (Slot slot : solved(image.id())) {
            TextMerge.Result result = resolve(slot, image);
            if (result.conflicts() == 0) {
                repo.disk().write(repo.workTree().absolute(path), result.content());
                return true;
            }
        }
        return false;
    }

    private List<Slot> solved(String id) throws IOException {
        String folder = repo.path(CACHE + "/" + id);
        List<String> names = repo.disk().isDirectory(folder) ? repo.disk().list(folder) : List.of();
        return names.stream()
                .filter(name -> name.matches(AFTER + "(\\.\\d{1,6})?") && names.contains(name.replace(AFTER, BEFORE)))
                .map(name -> new Slot(id, Integer.parseInt("0" + name.replaceAll("\\D", ""))))
                .sorted(Comparator.comparingInt(Slot::variant))
                .toList();
    }

    private TextMerge.Result resolve(Slot slot, ConflictImage image) throws IOException {
        repo.disk().write(repo.path(slot.file("thisimage")), image.content());
        return mergeTexts(new Sides<>(stored(slot, BEFORE), image.content(), stored(slot, AFTER)));
    }

    private TextMerge.Result mergeTexts(Sides<byte[]> texts) throws IOException {
        return TextMerge.merge(
                texts,
                new Sides<>("base", "ours", "theirs"),
                MergeOptions.ofFiles(
                        MergeOptions.Style.of(repo.config()), MergeOptions.Favour.NEITHER, MergeOptions.MARKER_SIZE),
                false);
    }

    private byte[] stored(Slot slot, String image) throws IOException {
        return repo.disk().read(repo.path(slot.file(image))).orElse(new byte[0]);
    }

    private Slot note(ConflictImage image) throws IOException {
        Slot slot = new Slot(image.id(), 0);
        while (repo.has(slot.file(BEFORE)) || repo.has(slot.file(AFTER))) {
            slot = new Slot(image.id(), slot.variant + 1);
        }
        repo.disk().write(repo.path(slot.file(BEFORE)), image.content());
        return slot;
    }

    private Map<String, Slot> pending() throws IOException {
        Map<String, Slot> pending = new TreeMap<>(Index.PATH_ORDER);
        RECORD.matcher(repo.read(PENDING).orElse(""))
                .results()
                .forEach(found -> pending.put(
                        found.group(3),
                        new Slot(found.group(1), found.group(2) == null ? 0 : Integer.parseInt(found.group(2)))));
        return pending;
    }

    private void save(Map<String, Slot> pending) throws IOException {
        StringBuilder text = new StringBuilder();
        pending.forEach((path, slot) -> text.append(slot.id + slot.suffix() + "\t" + path + "\0"));
        repo.write(PENDING, text.toString());
    }

    /** The conflicts whose resolutions are awaited, as they were noted. */
    public Map<String, byte[]> noted() throws IOException {
        Map<String, byte[]> images = new LinkedHashMap<>();
        for (Map.Entry<String, Slot> file : pending().entrySet()) {
            images.put(file.getKey(), stored(file.getValue(), BEFORE));
        }
        return images;
    }

    /** The conflicted paths that are left to the user. */
    public List<String> remaining() throws IOException {
        Set<String> noted = pending().keySet();
        List<String> texts = textConflicts();
        return repo.index().unmerged().stream()
                .filter(path -> noted.contains(path) || !texts.contains(path))
                .toList();
    }

    /** Stops waiting for resolutions. */
    public void clear() throws IOException {
        if (!isEnabled()) {
            return;
        }
        for (Slot slot : pending().values()) {
            if (!repo.has(slot.file(AFTER))) {
                repo.delete(slot.file(BEFORE), slot.file("thisimage"));
                repo.disk().pruneEmpty(repo.path(CACHE + "/" + slot.id), repo.path(CACHE));
            }
        }
        repo.delete(PENDING);
    }

    /** Drops the resolutions of the present conflicts in these paths, and awaits new ones. */
    public void forget(Pathspec paths) throws IOException {
        Map<String, Slot> pending = pending();
        Index index = repo.index();
        index.unresolve(paths::matches);
        for (String path : textConflicts().stream().filter(paths::matches).toList()) {
            Sides<Blob> blobs = new Sides<>(1, 2, 3)
                    .map(stage -> index.get(path, stage).map(IndexEntry::blob).orElse(Blob.ABSENT));
            ConflictImage image =
                    ConflictImage.of(mergeTexts(TreeMerge.contents(repo, blobs)).content());
            Slot slot = null;
            for (Slot candidate : solved(image.id())) {
                if (slot == null
                        && resolve(candidate, ConflictImage.of(working(path))).conflicts() == 0) {
                    slot = candidate;
                }
            }
            if (slot == null) {
                repo.console().error("no remembered resolution for '" + path + "'");
                continue;
            }
            repo.delete(slot.file(AFTER));
            repo.disk().write(repo.path(slot.file(BEFORE)), image.content());
            pending.put(path, slot);
            repo.console().report("Updated preimage for '" + path + "'\nForgot resolution for '" + path + "'");
        }
        save(pending);
    }
}
