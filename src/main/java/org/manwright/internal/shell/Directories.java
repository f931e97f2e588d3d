package org.manwright.internal.shell;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that change or show the working directory. */
final class Directories {
    private Directories() {}

    static int cd(Shell shell, Arguments arguments) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.size() > 1) {
            shell.complain("cd: too many arguments");
            return 1;
        }
        boolean back = operands.equals(List.of("-"));
        String source = back ? "OLDPWD" : "HOME";
        String target = back || operands.isEmpty() ? shell.variables.get(source) : operands.get(0);
        if (target == null) {
            shell.complain("cd: " + source + " not set");
            return 1;
        }
        int status = change(shell, "cd", target, arguments.last("-L", "-P").equals("-P"));
        if (back && status == 0) {
            shell.print(shell.logicalDirectory + "\n");
        }
        return status;
    }

    private static int change(Shell shell, String command, String target, boolean physical) throws IOException {
        String logical =
                physical ? target : normalized(target.startsWith("/") ? target : shell.logicalDirectory + "/" + target);
        Path folder;
        try {
            if (target.matches(".*[^./]/+\\.\\.(/.*)?")) {
                shell.disk().follow(target);
            }
            folder = shell.disk().follow(logical);
            if (!Disk.attributes(folder).isDirectory()) {
                throw new NotDirectoryException(target);
            } else if (!Files.isExecutable(folder)) {
                throw new AccessDeniedException(target);
            }
        } catch (IOException fault) {
            shell.complain(command + ": " + target + ": " + Disk.reason(fault), "cd: can't cd to " + target);
            return shell.posix ? 2 : 1;
        }
        shell.variables.export("OLDPWD", shell.logicalDirectory);
        shell.directory = shell.world().display(folder);
        shell.logicalDirectory = physical ? shell.directory : logical;
        shell.variables.set("PWD", shell.logicalDirectory);
        return 0;
    }

    private static String normalized(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return "/" + String.join("/", names);
    }

    static int pwd(Shell shell, Arguments arguments) throws IOException {
        shell.print((arguments.last("-L", "-P").equals("-P") ? shell.directory : shell.logicalDirectory) + "\n");
        return 0;
    }

    static int push(Shell shell, Arguments arguments) throws IOException {
        if (arguments.operands().size() != 1 || arguments.operands().get(0).matches("[-+].*")) {
            throw new UnsupportedException("pushd with anything but one folder");
        }
        String previous = shell.logicalDirectory;
        if (change(shell, "pushd", arguments.operands().get(0), false) != 0) {
            return 1;
        }
        shell.savedDirectories.push(previous);
        Memory.checkCount(shell.savedDirectories.size());
        return show(shell);
    }

    static int pop(Shell shell, Arguments arguments) throws IOException {
        requireNone("popd", arguments);
        if (shell.savedDirectories.isEmpty()) {
            shell.complain("popd: directory stack empty");
            return 1;
        } else if (change(shell, "popd", shell.savedDirectories.element(), false) != 0) {
            return 1;
        }
        shell.savedDirectories.pop();
        return show(shell);
    }

    static int list(Shell shell, Arguments arguments) throws IOException {
        requireNone("dirs", arguments);
        return show(shell);
    }

    private static void requireNone(String command, Arguments arguments) {
        if (!arguments.operands().isEmpty()) {
            throw new UnsupportedException(command + " " + arguments.operands().get(0));
        }
    }

    private static int show(Shell shell) throws IOException {
        String home = shell.variables.get("HOME", "");
        shell.print(Stream.concat(Stream.of(shell.logicalDirectory), shell.savedDirectories.stream())
                .map(path -> !home.isEmpty() && (path + "/").startsWith(home + "/")
                        ? "~" + path.substring(home.length())
                        : path)
                .collect(Collectors.joining(" ", "", "\n")));
        return 0;
    }
}
