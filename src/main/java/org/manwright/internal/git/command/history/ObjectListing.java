package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** The lines that {@code rev-list --objects} adds: the tags, trees and blobs that the excluded side lacks. */
final class ObjectListing {
    private final Repo repo;
    private final Selection selection;
    private final boolean named;
    private final Set<ObjectId> seen = new HashSet<>();
    private final List<String> lines = new ArrayList<>();

    ObjectListing(Repo repo, Selection selection, boolean named) {
        this.repo = repo;
        this.selection = selection;
        this.named = named;
    }

    List<String> of(List<LogEntry> entries) throws IOException {
        if (!selection.paths().isEmpty()) {
            throw new UnsupportedException("git rev-list --objects with paths");
        }
        List<RevCommit> bottoms = selection.commits(repo, Selection.Tip::excluded);
        Set<RevCommit> hidden = new HashSet<>(new Ancestry(repo).range(bottoms, List.of()));
        for (LogEntry entry : entries) {
            for (RevCommit parent : entry.commit().getParents()) {
                if (hidden.contains(parent)) {
                    add(repo.commit(parent).getTree(), "");
                }
            }
        }
        lines.clear();
        for (Selection.Tip tip : selection.tips()) {
            RevObject object = repo.parse(tip.id());
            if (tip.excluded() && !(repo.peel(object) instanceof RevCommit)) {
                throw new UnsupportedException("git rev-list --objects ^" + tip.name());
            }
            while (!tip.excluded() && object instanceof RevTag tag) {
                add(tag, tag.getTagName());
                object = repo.parse(tag.getObject());
            }
            if (!tip.excluded() && !(object instanceof RevCommit)) {
                add(object, tip.name().replaceFirst("^[^:]*:?", ""));
            }
        }
        for (LogEntry entry : entries) {
            add(entry.commit().getTree(), "");
        }
        return lines;
    }

    private void add(ObjectId id, String path) throws IOException {
        if (!seen.add(id)) {
            return;
        }
        lines.add(id.name() + (named ? " " + path : ""));
        if (repo.parse(id) instanceof RevTree tree) {
            try (TreeWalk walk = new TreeWalk(repo.objects())) {
                walk.addTree(tree);
                while (walk.next()) {
                    if (walk.getRawMode(0) != Blob.GITLINK) {
                        add(walk.getObjectId(0), (path.isEmpty() ? "" : path + "/") + walk.getNameString());
                    }
                }
            }
        }
    }
}
