package org.manwright.internal.shell;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** The builtin that reads a script's options one at a time. */
final class Getopts {
    private final Shell shell;
    private final String letters;
    private final List<String> words;
    private int index;

    private Getopts(Shell shell, String letters, List<String> words) {
        this.shell = shell;
        this.letters = letters;
        this.words = words;
        this.index = Math.max(1, Control.number("getopts with OPTIND", List.of(shell.variables.get("OPTIND", "1")), 1));
    }

    static int run(Shell shell, List<String> arguments) throws IOException {
        if (arguments.size() < 2) {
            throw new UnsupportedException("getopts without a variable");
        }
        Getopts reader = new Getopts(
                shell,
                arguments.get(0),
                arguments.size() > 2 ? arguments.subList(2, arguments.size()) : shell.positional);
        if (!shell.posix) {
            shell.variables.unset("OPTARG");
        }
        String found = reader.next();
        shell.variables.set("OPTIND", String.valueOf(reader.index));
        new Assigner(shell).set(Reading.name("getopts", arguments.get(1)), found == null ? "?" : found);
        return found == null ? 1 : 0;
    }

    private @Nullable String next() throws IOException {
        String word = index <= words.size() ? words.get(index - 1) : "";
        if (word.equals("--") || !word.startsWith("-") || word.length() <= shell.optionOffset + 1) {
            index += word.equals("--") ? 1 : 0;
            shell.optionOffset = 0;
            return null;
        }
        String letter = String.valueOf(word.charAt(++shell.optionOffset));
        String attached = word.substring(shell.optionOffset + 1);
        boolean known = !letter.equals(":") && letters.contains(letter);
        boolean valued = known && letters.contains(letter + ":");
        if (attached.isEmpty() || valued) {
            index++;
            shell.optionOffset = 0;
        }
        if (shell.posix) {
            shell.variables.set("OPTARG", "");
        }
        if (!known) {
            return fault(letter, "?", "illegal option -- " + letter, "Illegal option -" + letter);
        } else if (valued && attached.isEmpty() && index > words.size()) {
            return fault(letter, ":", "option requires an argument -- " + letter, "No arg for -" + letter + " option");
        } else if (valued) {
            shell.variables.set("OPTARG", attached.isEmpty() ? words.get(index++ - 1) : attached);
        }
        return letter;
    }

    private String fault(String letter, String silentResult, String bashMessage, String posixMessage)
            throws IOException {
        if (letters.startsWith(":")) {
            shell.variables.set("OPTARG", letter);
            return silentResult;
        }
        shell.variables.unset("OPTARG");
        if (shell.posix || !shell.variables.get("OPTERR", "1").equals("0")) {
            shell.out(2).write(Bytes.encode((shell.posix ? posixMessage : shell.name + ": " + bashMessage) + "\n"));
        }
        return "?";
    }
}
