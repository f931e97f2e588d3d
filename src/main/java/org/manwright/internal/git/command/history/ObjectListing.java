package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The lines that {@code rev-list --objects} adds: the tags, trees and blobs that the excluded side lacks. */
final class ObjectListing {
    static final Options OPTIONS =
            Options.exact("--objects --objects-edge --object-names --no-object-names --filter= --missing=");

    private final Repo repo;
    private final Arguments arguments;
    private final Selection selection;
    private final Set<ObjectId> seen = new HashSet<>();
    private final Set<RevCommit> edges = new LinkedHashSet<>();
    private final List<String> lines = new ArrayList<>();
    private String filter = "";
    private Pathspec paths = Pathspec.ALL;

    ObjectListing(Repo repo, Arguments arguments, Selection selection, List<LogEntry> entries) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.selection = selection;
        arguments.allowValues("--missing", "error", "print", "allow-any");
        if (arguments.hasAny("--objects", "--objects-edge")) {
            list(entries);
        } else if (arguments.has("--filter")) {
            throw GitException.fatal("object filtering requires --objects");
        }
    }

    List<String> lines() {
        return lines;
    }

    /** The excluded commits on which the others build, if they are asked for. */
    String edges() {
        return edges.stream()
                .filter(edge -> arguments.has("--objects-edge"))
                .map(edge -> "-" + edge.name() + "\n")
                .collect(Collectors.joining());
    }

    private void list(List<LogEntry> entries) throws IOException {
        List<RevCommit> bottoms = selection.commits(repo, Selection.Tip::excluded);
        Set<RevCommit> hidden = new HashSet<>(new Ancestry(repo).range(bottoms, List.of()));
        for (LogEntry entry : entries) {
            for (RevCommit parent : entry.commit().getParents()) {
                if (hidden.contains(parent) && edges.add(parent)) {
                    add(repo.commit(parent).getTree(), "");
                }
            }
        }
        lines.clear();
        paths = selection.paths();
        filter = arguments.value("--filter").orElse("");
        if (!filter.matches("|blob:none|blob:limit=\\d{1,9}|tree:0")
                || arguments.count("--filter") > 1
                || (!paths.isEmpty()
                        && (!bottoms.isEmpty()
                                || paths.items().stream().anyMatch(item -> item.glob() != null || item.exclude())))) {
            throw new UnsupportedException("git rev-list --objects with this filter or these paths");
        }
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
            if (!filter.equals("tree:0")) {
                add(entry.commit().getTree(), "");
            }
        }
    }

    private void add(ObjectId id, String path) throws IOException {
        if (!seen.add(id)) {
            return;
        }
        lines.add(id.name()
                + (arguments
                                .last("--object-names", "--no-object-names")
                                .filter(use -> use.is("--no-object-names"))
                                .isEmpty()
                        ? " " + path
                        : ""));
        if (repo.parse(id) instanceof RevTree tree) {
            try (TreeWalk walk = new TreeWalk(repo.objects())) {
                walk.addTree(tree);
                while (walk.next()) {
                    String inner = (path.isEmpty() ? "" : path + "/") + walk.getNameString();
                    if (walk.isSubtree()
                            ? leadsToPaths(inner)
                            : walk.getRawMode(0) != Blob.GITLINK
                                    && paths.matches(inner)
                                    && passes(walk.getObjectId(0))) {
                        add(walk.getObjectId(0), inner);
                    }
                }
            }
        }
    }

    private boolean leadsToPaths(String folder) {
        return paths.matches(folder)
                || paths.items().stream().anyMatch(item -> item.path().startsWith(folder + "/"));
    }

    private boolean passes(ObjectId blob) throws IOException {
        return !filter.startsWith("blob:")
                || (!filter.equals("blob:none")
                        && repo.objects().bytes(blob).length < Long.parseLong(filter.replaceAll("\\D", "")));
    }
}
