package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git log -L}: which commits changed some lines. Its patches differ between releases, so it needs {@code -s}. */
record LineLog(Repo repo, Arguments arguments) {
    private static final Pattern TARGET = Pattern.compile("(:[^:]+|[^:]*):(.+)");

    Set<RevCommit> commits(Selection selection) throws IOException {
        List<RevCommit> tips = selection.commits(repo, tip -> !tip.excluded());
        if (!arguments.has("--no-patch")
                || arguments.hasAny("--graph", "--parents")
                || tips.size() != 1
                || !selection.paths().isEmpty()) {
            throw new UnsupportedException("git log -L other than with --no-patch, from one commit");
        }
        Map<String, List<String>> ranges = new LinkedHashMap<>();
        for (String word : arguments.values("-L")) {
            Matcher parts = TARGET.matcher(word);
            if (!parts.matches()) {
                throw GitException.usage("git log -L " + word);
            }
            ranges.computeIfAbsent(Pathspec.fromTop(repo, parts.group(2)), path -> new ArrayList<>())
                    .add(parts.group(1));
        }
        Set<RevCommit> found = new HashSet<>();
        for (Map.Entry<String, List<String>> file : ranges.entrySet()) {
            Blob blob = repo.files(tips.get(0)).get(file.getKey());
            if (blob == null) {
                throw GitException.fatal("There is no path " + file.getKey() + " in the commit");
            }
            trace(
                    tips.get(0),
                    file.getKey(),
                    LineRanges.parse(file.getValue(), new RawText(repo.objects().bytes(blob.id())), file.getKey()),
                    found);
        }
        return found;
    }

    /** The lines as they stand in a parent, and whether the commit changed them. */
    private record Step(RevCommit parent, String path, BitSet lines, boolean touched) {}

    /** A merge hands the lines to the first parent that has them unchanged, and failing that to every parent. */
    private void trace(RevCommit tip, String path, BitSet lines, Set<RevCommit> found) throws IOException {
        Deque<Step> pending = new ArrayDeque<>(List.of(new Step(tip, path, lines, false)));
        Set<Step> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Step here = pending.remove();
            List<Step> steps = new ArrayList<>();
            for (RevCommit parent : here.parent.getParents()) {
                if (steps.isEmpty() || !arguments.has("--first-parent")) {
                    steps.add(back(here, repo.commit(parent)));
                }
            }
            Optional<Step> unchanged =
                    steps.stream().filter(step -> !step.touched).findFirst();
            if (unchanged.isEmpty()) {
                found.add(here.parent);
            }
            unchanged.map(List::of).orElse(steps).stream()
                    .filter(step -> !step.lines.isEmpty() && seen.add(step))
                    .forEach(pending::add);
        }
    }

    private Step back(Step here, RevCommit parent) throws IOException {
        Change change =
                Renames.detect(repo, Changes.between(repo.files(parent), repo.files(here.parent), Pathspec.ALL))
                        .stream()
                        .filter(each -> each.path().equals(here.path))
                        .findFirst()
                        .orElse(null);
        if (change == null) {
            return new Step(parent, here.path, here.lines, false);
        }
        List<Edit> edits = FileDiff.of(repo, change, DiffOptions.fixed("--text", "--no-indent-heuristic"))
                .edits();
        BitSet kept = (BitSet) here.lines.clone();
        BitSet older = new BitSet();
        boolean touched = false;
        for (Edit edit : edits) {
            boolean inside = edit.getLengthB() > 0
                    ? !here.lines.get(edit.getBeginB(), edit.getEndB()).isEmpty()
                    : edit.getBeginB() > 0 && here.lines.get(edit.getBeginB() - 1) && here.lines.get(edit.getBeginB());
            older.set(edit.getBeginA(), edit.getEndA(), inside);
            kept.clear(edit.getBeginB(), edit.getEndB());
            touched |= inside;
        }
        kept.stream()
                .forEach(line -> older.set(line
                        + edits.stream()
                                .filter(edit -> edit.getEndB() <= line)
                                .mapToInt(edit -> edit.getLengthA() - edit.getLengthB())
                                .sum()));
        return new Step(parent, change.oldPath(), older, touched);
    }
}
