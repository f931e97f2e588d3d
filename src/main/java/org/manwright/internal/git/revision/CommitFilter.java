package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;

/** The options that pick commits by their parents, dates, people and messages. */
public final class CommitFilter {
    static final Options OPTIONS = Options.exact("""
--merges --no-merges --min-parents= --max-parents= --after|--since= --before|--until= --author= --committer=
--grep= --all-match --invert-grep -i|--regexp-ignore-case -E|--extended-regexp -F|--fixed-strings
            --basic-regexp -P|--perl-regexp --since-as-filter= --grep-reflog= --no-min-parents --no-max-parents
""");

    private CommitFilter() {}

    public static Predicate<RevCommit> of(Repo repo, Arguments arguments) throws IOException {
        return of(repo, arguments, RevCommit::getParentCount);
    }

    /** The date of an option, in seconds. */
    public static long time(Repo repo, Arguments arguments, String option, long fallback) {
        return arguments
                .value(option)
                .map(text -> new DateParser(repo.context()).approximate(text).toEpochSecond())
                .orElse(fallback);
    }

    /** In a walk of reflogs, the dates are those of the entries. */
    public static boolean acceptsReflog(Repo repo, Arguments arguments, ReflogEntry entry) {
        long when = entry.who().getWhenAsInstant().getEpochSecond();
        if (when < time(repo, arguments, "--since", when) || when > time(repo, arguments, "--until", when)) {
            return false;
        }
        List<Pattern> patterns = patterns(arguments, "--grep-reflog");
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(entry.message()).find());
    }

    /** Takes the number of parents that simplification has left to a commit. */
    static Predicate<RevCommit> of(Repo repo, Arguments arguments, ToIntFunction<RevCommit> parents)
            throws IOException {
        if (arguments.hasAny("--grep", "--author")
                || arguments.value("--committer").isPresent()) {
            repo.config().refuse("grep.patternType", "grep.extendedRegexp");
        }
        if (arguments.has("--grep-reflog") && !arguments.has("--walk-reflogs")) {
            throw GitException.fatal("the option '--grep-reflog' requires '--walk-reflogs'");
        }
        int fewest = arguments
                .last("--min-parents", "--merges", "--no-min-parents")
                .map(use -> use.is("--merges") ? 2 : arguments.number(use.name(), 0))
                .orElse(0);
        int most = arguments
                .last("--max-parents", "--no-merges", "--no-max-parents")
                .map(use -> use.is("--no-merges") ? 1 : arguments.number(use.name(), -1))
                .orElse(-1);
        long since = time(repo, arguments, "--since-as-filter", Long.MIN_VALUE);
        long until =
                arguments.has("--walk-reflogs") ? Long.MAX_VALUE : time(repo, arguments, "--until", Long.MAX_VALUE);
        Mailmap mailmap = Mailmap.forLog(repo, arguments);
        List<Pattern> authors = patterns(arguments, "--author");
        List<Pattern> committers = patterns(arguments, "--committer");
        List<Pattern> words = patterns(arguments, "--grep").stream()
                .map(Patterns::refuseEmptyLine)
                .toList();
        return commit -> parents.applyAsInt(commit) >= fewest
                && (most < 0 || parents.applyAsInt(commit) <= most)
                && commit.getCommitTime() >= since
                && commit.getCommitTime() <= until
                && names(authors, mailmap.map(commit.getAuthorIdent()))
                && names(committers, mailmap.map(commit.getCommitterIdent()))
                && (words.isEmpty()
                        || mentions(words, commit, arguments.has("--all-match")) != arguments.has("--invert-grep"));
    }

    private static boolean names(List<Pattern> patterns, PersonIdent who) {
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern ->
                                pattern.matcher(Identities.nameAndEmail(who)).find());
    }

    private static boolean mentions(List<Pattern> patterns, RevCommit commit, boolean all) {
        long found = patterns.stream()
                .filter(pattern -> commit.getFullMessage().lines().anyMatch(pattern.asPredicate()))
                .count();
        return all ? found == patterns.size() : found > 0;
    }

    private static List<Pattern> patterns(Arguments arguments, String option) {
        boolean fold = arguments.has("-i");
        return arguments.values(option).stream()
                .map(text -> Patterns.of(
                        arguments
                                .last("-F", "-E", "-P", "--basic-regexp")
                                .map(Arguments.Given::name)
                                .orElse(""),
                        text,
                        fold))
                .toList();
    }
}
