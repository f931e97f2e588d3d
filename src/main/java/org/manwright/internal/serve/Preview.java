package org.manwright.internal.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.build.Build;
import org.manwright.internal.build.Inputs;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.DiagnosticPrinter;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.Palette;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.source.SourceFiles;

/** Builds the site, serves it, and builds it again whenever an input changes. */
public final class Preview {
    private static final int WARM_UP_PAGES = 3;

    private final ProjectOptions options;
    private final Supplier<Project> opener;
    private final Listener listener;
    private final Status status = new Status();
    private List<String> files = List.of();
    private List<Path> siteInputs = List.of();
    private @Nullable Project project;
    private @Nullable Manual manual;

    /** Tells the user. */
    public interface Listener {
        void built(Rebuild rebuild);

        void serving(String url);

        void waiting();
    }

    /** @param opener opens the project with these options anew */
    public Preview(ProjectOptions options, Supplier<Project> opener, Listener listener) {
        this.options = options;
        this.opener = opener;
        this.listener = listener;
    }

    /** Runs until the thread is interrupted. */
    public void run(int port) throws IOException {
        try (Watcher watcher = new Watcher(Inputs.of(options));
                SiteServer server = new SiteServer(port, new SiteFiles(options.output()), status)) {
            rebuild(watcher, List.of());
            listener.serving(server.url());
            warmUp();
            while (!Thread.interrupted()) {
                rebuild(watcher, watcher.awaitChange());
            }
        } catch (InterruptedException e) {
            // That is how it is stopped.
        }
    }

    private void rebuild(Watcher watcher, List<Path> changed) {
        Instant began = Instant.now();
        Build.Result result = new Build.Result(files, 0, List.of());
        List<Diagnostic> diagnostics = List.of();
        String failure = "";
        int pages = -1;
        try {
            Project opened = opener.get();
            project = opened;
            if (changed.isEmpty()) {
                watcher.watch(watcher.inputs().with(opened), began);
            }
            result = Build.exclusively(options, listener::waiting, () -> build(opened));
            diagnostics = result.diagnostics();
            pages = Objects.requireNonNull(manual).pages().size();
        } catch (UsageException e) {
            // At the start, a fault that no edit can correct ends the command.
            if (changed.isEmpty() && e.diagnostics().isEmpty()) {
                throw e;
            }
            diagnostics = e.diagnostics();
            failure = diagnostics.isEmpty() ? String.valueOf(e.getMessage()) : "";
        } catch (RefusalException e) {
            diagnostics = List.of(e.diagnostic());
        } catch (RuntimeException e) {
            if (changed.isEmpty()) {
                throw e;
            }
            failure = e instanceof EnvironmentException ? String.valueOf(e.getMessage()) : "internal error: " + e;
        }
        Rebuild rebuild = new Rebuild(changed, Duration.between(began, Instant.now()), pages, diagnostics, failure);
        publish(rebuild, result.written() > 0 || !result.files().equals(files));
        files = result.files();
        Inputs read = project == null ? watcher.inputs() : watcher.inputs().with(project);
        watcher.watch(manual == null ? read : read.with(manual, siteInputs), began);
        listener.built(rebuild);
    }

    private Build.Result build(Project opened) {
        manual = opened.load();
        Build build = new Build(manual);
        Build.Result result = build.run(List.of(Format.HTML));
        siteInputs = build.inputs();
        return result;
    }

    private void publish(Rebuild rebuild, boolean siteChanged) {
        StringWriter text = new StringWriter();
        DiagnosticPrinter printer = new DiagnosticPrinter(
                new PrintWriter(text), options.workingDirectory(), new Palette(false), new SourceFiles()::line);
        Map<Boolean, List<Diagnostic>> errors =
                rebuild.diagnostics().stream().collect(Collectors.partitioningBy(Diagnostic::isError));
        Stream.of(true, false).map(errors::get).forEach(printer::print);
        status.publish(
                siteChanged,
                rebuild.stopped() || rebuild.diagnostics().stream().anyMatch(Diagnostic::isError),
                rebuild.failure() + text);
    }

    /** A first build from the cache does not start the parser, and the first edit should not have to wait for that. */
    private void warmUp() {
        List<Path> some = manual == null
                ? List.of()
                : manual.pages().stream().map(Page::file).limit(WARM_UP_PAGES).toList();
        if (!some.isEmpty() && options.rubyExtensions().isEmpty()) {

            try {
                Objects.requireNonNull(project).loadOthers(some);
            } catch (UsageException e) {
                // The sources have changed already, and the next build says how.
            }
        }
    }
}
