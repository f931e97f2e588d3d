package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Regex;

/** Runs a sed script over lines, with the pattern space and the hold space. */
final class SedEditor {

    /** How a command ends the cycle, if it does. */
    private enum Flow {
        NEXT,
        JUMP,
        END,
        DELETE,
        RESTART
    }

    private static final String STANDARD_OUTPUT = "/dev/stdout";
    private static final int LISTING_WIDTH = 70;

    private final Call call;
    private final List<SedCommand> commands;
    private final boolean quiet;
    private final String separator;

    /** For an opening brace its closing one, and for a branch its label. */
    private final Map<Integer, Integer> targets = new HashMap<>();

    /** The line on which the range of each command opened, while it is open. */
    private final Map<Integer, Long> ranges = new HashMap<>();

    private final Set<Integer> closedRanges = new HashSet<>();
    private final StringBuilder appended = new StringBuilder();
    private SedInput input;
    private TextSink sink;
    private @Nullable Regex lastPattern;
    private String space = "";
    private boolean terminated = true;
    private SedInput.Line hold = new SedInput.Line("", true);
    private boolean owesSeparator;
    private boolean replaced;
    private boolean quit;

    SedEditor(Call call, List<SedCommand> commands, boolean quiet) {
        this.call = call;
        this.commands = commands;
        this.quiet = quiet;
        this.separator = String.valueOf(SedInput.separator(call));
        this.input = new SedInput(call, List.of());
        this.sink = call::print;
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < commands.size(); index++) {
            SedCommand command = commands.get(index);
            if (command.letter() == '{') {
                open.push(index);
            } else if (command.letter() == '}') {
                targets.put(
                        Optional.ofNullable(open.poll()).orElseThrow(() -> call.unsupported("with an unmatched brace")),
                        index);
            } else if ("btT".indexOf(command.letter()) >= 0) {
                targets.put(index, command.text().isEmpty() ? commands.size() : label(command.text()));
            }
        }
        if (!open.isEmpty()) {
            throw call.unsupported("with an unmatched brace");
        }
    }

    private int label(String name) {
        return IntStream.range(0, commands.size())
                .filter(index -> commands.get(index).letter() == ':'
                        && commands.get(index).text().equals(name))
                .findFirst()
                .orElseThrow(() -> call.unsupported("with the missing label " + name));
    }

    /** The files that {@code w} names are emptied before the first line is read. */
    void emptyFiles() throws IOException {
        for (SedCommand command : commands) {
            if ("sw".indexOf(command.letter()) >= 0
                    && !command.text().isEmpty()
                    && !command.text().equals(STANDARD_OUTPUT)) {
                call.disk().create(command.text(), false).close();
            }
        }
    }

    private void save(String file) throws IOException {
        if (!terminated || (file.equals(STANDARD_OUTPUT) && !quiet)) {
            throw call.unsupported("w on a line without its end, or between other output");
        }
        if (file.equals(STANDARD_OUTPUT)) {
            call.print(space + separator);
            return;
        }
        try (OutputStream out = call.disk().create(file, true)) {
            out.write(Bytes.encode(space + separator));
        }
    }

    /** The pattern space as {@code l} shows it, with escapes and in lines of limited length. */
    private String listed() {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (byte value : Bytes.encode(space)) {
            int control = "\\\007\b\f\n\r\t\013".indexOf(value);
            String shown = control >= 0
                    ? "\\" + "\\abfnrtv".charAt(control)
                    : value >= ' ' && value <= '~'
                            ? Character.toString(value)
                            : String.format(Locale.ROOT, "\\%03o", value);
            if (text.length() - lineStart + shown.length() >= LISTING_WIDTH) {
                lineStart = text.append("\\\n").length();
            }
            text.append(shown);
        }
        return text + "$\n";
    }

    boolean hasQuit() {
        return quit;
    }

    void edit(SedInput lines, TextSink target) throws IOException {
        input = lines;
        sink = target;
        owesSeparator &= !call.has("-i");
        ranges.clear();
        closedRanges.clear();
        hold = new SedInput.Line("", hold.terminated());
        for (int index = 0; index < commands.size(); index++) {
            if (new SedCommand.Numbered(0, 0).equals(commands.get(index).from())) {
                ranges.put(index, 0L);
            }
        }
        Flow flow = Flow.END;
        while (!quit && (flow == Flow.RESTART || input.hasNext())) {
            if (flow != Flow.RESTART) {
                load(input.next());
                replaced = false;
            }
            flow = cycle();
            if (flow == Flow.END && !quiet) {
                print(space, terminated);
            }
            flushAppended();
        }
    }

    private void load(SedInput.Line line) {
        space = line.text();
        terminated = line.terminated();
    }

    private Flow cycle() throws IOException {
        int index = 0;
        while (index < commands.size()) {
            call.world().checkDeadline();
            SedCommand command = commands.get(index);
            Flow flow = selects(index, command) != command.negated()
                    ? execute(index, command)
                    : command.letter() == '{' ? Flow.JUMP : Flow.NEXT;
            Memory.checkText((long) space.length() + hold.text().length() + appended.length());
            if (flow != Flow.NEXT && flow != Flow.JUMP) {
                return flow;
            }
            index = flow == Flow.JUMP ? targets.getOrDefault(index, commands.size()) : index + 1;
        }
        return Flow.END;
    }

    private boolean selects(int index, SedCommand command) throws IOException {
        SedCommand.Address from = command.from();
        SedCommand.Address to = command.to();
        if (from == null || to == null) {
            return from == null || matches(from);
        }
        Long opened = ranges.get(index);
        long line = input.number();
        if (opened == null && !opens(index, from, to)) {
            return false;
        }
        long start = opened == null ? line : opened;
        long last = to instanceof SedCommand.Following following
                ? start + following.count()
                : to instanceof SedCommand.Numbered numbered ? numbered.line() : -1;
        if (last >= 0 ? line >= last : (opened != null || to instanceof SedCommand.Last) && matches(to)) {
            ranges.remove(index);
            closedRanges.add(index);
        } else {
            ranges.put(index, start);
        }
        return opened == null || !(to instanceof SedCommand.Numbered) || line <= last;
    }

    /** A numbered range opens once, even if its first line never reached the command. */
    private boolean opens(int index, SedCommand.Address from, SedCommand.Address to) throws IOException {
        if (from instanceof SedCommand.Numbered start && start.step() == 0 && input.number() > start.line()) {
            return !closedRanges.contains(index)
                    && !(to instanceof SedCommand.Numbered end && input.number() > end.line());
        }
        return matches(from);
    }

    private boolean matches(SedCommand.Address address) throws IOException {
        if (address instanceof SedCommand.Numbered numbered) {
            long distance = input.number() - numbered.line();
            return numbered.step() == 0 ? distance == 0 : distance >= 0 && distance % numbered.step() == 0;
        }
        return address instanceof SedCommand.Matching matching
                ? use(matching.pattern()).occursIn(space)
                : !input.hasNext();
    }

    private Regex use(@Nullable Regex pattern) {
        lastPattern = pattern == null ? lastPattern : pattern;
        if (lastPattern == null) {
            throw call.unsupported("with an empty pattern before any other");
        }
        return lastPattern;
    }

    private Flow execute(int index, SedCommand command) throws IOException {
        switch (command.letter()) {
            case 's' -> substitute(Objects.requireNonNull(command.substitution()), command.text());
            case 'w' -> save(command.text());
            case 'l' -> write(listed());
            case 'y' -> space = transliterated(command.text());
            case 'p' -> print(space, terminated);
            case 'P' -> print(space.split(separator, 2)[0], terminated || space.contains(separator));
            case '=' -> write(input.number() + "\n");
            case 'a' -> appended.append(command.text());
            case 'i' -> write(command.text());
            case 'r' ->
                appended.append(call.disk().find(command.text(), true) == null ? "" : call.text(command.text()));
            case 'g' -> load(hold);
            case 'G' -> load(new SedInput.Line(space + separator + hold.text(), hold.terminated()));
            case 'h' -> hold = new SedInput.Line(space, terminated);
            case 'H' -> hold = new SedInput.Line(hold.text() + separator + space, terminated);
            case 'x' -> {
                SedInput.Line held = hold;
                hold = new SedInput.Line(space, terminated);
                load(held);
            }
            case 'z' -> space = "";
            default -> {
                return steer(index, command);
            }
        }
        return Flow.NEXT;
    }

    private Flow steer(int index, SedCommand command) throws IOException {
        return switch (command.letter()) {
            case 'b' -> Flow.JUMP;
            case 't', 'T' -> {
                boolean taken = replaced == (command.letter() == 't');
                replaced = false;
                yield taken ? Flow.JUMP : Flow.NEXT;
            }
            case 'c' -> {
                if (command.negated() || !ranges.containsKey(index)) {
                    write(command.text());
                }
                yield Flow.DELETE;
            }
            case 'd' -> Flow.DELETE;
            case 'D' -> {
                int end = space.indexOf(separator);
                space = space.substring(end + 1);
                yield end < 0 ? Flow.DELETE : Flow.RESTART;
            }
            case 'n', 'N' -> advance(command.letter() == 'N');
            case 'q', 'Q' -> {
                quit = true;
                call.status(command.text().isEmpty() ? call.status() : Integer.parseInt(command.text()) & 0xFF);
                terminated = true;
                appended.setLength(command.letter() == 'q' ? appended.length() : 0);
                yield command.letter() == 'q' ? Flow.END : Flow.DELETE;
            }
            default -> Flow.NEXT;
        };
    }

    private Flow advance(boolean joins) throws IOException {
        if (!input.hasNext()) {
            return Flow.END;
        }
        if (!joins && !quiet) {
            print(space, terminated);
        }
        flushAppended();
        String kept = joins ? space + separator : "";
        load(input.next());
        space = kept + space;
        return Flow.NEXT;
    }

    private String transliterated(String sets) {
        int half = sets.length() / 2;
        StringBuilder result = new StringBuilder();
        space.chars().forEach(character -> {
            int position = sets.indexOf(character);
            result.append(position >= 0 && position < half ? sets.charAt(half + position) : (char) character);
        });
        return result.toString();
    }

    private void substitute(SedCommand.Substitution rule, String file) throws IOException {
        Regex.Replaced result = use(rule.pattern())
                .replace(
                        space,
                        rule.occurrence(),
                        rule.global(),
                        (match, out) -> SedReplacement.append(rule.replacement(), match, out));
        if (result.count() > 0) {
            space = result.text();
            replaced = true;
            if (rule.prints()) {
                print(space, terminated);
            }
            if (!file.isEmpty()) {
                save(file);
            }
        }
    }

    private void flushAppended() throws IOException {
        if (!appended.isEmpty()) {
            write(appended.toString());
            appended.setLength(0);
        }
    }

    /** A last line without its end gets one only if more output follows. */
    private void print(String text, boolean ended) throws IOException {
        write(ended ? text + separator : text);
        owesSeparator = !ended;
    }

    private void write(String text) throws IOException {
        sink.write(owesSeparator ? separator + text : text);
        owesSeparator = false;
    }
}
