package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git bisect start}. */
record BisectStart(Repo repo) {
    static final Options OPTIONS =
            Options.exact("--term-new|--term-bad= --term-old|--term-good= --no-checkout --first-parent");

    Bisection.Outcome run(List<String> words) throws IOException {
        for (String word : words.stream().takeWhile(text -> !text.equals("--")).toList()) {
            if (word.startsWith("--") && !word.matches("--(term-(new|old|bad|good)(=.*)?|no-checkout|first-parent)")) {
                throw GitException.error("unrecognized option: '" + word + "'");
            }
        }
        if (!words.isEmpty() && words.get(words.size() - 1).matches("--term-[a-z]+")) {
            throw GitException.error("'' is not a valid term");
        }
        Arguments arguments = OptionParser.parse("bisect start", OPTIONS, words);
        Terms terms = new Terms(
                arguments.value("--term-bad").orElse("bad"),
                arguments.value("--term-good").orElse("good"));

        List<RevCommit> revisions = new ArrayList<>();
        for (String word : arguments.beforeDashes()) {
            RevCommit commit = word.startsWith(":/")
                    ? null
                    : new Revisions(repo).commit(word).orElse(null);
            if (commit == null && arguments.hasDashes()) {
                throw GitException.fatal("'" + word + "' does not appear to be a valid revision");
            }
            if (commit == null) {
                break;
            }
            revisions.add(commit);
        }
        if (revisions.size() < arguments.beforeDashes().size()
                && pathWords(words, arguments, revisions.size()).stream().anyMatch(word -> word.startsWith("-"))) {
            throw new UnsupportedException("options of git bisect start after a path");
        }
        RevCommit head = repo.head().orElseThrow(() -> GitException.error("bad HEAD - strange symbolic ref"));
        boolean stays = arguments.has("--no-checkout") || !repo.hasWorkTree();
        String origin = repo.read(Bisection.START)
                .map(String::strip)
                .orElse(repo.refs().currentBranch().map(Refs::shorten).orElse(head.name()));
        if (repo.has(Bisection.START) && !stays && new Subcommand(repo).run("checkout", origin, "--") != 0) {
            throw GitException.error("checking out '" + origin + "' failed. Try 'git bisect start <valid-branch>'.");
        }
        Bisection.forget(repo);
        repo.write(Bisection.START, origin + "\n");
        if (stays) {
            repo.refs().update(Bisection.HEAD, new Revisions(repo).require(origin), "");
        }
        if (arguments.has("--first-parent")) {
            repo.write(Bisection.FIRST_PARENT, "\n");
        }
        repo.write(Bisection.PATHS, quoted(pathWords(words, arguments, revisions.size())) + "\n");
        Bisection bisection = new Bisection(repo, terms);
        for (int index = 0; index < revisions.size(); index++) {
            bisection.mark(index == 0 ? terms.bad() : terms.good(), revisions.get(index));
        }
        if (!revisions.isEmpty() || arguments.hasAny("--term-bad", "--term-good")) {
            terms.save(repo);
        }
        bisection.log("git bisect start" + quoted(words));
        Bisection.Outcome outcome = bisection.advance();
        if (outcome.status() != 0) {
            Bisection.forget(repo);
        }
        return outcome;
    }

    /** All from the first word that is no revision. Git drops that word if it is the last, as a mistyped revision often is. */
    private static List<String> pathWords(List<String> words, Arguments arguments, int revisions) {
        List<String> named = arguments.beforeDashes();
        int first = words.indexOf(revisions < named.size() ? named.get(revisions) : "--");
        return first < 0 || first == words.size() - 1 ? List.of() : words.subList(first, words.size());
    }

    /** Each word in quotes, after a space. */
    static String quoted(List<String> words) {
        return words.stream()
                .map(word -> " " + Quoting.shell(word).replace("!", "'\\!'"))
                .collect(Collectors.joining());
    }
}
