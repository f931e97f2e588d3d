package org.manwright.internal.shell;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.HereDocument;
import org.manwright.internal.shell.syntax.Redirect;
import org.manwright.internal.shell.tools.Condition;

/** The redirections of one command. Closing them restores the shell's descriptors. */
final class Redirections implements Closeable {
    private static final Map<String, Integer> DEVICES =
            Map.of("/dev/stdin", 0, "/dev/stdout", 1, "/dev/stderr", 2, "/dev/fd/0", 0, "/dev/fd/1", 1, "/dev/fd/2", 2);

    private final Shell shell;
    private final Map<Integer, Optional<Descriptor>> saved = new HashMap<>();
    private final List<Closeable> opened = new ArrayList<>();

    Redirections(Shell shell) {
        this.shell = shell;
    }

    /** Returns false, after printing why, if one of them cannot be made. */
    boolean apply(List<Redirect> redirects) throws IOException {
        for (Redirect redirect : redirects) {
            if (!apply(redirect)) {
                return false;
            }
        }
        return true;
    }

    /** The status of a command whose redirection failed. */
    int failure() {
        return shell.posix ? 2 : 1;
    }

    private boolean apply(Redirect redirect) throws IOException {
        Expander expander = new Expander(shell);
        String operator = redirect.operator();
        HereDocument document = redirect.document();
        if (operator.startsWith("&") || operator.equals("<<<")) {
            shell.requireBash(operator);
        }
        if (document != null || operator.equals("<<<")) {
            String text = document != null ? expander.text(document.body()) : expander.text(redirect.target()) + "\n";
            set(redirect.descriptor(), Descriptor.reading(new ByteArrayInputStream(Bytes.encode(text))));
            return true;
        }
        List<String> targets =
                shell.posix ? List.of(expander.text(redirect.target())) : expander.words(List.of(redirect.target()));
        if (targets.size() != 1) {
            shell.complain(redirect.target().source() + ": ambiguous redirect");
            return false;
        }
        String target = targets.get(0);
        if (!operator.endsWith("&")) {
            return open(redirect.descriptor(), operator, target);
        } else if (target.equals("-")) {
            set(redirect.descriptor(), null);
            return true;
        } else if (target.matches("\\d{1,4}")) {
            return duplicate(redirect.descriptor(), Integer.parseInt(target));
        } else if (operator.equals(">&") && redirect.descriptor() == 1 && !shell.posix && !target.matches("\\d+-")) {
            return open(1, "&>", target);
        }
        throw new UnsupportedException("the redirection " + operator + target);
    }

    private boolean duplicate(int number, int source) throws IOException {
        Descriptor descriptor = shell.descriptors.get(source);
        if (descriptor == null) {
            shell.complain(source + ": Bad file descriptor", source + ": Bad file descriptor");
            return false;
        }
        set(number, descriptor);
        return true;
    }

    private boolean open(int number, String operator, String name) throws IOException {
        boolean reads = operator.equals("<");
        if (operator.equals("<>")
                || (reads && !DEVICES.containsKey(name) && shell.disk().isFolder(name))) {
            throw new UnsupportedException("the redirection " + operator + name);
        }
        Integer device = DEVICES.get(name);
        if (device != null) {
            return duplicate(number, device) && (!operator.startsWith("&") || duplicate(2, 1));
        }
        if (shell.is(Setting.NOCLOBBER)
                && (operator.equals(">") || operator.equals("&>"))
                && new Condition(shell.disk()).unary("-f", name)) {
            shell.complain(name + ": cannot overwrite existing file", "cannot create " + name + ": File exists");
            return false;
        }
        try {
            if (reads) {
                set(number, Descriptor.reading(own(shell.disk().open(name))));
            } else {
                set(number, Descriptor.writing(own(shell.disk().create(name, operator.endsWith(">>")))));
            }
        } catch (IOException fault) {
            String reason = Disk.reason(fault);
            String posixReason =
                    !(fault instanceof NoSuchFileException) ? reason : reads ? "No such file" : "Directory nonexistent";
            shell.complain(
                    name + ": " + reason, (reads ? "cannot open " : "cannot create ") + name + ": " + posixReason);
            return false;
        }
        return !operator.startsWith("&") || duplicate(2, 1);
    }

    private <T extends Closeable> T own(T stream) {
        opened.add(stream);
        return stream;
    }

    private void set(int number, @Nullable Descriptor descriptor) {
        Descriptor old =
                descriptor == null ? shell.descriptors.remove(number) : shell.descriptors.put(number, descriptor);
        saved.putIfAbsent(number, Optional.ofNullable(old));
    }

    /** Makes them last, as {@code exec} does. */
    void keep() {
        if (shell.machine.pipeFiles().isAwaited()) {
            throw new UnsupportedException("exec with >(...)");
        }
        opened.forEach(shell.machine::closeAtEnd);
        opened.clear();
        saved.clear();
    }

    @Override
    public void close() throws IOException {
        saved.forEach((number, old) -> shell.descriptors.compute(number, (unused, current) -> old.orElse(null)));
        for (Closeable stream : opened) {
            stream.close();
        }
    }
}
