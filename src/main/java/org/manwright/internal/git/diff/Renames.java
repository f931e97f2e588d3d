package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.diff.SimilarityIndex;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Pairs added files with the files they came from. JGit's index counts the bytes that two files share. Its RenameDetector is not used: it gave another percentage than Git for 27 of 100 edited files, and for all of 100 with CRLF.
 */
public final class Renames {
    /** The usual threshold, in percent. */
    public static final int HALF = 50;

    private static final int LONGEST_PIECE = 64;

    private record Pieces(SimilarityIndex index, int length) {}

    private record Candidate(Change source, Change target, double score) {
        boolean keepsName() {
            return name(source.oldPath()).equals(name(target.path()));
        }
    }

    private final ObjectStore objects;
    private final Map<ObjectId, Pieces> pieces = new HashMap<>();

    private Renames(ObjectStore objects) {
        this.objects = objects;
    }

    /** Finds renames at the usual threshold. */
    public static List<Change> detect(Repo repo, List<Change> changes) throws IOException {
        return detect(repo, changes, HALF, false);
    }

    /** With {@code copies}, a source may be used again, and may be a modified file. */
    public static List<Change> detect(Repo repo, List<Change> changes, int threshold, boolean copies)
            throws IOException {
        if (copies && changes.stream().map(Change::status).toList().containsAll(List.of('U', 'A'))) {
            throw new UnsupportedException("finding copies while files are in conflict");
        }
        Renames renames = new Renames(repo.objects());
        List<Candidate> candidates = new ArrayList<>();
        List<Change> sources = changes.stream()
                .filter(change -> change.status() == 'D' || (copies && change.status() == 'M'))
                .toList();
        for (Change target :
                changes.stream().filter(change -> change.status() == 'A').toList()) {
            for (Change source : sources) {
                double score = renames.score(source.before(), target.after());
                if (score >= threshold
                        && (threshold < 100
                                || source.before().id().equals(target.after().id()))) {
                    candidates.add(new Candidate(source, target, score));
                }
            }
        }
        // Identical files pair first, then good matches that keep their name, then the best of the rest.
        candidates.sort(Comparator.comparing((Candidate pair) -> pair.score < 100)
                .thenComparing(pair -> copies || !pair.keepsName() || pair.score < (100 + threshold) / 2.0)
                .thenComparing(pair -> -pair.score)
                .thenComparing(pair -> !pair.keepsName()));
        Map<Change, Candidate> byTarget = new HashMap<>();
        Set<Change> used = new HashSet<>();
        for (Candidate pair : candidates) {
            if (!byTarget.containsKey(pair.target) && (used.add(pair.source) || copies)) {
                byTarget.put(pair.target, pair);
            }
        }
        return rewrite(changes, byTarget, used);
    }

    /** Finds copies of the files that did not change, too. */
    static List<Change> detectHarder(Repo repo, List<Change> changes, Map<String, Blob> before, int threshold)
            throws IOException {
        Map<String, Change> all = new TreeMap<>(Index.PATH_ORDER);
        before.forEach((path, blob) -> all.put(path, Change.of(path, blob, blob)));
        changes.forEach(change -> all.put(change.path(), change));
        return detect(repo, List.copyOf(all.values()), threshold, true).stream()
                .filter(change -> change.isMoved() || changes.contains(change))
                .toList();
    }

    /** An added file as the rename or copy of any older one, if it is like one. */
    public static Change origin(
            Repo repo, Map<String, Blob> before, Map<String, Blob> after, Change added, int threshold)
            throws IOException {
        List<Change> changes = Changes.between(before, after, Pathspec.ALL).stream()
                .filter(change -> change.status() != 'A' || change.equals(added))
                .toList();
        return detectHarder(repo, changes, before, threshold).stream()
                .filter(change -> change.path().equals(added.path()))
                .findFirst()
                .orElse(added);
    }

    static double similarity(Repo repo, Blob source, Blob target) throws IOException {
        return new Renames(repo.objects()).score(source, target);
    }

    static long sharedBytes(Repo repo, Blob source, Blob target) throws IOException {
        return new Renames(repo.objects()).shared(source, target);
    }

    /** The last use of a deleted source is its rename, and any other use is a copy. */
    private static List<Change> rewrite(List<Change> changes, Map<Change, Candidate> byTarget, Set<Change> used) {
        Deque<Change> result = new ArrayDeque<>();
        Set<Change> renamed = new HashSet<>();
        for (int index = changes.size() - 1; index >= 0; index--) {
            Change change = changes.get(index);
            Candidate pair = byTarget.get(change);
            if (pair != null) {
                char status = pair.source.status() == 'D' && renamed.add(pair.source) ? 'R' : 'C';
                result.push(new Change(
                        status, pair.source.oldPath(), change.path(), pair.source.before(), change.after(), (int)
                                pair.score));
            } else if (change.status() != 'D' || !used.contains(change)) {
                result.push(change);
            }
        }
        return List.copyOf(result);
    }

    private static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private double score(Blob source, Blob target) throws IOException {
        if (source.type() == target.type() && source.id().equals(target.id())) {
            return 100;
        }
        if (source.type() != FileMode.TYPE_FILE || target.type() != FileMode.TYPE_FILE) {
            return 0;
        }
        return 100.0
                * shared(source, target)
                / Math.max(objects.bytes(source.id()).length, objects.bytes(target.id()).length);
    }

    /** JGit's score is a share of the longer text, so on a scale of that length it is the count of shared bytes. */
    private long shared(Blob source, Blob target) throws IOException {
        Pieces before = pieces(source.id());
        Pieces after = pieces(target.id());
        return before.index.score(after.index, Math.max(before.length, after.length));
    }

    /** To JGit a last line without its newline is like the same line with one. To Git it is not. */
    private static void markOpenEnd(byte[] text) {
        int open = text.length - 1 - new String(text, ISO_8859_1).lastIndexOf('\n');
        if (open % LONGEST_PIECE != 0 && text[text.length - 1] != (byte) ('\n' ^ 0x80)) {
            text[text.length - 1] ^= (byte) 0x80;
        }
    }

    private Pieces pieces(ObjectId id) throws IOException {
        Pieces known = pieces.get(id);
        if (known == null) {
            byte[] content = objects.bytes(id);
            byte[] compared = FileDiff.isBinary(content)
                    ? content.clone()
                    : new String(content, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
            markOpenEnd(compared);
            try {
                known = new Pieces(
                        SimilarityIndex.create(new ObjectLoader.SmallObject(Constants.OBJ_BLOB, compared)),
                        compared.length);
            } catch (SimilarityIndex.TableFullException tooLarge) {
                throw new UnsupportedException("finding renames among files of " + content.length + " bytes");
            }
            pieces.put(id, known);
        }
        return known;
    }
}
