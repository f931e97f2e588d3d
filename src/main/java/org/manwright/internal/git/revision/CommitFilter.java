package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;

/** The options that pick commits by their parents, dates, people and messages. */
public final class CommitFilter {
    static final Options OPTIONS = Options.exact("""
--merges --no-merges --min-parents= --max-parents= --after|--since= --before|--until= --max-age= --min-age= --author= --committer=
--grep= --all-match --invert-grep -i|--regexp-ignore-case -E|--extended-regexp -F|--fixed-strings
            --basic-regexp -P|--perl-regexp --since-as-filter= --grep-reflog= --no-min-parents --no-max-parents
""");

    private CommitFilter() {}

    /** A test of a commit, with the notes that are shown beside it. */
    public static BiPredicate<RevCommit, String> of(Repo repo, Arguments arguments) throws IOException {
        return of(repo, arguments, RevCommit::getParentCount);
    }

    /** The date of an option, in seconds. */
    public static long time(Repo repo, Arguments arguments, String option, long fallback) {
        return arguments
                .last(option, option.equals("--since") ? "--max-age" : option.equals("--until") ? "--min-age" : option)
                .map(use -> new DateParser(repo.context())
                        .approximate((use.is(option) ? "" : "@") + use.valueOr(""))
                        .toEpochSecond())
                .orElse(fallback);
    }

    /** In a walk of reflogs, the dates are those of the entries. */
    public static boolean acceptsReflog(Repo repo, Arguments arguments, ReflogEntry entry) throws IOException {
        long when = entry.who().getWhenAsInstant().getEpochSecond();
        if (when < time(repo, arguments, "--since", when) || when > time(repo, arguments, "--until", when)) {
            return false;
        }
        List<Pattern> patterns = patterns(repo, arguments, "--grep-reflog");
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(entry.message()).find());
    }

    /** Takes the number of parents that simplification has left to a commit. */
    static BiPredicate<RevCommit, String> of(Repo repo, Arguments arguments, ToIntFunction<RevCommit> parents)
            throws IOException {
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
        List<Pattern> authors = patterns(repo, arguments, "--author");
        List<Pattern> committers = patterns(repo, arguments, "--committer");
        List<Pattern> words = patterns(repo, arguments, "--grep").stream()
                .map(Patterns::refuseEmptyLine)
                .toList();
        return (commit, notes) -> parents.applyAsInt(commit) >= fewest
                && (most < 0 || parents.applyAsInt(commit) <= most)
                && commit.getCommitTime() >= since
                && commit.getCommitTime() <= until
                && names(authors, mailmap.map(commit.getAuthorIdent()))
                && names(committers, mailmap.map(commit.getCommitterIdent()))
                && (words.isEmpty()
                        || mentions(words, commit.getFullMessage() + notes, arguments.has("--all-match"))
                                != arguments.has("--invert-grep"));
    }

    private static boolean names(List<Pattern> patterns, PersonIdent who) {
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern ->
                                pattern.matcher(Identities.nameAndEmail(who)).find());
    }

    private static boolean mentions(List<Pattern> patterns, String text, boolean all) {
        long found = patterns.stream()
                .filter(pattern -> text.lines().anyMatch(pattern.asPredicate()))
                .count();
        return all ? found == patterns.size() : found > 0;
    }

    /** The long option for the syntax of patterns, as the options or else the settings choose it. */
    public static String patternSyntax(Configuration config, Arguments arguments) {
        return arguments
                .last("--fixed-strings", "--extended-regexp", "--perl-regexp", "--basic-regexp")
                .map(Arguments.Given::name)
                .orElse(
                        switch (config.get("grep.patternType").orElse("default")) {
                            case "extended" -> "--extended-regexp";
                            case "fixed" -> "--fixed-strings";
                            case "perl" -> "--perl-regexp";
                            case "basic" -> "";
                            default -> config.flag("grep.extendedRegexp", false) ? "--extended-regexp" : "";
                        });
    }

    private static List<Pattern> patterns(Repo repo, Arguments arguments, String option) throws IOException {
        String syntax =
                patternSyntax(arguments.declares("--follow") ? repo.config() : new Configuration(List.of()), arguments);
        boolean fold = arguments.has("-i");
        return arguments.values(option).stream()
                .map(text -> Patterns.checked(
                        syntax, text, fold, (option.equals("--grep") ? "command line" : "header") + ", '" + text + "'"))
                .toList();
    }
}
