package org.manwright.internal.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.docbook.DocBookWriter;
import org.manwright.internal.history.Editions;
import org.manwright.internal.history.Scratch;
import org.manwright.internal.index.LinkDigest;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.FolderLock;
import org.manwright.internal.output.Output;
import org.manwright.internal.output.OutputFolder;
import org.manwright.internal.pdf.PdfWriter;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.project.Silencer;
import org.manwright.internal.roff.ManPages;
import org.manwright.internal.site.Edition;
import org.manwright.internal.site.Site;
import org.manwright.internal.text.Digest;

/** One build of a loaded manual. */
public final class Build {
    private final Manual manual;
    private final ProjectOptions options;
    private final List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
    private final List<Runnable> linkChecks = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();
    private boolean allLinks;
    private Function<Manual, Site> planner = Site::new;

    /**
     * What a build did.
     *
     * @param files every file of the build, from the output folder
     * @param written how many of them were new or changed
     */
    public record Result(List<String> files, int written, List<Diagnostic> diagnostics) {}

    public Build(Manual manual) {
        this.manual = manual;
        options = manual.project().options();
    }

    /** Does work that loads and builds a project, while no other build uses its output folder. */
    public static <R> R exclusively(ProjectOptions options, Runnable waiting, Supplier<R> work) {
        return FolderLock.holding(options.cacheFolder(), options.cached(), waiting, work);
    }

    /** Whether every written page is parsed for dead links, and not only those with hand-written markup. */
    public Build checkingAllLinks(boolean all) {
        allLinks = all;
        return this;
    }

    /** Plans the website in another way, such as with the verdicts of its examples. */
    public Build planningSite(Function<Manual, Site> how) {
        planner = how;
        return this;
    }

    /** The caller holds the output folder, through {@link #exclusively}. */
    public Result run(List<Format> formats) {
        try (Scratch scratch = new Scratch(options.top())) {
            return run(formats, scratch);
        }
    }

    /** The files and folders beyond the pages' sources that the website read, or looked for. */
    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    private Result run(List<Format> formats, Scratch scratch) {
        diagnostics.addAll(manual.diagnostics());
        List<Output> outputs = new ArrayList<>();
        for (Format format : formats) {
            outputs.addAll(options.timings().time("plan " + format.label(), () -> outputs(format, scratch)));
        }
        OutputFolder folder =
                new OutputFolder(options.output(), options.cacheFolder(), options.cached(), options.workers());
        Predicate<String> superseded = path ->
                options.isWholeManual() && formats.stream().anyMatch(format -> path.startsWith(format.label() + "/"));
        int written = options.timings().time("write", () -> folder.update(outputs, superseded));
        diagnostics.addAll(folder.refusals());
        linkChecks.forEach(Runnable::run);
        return new Result(
                outputs.stream().map(Output::path).toList(),
                written,
                Silencer.remaining(manual.project(), diagnostics));
    }

    private List<Output> website(Scratch scratch) {
        Site site = planner.apply(manual);
        diagnostics.addAll(site.diagnostics());
        inputs.addAll(site.inputs());
        Editions editions =
                options.timings().time("read the history", () -> new Editions(manual, site, scratch, diagnostics::add));
        Edition edition = editions.main();
        linkChecks.add(() -> diagnostics.addAll(site.checkLinks(edition, allLinks)));
        return Stream.concat(site.outputs(edition).stream(), editions.outputs().stream())
                .toList();
    }

    private List<Output> outputs(Format format, Scratch scratch) {
        ManualIndex index = manual.index(format);
        Imprint imprint = manual.project().imprint();
        Function<Page, String> keys = page -> Digest.ofParts(manual.digest(page), LinkDigest.of(page, index), imprint);
        return switch (format) {
            case HTML -> website(scratch);
            case MAN -> ManPages.outputs(index, imprint, keys, diagnostics::add);
            case DOCBOOK ->
                index.pages().stream()
                        .map(page -> Output.text(
                                "docbook/" + page.path() + ".xml",
                                keys.apply(page),
                                () -> DocBookWriter.write(page, index, imprint)))
                        .toList();
            case PDF -> new PdfWriter(manual, diagnostics::add).outputs();
        };
    }
}
