package org.manwright.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.manwright.internal.asciidoc.BackendScript;
import org.manwright.internal.cache.Memo;
import org.manwright.internal.config.Format;
import org.manwright.internal.config.PdfConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;

/** Plans the PDF files of a manual. JRuby and the PDF gem start only when the content of one is asked for. */
public final class PdfWriter {
    private static final String THEME = "/org/manwright/themes/pdf/theme.yml";

    private final Project project;
    private final ManualIndex index;
    private final Optional<Path> theme;
    private final Consumer<Diagnostic> faults;

    /** Kept so that a build which does not set a volume again reports the same faults. */
    private record Log(List<BackendScript.Message> messages) {}

    private static final class Typesetter {
        static final BackendScript SCRIPT = new BackendScript(PdfWriter.class, "typeset.rb");
    }

    public PdfWriter(Manual manual, Consumer<Diagnostic> faults) {
        project = manual.project();
        index = manual.index(Format.PDF);
        Path overriding = project.config().site().themeFolder(project.root()).resolve("pdf/theme.yml");
        theme = project.config().pdf().theme().or(() -> Optional.of(overriding).filter(Files::isRegularFile));
        this.faults = faults;
    }

    public List<Output> outputs() {
        List<Volume> volumes = Volume.of(index, project.config().pdf(), project.root());
        try {
            return volumes.stream().map(volume -> output(volume, volumes)).toList();
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
            return List.of();
        }
    }

    /** The job holds all that the typesetter reads, or its digest, so the job's own digest is the key. */
    private Output output(Volume volume, List<Volume> all) {
        PdfConfig config = project.config().pdf();
        Binding binding = new Binding(
                new Destinations(index, all, volume, project.config().site().url()), new Assets(project, faults));
        theme.ifPresent(binding.assets()::addTheme);
        binding.place(volume.pages().get(0).position());
        Node document = new VolumeNodes(binding, project.imprint())
                .of(volume)
                .with("pdf-page-size", config.pageSize().orElse(""));
        String job = new Node("job")
                .with("default-theme", defaultTheme())
                .with("theme", theme.map(Path::toString).orElse(""))
                .add(document)
                .add(binding.inlines())
                .add(binding.assets().node())
                .json()
                .toString();
        List<Position> places = binding.places();
        String key = Digest.ofParts(job);
        Memo<Log> log = project.options().memo("pdf-" + Digest.ofParts(volume.name()), key, Log.class);
        log.read().ifPresent(kept -> kept.messages().forEach(message -> faults.accept(diagnostic(message, places))));
        return new Output("pdf/" + volume.fileName(), key, () -> typeset(volume, job, places, log));
    }

    private byte[] typeset(Volume volume, String job, List<Position> places, Memo<Log> log) {
        List<BackendScript.Message> messages = new ArrayList<>();
        byte[] content = Typesetter.SCRIPT.convert(job, messages::add);
        if (content.length == 0) {
            Diagnostic cause = diagnostic(messages.get(messages.size() - 1), places);
            throw new RefusalException(
                    cause.position(),
                    cause.rule(),
                    volume.fileName() + " was not written: " + cause.message(),
                    cause.remedy());
        }
        messages.forEach(message -> faults.accept(diagnostic(message, places)));
        log.write(new Log(messages));
        return content;
    }

    /** A place that is none of the volume's means the theme. */
    private Diagnostic diagnostic(BackendScript.Message message, List<Position> places) {
        if (message.place() >= 0 && message.place() < places.size()) {
            return TypesetterMessages.aboutPage(message.text(), places.get(message.place()));
        }
        return theme.map(file -> TypesetterMessages.aboutTheme(message.text(), new Position(file, 0)))
                .orElseGet(() -> TypesetterMessages.aboutPage(message.text(), places.get(0)));
    }

    private static String defaultTheme() {
        try (InputStream in = Objects.requireNonNull(PdfWriter.class.getResourceAsStream(THEME))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
