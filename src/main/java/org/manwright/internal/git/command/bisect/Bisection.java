package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.action.Switching;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.revision.Suspects;
import org.manwright.internal.git.worktree.Pathspec;

/** A bisection under way: its marks, kept as refs, its log, and its next step. */
record Bisection(Repo repo, Terms terms) {
    static final String REFS = "refs/bisect/";
    static final String LOG = "BISECT_LOG";
    static final String START = "BISECT_START";
    static final String PATHS = "BISECT_NAMES";
    static final String HEAD = "BISECT_HEAD";
    static final String FIRST_PARENT = "BISECT_FIRST_PARENT";
    static final String RUN = "BISECT_RUN";
    static final String SKIP = "skip";
    private static final String BASES_CHECKED = "BISECT_ANCESTORS_OK";
    private static final String EXPECTED = "BISECT_EXPECTED_REV";

    /** How a step ended, with the exit status that says so. */
    enum Outcome {
        GOING(0),
        FOUND(0),
        FAILED(1),
        ONLY_SKIPPED(2),
        BAD_BASE(3),
        UNTESTABLE(4);

        private final int status;

        Outcome(int status) {
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    static void forget(Repo repo) throws IOException {
        for (String ref : repo.refs().list(REFS).keySet()) {
            repo.refs().delete(ref);
        }
        repo.delete(RUN, LOG, START, PATHS, HEAD, FIRST_PARENT, EXPECTED, BASES_CHECKED, Terms.FILE);
    }

    void log(String line) throws IOException {
        repo.disk().append(repo.path(LOG), line + "\n");
    }

    static String describe(RevCommit commit) {
        return "[" + commit.name() + "] " + Messages.subject(commit);
    }

    void mark(String word, RevCommit commit) throws IOException {
        repo.refs().update(REFS + word + (word.equals(terms.bad()) ? "" : "-" + commit.name()), commit, "");
        log("# " + word + ": " + describe(commit));
    }

    void markAndLog(String word, RevCommit commit) throws IOException {
        mark(word, commit);
        log("git bisect " + word + " " + commit.name());
        // A verdict on another commit than the one proposed may bring in new merge bases.
        if (!repo.read(EXPECTED).orElse("").startsWith(commit.name())) {
            repo.delete(EXPECTED, BASES_CHECKED);
        }
    }

    /** The ref of the commit under test. */
    String tested() throws IOException {
        return repo.has(HEAD) ? HEAD : Constants.HEAD;
    }

    Optional<ObjectId> bad() throws IOException {
        return repo.refs().resolve(REFS + terms.bad());
    }

    List<ObjectId> marked(String word) throws IOException {
        return repo.refs().list(REFS).entrySet().stream()
                .filter(ref -> ref.getKey().startsWith(REFS + word + "-"))
                .map(Map.Entry::getValue)
                .toList();
    }

    boolean isReady() throws IOException {
        return bad().isPresent() && !marked(terms.good()).isEmpty();
    }

    List<String> paths() throws IOException {
        return Quoting.words(repo.read(PATHS).orElse("").strip()).stream()
                .filter(word -> !word.isEmpty() && !word.equals("--"))
                .toList();
    }

    /** Takes the next step if both ends are known, and otherwise says which is missing. */
    Outcome advance() throws IOException {
        if (isReady()) {
            return next();
        }
        int known = marked(terms.good()).size();
        String good = "'" + terms.good() + "'";
        String bad = "'" + terms.bad() + "'";
        String status = "status: waiting for "
                + (bad().isPresent()
                        ? good + " commit(s), " + bad + " commit known"
                        : known == 0
                                ? "both " + good + " and " + bad + " commits"
                                : bad + " commit, " + Quoting.plural(known, good + " commit") + " known");
        repo.console().println(status);
        log("# " + status);
        return Outcome.GOING;
    }

    Outcome next() throws IOException {
        RevCommit bad = repo.commit(bad().orElseThrow());
        List<ObjectId> good = marked(terms.good());
        Set<ObjectId> skipped = new HashSet<>(marked(SKIP));
        if (!repo.has(BASES_CHECKED)
                && !new Ancestry(repo).range(good, List.of(bad)).isEmpty()) {
            Optional<Outcome> outcome = checkBases(bad, good, skipped);
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
        repo.write(BASES_CHECKED, "");
        List<Selection.Tip> tips = Stream.concat(
                        Stream.of(new Selection.Tip("", bad, false, false)),
                        good.stream().map(id -> new Selection.Tip("", id, true, false)))
                .toList();
        Arguments walk = OptionParser.parse(
                "bisect",
                Options.exact("--parents").and(History.OPTIONS),
                repo.has(FIRST_PARENT) ? List.of("--parents", "--first-parent") : List.of("--parents"));
        List<RevCommit> range = new ArrayList<>(new Ancestry(repo).range(List.of(bad), good));
        if (repo.has(FIRST_PARENT)) {
            range.retainAll(new Ancestry(repo).firstParents(bad));
        }
        Suspects suspects =
                new Suspects(new History(repo, walk, new Selection(tips, Pathspec.parse(repo, paths()), true)), range);
        if (suspects.size() == 0) {
            if (!range.isEmpty()) {
                repo.console().report("No testable commit found.\nMaybe you started with bad path arguments?");
                return Outcome.UNTESTABLE;
            }
            repo.console().println(bad.name() + " was both '" + terms.good() + "' and '" + terms.bad() + "'");
            return Outcome.FAILED;
        }
        RevCommit choice =
                skipped.isEmpty() ? suspects.best() : suspects.avoiding(skipped).orElse(bad);
        if (choice.equals(bad)) {
            return suspects.size() == 1 && !skipped.contains(bad) ? found(bad) : giveUp(suspects, bad, skipped);
        }
        int left = suspects.size()
                - suspects.weight(skipped.isEmpty() ? choice : suspects.ranked().get(0))
                - 1;
        repo.console()
                .println("Bisecting: " + Quoting.plural(left, "revision") + " left to test after this (roughly "
                        + Quoting.plural(suspects.steps(), "step") + ")");
        return checkOut(choice);
    }

    /** A good commit that is no ancestor of the bad one says nothing until their merge base is known to be good. */
    private Optional<Outcome> checkBases(RevCommit bad, List<ObjectId> good, Set<ObjectId> skipped) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        List<RevCommit> shared = new ArrayList<>();
        for (ObjectId id : good) {
            shared.addAll(ancestry.mergeBases(bad, id));
        }
        List<RevCommit> below = ancestry.range(
                shared.stream().flatMap(base -> Stream.of(base.getParents())).toList(), List.of());
        RevCommit base = shared.stream()
                .filter(commit -> !below.contains(commit) && (commit.equals(bad) || !good.contains(commit)))
                .findFirst()
                .orElse(null);
        if (base == null) {
            return Optional.empty();
        }
        String goods = "[" + good.stream().map(ObjectId::name).collect(Collectors.joining(" ")) + "]";
        if (skipped.contains(base) && !base.equals(bad)) {
            repo.console()
                    .warning("the merge base between " + bad.name() + " and " + goods
                            + " must be skipped.\nSo we cannot be sure the " + terms.culprit() + " is between "
                            + base.name() + " and " + bad.name() + ".\nWe continue anyway.");
            return Optional.empty();
        }
        if (!base.equals(bad)) {
            repo.console().println("Bisecting: a merge base must be tested");
            return Optional.of(checkOut(base));
        }
        if (repo.read(EXPECTED).orElse("").startsWith(bad.name())) {
            String meaning = terms.equals(Terms.USUAL)
                    ? "bad.\nThis means the bug has been fixed"
                    : terms.equals(Terms.NEUTRAL)
                            ? "new.\nThe property has changed"
                            : "'" + terms.bad() + "'.\nThis means the first '" + terms.good() + "' commit is";
            repo.console()
                    .report("The merge base " + bad.name() + " is " + meaning + " between " + bad.name() + " and "
                            + goods + ".");
            return Optional.of(Outcome.BAD_BASE);
        }
        repo.console()
                .report(
                        "Some '%1$s' revs are not ancestors of the '%2$s' rev.\ngit bisect cannot work properly in this case.\nMaybe you mistook '%1$s' and '%2$s' revs?"
                                .formatted(terms.good(), terms.bad()));
        return Optional.of(Outcome.FAILED);
    }

    Outcome checkOut(RevCommit commit) throws IOException {
        repo.write(EXPECTED, commit.name() + "\n");
        repo.console().flush();
        if (repo.has(HEAD)) {
            repo.refs().update(HEAD, commit, "");
        } else if (new Switching(repo, true, false).detach(commit, commit.name(), false) != 0) {
            return Outcome.FAILED;
        }
        repo.console().println(describe(commit));
        return Outcome.GOING;
    }

    private Outcome found(RevCommit bad) throws IOException {
        repo.console().println(bad.name() + " is the " + terms.culprit());
        new Subcommand(repo).run("show", "--stat", "--summary", "--no-abbrev-commit", "--first-parent", bad.name());
        log("# " + terms.culprit() + ": " + describe(bad));
        return Outcome.FOUND;
    }

    private Outcome giveUp(Suspects suspects, RevCommit bad, Set<ObjectId> skipped) throws IOException {
        repo.console()
                .println(
                        "There are only 'skip'ped commits left to test.\nThe " + terms.culprit() + " could be any of:");
        for (RevCommit commit : suspects.ranked()) {
            if (!commit.equals(bad) || skipped.contains(bad)) {
                repo.console().println(commit.name());
            }
        }
        repo.console().println((skipped.contains(bad) ? "" : bad.name() + "\n") + "We cannot bisect more!");
        log("# only skipped commits left to test");
        for (RevCommit commit : new Ancestry(repo).range(List.of(bad), marked(terms.good()))) {
            log("# possible " + terms.culprit() + ": " + describe(commit));
        }
        return Outcome.ONLY_SKIPPED;
    }
}
