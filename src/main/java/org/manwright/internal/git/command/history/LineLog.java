package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.ObjectId;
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
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git log -L}: which commits changed some lines. */
record LineLog(Repo repo, Arguments arguments) {
    private static final Pattern TARGET =
            Pattern.compile("(\\^?:(?:[^:\\\\]|\\\\.)+|(?:\\d*|\\^?/.*?/)(?:,(?:[-+]?\\d*|/.*?/))?):(.+)");

    /** A change to a file, and the lines that are followed in its newer side. */
    record Touch(Change change, BitSet lines) {}

    /** The lines as they stand in a parent, by path, and the changes to them since. */
    private record Step(Map<String, BitSet> lines, List<Touch> touches) {}

    /** The lines that the options choose in the one commit from which the walk starts. */
    private Map<String, BitSet> chosen(RevCommit tip) throws IOException {
        Map<String, List<String>> ranges = new LinkedHashMap<>();
        for (String word : arguments.values("-L")) {
            Matcher parts = TARGET.matcher(word);
            if (!parts.matches()) {
                throw GitException.fatal("-L argument not 'start,end:file' or ':funcname:file': " + word);
            }
            ranges.computeIfAbsent(Pathspec.fromTop(repo, parts.group(2)), path -> new ArrayList<>())
                    .add(parts.group(1));
        }
        Map<String, BitSet> lines = new HashMap<>();
        for (Map.Entry<String, List<String>> file : ranges.entrySet()) {
            Blob blob = repo.files(tip).get(file.getKey());
            if (blob == null) {
                throw GitException.fatal("There is no path " + file.getKey() + " in the commit");
            }
            lines.put(
                    file.getKey(),
                    LineRanges.parse(
                            repo, file.getValue(), new RawText(repo.objects().bytes(blob.id())), file.getKey()));
        }
        return lines;
    }

    /**
     * Narrows a history to the commits that changed the lines, and gives their changes. A merge hands the lines to the first
     * parent that has them unchanged. Failing that it hands them to every parent, and is listed with no changes.
     */
    Map<RevCommit, List<Touch>> trace(Selection selection, History history) throws IOException {
        if (!selection.paths().isEmpty()) {
            throw GitException.fatal("-L<range>:<file> cannot be used with pathspec");
        }
        List<ObjectId> bottoms = selection.tips().stream()
                .filter(Selection.Tip::excluded)
                .map(Selection.Tip::id)
                .toList();
        List<Selection.Tip> tips = selection.tips().stream()
                .filter(tip -> !bottoms.contains(tip.id()))
                .toList();
        if (tips.size() != 1) {
            throw GitException.fatal(
                    tips.isEmpty()
                            ? "No commit specified?"
                            : "More than one commit to dig from: " + tips.get(1).name() + " and "
                                    + tips.get(0).name() + "?");
        }
        RevCommit tip = repo.commit(tips.get(0).id());
        Map<RevCommit, Map<String, BitSet>> pending = new HashMap<>(Map.of(tip, chosen(tip)));
        Map<RevCommit, List<Touch>> found = new HashMap<>();
        for (RevCommit commit : history.walked()) {
            Map<String, BitSet> lines = pending.getOrDefault(commit, Map.of());
            Map<RevCommit, Step> steps = new LinkedHashMap<>();
            for (RevCommit parent : commit.getParents()) {
                if (steps.isEmpty() || !arguments.has("--first-parent")) {
                    steps.put(parent, back(lines, repo.files(parent), commit));
                }
            }
            steps.entrySet().stream()
                    .filter(step -> step.getValue().touches.isEmpty())
                    .findFirst()
                    .ifPresent(unchanged -> steps.keySet().retainAll(Set.of(unchanged.getKey())));
            List<Touch> touches = (steps.isEmpty()
                            ? back(lines, Map.of(), commit)
                            : steps.values().iterator().next())
                    .touches;
            history.simplify(commit, List.copyOf(steps.keySet()), touches.isEmpty());
            if (!touches.isEmpty()) {
                found.put(commit, commit.getParentCount() > 1 ? List.of() : touches);
            }
            steps.forEach((parent, step) ->
                    step.lines.forEach((path, older) -> pending.computeIfAbsent(parent, key -> new HashMap<>())
                            .computeIfAbsent(path, key -> new BitSet())
                            .or(older)));
        }
        return found;
    }

    private Step back(Map<String, BitSet> lines, Map<String, Blob> before, RevCommit commit) throws IOException {
        List<Change> changes = Changes.between(before, repo.files(commit), Pathspec.ALL).stream()
                .filter(change -> change.status() == 'D' || lines.containsKey(change.path()))
                .toList();
        Step step = new Step(new HashMap<>(lines), new ArrayList<>());
        for (Change change : arguments.has("--no-renames") ? changes : Renames.detect(repo, changes)) {
            BitSet newer = lines.get(change.path());
            if (newer != null && change.status() != 'D') {
                List<Edit> edits = FileDiff.of(repo, change, DiffOptions.fixed("--text", "--no-indent-heuristic"))
                        .edits();
                step.lines.remove(change.path());
                step.lines.put(change.oldPath(), older(newer, edits));
                if (edits.stream().anyMatch(edit -> touches(edit, newer))) {
                    step.touches.add(new Touch(change, newer));
                }
            }
        }
        return step;
    }

    private static boolean touches(Edit edit, BitSet lines) {
        return edit.getLengthB() > 0
                ? !lines.get(edit.getBeginB(), edit.getEndB()).isEmpty()
                : edit.getBeginB() > 0 && lines.get(edit.getBeginB() - 1) && lines.get(edit.getBeginB());
    }

    private static BitSet older(BitSet lines, List<Edit> edits) {
        BitSet kept = (BitSet) lines.clone();
        BitSet older = new BitSet();
        for (Edit edit : edits) {
            older.set(edit.getBeginA(), edit.getEndA(), touches(edit, lines));
            kept.clear(edit.getBeginB(), edit.getEndB());
        }
        kept.stream()
                .forEach(line -> older.set(line
                        + edits.stream()
                                .filter(edit -> edit.getEndB() <= line)
                                .mapToInt(edit -> edit.getLengthA() - edit.getLengthB())
                                .sum()));
        return older;
    }
}
