package org.manwright.internal.git.command.bisect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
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

/** {@code git bisect}. */
public final class BisectCommand implements GitCommand {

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
        Repo repo = context.repo().prefix().isEmpty()
                ? context.repo()
                : context.movedTo(context.repo().top()).repo();
        List<String> words = arguments.operands();

        Bisection bisection = new Bisection(repo, Terms.read(repo).orElse(Terms.USUAL));
        return switch (arguments.subcommand()) {
            case "start" -> new BisectStart(repo).run(words).status();
            case "reset" -> reset(repo, atMost(1, words, "'git bisect reset' requires either no argument or a commit"));
            case "log" -> {
                context.console()
                        .print(repo.read(Bisection.LOG).orElseThrow(() -> GitException.error("We are not bisecting.")));
                yield 0;
            }
            case "terms" -> terms(repo, atMost(1, words, "'git bisect terms' requires 0 or 1 argument"));
            case "replay" ->
                replay(
                        repo,
                        arguments
                                .operand(0)
                                .filter(file -> words.size() == 1)
                                .orElseThrow(() -> GitException.error("no logfile given")));
            case "next" -> {
                atMost(0, words, "'git bisect next' requires 0 arguments");
                yield next(bisection);
            }
            case "run" -> {
                if (words.isEmpty()) {
                    throw GitException.error("'git bisect run' failed: no command provided.");
                }
                yield bisection.isReady()
                        ? new BisectRun(bisection, BisectStart.quoted(words).strip()).run()
                        : 1;
            }
            case "visualize", "view" -> bisection.isReady() ? visualize(bisection, words) : 1;
            default -> mark(repo, arguments.subcommand(), words).advance().status();
        };
    }

    private static List<String> atMost(int count, List<String> words, String complaint) {
        if (words.size() > count) {
            throw GitException.error(complaint);
        }
        return words;
    }

    private static void requireStarted(Repo repo) throws IOException {
        if (!repo.has(Bisection.START)) {
            throw new GitException(1, "You need to start by \"git bisect start\"\n");
        }
    }

    private static int next(Bisection bisection) throws IOException {
        Repo repo = bisection.repo();
        requireStarted(repo);
        if (!repo.has(Terms.FILE)) {
            return 1;
        }
        if (bisection.bad().isEmpty()) {
            throw GitException.error(
                    "You need to give me at least one bad|new and good|old revision.\nYou can use \"git bisect bad|new\" and \"git bisect good|old\" for that.");
        }
        if (!bisection.isReady()) {
            repo.console().warning("bisecting only with a " + bisection.terms().bad() + " commit");
        }
        return bisection.next().status();
    }

    /** The terms in use, which the first verdict settles. */
    private static Terms termsFor(Repo repo, String word) throws IOException {
        Terms terms = Terms.read(repo).orElse(Terms.NEUTRAL.includes(word) ? Terms.NEUTRAL : Terms.USUAL);
        if (terms.includes(word)) {
            terms.save(repo);
        } else if (!word.equals(Bisection.SKIP)) {
            throw GitException.usage("git bisect " + word);
        }
        return terms;
    }

    static Bisection mark(Repo repo, String word, List<String> names) throws IOException {
        Terms terms = termsFor(repo, word);
        Bisection bisection = new Bisection(repo, terms);
        boolean skips = word.equals(Bisection.SKIP);
        requireStarted(repo);
        if (word.equals(terms.bad()) && names.size() > 1) {
            throw GitException.error("'git bisect " + word + "' can take only one argument.");
        }
        List<RevCommit> commits = new ArrayList<>();
        for (String name : names.isEmpty() ? List.of(bisection.tested()) : names) {
            if (skips && name.contains("..")) {
                Selection range = new Selection(
                        Selection.tips(repo, name, false)
                                .orElseThrow(() ->
                                        Revisions.ambiguous(name, "unknown revision or path not in the working tree.")),
                        Pathspec.ALL,
                        true);
                commits.addAll(new Ancestry(repo)
                        .range(
                                range.commits(repo, tip -> !tip.excluded()),
                                range.commits(repo, Selection.Tip::excluded)));
            } else {
                ObjectId id = new Revisions(repo)
                        .resolve(name)
                        .orElseThrow(() -> GitException.error("Bad rev input: " + name));
                if (!(repo.peel(id) instanceof RevCommit commit)) {
                    throw new GitException(
                            128,
                            "error: object " + id.name() + " is a "
                                    + repo.objects().typeName(id)
                                    + ", not a commit\nfatal: Bad rev input (not a commit): " + name);
                }
                commits.add(commit);
            }
        }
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
                            default ->
                                throw GitException.error(
                                        "invalid argument " + words.get(0)
                                                + " for 'git bisect terms'.\nSupported options are: --term-good|--term-old and --term-bad|--term-new.");
                        });
        return 0;
    }

    private static int replay(Repo repo, String file) throws IOException {
        String log = repo.disk()
                .text(repo.context().absolute(file))
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> GitException.error("cannot read file '" + file + "' for replaying"));
        reset(repo, List.of());
        for (String line : log.lines()
                .map(String::strip)
                .filter(text -> text.matches("git[ -]bisect .+"))
                .toList()) {
            List<String> words = Quoting.words(line.substring("git bisect ".length()));
            List<String> rest = words.subList(1, words.size());
            if (!words.get(0).equals("start")) {
                replayVerdict(repo, words.get(0), String.join(" ", rest));
            } else if (new BisectStart(repo).run(rest).status() != 0) {
                return 1;
            }
        }
        return new Bisection(repo, Terms.read(repo).orElse(Terms.USUAL))
                .advance()
                .status();
    }

    private static void replayVerdict(Repo repo, String word, String name) throws IOException {
        Terms known = Terms.read(repo).orElse(null);
        if (known != null && !known.includes(word) && !word.matches("skip|terms")) {
            throw GitException.error(
                    "Invalid command: you're currently in a " + known.bad() + "/" + known.good() + " bisect");
        }
        new Bisection(repo, termsFor(repo, word))
                .markAndLog(
                        word,
                        new Revisions(repo)
                                .commit(name)
                                .orElseThrow(
                                        () -> GitException.error("couldn't get the oid of the rev '" + name + "'")));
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
}
