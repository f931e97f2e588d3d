package org.manwright.internal.shell;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Capture;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.syntax.Command;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.Word;

/** Runs the commands inside {@code $(...)}, {@code <(...)} and {@code >(...)}. */
final class Substitutions {
    private Substitutions() {}

    static String output(Command command, Shell shell) throws IOException {
        String text = Bytes.decode(capture(command, shell));
        if (text.indexOf(0) >= 0) {
            if (!shell.posix) {
                shell.complain("warning: command substitution: ignored null byte in input");
            }
            text = text.replace("\0", "");
        }
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') {
            end--;
        }
        return text.substring(0, end);
    }

    /** The name of a file that holds the command's output until the enclosing command ends. */
    static String file(Command command, Shell shell) throws IOException {
        int status = shell.status;
        String name = shell.machine.pipeFiles().add(capture(command, shell), null);
        shell.status = status;
        return name;
    }

    /** The name of a file that the command reads when the enclosing command has ended. */
    static String sink(Command command, Shell shell) throws IOException {
        shell.requireNoTrace(">(...)");
        Shell child = shell.fork();
        return shell.machine.pipeFiles().add(new byte[0], in -> {
            child.descriptors.put(0, Descriptor.reading(in));
            new Interpreter(child).toEnd(command);
        });
    }

    private static byte[] capture(Command command, Shell shell) throws IOException {
        Capture captured = new Capture(Memory::checkText);
        Shell child = shell.fork();
        child.descriptors.put(1, Descriptor.writing(captured));
        child.traceDepth++;
        child.turn(Setting.ERREXIT, shell.posix && shell.is(Setting.ERREXIT));
        shell.substitutionStatus = new Interpreter(child).toEnd(shell.posix ? command : withCat(command));
        shell.status = shell.substitutionStatus;
        return captured.drain();
    }

    /** In bash, {@code $(<file)} is the file's content. */
    private static Command withCat(Command command) {
        if (command instanceof Command.Sequence list
                && list.commands().size() == 1
                && list.commands().get(0) instanceof Command.Simple simple
                && simple.words().isEmpty()
                && simple.assignments().isEmpty()
                && simple.redirects().size() == 1
                && simple.redirects().get(0).operator().equals("<")) {
            Word cat = new Word(List.of(new Part.Text("/bin/cat", true)), "/bin/cat");
            return new Command.Simple(List.of(), List.of(cat), simple.redirects(), simple.line());
        }
        return command;
    }
}
