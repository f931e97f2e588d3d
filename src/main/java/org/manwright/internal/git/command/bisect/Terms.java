package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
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
        repo.write(FILE, bad + "\n" + good + "\n");
    }

    boolean includes(String word) {
        return word.equals(bad) || word.equals(good);
    }

    /** {@code first 'bad' commit}. */
    String culprit() {
        return "first '" + bad + "' commit";
    }
}
