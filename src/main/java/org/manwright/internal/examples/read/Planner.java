package org.manwright.internal.examples.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.manwright.internal.config.ExampleContext;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.Step;
import org.manwright.internal.model.Page;
import org.manwright.internal.text.Glob;

/** Turns pages into sessions, with the context that the configuration and companion files give them. */
public final class Planner {
    private static final String COMMON_FILE = "verify.toml";
    private static final String SUFFIX = ".verify.toml";

    private final ExampleContext common;
    private final List<Path> folders;
    private final Consumer<Path> guard;
    private final Consumer<Diagnostic> diagnostics;

    /** The folders hold companion files. A page's companion may also stand beside it. The guard may refuse a file. */
    public Planner(
            ExampleContext configured, List<Path> folders, Consumer<Path> guard, Consumer<Diagnostic> diagnostics) {
        this.guard = guard;
        this.folders = folders;
        this.diagnostics = diagnostics;
        ExampleContext context = configured;
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new UsageException("the companion folder " + folder + " does not exist. Correct its path.");
            }
            context = context.with(companion(folder.resolve(COMMON_FILE)));
        }
        common = context;
    }

    /** The sessions that have a command, in the order in which they start. */
    public List<SessionPlan> plan(Page page) {
        List<Draft> drafts = PageReader.read(page, diagnostics);
        ExampleContext context = contextOf(page);
        for (ExampleContext.Rule rule : context.rules()) {
            List<Glob> pages = rule.selector().pages();
            if (pages.isEmpty() || Glob.anyMatches(pages, page.path())) {
                List<Draft> picked = pick(rule, drafts);
                picked.forEach(draft -> draft.apply(rule));
                boolean forThisPage = !common.rules().contains(rule) || pages.contains(new Glob(page.path()));
                if (picked.isEmpty() && forThisPage) {
                    diagnostics.accept(Diagnostic.error(
                            rule.position(),
                            "example-rule",
                            "this entry picks no command of " + page.path(),
                            "Correct its section, command or occurrence, or remove it."));
                }
            }
        }
        Map<String, List<Step>> sessions = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            sessions.computeIfAbsent(draft.session(), name -> new ArrayList<>()).addAll(draft.steps());
        }
        return sessions.entrySet().stream()
                .map(session -> new SessionPlan(page.path(), session.getKey(), context, session.getValue()))
                .filter(plan -> !plan.examples().isEmpty())
                .toList();
    }

    private ExampleContext contextOf(Page page) {
        Set<Path> files = new LinkedHashSet<>();
        folders.forEach(folder -> files.add(folder.resolve(page.path() + SUFFIX)));
        files.add(page.file().resolveSibling(page.path().substring(page.path().lastIndexOf('/') + 1) + SUFFIX));
        ExampleContext context = common;
        for (Path file : files) {
            context = context.with(companion(file));
        }
        return context;
    }

    private ExampleContext companion(Path file) {
        guard.accept(file);
        return ExampleContext.readCompanion(file, guard, diagnostics);
    }

    /** A setup for a whole page or section runs once in each session, before its first step there. */
    private static List<Draft> pick(ExampleContext.Rule rule, List<Draft> drafts) {
        ExampleContext.Selector selector = rule.selector();
        Stream<Draft> picked = drafts.stream().filter(draft -> draft.isPickedBy(selector));
        if (selector.occurrence() > 0) {
            return picked.filter(Draft::isCommand)
                    .skip(selector.occurrence() - 1L)
                    .limit(1)
                    .toList();
        }
        boolean once = !rule.setup().isEmpty()
                && selector.command().isEmpty()
                && selector.prompt().isEmpty();
        Set<String> sessions = new HashSet<>();
        return picked.filter(draft -> !once || sessions.add(draft.session())).toList();
    }
}
