package org.manwright.internal.shell.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** One run of a tool: its arguments, its files, its buffered output and its status. */
final class Call {
    private static final int BUFFER_SIZE = 8192;

    private final String tool;
    private final Invocation invocation;
    private final Arguments arguments;
    private final Disk disk;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable Lines answers;
    private int status;

    /** Ends a tool whose message has been printed. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Stop() {
            super(null, null, false, false);
        }
    }

    /** Work on one open input. */
    @FunctionalInterface
    interface Reader {
        void read(String name, InputStream in) throws IOException;
    }

    Call(String tool, Invocation invocation, Arguments arguments) {
        this.tool = tool;
        this.invocation = invocation;
        this.arguments = arguments;
        this.disk = new Disk(invocation.world(), invocation.directory());
    }

    Invocation invocation() {
        return invocation;
    }

    Arguments arguments() {
        return arguments;
    }

    List<String> operands() {
        return arguments.operands();
    }

    boolean has(String option) {
        return arguments.has(option);
    }

    String value(String option, String fallback) {
        return arguments.value(option, fallback);
    }

    /** The value of an option that is a count. */
    int count(String option, int fallback) {
        String value = arguments.value(option, String.valueOf(fallback));
        if (arguments.has(option) && !value.matches("\\d{1,9}")) {
            throw unsupported(option + " " + value);
        }
        return Integer.parseInt(value);
    }

    Disk disk() {
        return disk;
    }

    World world() {
        return invocation.world();
    }

    void print(String text) throws IOException {
        byte[] bytes = Bytes.encode(text);
        write(bytes, 0, bytes.length);
    }

    void println(String text) throws IOException {
        print(text + "\n");
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        pending.write(bytes, offset, length);
        if (pending.size() >= BUFFER_SIZE) {
            flush();
        }
    }

    void copy(InputStream in) throws IOException {
        byte[] buffer = new byte[BUFFER_SIZE];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            write(buffer, 0, length);
        }
    }

    void flush() throws IOException {
        world().checkDeadline();
        if (pending.size() > 0) {
            pending.writeTo(invocation.out());
            pending.reset();
        }
    }

    /** Prints a message after the tool's name, and leaves the status alone. */
    void warn(String message) throws IOException {
        flush();
        interject(message);
    }

    /** As {@link #warn}, for a tool whose messages overtake the output that it holds back. */
    void interject(String message) throws IOException {
        invocation
                .err()
                .write(Bytes.encode(tool + ": " + (isUnicode() ? message : message.replaceAll("[‘’]", "'")) + "\n"));
    }

    /** In the plain C locale, each byte is a character. */
    boolean isUnicode() {
        return Tool.locale(invocation).startsWith("C.");
    }

    /** Returns the text, for a tool that reads it as UTF-8 in any locale. */
    String characters(String text) {
        if (!isUnicode() && text.chars().anyMatch(character -> character > 127)) {
            throw unsupported("on text that is not ASCII, in the C locale");
        }
        return text;
    }

    void fail(String message) throws IOException {
        fail(1, message);
    }

    void fail(int failure, String message) throws IOException {
        warn(message);
        status = failure;
    }

    void fail(String message, IOException cause) throws IOException {
        fail(message + ": " + Disk.reason(cause));
    }

    Stop stop(int failure, String message) throws IOException {
        fail(failure, message);
        return new Stop();
    }

    Stop usage(String message) throws IOException {
        return usage(1, message);
    }

    Stop usage(int failure, String message) throws IOException {
        return stop(failure, message + "\nTry '" + tool + " --help' for more information.");
    }

    /** The operands, of which there must be at least one. */
    List<String> required(String noun) throws IOException {
        if (operands().isEmpty()) {
            throw usage("missing " + noun);
        }
        return operands();
    }

    UnsupportedException unsupported(String what) {
        return new UnsupportedException(tool + " " + what);
    }

    void status(int value) {
        status = value;
    }

    int status() {
        return status;
    }

    int finish() throws IOException {
        flush();
        return status;
    }

    /** Opens a file, or standard input for {@code -}, and passes it to the reader. */
    void read(String name, Reader reader) throws IOException {
        if (name.equals("-") || name.equals("/dev/stdin")) {
            reader.read(name, invocation.in());
        } else {
            try (InputStream in = disk.open(name)) {
                reader.read(name, in);
            }
        }
    }

    /** Reads each input in turn, and reports one that cannot be opened as most tools do. */
    void readInputs(Reader reader) throws IOException {
        for (String name : arguments.inputs()) {
            try {
                read(name, reader);
            } catch (IOException fault) {
                fail(Quoting.ifNeeded(name), fault);
            }
        }
    }

    /** The whole text of an input. */
    String text(String name) throws IOException {
        StringBuilder text = new StringBuilder();
        read(name, (unused, in) -> text.append(Bytes.decode(Memory.readAll(in))));
        return text.toString();
    }

    /** The text of an input, for a tool whose words for a missing one are not implemented. */
    String requiredText(String name) throws IOException {
        try {
            return text(name);
        } catch (IOException fault) {
            throw unsupported("on " + name + " (" + Disk.reason(fault) + ")");
        }
    }

    /** The text of an input, without which the tool ends with the usual message. */
    String fatalText(String name) throws IOException {
        if (disk.find(name, true) == null && !name.matches("-|/dev/.*")) {
            try {
                return text(name);
            } catch (IOException fault) {
                throw stop(1, Quoting.ifNeeded(name) + ": " + Disk.reason(fault));
            }
        }
        return requiredText(name);
    }

    /** Asks a question, and reads the answer from standard input. */
    boolean confirms(String question) throws IOException {
        flush();
        invocation.err().write(Bytes.encode(tool + ": " + question + "? "));
        if (answers == null) {
            answers = new Lines(invocation.in(), world());
        }
        String answer = answers.next();
        return answer != null && answer.matches("[yY].*");
    }

    /** Runs another program with this one's output. */
    int launch(List<String> command, String directory, Map<String, String> environment, InputStream in)
            throws IOException {
        flush();
        return invocation
                .launcher()
                .launch(new Invocation(
                        command.get(0),
                        List.copyOf(command.subList(1, command.size())),
                        directory,
                        environment,
                        in,
                        invocation.out(),
                        invocation.err(),
                        world(),
                        invocation.launcher()));
    }

    int launch(List<String> command, InputStream in) throws IOException {
        return launch(command, invocation.directory(), invocation.environment(), in);
    }
}
