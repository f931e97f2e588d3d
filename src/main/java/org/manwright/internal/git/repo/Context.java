package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** One run of a Git command: its folder, environment, streams, configuration and repository. */
public final class Context {
    private static final int LONGEST_ANSWER = 1000;

    private final Invocation invocation;
    private final Console console;
    private final Disk disk;
    private final String directory;
    private final Map<String, String> environment;
    private @Nullable Configuration configuration;
    private @Nullable Location location;
    private boolean searched;
    private @Nullable Repo repo;

    public Context(Invocation invocation, Console console, String directory, Map<String, String> environment) {
        this.invocation = invocation;
        this.console = console;
        this.disk = new Disk(invocation.world());
        this.directory = directory;
        this.environment = Map.copyOf(environment);
    }

    /** A context for another repository, such as a remote, which shares only the streams and the user's variables. */
    public Context in(String otherDirectory) {
        return inClone(otherDirectory).without(otherDirectory, Set.of(ConfigScopes.PARAMETERS, "GIT_CONFIG_COUNT"));
    }

    /** A context for a repository that this command has made, where the settings of {@code -c} still hold. */
    public Context inClone(String otherDirectory) {
        return without(otherDirectory, Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX"));
    }

    private Context without(String otherDirectory, Set<String> names) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.keySet().removeAll(names);
        return new Context(invocation, console, otherDirectory, variables);
    }

    /** This context with one more variable. It opens the repository afresh. */
    public Context with(String name, String value) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put(name, value);
        return new Context(invocation, console, directory, variables);
    }

    /** This context for a command that makes a repository, and so is blind to any around it. */
    public Context outsideRepository() {
        Context outside = movedTo(directory);
        outside.searched = true;
        return outside;
    }

    /** This context in another folder, as after {@code -C}. */
    public Context movedTo(String otherDirectory) {
        return new Context(invocation, console, otherDirectory, environment);
    }

    /** This context with all its output, and that of the programs it starts, sent to one stream. */
    public Context printingTo(OutputStream sink) {
        return redirected(sink, sink);
    }

    /** This context with standard output alone sent elsewhere. */
    public Context capturing(OutputStream out) {
        return redirected(out, invocation.err());
    }

    private Context redirected(OutputStream out, OutputStream err) {
        return new Context(
                new Invocation(
                        invocation.name(),
                        invocation.arguments(),
                        invocation.directory(),
                        invocation.environment(),
                        invocation.in(),
                        out,
                        err,
                        invocation.world(),
                        invocation.launcher()),
                new Console(out, err),
                directory,
                environment);
    }

    public Console console() {
        return console;
    }

    public Disk disk() {
        return disk;
    }

    public InputStream stdin() {
        return invocation.in();
    }

    /** All of standard input, as lines or as records that end in NUL. */
    public List<String> inputRecords(boolean nul) throws IOException {
        String text = new String(stdin().readAllBytes(), UTF_8);
        String end = nul ? "\0" : "\n";
        return text.isEmpty()
                ? List.of()
                : List.of((text.endsWith(end) ? text.substring(0, text.length() - 1) : text).split(end, -1));
    }

    /** Prints a question and reads one line, unless the input has ended. The rest, which may be endless, is left unread. */
    public Optional<String> ask(String question) throws IOException {
        console.print(question);
        console.flush();
        checkDeadline();
        StringBuilder line = new StringBuilder();
        int letter = stdin().read();
        for (; letter >= 0 && letter != '\n'; letter = stdin().read()) {
            if (line.append((char) letter).length() > LONGEST_ANSWER) {
                throw new UnsupportedException("so long an answer to a question");
            }
        }
        return letter < 0 && line.isEmpty()
                ? Optional.empty()
                : Optional.of(line.toString().strip());
    }

    /** The content of a file that the user named, where {@code -} is standard input. */
    public Optional<String> inputFile(String name) throws IOException {
        if (!name.isEmpty() && !name.equals("-") && disk.isDirectory(absolute(name))) {
            throw new UnsupportedException("reading the folder " + name + " as a file");
        }
        return name.equals("-") ? Optional.of(new String(stdin().readAllBytes(), UTF_8)) : disk.text(absolute(name));
    }

    public String directory() {
        return directory;
    }

    /** The absolute form of a path that the user typed. */
    public String absolute(String path) {
        return Disk.join(directory, path);
    }

    /** Whether a path that the user typed exists. One that ends in a slash must be a folder. */
    public boolean exists(String path) throws IOException {
        return path.endsWith("/") ? disk.isDirectory(absolute(path)) : disk.exists(absolute(path));
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name));
    }

    public Map<String, String> environment() {
        return environment;
    }

    public String home() {
        return variable("HOME").orElse(World.HOME);
    }

    /** Whether it makes no difference which of these texts is printed, given what reads standard output. */
    public boolean outputHidesDifferences(Set<String> texts) throws IOException {
        return texts.size() < 2 || (invocation.out() instanceof LineSink sink && sink.treatsAlike(texts));
    }

    public void checkDeadline() {
        invocation.world().checkDeadline();
    }

    public Optional<Location> location() throws IOException {
        if (!searched) {
            location = Location.discover(disk, directory, environment).orElse(null);
            searched = true;
        }
        return Optional.ofNullable(location);
    }

    /** The current repository. Outside one, the command dies. */
    public Repo repo() throws IOException {
        if (repo == null) {
            repo = new Repo(
                    this,
                    location()
                            .orElseThrow(() -> GitException.fatal("not a git repository"
                                    + variable("GIT_DIR")
                                            .map(named -> ": '" + named + "'")
                                            .orElse(" (or any of the parent directories): .git"))));
        }
        return repo;
    }

    public Configuration config() throws IOException {
        if (configuration == null) {
            configuration = new ConfigScopes(this).read(true);
        }
        return configuration;
    }

    /** Makes {@link #config} see what was written since it was last called. */
    public void reloadConfig() {
        configuration = null;
    }

    /** Whether {@code advice.NAME} is on. */
    public boolean advises(String name) throws IOException {
        return config().flag("advice." + name, true)
                && !variable("GIT_ADVICE").orElse("1").matches("0|false");
    }

    /** Starts a program of the world on this command's streams. Its standard output may be sent to standard error. */
    public int launch(
            List<String> command,
            String folder,
            Map<String, String> variables,
            InputStream input,
            boolean outputToError)
            throws IOException {
        console.flush();
        Map<String, String> merged = new HashMap<>(environment);
        merged.putAll(variables);
        merged.put("PWD", folder);
        return invocation
                .launcher()
                .launch(new Invocation(
                        command.get(0),
                        command.subList(1, command.size()),
                        folder,
                        merged,
                        input,
                        outputToError ? invocation.err() : invocation.out(),
                        invocation.err(),
                        invocation.world(),
                        invocation.launcher()));
    }

    /** Runs a configured shell command, such as an alias or the editor, with further arguments. */
    public int shell(String script, List<String> arguments, String folder, Map<String, String> variables)
            throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", arguments.isEmpty() ? script : script + " \"$@\"", script));
        command.addAll(arguments);
        Map<String, String> withPrefix = new HashMap<>(variables);
        if (repo != null) {
            withPrefix.putIfAbsent("GIT_PREFIX", repo.prefix());
        }
        return launch(command, folder, withPrefix, stdin(), false);
    }

    /** This context with a console that prints nothing. */
    public Context silenced() {
        return new Context(
                invocation,
                new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()),
                directory,
                environment);
    }
}
