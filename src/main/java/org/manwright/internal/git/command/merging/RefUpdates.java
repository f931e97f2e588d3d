package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The refs that {@code update-ref} steps move when the rebase ends. Each takes three lines: its name, old id and new id. */
record RefUpdates(Repo repo, RebaseState state) {
    private static final String FILE = "update-refs";
    private static final String UNKNOWN = ObjectId.zeroId().name();

    private record Move(String before, String after) {}

    private Map<String, Move> read() throws IOException {
        Map<String, Move> moves = new TreeMap<>(Index.PATH_ORDER);
        List<String> lines = state.lines(FILE);
        for (int at = 0; at + 2 < lines.size(); at += 3) {
            moves.put(lines.get(at), new Move(lines.get(at + 1), lines.get(at + 2)));
        }
        return moves;
    }

    private void write(Map<String, Move> moves) throws IOException {
        state.delete(FILE);
        for (Map.Entry<String, Move> move : moves.entrySet()) {
            state.append(FILE, move.getKey() + "\n" + move.getValue().before + "\n" + move.getValue().after);
        }
    }

    /** Follows an edit of the list. */
    void track(List<Step> steps) throws IOException {
        Map<String, Move> moves = read();
        moves.values().removeIf(move -> move.after.equals(UNKNOWN));
        for (Step step : steps) {
            if (step.verb() == Step.Verb.UPDATE_REF) {
                moves.putIfAbsent(
                        step.rest(),
                        new Move(
                                repo.refs()
                                        .resolve(step.rest())
                                        .map(ObjectId::name)
                                        .orElse(UNKNOWN),
                                UNKNOWN));
            }
        }
        write(moves);
    }

    /** Notes that a ref is to end at the present commit. */
    void note(String ref) throws IOException {
        Map<String, Move> moves = read();
        String head = state.head().name();
        moves.computeIfPresent(ref, (name, move) -> new Move(move.before, head));
        write(moves);
    }

    /** Moves the refs, and returns their names. */
    List<String> apply() throws IOException {
        Map<String, Move> moves = read();
        for (Map.Entry<String, Move> move : moves.entrySet()) {
            String now = repo.refs().resolve(move.getKey()).map(ObjectId::name).orElse(UNKNOWN);
            String after = move.getValue().after;
            if (!now.equals(move.getValue().before) || after.equals(UNKNOWN) || !ObjectId.isId(after)) {
                throw new UnsupportedException("updating " + move.getKey() + ", which changed during the rebase");
            }
            repo.refs().update(move.getKey(), ObjectId.fromString(after), "rewritten during rebase");
        }
        return List.copyOf(moves.keySet());
    }
}
