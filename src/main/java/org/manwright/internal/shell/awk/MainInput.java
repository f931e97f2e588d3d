package org.manwright.internal.shell.awk;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Memory;

/** The files that the operands name, as one run of records. An operand of the form {@code name=value} assigns. */
final class MainInput implements Closeable {
    private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*)=(.*)", Pattern.DOTALL);

    private final Scopes scopes;
    private final Streams streams;
    private @Nullable RecordReader reader;
    private int position = 1;
    private boolean opened;

    MainInput(Scopes scopes, Streams streams) {
        this.scopes = scopes;
        this.streams = streams;
    }

    /** Makes an assignment, if the word is one. */
    boolean assigns(String word) {
        Matcher assignment = ASSIGNMENT.matcher(word);
        if (assignment.matches()) {
            scopes.set(assignment.group(1), Value.input(Strings.unescaped(assignment.group(2))));
        }
        return assignment.matches();
    }

    @Nullable
    String next() throws IOException {
        while (reader != null || advance()) {
            String text = Objects.requireNonNull(reader).next(scopes.text("RS"));
            if (text != null) {
                scopes.count("NR");
                scopes.count("FNR");
                return text;
            }
            close();
        }
        return null;
    }

    private boolean advance() throws IOException {
        Table operands = scopes.array("ARGV");
        while (position < Math.min(Memory.COUNT_LIMIT, scopes.get("ARGC").toInteger())) {
            String operand = scopes.text(operands.get(String.valueOf(position++)));
            if (!operand.isEmpty() && !assigns(operand)) {
                return open(operand);
            }
        }
        return !opened && open("-");
    }

    private boolean open(String name) throws IOException {
        try {
            reader = streams.open(name);
        } catch (IOException fault) {
            streams.write(">", "/dev/stderr", "awk: cannot open " + name + " (" + Disk.reason(fault) + ")\n");
            throw new Exit(2, true);
        }
        opened = true;
        scopes.set("FILENAME", Value.input(name));
        scopes.set("FNR", Value.of(0));
        return true;
    }

    /** Leaves the current file. */
    @Override
    public void close() throws IOException {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }
}
