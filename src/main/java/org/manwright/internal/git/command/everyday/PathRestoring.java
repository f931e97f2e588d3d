package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TextMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Copies paths from a tree or the index, for {@code restore} and {@code checkout}.
 *
 * @param source a tree, or null for the index
 * @param overlay whether paths that the source lacks are kept
 */
record PathRestoring(
        Repo repo, Arguments arguments, @Nullable ObjectId source, boolean staged, boolean files, boolean overlay) {
    static final Options OPTIONS =
            Options.of("-q|--quiet -2|--ours -3|--theirs -m|--merge --conflict= --overlay --progress");

    /** Returns the exit status. With {@code counting}, it says how many files it wrote. */
    int run(List<String> words, boolean counting) throws IOException {
        if (source != null && (stage() != 0 || merges())) {
            throw GitException.fatal("'--merge', '--ours', or '--theirs' cannot be used when checking out of a tree");
        }
        Pathspec paths = Pathspec.parse(repo, words);
        Index index = repo.index();
        if (merges()) {
            index.unresolve(paths::matches);
        }
        Map<String, Blob> wanted = source == null ? index.files() : repo.files(source);
        Set<String> known = new TreeSet<>(Index.PATH_ORDER);
        known.addAll(wanted.keySet());
        if (source == null || !overlay) {
            known.addAll(index.paths());
        }
        known.removeIf(path -> !paths.matches(path)
                || index.get(path, 0)
                        .filter(entry -> entry.has(IndexEntry.Flag.SKIP_WORKTREE)
                                && (source == null || entry.blob().equals(wanted.getOrDefault(path, entry.blob()))))
                        .isPresent());
        paths.requireKnown(known);
        if (!checkUnmerged(known.stream()
                .filter(path -> index.isUnmerged(path) && !wanted.containsKey(path))
                .toList())) {
            return 1;
        }
        int written = 0;
        int recreated = 0;
        for (String path : known) {
            if (source != null || !index.isUnmerged(path)) {

                written += restore(
                                path,
                                source == null
                                        ? index.stages(path).get(0).blob()
                                        : wanted.getOrDefault(path, Blob.ABSENT))
                        ? 1
                        : 0;
            } else if (stage() != 0) {
                IndexEntry side = index.get(path, stage()).orElse(null);
                write(path, side == null ? Blob.ABSENT : side.blob());
                if (side != null) {
                    index.put(side.with(repo.workTree().stamp(path)));
                    written++;
                }
            } else if (merges()) {
                recreateConflict(path);
                recreated++;
            }
        }
        repo.saveIndex();
        if (counting && recreated > 0) {
            repo.console().report("Recreated " + Quoting.plural(recreated, "merge conflict"));
        }
        if (counting && (recreated == 0 || written > 0)) {
            repo.console()
                    .report("Updated " + Quoting.plural(written, "path") + " from "
                            + (source == null ? "the index" : repo.abbreviate(source)));
        }
        String head =
                repo.refs().resolve(Constants.HEAD).orElse(ObjectId.zeroId()).name();
        return new Hooks(repo).run("post-checkout", head, head, "0");
    }

    private int stage() {
        return arguments
                .last("--ours", "--theirs")
                .map(use -> use.is("--ours") ? 2 : 3)
                .orElse(0);
    }

    private boolean merges() {
        return arguments.hasAny("--merge", "--conflict");
    }

    private boolean checkUnmerged(List<String> unmerged) throws IOException {
        boolean fine = true;
        for (String path : unmerged) {
            String fault = "is unmerged";
            if (arguments.hasAny("--force", "--ignore-unmerged")) {
                if (!arguments.has("-q")) {
                    repo.console().warning("path '" + path + "' " + fault);
                }
                continue;
            }
            if (stage() != 0) {
                fault = repo.index().get(path, stage()).isPresent() || !overlay
                        ? ""
                        : "does not have " + (stage() == 2 ? "our" : "their") + " version";
            } else if (merges()) {
                fault = repo.index().get(path, 2).isPresent()
                                && repo.index().get(path, 3).isPresent()
                        ? ""
                        : "does not have all necessary versions";
            }
            if (!fault.isEmpty()) {
                repo.console().error("path '" + path + "' " + fault);
                fine = false;
            }
        }
        return fine;
    }

    private boolean restore(String path, Blob blob) throws IOException {
        boolean entryChanges = !repo.index()
                .get(path, 0)
                .map(IndexEntry::blob)
                .orElse(Blob.ABSENT)
                .equals(blob);
        boolean written = files && (entryChanges || !repo.workTree().read(path).equals(blob)) && write(path, blob);
        if (staged && files && entryChanges && repo.index().get(path, 0).isPresent()) {
            // The entry is made anew, without its marks.
            repo.index().remove(path);
        }
        if (staged) {
            repo.index().set(path, blob);
        }
        if (files && blob.exists() && (staged || source == null)) {
            repo.index()
                    .put(repo.index().stages(path).get(0).with(repo.workTree().stamp(path)));
        }
        return written;
    }

    private boolean write(String path, Blob blob) throws IOException {
        if (blob.exists()) {
            repo.workTree().write(path, blob);
        } else {
            repo.workTree().delete(path);
        }
        return blob.exists();
    }

    private void recreateConflict(String path) throws IOException {
        arguments.allowValues("--conflict", "merge", "diff3", "zdiff3");
        MergeOptions usual = MergeOptions.of(repo, List.of());
        MergeOptions options = arguments
                .value("--conflict")
                .map(style -> usual.with(MergeOptions.Style.valueOf(style.toUpperCase(Locale.ROOT))))
                .orElse(usual);
        byte[] merged = TextMerge.merge(
                        new Sides<>(text(path, 1), text(path, 2), text(path, 3)),
                        new Sides<>("base", "ours", "theirs"),
                        options,
                        false)
                .content();
        write(
                path,
                new Blob(
                        repo.index().get(path, 2).orElseThrow().blob().mode(),
                        repo.objects().insert(Constants.OBJ_BLOB, merged)));
    }

    private byte[] text(String path, int stage) throws IOException {
        IndexEntry entry = repo.index().get(path, stage).orElse(null);
        byte[] content =
                entry == null ? new byte[0] : repo.objects().bytes(entry.blob().id());
        if (RawText.isBinary(content)) {
            throw new UnsupportedException("recreating a conflict in the binary file " + path);
        }
        return content;
    }
}
