package org.manwright.internal.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.tools.Condition;

/** The state of one shell. A subshell is a copy of it. */
final class Shell {
    static final String DEFAULT_SEPARATORS = " \t\n";

    final Machine machine;
    final Variables variables;
    final Map<String, ShellFunction> functions = new HashMap<>();
    final Map<Integer, Descriptor> descriptors = new HashMap<>();
    final Set<Setting> settings = EnumSet.noneOf(Setting.class);
    final Deque<String> savedDirectories = new ArrayDeque<>();

    /** Whether it was started as {@code sh}, which is dash on the reference system. */
    final boolean posix;

    /** The value of {@code $0}. */
    String name = "bash";

    /** Whether its text came from {@code -c}. */
    boolean inline;

    /** The script that messages name with a line number, or null at the prompt. */
    @Nullable
    String script;

    List<String> positional = List.of();
    String directory;
    String logicalDirectory;
    int status;
    int line;
    int loops;
    int functionDepth;
    int sourceDepth;

    /** How many substitutions and evals enclose the command, which is how many more signs a trace starts with. */
    int traceDepth;

    /** Above zero while a command's status is being tested, so that {@code set -e} ignores it. */
    int tested;

    /** The status of the last command substitution of the command being expanded. */
    int substitutionStatus;

    /** How far {@code getopts} has read into a cluster of letters. */
    int optionOffset;

    @Nullable
    String exitTrap;

    @Nullable
    String errorTrap;

    boolean inErrorTrap;
    /** The value of {@code $_}, or null where it is not known. */
    @Nullable
    String lastArgument;
    /** The value of {@code $$} in a script. */
    int process;
    /** The {@code eval} or the file of a {@code .} that is running, which {@code sh} names in its messages. */
    @Nullable
    String within;

    Shell(Machine machine, Invocation start, boolean posix) {
        this(machine, new Variables(), start.directory(), posix);
        start.environment().forEach(variables::export);
        String inherited = variables.get("PWD", "");
        if (inherited.startsWith("/") && new Condition(disk()).binary(inherited, "-ef", ".")) {
            logicalDirectory = inherited;
        }
        variables.export("PWD", logicalDirectory);
        variables.set("IFS", DEFAULT_SEPARATORS);
        variables.set("OPTIND", "1");
        variables.set("PS4", "+ ");
        variables.set("PATH", variables.get("PATH", Machine.PATH));
        descriptors.put(0, Descriptor.reading(start.in()));
        descriptors.put(1, Descriptor.writing(start.out()));
        descriptors.put(2, Descriptor.writing(start.err()));
    }

    private Shell(Machine machine, Variables variables, String directory, boolean posix) {
        this.machine = machine;
        this.variables = variables;
        this.directory = directory;
        this.logicalDirectory = directory;
        this.posix = posix;
    }

    Shell fork() {
        Shell child = new Shell(machine, variables.copy(), directory, posix);
        child.functions.putAll(functions);
        child.descriptors.putAll(descriptors);
        child.settings.addAll(settings);
        child.savedDirectories.addAll(savedDirectories);
        child.name = name;
        child.script = script;
        child.positional = positional;
        child.logicalDirectory = logicalDirectory;
        child.status = status;
        child.line = line;
        child.functionDepth = functionDepth;
        child.sourceDepth = sourceDepth;
        child.traceDepth = traceDepth;
        child.tested = tested;
        child.process = process;
        child.lastArgument = lastArgument;
        child.within = within;
        child.errorTrap = is(Setting.ERRTRACE) ? errorTrap : null;
        child.inErrorTrap = inErrorTrap;
        return child;
    }

    World world() {
        return machine.world();
    }

    Disk disk() {
        return new Disk(world(), directory);
    }

    boolean is(Setting setting) {
        return settings.contains(setting);
    }

    void turn(Setting setting, boolean on) {
        if (on) {
            settings.add(setting);
        } else {
            settings.remove(setting);
        }
    }

    String separators() {
        return variables.get("IFS", DEFAULT_SEPARATORS);
    }

    InputStream in(int number) {
        Descriptor descriptor = descriptors.get(number);
        if (descriptor == null || descriptor.in() == null) {
            throw new UnsupportedException("reading descriptor " + number + ", which is not open for it");
        }
        return descriptor.in();
    }

    OutputStream out(int number) {
        Descriptor descriptor = descriptors.get(number);
        if (descriptor == null || descriptor.out() == null) {
            throw new UnsupportedException("writing to descriptor " + number + ", which is not open for it");
        }
        return descriptor.out();
    }

    void print(String text) throws IOException {
        out(1).write(Bytes.encode(text));
    }

    /** Prints one of bash's messages, for a fault where the wording of {@code sh} is not known. */
    void complain(String message) throws IOException {
        requireBash("the message `" + message + "'");
        complain(message, message);
    }

    void complain(String bashMessage, String posixMessage) throws IOException {
        String place = script == null ? "bash" : posix ? name + ": " + line : script + ": line " + line;
        if (!descriptors.containsKey(2)) {
            return;
        }
        boolean nested = posix && within != null && !Builtins.has(posixMessage.split(":", -1)[0]);
        out(2).write(Bytes.encode(
                place + ": " + (nested ? within + ": " : "") + (posix ? posixMessage : bashMessage) + "\n"));
    }

    /** Reports a fault of a special builtin, which ends {@code sh}, and returns bash's status. */
    int failSpecial(String bashMessage, String posixMessage) throws IOException {
        complain(bashMessage, posixMessage);
        if (posix) {
            throw new Jump(Jump.Kind.EXIT, 2);
        }
        return 1;
    }

    /** Reports a fault in an expansion that ends the shell. */
    Jump fatal(String bashMessage, String posixMessage) throws IOException {
        complain(bashMessage, posixMessage);
        return new Jump(Jump.Kind.EXIT, posix ? 2 : inline && !is(Setting.ERREXIT) ? 127 : 1);
    }

    /** Reports a fault after which bash drops the rest of the line, and {@code sh} ends. */
    Jump abandon(String bashMessage, String posixMessage) throws IOException {
        complain(bashMessage, posixMessage);
        return posix ? new Jump(Jump.Kind.EXIT, 2) : new Jump(Jump.Kind.ABANDON, 1);
    }

    /** What {@code sh} does with bash's additions differs from system to system. */
    void requireBash(String feature) {
        if (posix) {
            throw new UnsupportedException(feature + " in sh (it needs bash)");
        }
    }

    void trace(List<String> words) throws IOException {
        trace(words.stream().map(word -> posix ? word : Quoting.traced(word)).collect(Collectors.joining(" ")));
    }

    /** Prints a line for {@code set -x}. */
    void trace(String text) throws IOException {
        String prompt = variables.get("PS4", "");
        if (prompt.contains("$") || prompt.contains("\\") || prompt.contains("`")) {
            throw new UnsupportedException("expansions in PS4");
        }
        String depth = prompt.isEmpty() || posix ? "" : prompt.substring(0, 1).repeat(traceDepth);
        out(2).write(Bytes.encode(depth + prompt + text + "\n"));
    }

    void requireNoTrace(String construct) {
        if (is(Setting.XTRACE) && !posix) {
            throw new UnsupportedException("set -x with " + construct);
        }
    }

    Invocation invocation(List<String> words) {
        return new Invocation(
                words.get(0),
                List.copyOf(words.subList(1, words.size())),
                directory,
                variables.environment(),
                in(0),
                out(1),
                out(2),
                world(),
                machine);
    }
}
