package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.StringJoiner;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The merge of one unmerged path in the index and working tree, as {@code git merge-one-file} does it. */
public record OneFileMerge(Repo repo, String path, Sides<Blob> blobs) {
    /** Says whether the path was merged. Otherwise it has explained why not. The index is not saved. */
    public boolean run() throws IOException {
        String fault = blobs.ours().exists() && blobs.theirs().exists() ? mergeText() : delete();
        if (fault.isEmpty()) {
            repo.workTree().stage(path);
        } else {
            repo.console().report("ERROR: " + fault);
        }
        return fault.isEmpty();
    }

    private String delete() throws IOException {
        Blob kept = blobs.ours().exists() ? blobs.ours() : blobs.theirs();
        if (!blobs.base().exists()) {
            throw new UnsupportedException("git merge-one-file of the new file " + path);
        }
        if (kept.exists() && !kept.id().equals(blobs.base().id())) {
            Sides<String> ids = blobs.map(blob -> blob.exists() ? blob.id().name() : "");
            return path + ": Not handling case " + ids.base() + " -> " + ids.ours() + " -> " + ids.theirs();
        }
        if (kept.mode() != blobs.base().mode()) {
            return "File " + path + " deleted on one branch but had its\nERROR: permissions changed on the other.";
        }
        if (blobs.ours().exists()) {
            say("Removing " + path);
            repo.workTree().delete(path);
        }
        return "";
    }

    private String mergeText() throws IOException {
        if (blobs.ours().mode() == Blob.LINK || blobs.theirs().mode() == Blob.LINK) {
            return path + ": Not merging symbolic link changes.";
        }
        // Git fails to unpack the empty blob as the base of two additions, unless the repository happens to hold it.
        if (!blobs.base().exists()
                && (blobs.ours().id().equals(blobs.theirs().id())
                        || !repo.objects().has(ObjectStore.hash(Constants.OBJ_BLOB, new byte[0])))) {
            throw new UnsupportedException("a simple merge of " + path + ", which both sides added");
        }
        if (blobs.any(blob -> blob.mode() == Blob.GITLINK)
                || TreeMerge.contents(repo, blobs).any(FileDiff::isBinary)) {
            throw new UnsupportedException("a simple merge of " + path + ", which is no text");
        }
        say(blobs.base().exists() ? "Auto-merging " + path : "Added " + path + " in both, but differently.");
        TextMerge.Result text = TextMerge.merge(
                TreeMerge.contents(repo, blobs),
                MergeDriver.SCRATCH,
                MergeOptions.ofFiles(
                        MergeOptions.Style.of(repo.config()), MergeOptions.Favour.NEITHER, MergeOptions.MARKER_SIZE),
                true);
        repo.workTree().write(path, blobs.ours().mode(), text.content());

        StringJoiner faults = new StringJoiner(", ", "", " in " + path).setEmptyValue("");
        if (text.conflicts() > 0 || !blobs.base().exists()) {
            faults.add("content conflict");
        }
        if (blobs.ours().mode() != blobs.theirs().mode()) {
            Sides<String> modes = blobs.map(blob -> blob.exists() ? blob.octalMode() : "");
            faults.add("permissions conflict: " + modes.base() + "->" + modes.ours() + "," + modes.theirs());
        }
        return faults.toString();
    }

    private void say(String line) throws IOException {
        repo.console().println(line);
        repo.console().flush();
    }
}
