package org.manwright.internal.examples.manual;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.config.VerifyConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.Step;
import org.manwright.internal.examples.read.Planner;
import org.manwright.internal.examples.run.EngineMode;
import org.manwright.internal.examples.run.RunOptions;
import org.manwright.internal.index.OptionIndex;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.text.Glob;

/** The examples of a manual, ready to run. */
public final class ManualExamples {
    private static final Pattern NAME = Pattern.compile("(?<![\\w.-])[a-z][\\w.-]*");

    private static final Pattern EXAMPLE = Pattern.compile("(?m)^[ \\t]*+\\$ |^\\[source, ?(?:sh|bash|shell)\\b");

    private final Manual manual;
    private final VerifyConfig config;
    private final List<SessionPlan> plans = new ArrayList<>();
    private final Set<Diagnostic> diagnostics = new TreeSet<>();

    /** The folders hold companion files, besides those that the configuration names. */
    public ManualExamples(Manual manual, List<Path> companionFolders) {
        this.manual = manual;
        config = manual.project().config().verify();
        List<Path> folders = Stream.concat(config.companions().stream(), companionFolders.stream())
                .distinct()
                .toList();
        Planner planner = new Planner(
                config.context(), folders, manual.project().options().gate(), diagnostics::add);
        manual.pages().forEach(page -> plans.addAll(planner.plan(page)));
        List<Path> strays = strays();
        if (!strays.isEmpty()) {
            manual.project().loadOthers(strays).pages().forEach(page -> plans.addAll(planner.plan(page)));
        }
    }

    /** AsciiDoc files with examples that are no page, for want of a title, and that no page includes. */
    private List<Path> strays() {
        Project project = manual.project();
        Set<Path> included = manual.pages().stream()
                .flatMap(page -> manual.files(page).stream())
                .collect(Collectors.toSet());
        return project.tree().fragments().stream()
                .filter(file -> !included.contains(file) && !file.toString().endsWith(".txt"))
                .filter(file -> !Glob.anyMatches(
                        project.config().source().fragments(),
                        project.root().relativize(file).toString()))
                .filter(file ->
                        EXAMPLE.matcher(project.files().read(file).text()).find())
                .toList();
    }

    /** In the order of their pages. */
    public List<SessionPlan> plans() {
        return List.copyOf(plans);
    }

    /** Faults in companion files, and blocks that make no sense as examples. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The options for running some of the plans. */
    public RunOptions options(List<SessionPlan> chosen, EngineMode mode, boolean keep) {
        return new RunOptions(
                mode,
                index(chosen),
                config.timeout().map(seconds -> Duration.ofSeconds(seconds)).orElse(RunOptions.DEFAULT_TIMEOUT),
                manual.project().options().workers().jobs(),
                keep);
    }

    /** Where only some files of a folder were named, the pages of the commands that they use are parsed too. */
    private OptionIndex index(List<SessionPlan> chosen) {
        Project project = manual.project();
        Map<String, Path> unread = new TreeMap<>();
        for (PageSource neighbour : project.tree().neighbours()) {
            unread.put(
                    neighbour.opening().title().replaceFirst("\\(.*", "").strip(),
                    neighbour.file().path());
        }
        Set<Path> files =
                project.tree().pages().stream().map(page -> page.file().path()).collect(Collectors.toSet());
        unread.values().removeAll(files);
        List<Page> pages = new ArrayList<>(manual.pages());
        if (!unread.isEmpty()) {
            // The page that a misspelt command was meant to have is needed to check its options.
            Set<String> used = names(chosen).stream()
                    .flatMap(name -> Spelling.likely(name, unread.keySet()).stream())
                    .collect(Collectors.toSet());
            pages.addAll(parse(used, unread));
            pages.addAll(parse(new OptionIndex(pages, unread.keySet(), config.inherit()).unreadSources(), unread));
        }
        return new OptionIndex(pages, unread.keySet(), config.inherit());
    }

    private List<Page> parse(Set<String> names, Map<String, Path> unread) {
        List<Path> files = names.stream()
                .map(unread::remove)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        return files.isEmpty() ? List.of() : manual.project().loadOthers(files).pages();
    }

    /** {@code git remote add} may have a page named git, git-remote or git-remote-add. */
    private static Set<String> names(List<SessionPlan> chosen) {
        Set<String> names = new TreeSet<>();
        for (SessionPlan plan : chosen) {
            for (Step.Example example : plan.examples()) {
                List<String> words = NAME.matcher(example.text())
                        .results()
                        .map(word -> word.group())
                        .toList();
                for (int from = 0; from < words.size(); from++) {
                    for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                        names.add(String.join("-", words.subList(from, to)));
                    }
                }
            }
        }
        return names;
    }
}
