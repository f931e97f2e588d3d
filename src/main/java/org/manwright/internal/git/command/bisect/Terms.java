package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** The words for the commits after and before the change that is sought. */
record Terms(String bad, String good) {
    static final Terms USUAL = new Terms("bad", "good");
    static final Terms NEUTRAL = new Terms("new", "old");
    static final String FILE = "BISECT_TERMS";

    static Optional<Terms> read(Repo repo) throws IOException {
        List<String> lines = repo.read(FILE).orElse("").lines().toList();
        return lines.size() == 2 ? Optional.of(new Terms(lines.get(0), lines.get(1))) : Optional.empty();
    }

    void save(Repo repo) throws IOException {
        if (bad.equals(good)) {
            throw GitException.error("please use two different terms");
        }
        check(bad, "good|old");
        check(good, "bad|new");
        repo.write(FILE, bad + "\n" + good + "\n");
    }

    private static void check(String term, String opposites) {
        if (!Refs.isValidName(Bisection.REFS + term)) {
            throw GitException.error("'" + term + "' is not a valid term");
        }
        if (term.matches("help|start|skip|next|reset|visualize|view|replay|log|run|terms")) {
            throw GitException.error("can't use the builtin command '" + term + "' as a term");
        }
        if (term.matches(opposites)) {
            throw GitException.error("can't change the meaning of the term '" + term + "'");
        }
    }

    boolean includes(String word) {
        return word.equals(bad) || word.equals(good);
    }

    /** {@code first 'bad' commit}. */
    String culprit() {
        return "first '" + bad + "' commit";
    }
}
