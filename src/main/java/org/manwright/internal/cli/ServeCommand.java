package org.manwright.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.serve.Preview;
import org.manwright.internal.serve.Rebuild;
import org.manwright.internal.shell.process.UnsupportedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Preview the website, and rebuild it as you write.")
final class ServeCommand implements Callable<Integer>, Preview.Listener {
    private final Console console;
    private List<Diagnostic> printed = List.of();

    @Parameters(
            paramLabel = "SOURCE",
            arity = "0..1",
            description = "A folder or a file (default: Documentation, docs or the current folder).")
    List<String> sources = new ArrayList<>();

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "Listen on this port (default: 8000); 0 takes any free one.")
    int port = 8000;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The output folder (default: _build).")
    String output = CommonOptions.DEFAULT_OUTPUT;

    @Mixin
    CommonOptions common = new CommonOptions();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > 65_535) {
            throw new UsageException("--port is " + port + ". Give it a number from 0 to 65535.");
        }
        if (console.confined()) {
            throw new UnsupportedException("manwright serve");
        }
        ProjectOptions options = common.options(console, sources, output, true).recalling();
        new Preview(options, () -> common.open(console, options), this).run(port);
        return ExitStatus.SUCCESS;
    }

    /** The terminal gets a fault once. The browser shows all that remain. */
    @Override
    public void built(Rebuild rebuild) {
        Set<Diagnostic> fresh = new TreeSet<>(rebuild.diagnostics());
        printed.forEach(fresh::remove);
        printed = rebuild.diagnostics();
        common.print(console, fresh);
        if (!rebuild.failure().isEmpty()) {
            console.err().println("manwright: " + rebuild.failure());
        }
        console.err().flush();
        if (!common.quiet) {
            List<Path> changed = rebuild.changed();
            String cause = changed.isEmpty()
                    ? ""
                    : console.display(changed.get(0))
                            + (changed.size() > 1 ? " and " + (changed.size() - 1) + " more" : "") + ": ";
            String what = rebuild.stopped()
                    ? "stopped after"
                    : changed.isEmpty() ? Counts.of(rebuild.pages(), "page") + " in" : "rebuilt in";
            say(String.format(
                    Locale.ROOT,
                    "%s%s %.2f s%s.",
                    cause.isEmpty() ? "First build: " : cause,
                    what,
                    rebuild.time().toMillis() / 1000.0,
                    Counts.faults(rebuild.diagnostics())));
        }
    }

    @Override
    public void serving(String url) {
        say("Serving " + url + " (Ctrl-C stops).");
    }

    @Override
    public void waiting() {
        console.err().println("manwright: waiting for another build in " + output);
    }

    private void say(String line) {
        console.out().println(line);
        console.out().flush();
    }
}
