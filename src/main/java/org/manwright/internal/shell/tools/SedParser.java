package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Escapes;
import org.manwright.internal.shell.text.Regex;

/**
 * Parses a sed script into a flat list, in which braces are commands too.
 *
 * <pre>
 * command = [address ["," address]] ["!"] letter [argument]
 * address = number ["~" number] | "+" number | "$" | "/" pattern "/" ["I"] | "\" c pattern c ["I"]
 * </pre>
 */
final class SedParser {
    private final String script;
    private final Call call;
    private int index;

    SedParser(String script, Call call) {
        this.script = script;
        this.call = call;
    }

    List<SedCommand> commands() throws IOException {
        List<SedCommand> commands = new ArrayList<>();
        for (take("([\\s;]|#.*)*+"); index < script.length(); take("([\\s;]|#.*)*+")) {
            SedCommand.Address from = address();
            SedCommand.Address to = from != null && !take("[ \\t]*,[ \\t]*").isEmpty() ? required(address()) : null;
            boolean zero = from instanceof SedCommand.Numbered start && start.line() == 0 && start.step() == 0;
            if (from instanceof SedCommand.Following || (zero && !(to instanceof SedCommand.Matching))) {
                throw unsupported();
            }
            commands.add(command(from, to, take("[ \\t]*!?[ \\t]*").contains("!")));
        }
        return commands;
    }

    private <T> T required(@Nullable T value) {
        if (value == null) {
            throw unsupported();
        }
        return value;
    }

    /** Passes and returns what matches here, which may be nothing. */
    private String take(String pattern) {
        Matcher matcher =
                Pattern.compile(pattern, Pattern.UNIX_LINES).matcher(script).region(index, script.length());
        String taken = matcher.lookingAt() ? matcher.group() : "";
        index += taken.length();
        return taken;
    }

    private char next() {
        if (index >= script.length()) {
            throw unsupported();
        }
        return script.charAt(index++);
    }

    /** Reports a fault at the character just read, where the script is a single expression. */
    private RuntimeException fault(String message) throws IOException {
        if (script.contains("\n") || call.has("-f")) {
            return unsupported();
        }
        return call.stop(
                1, "-e expression #1, char " + Bytes.encode(script.substring(0, index)).length + ": " + message);
    }

