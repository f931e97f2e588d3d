package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Option;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;

/** The command line of {@code log} and {@code show}, which name a mistyped option where other commands print their usage. */
final class LogWords {
    /** The options of Git's walks and diffs, implemented or not. Any other is a mistake. */
    private static final Pattern KNOWN = Pattern.compile("""
            -[0-9BCDEFGILMOPRSUWXabcghilmnpqrstuvwz].* | --(no-)?(
             abbrev | allow-.* | alternate-refs | always | anchored | binary | bisect | break-rewrites | check | color | color-moved
             | color-moved-ws | color-words | combined-all-paths | commit-id | compact-summary | count | cumulative | decorate | decorate-refs
             | decorate-refs-exclude | default | default-prefix | diff-algorithm | dirstat | dirstat-by-file | (dst|src|line)-prefix | encode-email-headers
             | end-of-options | exclude-hidden | exclude-promisor-objects | exit-code | ext-diff | filter | find-copies-harder
             | find-object | full-index | function-context | git-completion-helper.* | graph-lane-limit | help | help-all | histogram
             | i-still-use-this | ignore-(all-space|blank-lines|cr-at-eol|matching-lines|space-at-eol|space-change|submodules)
             | in-commit-order | indent-heuristic | indexed-objects | inter-hunk-context | irreversible-delete | ita-(in)?visible-in-index
             | kept-objects | max-depth | minimal | objects | objects-edge | objects-edge-aggressive | output | output-indicator-(new|old|context)
             | patch-with-(raw|stat) | patience | pickaxe-(all|regex) | quiet | relative | remerge-diff | rename-empty | (rotate|skip)-to
             | show-notes-by-default | source | standard-notes | stat-(width|name-width|graph-width|count) | submodule | text | textconv
             | unpacked | verify-objects | word-diff-regex | ws-error-highlight)(=.*)?
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private LogWords() {}

    static Arguments parse(String command, Options options, List<String> words) {
        String last = words.isEmpty() || words.contains("--") ? "" : words.get(words.size() - 1);
        boolean isValue = words.size() > 1 && words.get(words.size() - 2).matches("-[SG]|--grep");
        if (!isValue && last.matches("--(author|committer|grep|since|after|until|before|max-count|skip|date)")) {
            throw GitException.fatal("Option '" + last + "' requires a value");
        }
        if (!isValue && last.matches("-[nSGL]")) {
            throw last.equals("-n")
                    ? new GitException(128, "error: -n requires an argument")
                    : new GitException(129, "error: switch `" + last.charAt(1) + "' requires a value");
        }
        return OptionParser.parseKeeping(
                command, options, words, KNOWN.asMatchPredicate().negate());
    }

    /** The revisions and paths. Git reads them before it complains of an option. */
    static Selection select(Repo repo, Arguments arguments) throws IOException {
        Selection selection = Selection.parse(
                        repo,
                        arguments,
                        option -> option.name()
                                .matches(
                                        "--(quiet|source|(no-)?(mailmap|decorate)|decorate-refs.*|clear-decorations|i-still-use-this)|-L"))
                .orHead(repo);
        for (Arguments.Given option : arguments.given()) {
            if (option.option().equals(Option.FOREIGN) || (option.is("--format") && option.value() == null)) {
                throw GitException.fatal("unrecognized argument: " + option.word());
            }
        }
        return selection;
    }
}
