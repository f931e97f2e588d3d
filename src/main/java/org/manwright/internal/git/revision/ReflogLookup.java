package org.manwright.internal.git.revision;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;

/**
 * Finds what a ref was, for <code>name@{count}</code> and <code>name@{date}</code>.
 *
 * @param shown what messages call the ref
 * @param log its entries, newest first, of which there is at least one
 */
record ReflogLookup(Repo repo, String ref, String shown, List<ReflogEntry> log) {
    /** The object, and the warning that Git gives about it, if any. */
    record Found(ObjectId id, String warning) {}

    Found find(String selector) throws IOException {
        ReflogEntry oldest = log.get(log.size() - 1);
        boolean created = oldest.before().equals(ObjectId.zeroId());
        if (selector.matches("\\d{1,8}")) {
            int back = Integer.parseInt(selector);
            if (back > log.size() || (back == log.size() && created)) {
                throw GitException.fatal("log for '" + shown + "' only has " + log.size() + " entries");
            }
            return back == log.size() ? new Found(oldest.before(), "") : at(back, false);
        }
        Instant when = new DateParser(repo.context()).approximate(selector).toInstant();
        for (int index = 0; index < log.size(); index++) {
            Instant logged = log.get(index).who().getWhenAsInstant();
            if (!logged.isAfter(when)) {
                return at(index, logged.equals(when));
            }
        }
        return new Found(
                created ? oldest.after() : oldest.before(),
                "log for '" + shown + "' only goes back to " + date(oldest));
    }

    /** An entry counts if a later one goes on from somewhere. Where the log breaks off, the ref's present value counts. */
    private Found at(int index, boolean exactTime) throws IOException {
        ReflogEntry entry = log.get(index);
        ObjectId next = index == 0 ? ObjectId.zeroId() : log.get(index - 1).before();
        if (!next.equals(ObjectId.zeroId())) {
            return new Found(
                    entry.after(),
                    next.equals(entry.after()) ? "" : "log for ref " + ref + " has gap after " + date(entry));
        }
        ObjectId present = exactTime ? entry.after() : repo.refs().resolve(ref).orElse(entry.after());
        return new Found(
                present,
                present.equals(entry.after()) ? "" : "log for ref " + ref + " unexpectedly ended on " + date(entry));
    }

    private static String date(ReflogEntry entry) {
        return DateTimeFormatter.ofPattern("EEE, d MMM uuuu HH:mm:ss xx", Locale.US)
                .format(Identities.when(entry.who()));
    }
}
