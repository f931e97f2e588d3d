package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Copies history from one repository to another. */
record Transfer(Repo from, Repo to) {
    /** From this many objects on, they are kept as a pack. */
    private static final int UNPACK_LIMIT = 100;

    /** Copies what the receiver lacks, and records where its history is now cut. */
    void copy(Collection<ObjectId> tips, Depth depth) throws IOException {
        Set<ObjectId> shallow = new TreeSet<>(to.objects().getShallowCommits());
        Set<ObjectId> ends = from.objects().getShallowCommits();
        Depth.Cut cut = depth.cut(from, commits(tips), shallow);
        List<RevCommit> starts = commits(tips);
        for (RevCommit commit : cut.kept()) {
            if (!cut.boundary().contains(commit) && !ends.contains(commit) && shallow.remove(commit)) {
                starts.addAll(List.of(commit.getParents()));
            }
        }
        shallow.addAll(cut.boundary());
        Set<RevObject> objects = new LinkedHashSet<>(missingCommits(starts, shallow));
        boolean cloning = depth.arguments().declares("--bare");
        for (RevObject commit : objects) {
            if (ends.contains(commit)
                    && shallow.add(commit)
                    && !cloning
                    && !depth.limits()
                    && !depth.arguments().has("--update-shallow")) {
                throw new UnsupportedException("a fetch from a shallow repository without --update-shallow");
            }
        }
        addContents(objects, tips);
        if (!objects.isEmpty() && (cloning || depth.arguments().has("--keep") || objects.size() >= UNPACK_LIMIT)) {
            new Reachable(from, objects).packInto(to);
        } else {
            new Reachable(from, objects).copyTo(to);
        }
        if (shallow.isEmpty()) {
            to.delete("shallow");
        } else {
            to.write("shallow", shallow.stream().map(id -> id.name() + "\n").collect(Collectors.joining()));
        }
    }

    /** Whether the receiver would get a commit without its parents. */
    boolean cutsHistory(ObjectId tip) throws IOException {
        return !Collections.disjoint(
                missingCommits(commits(List.of(tip)), to.objects().getShallowCommits()),
                from.objects().getShallowCommits());
    }

    private List<RevCommit> commits(Collection<ObjectId> tips) throws IOException {
        List<RevCommit> commits = new ArrayList<>();
        for (ObjectId tip : tips) {
            if (from.peel(tip) instanceof RevCommit commit) {
                commits.add(commit);
            }
        }
        return commits;
    }

    private Set<RevCommit> missingCommits(List<RevCommit> starts, Set<ObjectId> boundary) throws IOException {
        Set<RevCommit> missing = new LinkedHashSet<>();
        Deque<RevCommit> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            RevCommit commit = from.commit(open.remove());
            if (!to.objects().has(commit) && missing.add(commit) && !boundary.contains(commit)) {
                open.addAll(List.of(commit.getParents()));
            }
        }
        return missing;
    }

    /** Adds the missing tags, trees and blobs of the commits and the tips. */
    private void addContents(Set<RevObject> objects, Collection<ObjectId> tips) throws IOException {
        List<ObjectId> roots = new ArrayList<>();
        for (RevObject commit : objects) {
            roots.add(from.commit(commit).getTree());
        }
        for (ObjectId tip : tips) {
            RevObject at = from.parse(tip);
            for (; at instanceof RevTag tag; at = from.parse(tag.getObject())) {
                if (!to.objects().has(tag)) {
                    objects.add(tag);
                }
            }
            if (!(at instanceof RevCommit)) {
                roots.add(at);
            }
        }
        for (RevObject object : Reachable.from(from, roots, List.of()).objects()) {
            if (!to.objects().has(object) || object.equals(ObjectStore.EMPTY_TREE)) {
                objects.add(object);
            }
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
            } else if (path.matches("objects/(pack|\\p{XDigit}{2})/.*")) {
                to.disk()
                        .writeReadOnly(
                                to.path(path), from.disk().read(from.path(path)).orElseThrow());
            } else {
                to.disk().write(to.path(path), from.disk().read(from.path(path)).orElseThrow());
            }
        }
        to.objects().rescanPacks();
    }
}
