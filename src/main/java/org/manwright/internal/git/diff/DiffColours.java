package org.manwright.internal.git.diff;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.config.Colours;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/** The colours of a diff, if it is asked to have any. There is no terminal, so {@code auto} means none. */
public record DiffColours(boolean on, Configuration config) {
    static final DiffColours NONE = new DiffColours(false, new Configuration(List.of()));

    private static final String RESET = "\033[m";
    private static final Pattern WHITE_SPACE = Pattern.compile("((?:[ \t]*\t)?)(.*?)(\\s*)", Pattern.DOTALL);

    /** The parts that {@code color.diff.SLOT} names. */
    public enum Slot {
        CONTEXT("normal"),
        META("bold"),
        FRAG("cyan"),
        FUNC("normal"),
        OLD("red"),
        NEW("green"),
        COMMIT("yellow"),
        WHITESPACE("normal red");

        private final String usual;

        Slot(String usual) {
            this.usual = usual;
        }
    }

    public static DiffColours of(Arguments arguments, Configuration config) {
        boolean on = config.get("color.diff")
                .or(() -> config.get("color.ui"))
                .orElse("")
                .equals("always");
        for (Arguments.Given option : arguments.given()) {
            on = switch (option.name()) {
                case "--color" -> option.valueOr("always").equals("always");
                case "--no-color" -> false;
                case "--color-words" -> true;
                case "--word-diff" -> on || option.valueOr("").equals("color");
                default -> on;
            };
        }
        return new DiffColours(on, config);
    }

    /** Refuses the settings that change colours in ways that are not implemented. */
    void check(Arguments arguments, Configuration whole) {
        if (on) {
            whole.refuse("core.whitespace", "diff.colorMoved", "diff.wsErrorHighlight", "color.diff.plain");
            boolean slots =
                    whole.settings().stream().anyMatch(setting -> setting.key().startsWith("color.diff."));
            if (arguments.hasAny("--color-moved", "--ws-error-highlight", "--line-prefix")
                    || (slots && config.settings().isEmpty())) {
                throw new UnsupportedException("a diff in colour with these options");
            }
        }
    }

    public String paint(Slot slot, String text) {
        return on ? start(slot) + text + RESET : text;
    }

    /** A whole line, with its newline. The colour ends before a carriage return. */
    String line(Slot slot, String text) {
        boolean crlf = text.endsWith("\r");
        String body = text.substring(0, text.length() - (crlf ? 1 : 0));
        return (text.isEmpty() ? "" : paint(slot, body)) + (crlf ? "\r\n" : "\n");
    }

    /** The first line of a hunk, with the name of its function if it has one. */
    String heading(String ranges, String function) {
        return paint(Slot.FRAG, ranges)
                + (function.isEmpty() ? "" : paint(Slot.CONTEXT, " ") + paint(Slot.FUNC, function)) + "\n";
    }

    /** An added line, with its faulty white space marked. */
    String added(String sign, String text) {
        Matcher parts = WHITE_SPACE.matcher(text);
        if (!on || !parts.matches()) {
            return sign + text + "\n";
        }
        boolean blank = parts.group(2).isEmpty();
        String indent = blank ? "" : parts.group(1);
        String trail = blank ? text : parts.group(3);
        return paint(Slot.NEW, sign)
                + Pattern.compile(" [ \t]*?(?=\t)")
                        .matcher(indent)
                        .replaceAll(run -> paint(Slot.WHITESPACE, run.group()))
                + (blank ? "" : paint(Slot.NEW, parts.group(2)))
                + (trail.isEmpty() ? "" : paint(Slot.WHITESPACE, trail))
                + "\n";
    }

    String start(Slot slot) {
        return on
                ? Colours.escape(config.get("color.diff." + slot.name().toLowerCase(Locale.ROOT))
                        .orElse(slot.usual))
                : "";
    }
}
