package org.manwright.internal.shell;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;
import org.manwright.internal.shell.tools.Condition;
import org.manwright.internal.shell.tools.Options;

/** The commands that the shell runs itself. */
final class Builtins {
    /** What a builtin does with its raw arguments. */
    @FunctionalInterface
    private interface Body {
        int run(Shell shell, List<String> arguments) throws IOException;
    }

    /** What a builtin does with its parsed arguments. */
    @FunctionalInterface
    private interface ParsedBody {
        int run(Shell shell, Arguments arguments) throws IOException;
    }

    private record Builtin(Options options, Body body) {}

    /** Bash's other builtins and keywords, which a program or script of the same name must not stand in for. */
    static final Set<String> MISSING = Set.of(
            "alias",
            "unalias",
            "bg",
            "fg",
            "jobs",
            "kill",
            "disown",
            "suspend",
            "bind",
            "caller",
            "compgen",
            "complete",
            "compopt",
            "enable",
            "fc",
            "help",
            "history",
            "logout",
            "times",
            "ulimit",
            "select",
            "coproc");

    private static final Set<String> BASH_ONLY =
            Set.of("source", "let", "pushd", "popd", "dirs", "shopt", "mapfile", "readarray", "builtin");
    private static final String TESTS = Condition.UNARY + " " + Condition.BINARY + " -a -o -v";
    private static final Map<String, Builtin> ALL = Stream.concat(
                    Stream.of(
                            raw(":", "", (shell, arguments) -> 0),
                            raw("true", "", (shell, arguments) -> 0),
                            raw("false", "", (shell, arguments) -> 1),
                            raw("echo", "-n -e -E", Printing::echo),
                            parsed("printf", "-v=", Printing::printf),
                            raw("test", TESTS, (shell, arguments) -> Printing.test(shell, "test", arguments)),
                            raw("[", TESTS, (shell, arguments) -> Printing.test(shell, "[", arguments)),
                            parsed("cd", "-L -P", Directories::cd),
                            parsed("pwd", "-L -P", Directories::pwd),
                            parsed("pushd", "", Directories::push),
                            parsed("popd", "", Directories::pop),
                            parsed("dirs", "", Directories::list),
                            raw("exit", "", (shell, arguments) -> {
                                throw Control.exit(shell, arguments);
                            }),
                            raw("return", "", Control::leave),
                            raw("break", "", (shell, arguments) -> Control.loop(shell, Jump.Kind.BREAK, arguments)),
                            raw(
                                    "continue",
                                    "",
                                    (shell, arguments) -> Control.loop(shell, Jump.Kind.CONTINUE, arguments)),
                            parsed("eval", "", Control::eval),
                            parsed("source", "", Control::source),
                            parsed(".", "", Control::source),
                            parsed("exec", "", Control::exec),
                            parsed("trap", "", Traps::set),
                            parsed("wait", "", Control::await),
                            raw("set", Setting.DECLARATION, State::set),
                            parsed("shopt", "-s -u", State::shopt),
                            parsed("shift", "", State::shift),
                            parsed("unset", "-f -v", State::unset),
                            raw("let", "", State::let),
                            parsed("umask", "", State::umask),
                            raw("getopts", "", Getopts::run),
                            parsed("read", "-r -s -a= -d= -n= -p= -t= -u=", Reading::read),
                            parsed("mapfile", "-t", Reading::lines),
                            parsed("readarray", "-t", Reading::lines),
                            parsed("command", "-v", Lookup::command),
                            parsed("builtin", "", Lookup::builtin),
                            parsed("type", "-t -p -P", Lookup::type),
                            parsed("hash", "-r", Lookup::hash)),
                    Declarations.NAMES.stream()
                            .map(name -> new Builtin(
                                    Declarations.options(name),
                                    (shell, arguments) -> new Declarations(shell, name).runExpanded(arguments))))
            .collect(Collectors.toUnmodifiableMap(builtin -> builtin.options().command(), builtin -> builtin));

    private Builtins() {}

    private static Builtin raw(String name, String declaration, Body body) {
        return new Builtin(new Options(name, declaration), body);
    }

    private static Builtin parsed(String name, String declaration, ParsedBody body) {
        Options options = new Options(name, declaration);
        return new Builtin(options, (shell, arguments) -> body.run(shell, options.parseLeading(arguments)));
    }

    static List<Options> declarations() {
        return ALL.values().stream()
                .map(Builtin::options)
                .sorted(Comparator.comparing(Options::command))
                .toList();
    }

    static boolean has(String name) {
        return ALL.containsKey(name);
    }

    /** Runs a builtin or a program, but never a function. */
    static int runOrLaunch(Shell shell, List<String> words) throws IOException {
        String name = words.get(0);
        Builtin builtin = ALL.get(name);
        if (MISSING.contains(name)) {
            throw new UnsupportedException("the builtin " + name);
        } else if (builtin == null) {
            return shell.machine.launch(shell, words);
        } else if (BASH_ONLY.contains(name)) {
            shell.requireBash(name);
        }
        return builtin.body().run(shell, words.subList(1, words.size()));
    }
}
