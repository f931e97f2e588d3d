package org.manwright.internal.engine.system;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.manwright.internal.shell.syntax.Command;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;

/**
 * The text that is fed to bash. After each command it prints {@code MARK status NUL}, and for each unknown program
 * {@code MARK ?name NUL}, on a copy of stdout that an example's own redirections do not reach.
 */
final class BashScript {
    /** The script starts this far down, so that the line numbers in its messages can be told from a child's. */
    private static final int FIRST_LINE = 10_000;

    private static final Pattern LINE_NUMBER =
            Pattern.compile("^(?:bash|main): (?:eval: )?line \\d{5,}: ", Pattern.MULTILINE);
    private static final List<String> DATES = List.of("GIT_AUTHOR_DATE", "GIT_COMMITTER_DATE");

    private final String nonce = UUID.randomUUID().toString();

    String mark() {
        return "\u001e" + nonce;
    }

    String opening() {
        return "\n".repeat(FIRST_LINE) + """
                exec 251>&1
                shopt -s expand_aliases
                umask 022
                ulimit -c 0 -f 2097152 2>/dev/null
                __manwright_say() { builtin printf '\\036%%s%%s\\0' %s "$1" >&251; }
                __manwright_status() { return "$1"; }
                __manwright_date() {
                  builtin local last=__manwright_$1
                  if [[ -z ${!1+set} || ${!1} == "${!last-}" ]]; then builtin export "$1=$2"; builtin printf -v "$last" %%s "$2"; fi
                }
                command_not_found_handle() {
                  { __manwright_say "?$1"; } 2>/dev/null
                  builtin printf 'bash: %%s: command not found\\n' "$1" >&2
                  return 127
                }
                __manwright_say 0
                """.formatted(nonce);
    }

    String command(String text, long clock, int lastStatus) {
        StringBuilder script = new StringBuilder("{ ");
        for (String date : DATES) {
            script.append("__manwright_date %s '%d +0000'; ".formatted(date, clock));
            // The example may choose the very value that the clock has now, and still means it to stay.
            if (Pattern.compile("\\bexport\\b[^;&|\n]*\\b" + date + "=")
                    .matcher(text)
                    .find()) {
                script.append("__manwright_%s=; ".formatted(date));
            }
        }
        // As the left of &&, a status other than 0 does not trip "set -e".
        script.append("__manwright_status %d && :; } 2>/dev/null\n".formatted(lastStatus));
        return script + aside(isSafeInline(text) ? text : "builtin eval " + ShellParser.quote(text));
    }

    /** Runs text with an empty stdin, which keeps it from reading the commands that follow. */
    String aside(String text) {
        return "{ " + text + "\n\n} </dev/null\n{ __manwright_say $?; } 2>/dev/null\n";
    }

    /** A syntax error would end the shell, but {@code eval} changes how "set -e" and "set -x" behave. */
    private static boolean isSafeInline(String text) {
        return ShellParser.parse(text) instanceof Parse.Complete complete
                && !(complete.command() instanceof Command.Sequence sequence
                        && sequence.commands().isEmpty());
    }

    /** The shell's own messages as an interactive bash words them. */
    static String withoutLineNumbers(String output) {
        return LINE_NUMBER.matcher(output).replaceAll("bash: ");
    }

    /** A program named by its path, which bash reports as missing without calling the handler. */
    static Optional<String> missingPath(String command, String output) {
        if (!output.contains(": No such file") || !(ShellParser.parse(command) instanceof Parse.Complete complete)) {
            return Optional.empty();
        }
        return ShellParser.simpleCommands(complete.command()).stream()
                .flatMap(simple -> simple.words().stream().limit(1))
                .flatMap(word -> word.literal().stream())
                .filter(name -> name.contains("/") && output.contains("bash: " + name + ": No such file"))
                .findFirst();
    }
}
