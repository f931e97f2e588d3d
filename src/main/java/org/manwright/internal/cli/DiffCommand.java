package org.manwright.internal.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.config.Config;
import org.manwright.internal.config.LinkConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.DiagnosticPrinter;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.history.ChangePrinter;
import org.manwright.internal.history.Comparison;
import org.manwright.internal.history.PageChange;
import org.manwright.internal.history.Scratch;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.source.CommandList;
import org.manwright.internal.text.Glob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Show how the rendered pages changed between two revisions.")
final class DiffCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "REV",
            arity = "1..2",
            description = "The older revision, and the newer one (default: the files as they are now).")
    List<String> revisions = new ArrayList<>();

    @Option(
            names = {"-s", "--source"},
            paramLabel = "DIR",
            description = "The manual's folder (default: Documentation, docs or the current folder).")
    String source = "";

    @Option(
            names = {"-p", "--page"},
            paramLabel = "PATTERN",
            description = "Compare only these pages, such as 'git-c*'.")
    List<String> pages = new ArrayList<>();

    @Option(
            names = {"-U", "--unified"},
            paramLabel = "LINES",
            description = "Show this many lines around each change (default: 2).")
    int context = 2;

    @Option(names = "--name-status", description = "List the pages, and not their text.")
    boolean namesOnly;

    @Option(names = "--exit-code", description = "Exit with 1 if a page changed.")
    boolean exitCode;

    @Mixin
    CommonOptions common = new CommonOptions();

    DiffCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (context < 0) {
            throw new UsageException("-U is " + context + ". Give it a number from 0 up.");
        }
        if (!source.isEmpty() && !Files.isDirectory(console.path(source))) {
            throw new UsageException("there is no folder '" + source + "'. Give --source the folder of the manual.");
        }
        List<String> names = names();
        ProjectOptions options = common.options(
                console, source.isEmpty() ? List.of() : List.of(source), CommonOptions.DEFAULT_OUTPUT, false);
        try (Scratch scratch = new Scratch(console.top())) {
            Comparison comparison = new Comparison(options, scratch);
            List<RepositoryFacts> commits =
                    names.stream().map(comparison::resolve).toList();
            Optional<Manual> newer = names.size() > 1
                    ? load(comparison, names.get(1), commits.get(1))
                    : Optional.of(comparison.loadWorkTree());
            Optional<Manual> older = load(comparison, names.get(0), commits.get(0));
            older.ifPresent(manual -> reportErrors(manual, names.get(0)));
            boolean broken = newer.isPresent() && reportErrors(newer.get(), names.size() > 1 ? names.get(1) : "");
            List<PageChange> changes = compare(index(older), index(newer));
            print(changes);
            return broken || (exitCode && !changes.isEmpty()) ? ExitStatus.FAULTS : ExitStatus.SUCCESS;
        }
    }

    /** {@code A..B} means {@code A B}, and a side that is left out means HEAD. */
    private List<String> names() {
        List<String> range = List.of(revisions.get(0).split("(?<!\\.)\\.\\.(?!\\.)", 2));
        return revisions.size() > 1
                ? revisions
                : range.stream()
                        .map(name -> name.isEmpty() && range.size() > 1 ? "HEAD" : name)
                        .toList();
    }

    private static Optional<Manual> load(Comparison comparison, String name, RepositoryFacts commit) {
        try {
            return comparison.load(commit);
        } catch (UsageException e) {
            throw new UsageException("the " + Config.FILE_NAME + " of " + name + " is not valid: " + e.getMessage()
                    + ". Name another revision.");
        }
    }

    private List<PageChange> compare(ManualIndex older, ManualIndex newer) {
        List<Glob> globs = pages.stream().map(Glob::new).toList();
        Predicate<String> wanted = path -> globs.isEmpty() || Glob.anyMatches(globs, path);
        if (Stream.of(older, newer)
                .flatMap(index -> index.pages().stream())
                .map(Page::path)
                .noneMatch(wanted)) {
            throw new UsageException(
                    globs.isEmpty()
                            ? "neither revision has an AsciiDoc page. Name the manual's folder with --source."
                            : "no page matches " + String.join(" or ", pages)
                                    + ". Give its path from the source folder, without extension.");
        }
        return PageChange.between(older, newer, wanted);
    }

    /** An error means lost content, which the comparison would show as a change. */
    private boolean reportErrors(Manual manual, String revision) {
        List<Diagnostic> errors =
                manual.diagnostics().stream().filter(Diagnostic::isError).toList();
        if (revision.isEmpty()) {
            common.print(console, errors);
        } else if (!errors.isEmpty()) {
            console.err().println("In " + revision + ":");
            new DiagnosticPrinter(
                            console.err(),
                            manual.project().options().top(),
                            common.palette(console),
                            manual.project().files()::line)
                    .print(errors);
        }
        return !errors.isEmpty();
    }

    private void print(List<PageChange> changes) {
        ChangePrinter printer = new ChangePrinter(console.out(), common.palette(console), Math.min(context, 1 << 24));
        changes.forEach(namesOnly ? printer::printName : printer::print);
        if (!common.quiet && !namesOnly) {
            String summary = Stream.of(PageChange.Kind.values())
                    .map(kind -> Counts.of(
                                    changes.stream()
                                            .filter(change -> change.kind() == kind)
                                            .count(),
                                    "page") + " " + kind.name().toLowerCase(Locale.ROOT))
                    .filter(count -> !count.startsWith("0"))
                    .collect(Collectors.joining(", "));
            console.out().println(changes.isEmpty() ? "No page changed." : summary + ".");
        }
    }

    private static ManualIndex index(Optional<Manual> manual) {
        return manual.map(Manual::index)
                .orElseGet(() -> new ManualIndex(List.of(), new LinkConfig(List.of(), List.of()), CommandList.NONE));
    }
}
