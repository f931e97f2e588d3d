package org.manwright.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.manwright.internal.build.Build;
import org.manwright.internal.build.DependencyFile;
import org.manwright.internal.config.BuildConfig;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.roff.ManPageWriter;
import org.manwright.internal.site.Site;
import org.manwright.internal.source.PageSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Write the website, man pages, DocBook and PDF of a manual.")
final class BuildCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or files (default: Documentation, docs or the current folder).")
    List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The output folder (default: _build), or - to print one man page.")
    String output = CommonOptions.DEFAULT_OUTPUT;

    @Option(
            names = {"-f", "--formats"},
            split = ",",
            paramLabel = "FORMAT",
            description = "Any of html, man, docbook and pdf (default: the first three).")
    List<String> formats = new ArrayList<>();

    @Option(names = "--verify", description = "Verify the examples too, as the verify command does.")
    boolean verify;

    @Option(names = "--strict", description = "Exit with 1 on a warning too.")
    boolean strict;

    @Option(names = "--no-cache", description = "Parse and write everything anew, and keep no parsed pages.")
    boolean noCache;

    @Option(names = "--depfile", paramLabel = "FILE", description = "Write each page's dependencies as rules for Make.")
    String depfile = "";

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    BuildCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Format> asked =
                formats.stream().map(BuildCommand::format).distinct().toList();
        if (output.equals("-")) {
            return print(asked);
        }
        Project project = common.open(console, common.options(console, sources, output, !noCache));
        Runnable waiting = () -> console.err().println("manwright: waiting for another build in " + output);
        return Build.exclusively(project.options(), common.quiet ? () -> {} : waiting, () -> build(project, asked));
    }

    private int build(Project project, List<Format> asked) {
        BuildConfig config = project.config().build();
        Manual manual = project.load();
        Optional<Verification> verification =
                verify ? Optional.of(Verification.ofBuild(console, common, engine, manual)) : Optional.empty();
        Build.Result result = new Build(manual)
                .planningSite(verified -> new Site(
                        verified, verification.map(Verification::results).orElse(List.of())))
                .checkingAllLinks(strict || config.strict())
                .run(asked.isEmpty() ? config.formats() : asked);
        if (!depfile.isEmpty()) {
            DependencyFile.write(console.path(depfile), manual, result.files());
        }
        common.print(console, result.diagnostics());
        if (!common.quiet) {
            console.out()
                    .println("Built " + Counts.of(manual.pages().size(), "page") + " in " + output
                            + Counts.faults(result.diagnostics()) + ".");
        }
        verification.ifPresent(verified -> verified.printAfterBuild(project));
        if (verification
                .filter(verified -> verified.fails() || verified.results().isEmpty())
                .isPresent()) {
            return ExitStatus.FAULTS;
        }
        return ExitStatus.of(result.diagnostics(), strict || config.strict());
    }

    private int print(List<Format> asked) {
        Project project = common.open(console, sources);
        List<PageSource> pages = project.tree().pages();
        if (pages.size() > 1
                || pages.stream().anyMatch(page -> page.kind() != PageKind.MAN_PAGE)
                || !List.of(Format.MAN).containsAll(asked)) {
            throw new UsageException(
                    "-o - prints one man page. Name one file whose title is name(section), and no other format.");
        }
        Manual manual = project.load();
        ManualIndex index = manual.index(Format.MAN);
        index.pages().forEach(page -> console.out().print(ManPageWriter.write(page, index, project.imprint())));
        common.print(console, manual.diagnostics());
        return ExitStatus.of(
                manual.diagnostics(), strict || project.config().build().strict());
    }

    private static Format format(String label) {
        return Format.named(label)
                .orElseThrow(() -> new UsageException(
                        "there is no format '" + label + "'. Choose from " + Format.choices() + "."));
    }
}
