package org.manwright.internal.examples;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.match.Edit;

/**
 * The verdict on one command in one page. A fragment's command has a result for each page that includes it.
 *
 * @param page the path of the page
 * @param session the name of the session, which is empty for the page's own
 * @param block where the command's block starts
 * @param position the command's first line
 * @param reason empty exactly when it passed
 * @param engine {@code embedded}, {@code system}, {@code both}, or {@code none} for a command that no engine was given
 */
public record Result(
        String page,
        String session,
        Position block,
        Position position,
        String command,
        Verdict verdict,
        String reason,
        String engine,
        Evidence evidence) {
    public static final String NO_ENGINE = "none";

    /**
     * The output on both sides.
     *
     * @param difference from the shown output to the real one; empty unless the command ran and failed
     * @param correctable whether making those edits would make the command pass, and hide no failure
     */
    public record Evidence(ShownOutput shown, List<Edit> difference, boolean correctable) {}

    private record Identity(Position position, Verdict verdict, String reason, List<Edit> difference) {}

    public Result with(Verdict newVerdict, String newReason, String newEngine) {
        return new Result(page, session, block, position, command, newVerdict, newReason, newEngine, evidence);
    }

    /** The first of each set of results that differ only in their page. */
    public static List<Result> distinct(List<Result> results) {
        Set<Identity> seen = new HashSet<>();
        return results.stream()
                .filter(result -> seen.add(
                        new Identity(result.position, result.verdict, result.reason, result.evidence.difference())))
                .toList();
    }
}
