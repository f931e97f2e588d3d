package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Copies history from one repository to another. */
record Transfer(Repo from, Repo to) {
    /** From this many objects on, they are kept as a pack. */
    private static final int UNPACK_LIMIT = 100;

    void copy(Collection<ObjectId> tips) throws IOException {
        Reachable missing =
                Reachable.from(from, tips, to.refs().list(Constants.R_REFS).values());
        for (ObjectId boundary : from.objects().getShallowCommits()) {
            if (missing.objects().contains(boundary) && !to.objects().has(boundary)) {
                throw new UnsupportedException("a transfer of a shallow history");
            }
        }
        if (missing.objects().size() < UNPACK_LIMIT) {
            missing.copyTo(to);
        } else {
            missing.packInto(to);
        }
    }

    /** Copies the newest commits of each tip, and records where the history is cut. */
    void copyShallow(Collection<ObjectId> tips, int depth) throws IOException {
        Set<ObjectId> roots = new LinkedHashSet<>();
        Set<RevCommit> commits = new LinkedHashSet<>();
        List<RevCommit> level = new ArrayList<>();
        for (ObjectId tip : tips) {
            level.add(from.commit(tip));
        }
        Set<String> boundary = new TreeSet<>();
        for (int reached = 1; reached <= depth && !level.isEmpty(); reached++) {
            List<RevCommit> parents = new ArrayList<>();
            for (RevCommit commit : level) {
                if (commits.add(from.commit(commit))) {
                    roots.add(commit.getTree());
                    parents.addAll(List.of(commit.getParents()));
                    if (reached == depth) {
                        boundary.add(commit.name() + "\n");
                    }
                }
            }
            level = parents;
        }
        Set<RevObject> objects = new LinkedHashSet<>(commits);
        objects.addAll(Reachable.from(from, roots, List.of()).objects());
        new Reachable(from, objects).packInto(to);
        if (!boundary.isEmpty()) {
            to.write("shallow", String.join("", boundary));
        }
    }

    /** Copies every file of objects, reachable or not, as a local clone does. */
    void copyFiles(String folder) throws IOException {
        from.context().checkDeadline();
        for (String name : from.disk().list(from.path(folder))) {
            String path = folder + "/" + name;
            if (Files.isSymbolicLink(from.disk().hostLink(from.path(path)))) {
                throw new UnsupportedException("cloning a repository with the link " + path);
            }
            if (from.disk().isDirectory(from.path(path))) {
                copyFiles(path);
            } else {
                to.disk().write(to.path(path), from.disk().read(from.path(path)).orElseThrow());
            }
        }
        to.objects().rescanPacks();
    }
}
