package org.manwright.internal.git.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A command's output. Standard output is held back as C's stdio holds it for a pipe, so a message on standard error
 * overtakes it unless the command flushes first.
 */
public final class Console {
    private static final int BUFFER_SIZE = 4096;
    private final OutputStream out;
    private final OutputStream err;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    public Console(OutputStream out, OutputStream err) {
        this.out = out;
        this.err = err;
    }

    public void write(byte[] bytes) throws IOException {
        pending.write(bytes);
        if (pending.size() >= BUFFER_SIZE) {
            flush();
        }
    }

    public void print(CharSequence text) throws IOException {
        write(text.toString().getBytes(UTF_8));
    }

    public void println(CharSequence line) throws IOException {
        print(line + "\n");
    }

    /** Prints a line on standard error. */
    public void report(String line) throws IOException {
        err.write((line + "\n").getBytes(UTF_8));
        err.flush();
    }

    public void error(String message) throws IOException {
        report("error: " + message);
    }

    public void warning(String message) throws IOException {
        report("warning: " + message);
    }

    public void hint(String advice) throws IOException {
        for (String line : advice.lines().toList()) {
            report(line.isEmpty() ? "hint:" : "hint: " + line);
        }
    }

    public void flush() throws IOException {
        if (pending.size() > 0) {
            byte[] bytes = pending.toByteArray();
            pending.reset();
            out.write(bytes);
            out.flush();
        }
    }

    /** Prints text on standard error for the next output to overwrite. */
    public void progress(String text) throws IOException {
        err.write((text + "\r").getBytes(UTF_8));
        err.flush();
    }
}
