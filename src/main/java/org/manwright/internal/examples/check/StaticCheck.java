package org.manwright.internal.examples.check;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.index.OptionIndex;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;

/** Checks that a command is shell, and that the manual's own man pages document its subcommands and options. */
public final class StaticCheck {
    private static final Pattern ALIAS = Pattern.compile("\\balias\\.([\\w-]+)");
    private static final Set<String> WRAPPERS = Set.of("sudo", "doas", "env", "time", "exec", "command", "nohup");

    private final OptionIndex index;
    private final Set<String> aliases;

    /** The session's text may define subcommands of its own, as Git's aliases. */
    public StaticCheck(OptionIndex index, String sessionText) {
        this.index = index;
        aliases = ALIAS.matcher(sessionText)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    /** What is wrong with the command, each with its remedy. */
    public List<String> faults(String command) {
        String text = Placeholders.filled(command);
        Parse parse = ShellParser.parse(text);
        if (parse instanceof Parse.Complete) {
            return Script.calls(text).stream()
                    .map(words -> words.stream()
                            .dropWhile(word -> WRAPPERS.contains(word) || word.matches("\\w+=.*"))
                            .toList())
                    .filter(words -> !words.isEmpty())
                    .flatMap(words -> new CallCheck(index, aliases, words).faults().stream())
                    .distinct()
                    .toList();
        }
        // A line that starts with "..." is prose.
        return text.startsWith(Placeholders.UNKNOWN) ? List.of() : List.of(syntaxFault(parse));
    }

    public static String syntaxFault(Parse parse) {
        return "it is not valid shell: "
                + (parse instanceof Parse.Invalid invalid ? invalid.message() : ((Parse.Incomplete) parse).reason());
    }
}
