package org.manwright.internal.shell.awk;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Capture;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** The files and commands that a program reads and writes. As in C, standard output is held back and errors overtake it. */
final class Streams implements Closeable {
    private static final int BUFFER_SIZE = 4096;
    private static final int OPEN_LIMIT = 200;

    private final Invocation invocation;
    private final Disk disk;
    private final Scopes scopes;
    private final Patterns patterns;
    private final OutputStream out;
    private final Map<String, OutputStream> files = new HashMap<>();
    private final Map<String, RecordReader> readers = new HashMap<>();
    private final Map<String, Integer> statuses = new HashMap<>();
    /** The input of each command that is printed to. It runs when it is closed. */
    private final Map<String, Capture> pipes = new HashMap<>();

    Streams(Invocation invocation, Scopes scopes, Patterns patterns) {
        this.invocation = invocation;
        this.disk = new Disk(invocation.world(), invocation.directory());
        this.scopes = scopes;
        this.patterns = patterns;
        this.out = new BufferedOutputStream(invocation.out(), BUFFER_SIZE);
    }

    boolean ignoresOrder() {
        return invocation.out() instanceof LineSink sink && sink.ignoresOrder();
    }

    void write(String operator, String name, String text) throws IOException {
        output(operator, name).write(Bytes.encode(text));
    }

    private OutputStream output(String operator, String name) throws IOException {
        if (operator.equals("|")) {
            if (!pipes.containsKey(name)) {
                prepareCommand();
            }
            return pipes.computeIfAbsent(name, unused -> new Capture(Memory::checkText));
        } else if (operator.isEmpty() || name.equals("/dev/stdout")) {
            return out;
        } else if (name.equals("/dev/stderr")) {
            return invocation.err();
        }
        OutputStream file = files.get(name);
        if (file == null) {
            checkOpen();
            try {
                file = new BufferedOutputStream(disk.create(Strings.decoded(name), operator.equals(">>")), BUFFER_SIZE);
            } catch (IOException fault) {
                throw new UnsupportedException("awk writing to " + name + " (" + Disk.reason(fault) + ")");
            }
            files.put(name, file);
        }
        return file;
    }

    private void checkOpen() {
        if (files.size() + readers.size() >= OPEN_LIMIT) {
            throw new LimitException("opened more than " + OPEN_LIMIT + " files in awk");
        }
    }

    RecordReader open(String name) throws IOException {
        if (name.equals("-") || name.equals("/dev/stdin")) {
            return reader(new FilterInputStream(invocation.in()) {
                /** Standard input stays open for the shell. */
                @Override
                public void close() {}
            });
        } else if (disk.isFolder(Strings.decoded(name))) {
            throw new UnsupportedException("awk on a folder");
        }
        return reader(disk.open(Strings.decoded(name)));
    }

    private RecordReader reader(InputStream in) throws IOException {
        return new RecordReader(in, scopes.text("RS"), patterns, invocation.world());
    }

    /** The file or command that {@code getline} names, or null if the file cannot be opened. */
    @Nullable
    RecordReader named(String name, boolean piped) throws IOException {
        if (!readers.containsKey(name)) {
            checkOpen();
            if (piped) {
                Capture printed = new Capture(Memory::checkText);
                prepareCommand();
                statuses.put(name, launch(name, invocation.in(), printed));
                readers.put(name, reader(new ByteArrayInputStream(printed.drain())));
            } else if (name.matches("-|/dev/stdin") || disk.find(Strings.decoded(name), true) != null) {
                readers.put(name, open(name));
            }
        }
        return readers.get(name);
    }

    int system(String command) throws IOException {
        prepareCommand();
        return launch(command, invocation.in(), invocation.out());
    }

    private void prepareCommand() throws IOException {
        if (!pipes.isEmpty()) {
            throw new UnsupportedException("awk running two commands at once");
        }
        flush();
    }

    private int launch(String command, InputStream in, OutputStream target) throws IOException {
        return invocation
                .launcher()
                .launch(new Invocation(
                        "/bin/sh",
                        List.of("-c", Strings.decoded(command)),
                        invocation.directory(),
                        invocation.environment(),
                        in,
                        target,
                        invocation.err(),
                        invocation.world(),
                        invocation.launcher()));
    }

    void flush() throws IOException {
        out.flush();
        for (OutputStream file : files.values()) {
            file.flush();
        }
    }

    /** Returns a command's status, 0 for a file, and -1 for a name that is not open. */
    int close(String name) throws IOException {
        Capture pipe = pipes.remove(name);
        if (pipe != null) {
            return launch(name, new ByteArrayInputStream(pipe.drain()), invocation.out());
        }
        try (Closeable file = files.remove(name);
                Closeable reader = readers.remove(name)) {
            return file == null && reader == null ? -1 : Objects.requireNonNullElse(statuses.remove(name), 0);
        }
    }

    /** Ends a run: the last command prints before what is still held back. */
    void finish() throws IOException {
        for (String command : List.copyOf(pipes.keySet())) {
            close(command);
        }
        flush();
    }

    @Override
    public void close() throws IOException {
        for (Closeable stream : Stream.<Closeable>concat(files.values().stream(), readers.values().stream())
                .toList()) {
            stream.close();
        }
    }
}
