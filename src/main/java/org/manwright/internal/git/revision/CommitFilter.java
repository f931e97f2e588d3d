package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;

/** The options that pick commits by their parents, dates, people and messages. */
public final class CommitFilter {
    static final Options OPTIONS = Options.exact("""
--merges --no-merges --min-parents= --max-parents= --after|--since= --before|--until= --author= --committer=
--grep= --all-match --invert-grep -i|--regexp-ignore-case -E|--extended-regexp -F|--fixed-strings
""");

    private CommitFilter() {}

    public static Predicate<RevCommit> of(Repo repo, Arguments arguments) throws IOException {
        repo.config().refuse("grep.patternType", "grep.extendedRegexp");
        int fewest = arguments.number("--min-parents", arguments.has("--merges") ? 2 : 0);
        int most = arguments.number("--max-parents", arguments.has("--no-merges") ? 1 : -1);
        DateParser dates = new DateParser(repo.context());
        long since = arguments
                .value("--since")
                .map(text -> dates.approximate(text).toEpochSecond())
                .orElse(Long.MIN_VALUE);
        long until = arguments
                .value("--until")
                .map(text -> dates.approximate(text).toEpochSecond())
                .orElse(Long.MAX_VALUE);
        List<Pattern> authors = patterns(arguments, "--author");
        List<Pattern> committers = patterns(arguments, "--committer");
        List<Pattern> words = patterns(arguments, "--grep");
        return commit -> commit.getParentCount() >= fewest
                && (most < 0 || commit.getParentCount() <= most)
                && commit.getCommitTime() >= since
                && commit.getCommitTime() <= until
                && names(authors, commit.getAuthorIdent())
                && names(committers, commit.getCommitterIdent())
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
                .map(text -> arguments.has("-F")
                        ? Pattern.compile(text, Pattern.LITERAL | (fold ? Pattern.CASE_INSENSITIVE : 0))
                        : Patterns.regex(text, arguments.has("-E"), fold))
                .toList();
    }
}