    private SedCommand.@Nullable Address address() throws IOException {
        String number = take("\\+\\d{1,15}|\\d{1,15}(~\\d{1,15})?");
        if (number.startsWith("+")) {
            return new SedCommand.Following(Long.parseLong(number));
        } else if (!number.isEmpty()) {
            String[] parts = (number + "~0").split("~", -1);
            return new SedCommand.Numbered(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
        } else if (!take("\\$").isEmpty()) {
            return new SedCommand.Last();
        }
        String opening = take("/|\\\\.");
        if (opening.isEmpty()) {
            return null;
        }
        String pattern = delimited(opening.charAt(opening.length() - 1), true);
        if (pattern == null) {
            throw fault("unterminated address regex");
        }
        return new SedCommand.Matching(compile(pattern, !take("I").isEmpty()));
    }

    private SedCommand command(SedCommand.@Nullable Address from, SedCommand.@Nullable Address to, boolean negated)
            throws IOException {
        if (index == script.length()) {
            throw fault("missing command");
        }
        char letter = next();
        if ((to != null && "qQ".indexOf(letter) >= 0) || (from != null && ":}".indexOf(letter) >= 0)) {
            throw unsupported();
        }
        String text = switch (letter) {
            case 'a', 'i', 'c' -> text();
            case ':', 'b', 't', 'T' -> take("[ \\t]*[^\\s;}]*").strip();
            case 'r', 'w' -> take(".*").stripLeading();
            case 'q', 'Q' -> take("[ \\t]*\\d{0,3}").strip();
            case 'y' -> transliteration();
            case 's', '{', '}', '=', 'd', 'D', 'g', 'G', 'h', 'H', 'l', 'n', 'N', 'p', 'P', 'x', 'z' -> "";
            default ->
                throw "eFRvWLIM!#;,~+".indexOf(letter) < 0 && letter > ' ' && letter <= '~'
                        ? fault("unknown command: `" + letter + "'")
                        : call.unsupported("with the command " + letter);
        };
        SedCommand.Substitution substitution = letter == 's' ? substitution() : null;
        take("[ \\t]*");
        if (letter == 's' && !take("w(?=.*\\S)").isEmpty()) {
            text = take(".*").stripLeading();
        }
        if ("{aic".indexOf(letter) < 0 && index < script.length() && "\n;}#".indexOf(script.charAt(index)) < 0) {
            boolean unknown = letter == 's'
                    ? "gpiImMew0123456789".indexOf(next()) < 0
                    : ":btTl".indexOf(letter) < 0 && next() > ' ';
            throw unknown
                    ? fault(letter == 's' ? "unknown option to `s'" : "extra characters after command")
                    : unsupported();
        } else if (letter == 'w' && text.isEmpty()) {
            throw unsupported();
        }
        return new SedCommand(from, to, negated, letter, text, substitution);
    }

    /** The text of {@code a}, {@code i} or {@code c}: on the same line, or after a backslash on the next. */
    private String text() {
        take("[ \\t]*(\\\\\\n?)?");
        String written = take("(\\\\[\\s\\S]|.)++");
        if (written.isEmpty()) {
            throw unsupported();
        }
        return unescaped(written) + "\n";
    }

    private String unescaped(String written) {
        return Pattern.compile("\\\\(.?)", Pattern.DOTALL).matcher(written).replaceAll(escape -> {
            if (escape.group(1).matches("[acdfovx]?")) {
                throw unsupported();
            }
            return Matcher.quoteReplacement(
                    escape.group(1).matches("[ntr]")
                            ? Escapes.FORMAT.decode(escape.group()).text()
                            : escape.group(1));
        });
    }

    /** The two sets of {@code y}, one after the other. */
    private String transliteration() {
        char delimiter = next();
        String from = unescaped(required(delimited(delimiter, false)));
        String to = unescaped(required(delimited(delimiter, false)));
        if (from.length() != to.length() || (from + to).chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
            throw unsupported();
        }
        return from + to;
    }

    private SedCommand.Substitution substitution() throws IOException {
        char delimiter = next();
        String pattern = delimited(delimiter, true);
        String replacement = delimited(delimiter, false);
        if (pattern == null || replacement == null) {
            throw fault("unterminated `s' command");
        }
        String flags = take("[gpiI]*([1-9]\\d{0,5})?[gpiI]*");
        String digits = flags.replaceAll("\\D", "");
        Regex regex = compile(pattern, flags.matches(".*[iI].*"));
        if (regex != null && SedReplacement.highestGroup(replacement) > regex.groupCount()) {
            throw index < script.length()
                    ? unsupported()
                    : fault("invalid reference \\" + SedReplacement.highestGroup(replacement)
                            + " on `s' command's RHS");
        }
        return new SedCommand.Substitution(
                regex,
                replacement,
                digits.isEmpty() ? 1 : Integer.parseInt(digits),
                flags.contains("g"),
                flags.contains("p"));
    }

    /** The text up to a delimiter, which loses the backslash that protects it. Null if the line ends first. */
    private @Nullable String delimited(char delimiter, boolean isPattern) {
        StringBuilder text = new StringBuilder();
        while (index < script.length() && script.charAt(index) != '\n') {
            String bracket = isPattern && delimiter != '[' ? take("\\[\\^?+]?+(\\[:\\w+:]|[^]\\n])*+]") : "";
            if (!bracket.isEmpty()) {
                text.append(bracket.replace("\\n", "\n")
                        .replace("\\t", "\t")
                        .replace("\\r", "\r")
                        .replace("\\" + delimiter, "" + delimiter));
                continue;
            }
            char character = next();
            if (character == delimiter) {
                return text.toString();
            } else if (character != '\\' || index == script.length()) {
                text.append(character);
                continue;
            }
            String code = take("x[0-7]\\p{XDigit}|o[01][0-7]{2}");
            if (!code.isEmpty()) {
                text.append(coded(code, isPattern));
                continue;
            }
            char escaped = next();
            if (escaped == delimiter && (isPattern || escaped != '&')) {
                text.append(escaped);
            } else {
                text.append(isPattern && "ntr".indexOf(escaped) >= 0 ? unescaped("\\" + escaped) : "\\" + escaped);
            }
        }
        return null;
    }

    /** An ASCII character by its number. In a pattern, releases of sed differ on whether it can be an operator. */
    private String coded(String code, boolean isPattern) {
        char character = (char) Integer.parseInt(code.substring(1), code.startsWith("x") ? 16 : 8);
        if ((isPattern ? "\\^$.*[]+?(){}|" : "\\").indexOf(character) >= 0) {
            throw unsupported();
        }
        return character == '&' && !isPattern ? "\\&" : String.valueOf(character);
    }

    private @Nullable Regex compile(String pattern, boolean ignoreCase) {
        return pattern.isEmpty() ? null : Regex.posix(pattern, call.has("-E"), ignoreCase, call.world());
    }

    private UnsupportedException unsupported() {
        return call.unsupported("with the script " + script);
    }
}
