package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git bisect}. */
public final class BisectCommand implements GitCommand {
    private static final int UNTESTABLE = 125;

    @Override
    public String name() {
        return "bisect";
    }

    @Override
    public Options options() {
        return BisectStart.OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        if (words.isEmpty() || words.get(0).matches("-.*|help")) {
            throw GitException.usage("git bisect");
        }
        return OptionParser.verbatim(name(), words.subList(1, words.size())).under(words.get(0));
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operands();
        if (!repo.prefix().isEmpty()) {
            throw new UnsupportedException("git bisect below the top of the working tree");
        }
        Bisection bisection = new Bisection(repo, Terms.read(repo).orElse(Terms.USUAL));
        return switch (arguments.subcommand()) {
            case "start" -> new BisectStart(repo).run(words).status();
            case "reset" -> reset(repo, arguments.operandsBetween(0, 1));
            case "log" -> {
                context.console()
                        .print(repo.read(Bisection.LOG).orElseThrow(() -> GitException.error("We are not bisecting.")));
                yield 0;
            }
            case "terms" -> terms(repo, arguments.operandsBetween(0, 1));
            case "replay" -> replay(repo, arguments.operandsBetween(1, 1).get(0));
            case "next" -> ready(bisection).next().status();
            case "run" -> automate(ready(bisection), arguments.operandsBetween(1, Integer.MAX_VALUE));
            case "visualize", "view" -> visualize(ready(bisection), words);
            default -> mark(repo, arguments.subcommand(), words).advance().status();
        };
    }

    private static Bisection ready(Bisection bisection) throws IOException {
        if (!bisection.isReady()) {
            throw new UnsupportedException("this step of a bisection that lacks a good or a bad commit");
        }
        return bisection;
    }

    private static Bisection mark(Repo repo, String word, List<String> names) throws IOException {
        Terms terms = Terms.read(repo).orElse(Terms.NEUTRAL.includes(word) ? Terms.NEUTRAL : Terms.USUAL);
        boolean skips = word.equals(Bisection.SKIP);
        if (!skips && !terms.includes(word)) {
            throw GitException.usage("git bisect " + word);
        }
        if (!skips) {
            terms.save(repo);
        }
        if (!repo.has(Bisection.START)) {
            throw new GitException(1, "You need to start by \"git bisect start\"\n");
        }

        if (word.equals(terms.bad()) && names.size() > 1) {
            throw GitException.error("'git bisect " + word + "' can take only one argument.");
        }
        List<RevCommit> commits = new ArrayList<>();
        for (String name :
                names.isEmpty() ? List.of(repo.has(Bisection.HEAD) ? Bisection.HEAD : Constants.HEAD) : names) {
            if (skips && name.contains("..")) {
                Selection range = new Selection(
                        Selection.tips(repo, name, false)
                                .orElseThrow(() -> new UnsupportedException("the report of the bad range " + name)),
                        Pathspec.ALL,
                        true);
                commits.addAll(new Ancestry(repo)
                        .range(
                                range.commits(repo, tip -> !tip.excluded()),
                                range.commits(repo, Selection.Tip::excluded)));
            } else {
                commits.add(new Revisions(repo)
                        .commit(name)
                        .orElseThrow(() -> GitException.error("Bad rev input: " + name)));
            }
        }
        Bisection bisection = new Bisection(repo, terms);
        for (RevCommit commit : commits) {
            bisection.markAndLog(word, commit);
        }
        return bisection;
    }

    private static int reset(Repo repo, List<String> words) throws IOException {
        String target = words.isEmpty() ? repo.read(Bisection.START).orElse("").strip() : words.get(0);
        if (!words.isEmpty() && new Revisions(repo).commit(target).isEmpty()) {
            throw GitException.error("'" + target + "' is not a valid commit");
        }
        if (!target.isEmpty() && !repo.has(Bisection.HEAD) && new Subcommand(repo).run("checkout", target, "--") != 0) {
            throw GitException.error(
                    "could not check out original HEAD '" + target + "'. Try 'git bisect reset <commit>'.");
        }
        Bisection.forget(repo);
        return 0;
    }

    private static int terms(Repo repo, List<String> words) throws IOException {
        Terms terms = Terms.read(repo).orElseThrow(() -> GitException.error("no terms defined"));
        repo.console()
                .println(
                        switch (String.join("", words)) {
                            case "" ->
                                "Your current terms are '" + terms.good() + "' for the old state\nand '" + terms.bad()
                                        + "' for the new state.";
                            case "--term-good", "--term-old" -> terms.good();
                            case "--term-bad", "--term-new" -> terms.bad();
                            default -> throw GitException.usage("git bisect terms " + words.get(0));
                        });
        return 0;
    }

    private static int replay(Repo repo, String file) throws IOException {
        String log = repo.disk()
                .text(repo.context().absolute(file))
                .orElseThrow(() -> GitException.error("cannot read file '" + file + "' for replaying"));
        reset(repo, List.of());
        for (String line : log.lines()
                .map(String::strip)
                .filter(text -> text.matches("git[ -]bisect .+"))
                .toList()) {
            List<String> words = Quoting.words(line.substring("git bisect ".length()));
            List<String> rest = words.subList(1, words.size());
            if (!words.get(0).equals("start")) {
                mark(repo, words.get(0), rest);
            } else if (new BisectStart(repo).run(rest).status() != 0) {
                return 1;
            }
        }
        return new Bisection(repo, Terms.read(repo).orElse(Terms.USUAL))
                .advance()
                .status();
    }

    private static int visualize(Bisection bisection, List<String> options) throws IOException {
        List<String> words =
                new ArrayList<>(options.isEmpty() || options.get(0).startsWith("-") ? List.of("log") : List.of());
        words.addAll(options.subList(options.indexOf("git") == 0 ? 1 : 0, options.size()));
        words.add(Bisection.REFS + bisection.terms().bad());
        bisection.marked(bisection.terms().good()).forEach(id -> words.add("^" + id.name()));
        words.add("--");
        words.addAll(bisection.paths());
        return new Subcommand(bisection.repo()).run(words);
    }

    private static int automate(Bisection bisection, List<String> command) throws IOException {
        Repo repo = bisection.repo();
        Terms terms = bisection.terms();
        String script = BisectStart.quoted(command).strip();
        Bisection.Outcome outcome = Bisection.Outcome.GOING;
        while (outcome == Bisection.Outcome.GOING) {
            repo.context().checkDeadline();
            repo.console().println("running " + script);
            int status = repo.context().shell(script, List.of(), repo.top(), Map.of());
            repo.reload();
            if (status > UNTESTABLE) {
                throw new UnsupportedException("git bisect run of a command that ends with status " + status);
            }
            outcome = mark(
                            repo,
                            status == 0 ? terms.good() : status == UNTESTABLE ? Bisection.SKIP : terms.bad(),
                            List.of())
                    .next();
        }
        if (outcome == Bisection.Outcome.FOUND) {
            repo.console().println("bisect found " + terms.culprit());
        } else if (outcome == Bisection.Outcome.ONLY_SKIPPED) {
            repo.console().flush();
            repo.console().error("bisect run cannot continue any more");
        } else {
            throw new UnsupportedException("the report of a failed step of git bisect run");
        }
        return outcome.status();
    }
}
