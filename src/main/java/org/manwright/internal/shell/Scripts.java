package org.manwright.internal.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;

/** Starts new shells: for {@code sh} and {@code bash}, and for executable files. */
final class Scripts {
    private static final Pattern INTERPRETER = Pattern.compile("#![ \\t]*([^ \\t\\n]+)[ \\t]*([^\\n]*)");
    private static final Pattern FUNCTION_KEYWORD = Pattern.compile("^\\s*function\\s", Pattern.MULTILINE);

    private static final Pattern BASH_GRAMMAR =
            Pattern.compile("[=<>]\\(|<<<|[|;]&|\\(\\(|\\[\\[|\\$'|[-.]\\w*\\s*\\(\\)");

    private final Machine machine;

    Scripts(Machine machine) {
        this.machine = machine;
    }

    static String read(Disk disk, String file) throws IOException {
        if (disk.isFolder(file)) {
            throw new UnsupportedException("running the folder " + file);
        }
        try (InputStream in = disk.open(file)) {
            String text = Bytes.decode(Memory.readAll(in));
            if (text.indexOf(0) >= 0) {
                throw new UnsupportedException("running the binary file " + file);
            }
            return text;
        }
    }

    /** Runs a file with the program that its first line names, or else with a shell of the caller's kind. */
    int file(String path, Invocation call, boolean posix) throws IOException {
        Matcher line = INTERPRETER.matcher(read(new Disk(call.world(), call.directory()), path));
        boolean named = line.lookingAt();
        List<String> arguments = new ArrayList<>();
        if (named && !line.group(2).isBlank()) {
            arguments.add(line.group(2).strip());
        }
        arguments.add(path);
        arguments.addAll(call.arguments());
        return machine.launch(call.as(named ? line.group(1) : posix ? "/bin/sh" : "/bin/bash", arguments));
    }

    int shell(Invocation call, boolean posix) throws IOException {
        Shell shell = new Shell(machine, call, posix);
        Deque<String> rest = new ArrayDeque<>(call.arguments());
        String mode = State.settings(shell, call.name(), rest, "cns");
        shell.process = machine.newProcess();
        if ("--".equals(rest.peek())) {
            rest.pop();
        }
        shell.name = call.name();
        shell.inline = mode.contains("c");
        String text;
        if (shell.inline) {
            if (rest.isEmpty()) {
                throw new UnsupportedException(call.name() + " -c without a command");
            }
            text = rest.pop();
            shell.name = rest.isEmpty() ? call.name() : rest.pop();
        } else if (rest.isEmpty() || mode.contains("s")) {
            text = fromInput(shell);
        } else {
            shell.name = rest.pop();
            try {
                text = read(shell.disk(), shell.name);
            } catch (NoSuchFileException missing) {
                String message = posix
                        ? "0: cannot open " + shell.name + ": No such file"
                        : shell.name + ": " + Disk.reason(missing);
                call.err().write(Bytes.encode(call.name() + ": " + message + "\n"));
                return posix ? 2 : 127;
            }
            if (!posix) {
                shell.variables.set("BASH_SOURCE", shell.name);
            }
        }
        if (posix && FUNCTION_KEYWORD.matcher(text).find()) {
            shell.requireBash("the keyword function");
        }
        if (mode.contains("n")) {
            return check(call, text);
        }
        shell.script = shell.name;
        shell.positional = List.copyOf(rest);
        return run(shell, text);
    }

    private static int check(Invocation call, String text) {
        if (!(ShellParser.parse(text) instanceof Parse.Complete)
                || (call.name().equals("sh") && BASH_GRAMMAR.matcher(text).find())) {
            throw new UnsupportedException(call.name() + " -n on text that may not parse");
        }
        return 0;
    }

    private static int run(Shell shell, String text) throws IOException {
        Interpreter interpreter = new Interpreter(shell);
        return interpreter.toEnd(() -> interpreter.text(text));
    }

    /** A command of such a script would read the script's own later lines. */
    private static String fromInput(Shell shell) throws IOException {
        String text = Bytes.decode(Memory.readAll(shell.in(0)));
        shell.descriptors.put(0, Descriptor.reading(new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedException("reading the input that a script itself comes from");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        }));
        return text;
    }
}
