package org.manwright.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.manwright.internal.build.Build;
import org.manwright.internal.build.DependencyFile;
import org.manwright.internal.build.LastBuild;
import org.manwright.internal.config.BuildConfig;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.roff.ManPageWriter;
import org.manwright.internal.site.Site;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.text.Digest;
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
        List<Format> asked = formats.stream().map(Format::require).distinct().toList();
        if (output.equals("-")) {
            return print(asked);
        }
        ProjectOptions options = common.options(console, sources, output, !noCache);
        LastBuild last = new LastBuild(options, Digest.ofParts(asked, strict));
        Optional<LastBuild.Summary> known =
                isPlain() ? options.timings().time("compare with the last build", last::ifUntouched) : Optional.empty();
        if (known.isPresent()) {
            return report(known.get());
        }
        Project project = common.open(console, options);
        Runnable waiting = () -> console.err().println("manwright: waiting for another build in " + output);
        return Build.exclusively(
                project.options(), common.quiet ? () -> {} : waiting, () -> build(project, asked, last));
    }

    /** Whether the build does no more than bring its files up to date, on the host's own file system. */
    private boolean isPlain() {
        return !verify && depfile.isEmpty() && !console.confined();
    }

    private int build(Project project, List<Format> asked, LastBuild last) {
        BuildConfig config = project.config().build();
        Manual manual = project.load();
        Optional<Verification> verification =
                verify ? Optional.of(Verification.ofBuild(console, common, engine, manual)) : Optional.empty();
        Build build = new Build(manual)
                .planningSite(verified -> new Site(
                        verified, verification.map(Verification::results).orElse(List.of())))
                .checkingAllLinks(strict || config.strict());
        List<Format> chosen = asked.isEmpty() ? config.formats() : asked;
        Build.Result result = build.run(chosen);
        LastBuild.Summary summary =
                new LastBuild.Summary(manual.pages().size(), result.diagnostics(), strict || config.strict());
        // The PDF's theme, fonts and images are not among the inputs that a build reports.
        if (isPlain() && !chosen.contains(Format.PDF)) {
            last.record(manual, build, result, summary);
        }
        if (!depfile.isEmpty()) {
            DependencyFile.write(console.path(depfile), manual, result.files());
        }
        int status = report(summary);
        verification.ifPresent(verified -> verified.printAfterBuild(project));
        if (verification
                .filter(verified -> verified.fails() || verified.results().isEmpty())
                .isPresent()) {
            return ExitStatus.FAULTS;
        }
        return status;
    }

    private int report(LastBuild.Summary summary) {
        common.print(console, summary.diagnostics());
        if (!common.quiet) {
            console.out()
                    .println("Built " + Counts.of(summary.pages(), "page") + " in " + output
                            + Counts.faults(summary.diagnostics()) + ".");
        }
        return ExitStatus.of(summary.diagnostics(), summary.strict());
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
}
