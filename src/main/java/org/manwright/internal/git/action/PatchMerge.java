package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.patch.FilePatch;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexFile;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** The fallback of {@code git am -3}: applies a patch to the blobs that it was made from, and merges the result. */
public record PatchMerge(Repo repo, List<String> applyOptions, boolean quiet) {
    private static final String SCRATCH_INDEX = "rebase-apply/patch-merge-index";

    /** Says whether the merge was clean. */
    public boolean merge(byte[] patch, String source, String label) throws IOException {
        repo.console().flush();
        Map<String, Blob> ours = repo.files(repo.headTree());
        Map<String, Blob> base = new TreeMap<>(Index.PATH_ORDER);
        for (FilePatch file : Applier.with(repo, applyOptions).read(patch, source)) {
            String path = file.before().path();
            ObjectId id = Applier.original(repo, file)
                    .orElse(
                            file.hunks().isEmpty() && ours.containsKey(path)
                                    ? ours.get(path).id()
                                    : null);
            if (id != null && file.before().exists()) {
                base.put(
                        path,
                        new Blob(
                                file.before().mode() == 0
                                        ? Blob.FILE
                                        : file.before().mode(),
                                id));
            } else if (file.before().exists()) {
                repo.console()
                        .error((file.hunks().isEmpty()
                                        ? "mode change for " + path + ", which is not in current HEAD"
                                        : "sha1 information is lacking or useless (" + path + ").")
                                + "\nerror: could not build fake ancestor");
                return false;
            }
        }
        // Git stores both trees that it makes up, and leaves them dangling.
        Index.of(base).writeTree(repo.objects());
        say("Using index info to reconstruct a base tree...");
        for (Change change : Changes.between(ours, base, Pathspec.ALL)) {
            if (change.after().exists()) {
                say(change.status() + "\t" + repo.quote(change.path()));
            }
        }
        IndexFile.write(repo.disk(), repo.path(SCRATCH_INDEX), Index.of(base));
        Repo scratch =
                repo.context().with("GIT_INDEX_FILE", repo.path(SCRATCH_INDEX)).repo();
        if (!Applier.applyAll(
                scratch,
                Stream.concat(applyOptions.stream(), Stream.of("--cached")).toList(),
                patch,
                source)) {
            repo.console().error("Did you hand edit your patch?\nIt does not apply to blobs recorded in its index.");
            return false;
        }
        scratch.index().writeTree(repo.objects());
        say("Falling back to patching base and 3-way merge...");
        Merged merged = TreeMerge.merge(
                repo,
                new Sides<>(base, ours, scratch.index().files()),
                new Sides<>("constructed fake ancestor", Constants.HEAD, label),
                MergeOptions.of(repo, List.of()));
        boolean applied = merged.checkOut(repo, ours);
        for (String message : applied ? merged.messages() : List.<String>of()) {
            say(message);
        }
        if (applied) {
            repo.console().flush();
        }
        if (!applied || !merged.isClean()) {
            new Rerere(repo).run(Optional.empty());
            repo.console().error("Failed to merge in the changes.");
        }
        return applied && merged.isClean();
    }

    private void say(String line) throws IOException {
        if (!quiet) {
            repo.console().println(line);
        }
    }
}
