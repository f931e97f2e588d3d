package org.manwright.internal.git.command.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.LineDiff;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;

/**
 * Traces lines to the commits that brought them in. JGit's {@code BlameGenerator} takes only a {@code Repository}, and
 * has no way to stop at the bottom of a range, keep to first parents, follow moved lines or name a line's previous version.
 */
final class Blame {
    static final Options OPTIONS =
            Options.exact("-w -M[=] -C[=] --minimal --diff-algorithm= --ignore-rev= --ignore-revs-file=");

    /** A file in a commit, or in the working tree if there is no commit. */
    record Version(@Nullable RevCommit commit, String path, Blob blob) {}

    /** A line of the final file, and where it stands in some version. Both count from 0. */
    record Line(int index, Version version, int origin) {}

    private final Repo repo;
    private final Arguments arguments;
    private final BlameCourse course;
    private final LineDiff algorithm;
    private final BitSet guessed = new BitSet();
    private final BitSet unblamable = new BitSet();
    private final Set<RevCommit> ignored = new HashSet<>();
    private final Map<Version, Version> previous = new HashMap<>();
    private final Map<Version, List<Line>> suspects = new LinkedHashMap<>();

    Blame(Repo repo, Arguments arguments, BlameCourse course) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.course = course;
        this.algorithm = DiffOptions.porcelain(repo, arguments).algorithm();
        List<String> files = new ArrayList<>(repo.config().values("blame.ignoreRevsFile"));
        files.addAll(arguments.values("--ignore-revs-file"));
        for (String file : files.subList(files.lastIndexOf("") + 1, files.size())) {
            String list = repo.disk()
                    .text(Disk.join(repo.top(), file))
                    .orElseThrow(() -> GitException.fatal("could not open object name list: " + file));
            for (String name : list.lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList()) {
                if (!ObjectId.isId(name)) {
                    throw GitException.fatal("invalid object name: " + name);
                }
                new Revisions(repo).commit(name).ifPresent(ignored::add);
            }
        }
        for (String name : arguments.values("--ignore-rev")) {
            ignored.add(Revisions.reporting(repo)
                    .commit(name)
                    .orElseThrow(() -> GitException.fatal("cannot find revision " + name + " to ignore")));
        }
    }

    BlameCourse course() {
        return course;
    }

    /** Whether a line got past an ignored commit by its likeness to an older one. */
    boolean isGuessed(Line line) {
        return guessed.get(line.index);
    }

    /** Whether an ignored commit keeps a line, as it resembles no older one. */
    boolean isUnblamable(Line line) {
        return unblamable.get(line.index);
    }

    Optional<Version> previous(Version version) {
        return Optional.ofNullable(previous.get(version));
    }

    /** The lines in the order in which they are settled. */
    List<Line> trace(Version start, BitSet wanted) throws IOException {
        List<Line> settled = new ArrayList<>();
        wanted.stream().forEach(index -> accuse(new Line(index, start, index)));
        while (!suspects.isEmpty()) {
            repo.context().checkDeadline();
            Version version = Collections.max(
                    suspects.keySet(),
                    Comparator.comparingInt(suspect -> suspect.commit == null
                            ? Integer.MAX_VALUE
                            : suspect.commit.getCommitTime() * (course.isReverse() ? -1 : 1)));
            List<Line> lines = Objects.requireNonNull(suspects.remove(version));
            lines.sort(Comparator.comparingInt(Line::origin));
            if (version.commit == null || !course.endsAt(version.commit)) {
                passOn(version, lines);
            }
            settled.addAll(lines);
        }

        return settled;
    }

    private void accuse(Line line) {
        suspects.computeIfAbsent(line.version, version -> new ArrayList<>()).add(line);
    }

    /** Takes out of the list the lines that a parent already had. */
    private void passOn(Version version, List<Line> lines) throws IOException {
        List<Version> olders = new ArrayList<>();
        for (RevCommit parent : course.next(version.commit)) {
            older(version, parent).ifPresent(olders::add);
        }
        olders.stream()
                .filter(older -> older.blob.id().equals(version.blob.id()))
                .findFirst()
                .ifPresent(same -> olders.retainAll(List.of(same)));
        for (Version older : olders) {
            previous.putIfAbsent(version, older);
            handOver(lines, older, common(text(older), text(version)));
        }
        for (Version older : ignored.contains(version.commit) ? olders : List.<Version>of()) {
            Map<Integer, Integer> likely = new HashMap<>();
            for (Edit edit : edits(text(older), text(version))) {
                if (lines.stream().anyMatch(line -> line.origin >= edit.getBeginB() && line.origin < edit.getEndB())) {
                    likely.putAll(new IgnoredEdits(text(older), text(version)).origins(edit));
                }
            }
            lines.forEach(line -> (likely.containsKey(line.origin) ? guessed : unblamable).set(line.index));
            handOver(lines, older, likely);
        }
        if (arguments.hasAny("-M", "-C")) {
            for (Version older : olders) {
                findMoved(version, lines, List.of(older), arguments.number("-M", 20));
            }
        }
        for (RevCommit parent : arguments.has("-C") ? course.next(version.commit) : List.<RevCommit>of()) {
            Map<String, Blob> now = files(version);
            Map<String, Blob> then = repo.files(parent);
            boolean everywhere = arguments.count("-C") > (then.containsKey(version.path) ? 2 : 1);
            List<Version> sources = then.entrySet().stream()
                    .filter(file -> file.getValue().type() == FileMode.TYPE_FILE
                            && (everywhere || !file.getValue().equals(now.get(file.getKey()))))
                    .map(file -> new Version(parent, file.getKey(), file.getValue()))
                    .filter(source -> !olders.contains(source))
                    .toList();
            findMoved(version, lines, sources, arguments.number("-C", 40));
        }
    }

    private void handOver(List<Line> lines, Version older, Map<Integer, Integer> origins) {
        lines.stream()
                .filter(line -> origins.containsKey(line.origin))
                .forEach(line -> accuse(new Line(line.index, older, origins.getOrDefault(line.origin, 0))));
        lines.removeIf(line -> origins.containsKey(line.origin));
    }

    private List<Edit> edits(RawText before, RawText after) {
        return algorithm.diff(
                arguments.has("-w") ? RawTextComparator.WS_IGNORE_ALL : RawTextComparator.DEFAULT, before, after);
    }

    private Map<String, Blob> files(Version version) throws IOException {
        if (version.commit != null) {
            return repo.files(version.commit);
        }
        Map<String, Blob> files = repo.index().files();
        files.put(version.path, version.blob);
        return files;
    }

    /** The same file in a parent, under its name there. */
    private Optional<Version> older(Version version, RevCommit parent) throws IOException {
        Map<String, Blob> files = repo.files(parent);
        Blob blob = files.get(version.path);
        if (blob != null) {
            return Optional.of(new Version(parent, version.path, blob));
        }
        List<Change> changes = Changes.between(files, files(version), Pathspec.ALL).stream()
                .filter(change -> change.status() == 'D' || change.path().equals(version.path))
                .toList();
        return Renames.detect(repo, changes).stream()
                .filter(Change::isMoved)
                .findFirst()
                .map(change -> new Version(parent, change.oldPath(), change.before()));
    }

    private RawText text(Version version) throws IOException {
        return new RawText(repo.objects().bytes(version.blob.id()));
    }

    /** For each new line that the old text has too, its index there. */
    private NavigableMap<Integer, Integer> common(RawText before, RawText after) {
        NavigableMap<Integer, Integer> kept = new TreeMap<>();
        List<Edit> edits = new ArrayList<>(edits(before, after));
        edits.add(new Edit(before.size(), after.size()));
        int line = 0;
        for (Edit edit : edits) {
            for (; line < edit.getBeginB(); line++) {
                kept.put(line, line + edit.getBeginA() - edit.getBeginB());
            }
            line = edit.getEndB();
        }
        return kept;
    }

    /** Passes on each block that one of the sources has somewhere, if it has enough letters and digits. */
    private void findMoved(Version version, List<Line> lines, List<Version> sources, int least) throws IOException {
        RawText text = text(version);
        Deque<List<Line>> blocks = new ArrayDeque<>(runs(lines));
        while (!blocks.isEmpty()) {
            List<Line> block = blocks.remove();
            int first = block.get(0).origin;
            RawText piece = new RawText(
                    text.getString(first, first + block.size(), false).getBytes(UTF_8));
            List<Line> best = List.of();
            long bestScore = least;
            for (Version source : sources) {
                List<Line> matched = common(text(source), piece).entrySet().stream()
                        .map(pair -> new Line(block.get(pair.getKey()).index, source, pair.getValue()))
                        .toList();
                for (List<Line> run : runs(matched)) {
                    int from = first + run.get(0).index - block.get(0).index;
                    long score = text.getString(from, from + run.size(), false)
                            .chars()
                            .filter(letter -> letter < 0x80 && Character.isLetterOrDigit(letter))
                            .count();
                    if (score >= bestScore) {
                        best = run;
                        bestScore = score;
                    }
                }
            }
            best.forEach(this::accuse);
            Set<Integer> moved = best.stream().map(Line::index).collect(Collectors.toSet());
            if (lines.removeIf(line -> moved.contains(line.index))) {
                blocks.addAll(runs(block.stream()
                        .filter(line -> !moved.contains(line.index))
                        .toList()));
            }
        }
    }

    /** Splits lines wherever they are not neighbours both in the final file and in one version. */
    static List<List<Line>> runs(List<Line> lines) {
        List<List<Line>> runs = new ArrayList<>();
        Line last = null;
        for (Line line : lines) {
            if (last == null || !line.equals(new Line(last.index + 1, last.version, last.origin + 1))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(line);
            last = line;
        }
        return runs;
    }
}
