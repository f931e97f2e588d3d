package org.manwright.internal.shell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that read input into variables. They take a byte at a time, and leave the rest for the next command. */
final class Reading {
    private final String separators;
    private final String text;
    private final BitSet escaped;
    private int position;

    private Reading(String separators, Field line) {
        this.separators = separators;
        this.text = line.text();
        this.escaped = line.quoted();
        skipBlanks();
    }

    static String name(String command, String word) {
        if (!Variables.isName(word)) {
            throw new UnsupportedException(command + " with the name " + word);
        }
        return word;
    }

    static int read(Shell shell, Arguments arguments) throws IOException {
        if (!arguments.last("-s", "-a", "-d", "-n", "-t", "-u").isEmpty()
                || arguments.operands().isEmpty()) {
            shell.requireBash("this use of read");
        }
        if (!arguments.value("-t", "1").matches("[1-9]\\d{0,5}")) {
            throw new UnsupportedException("read -t " + arguments.value("-t", ""));
        }
        InputStream in = shell.in(Control.number("read -u", arguments.values("-u"), 0));
        int delimiter = (arguments.value("-d", "\n") + "\0").charAt(0);
        int limit = Control.number("read -n", arguments.values("-n"), Integer.MAX_VALUE);
        Fields line = new Fields(null);
        boolean complete = readLine(in, delimiter, limit, arguments.has("-r"), line);
        Reading reading = new Reading(shell.separators(), line.single());
        Assigner assigner = new Assigner(shell);
        List<String> names = arguments.operands();
        if (arguments.has("-a")) {
            List<String> values = new ArrayList<>();
            while (reading.position < reading.text.length()) {
                values.add(reading.field());
            }
            shell.variables.setArray(name("read", arguments.value("-a", "")), values);
        } else if (names.isEmpty()) {
            assigner.set("REPLY", reading.text);
        } else {
            for (int index = 0; index < names.size(); index++) {
                assigner.set(
                        name("read", names.get(index)), index + 1 < names.size() ? reading.field() : reading.rest());
            }
        }
        return complete ? 0 : 1;
    }

    private static boolean readLine(InputStream in, int delimiter, int limit, boolean raw, Fields line)
            throws IOException {
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        int next = 0;
        for (int count = 0; count < limit; count++) {
            Memory.checkText(count);
            next = in.read();
            if (next < 0 || next == delimiter) {
                break;
            } else if (next >= 0x80 && limit != Integer.MAX_VALUE) {
                throw new UnsupportedException("read -n on text that is not ASCII");
            } else if (next == '\\' && !raw) {
                next = in.read();
                if (next >= 0x80) {
                    run.write(next);
                } else if (next >= 0 && next != '\n') {
                    line.literal(Bytes.decode(run.toByteArray()), false);
                    run.reset();
                    line.literal(Character.toString(next), true);
                }
            } else if (next != 0) {
                run.write(next);
            }
        }
        line.literal(Bytes.decode(run.toByteArray()), false);
        return next >= 0;
    }

    static int lines(Shell shell, Arguments arguments) throws IOException {
        String text = Bytes.decode(Memory.readAll(shell.in(0)));
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf('\n', start);
            int next = end < 0 ? text.length() : end + 1;
            lines.add(text.substring(start, end >= 0 && arguments.has("-t") ? end : next));
            Memory.checkCount(lines.size());
            start = next;
        }
        shell.variables.setArray(
                name(
                        "mapfile",
                        arguments.operands().isEmpty()
                                ? "MAPFILE"
                                : arguments.operands().get(0)),
                lines);
        return 0;
    }

    private boolean isSeparator(int index) {
        return index < text.length() && !escaped.get(index) && separators.indexOf(text.charAt(index)) >= 0;
    }

    private boolean isBlank(int index) {
        return isSeparator(index) && Shell.DEFAULT_SEPARATORS.indexOf(text.charAt(index)) >= 0;
    }

    private void skipBlanks() {
        while (isBlank(position)) {
            position++;
        }
    }

    private String field() {
        int start = position;
        while (position < text.length() && !isSeparator(position)) {
            position++;
        }
        String field = text.substring(start, position);
        skipBlanks();
        if (isSeparator(position)) {
            position++;
            skipBlanks();
        }
        return field;
    }

    /** The last variable takes the rest of the line, without its separator if that is a single field. */
    private String rest() {
        int start = position;
        String only = field();
        if (position == text.length()) {
            return only;
        }
        int end = text.length();
        while (isBlank(end - 1)) {
            end--;
        }
        return text.substring(start, end);
    }
}
