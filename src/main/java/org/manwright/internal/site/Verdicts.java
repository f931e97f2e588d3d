package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.Verdict;
import org.manwright.internal.html.ExampleMark;
import org.manwright.internal.index.Urls;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/** What {@code --verify} found: a mark for each example, and the page that sums them up. */
final class Verdicts {
    private static final List<Verdict> WORST_FIRST =
            List.of(Verdict.FAILED, Verdict.BLOCKED, Verdict.SKIPPED, Verdict.CHECKED, Verdict.PASSED);
    private static final String TITLE = "Verified examples";

    private final Atlas atlas;
    private final List<Result> results;
    private final String file;
    private final Map<String, List<Result>> byPage = new TreeMap<>();

    /** Without results, there are no marks and no page. */
    Verdicts(Atlas atlas, List<Result> results) {
        this.atlas = atlas;
        this.results = results;
        file = results.isEmpty() ? "" : atlas.reserve("verified-examples");
        results.forEach(result ->
                byPage.computeIfAbsent(result.page(), none -> new ArrayList<>()).add(result));
    }

    Optional<Entry> link() {
        return results.isEmpty() ? Optional.empty() : Optional.of(new Entry(TITLE, Urls.encode(file)));
    }

    /** By the position of the block, in reading order. Blocks that the page does not show have none. */
    Map<Position, ExampleMark> marks(Page page) {
        Map<Position, ExampleMark> marks = new LinkedHashMap<>();
        if (byPage.containsKey(page.path())) {
            Map<Position, List<Result>> byBlock =
                    byPage.get(page.path()).stream().collect(Collectors.groupingBy(Result::block));
            collect(page, page.blocks(), byBlock, marks);
        }
        return marks;
    }

    private void collect(
            Page page, List<Block> blocks, Map<Position, List<Result>> byBlock, Map<Position, ExampleMark> marks) {
        for (Block block : blocks) {
            if (block.info().isHidden()) {
                continue;
            }
            List<Result> commands = byBlock.get(block.info().position());
            if (block instanceof Verbatim && commands != null) {
                String id = Words.numbered(
                        "example-" + (marks.size() + 1),
                        free -> !atlas.definitions().of(page).hasId(free));
                marks.putIfAbsent(block.info().position(), mark(id, commands));
            }
            collect(page, block.children(), byBlock, marks);
        }
    }

    /** An example has passed only if every command of it has. */
    private static ExampleMark mark(String id, List<Result> commands) {
        Result worst = Collections.min(commands, Comparator.comparing(result -> WORST_FIRST.indexOf(result.verdict())));
        int alike = count(commands, worst.verdict());
        String label = switch (worst.verdict()) {
            case PASSED -> "Passed";
            case FAILED -> "Failed";
            case CHECKED -> "Checked, not run";
            case SKIPPED -> "Skipped";
            case BLOCKED -> "Blocked";
        };
        return new ExampleMark(
                id,
                worst.verdict(),
                alike == commands.size() ? label : label + " (" + alike + " of " + commands.size() + " commands)",
                worst.reason());
    }

    private static int count(List<Result> commands, Verdict verdict) {
        return (int)
                commands.stream().filter(result -> result.verdict() == verdict).count();
    }

    private static List<Views.Examples.Count> counts(List<Result> commands) {
        return Stream.of(Verdict.values())
                .map(verdict -> new Views.Examples.Count(verdict.label(), count(commands, verdict)))
                .toList();
    }

    Optional<Output> output(Layout layout) {
        if (results.isEmpty()) {
            return Optional.empty();
        }
        List<Views.Examples.Row> rows = new ArrayList<>();
        List<Views.Examples.Fault> faults = new ArrayList<>();
        byPage.forEach((path, commands) -> atlas.index().page(path).ifPresent(page -> {
            Map<Position, ExampleMark> marks = marks(page);
            rows.add(new Views.Examples.Row(
                    place(page, marks.values().stream().findFirst().orElse(null)), counts(commands)));
            commands.stream()
                    .filter(result -> result.verdict().isFault())
                    .forEach(result -> faults.add(new Views.Examples.Fault(
                            place(page, marks.get(result.block())),
                            result.command(),
                            result.verdict().label(),
                            result.reason())));
        }));
        Views.Examples view = new Views.Examples(counts(results), rows, faults);
        return Optional.of(layout.page(
                file,
                "examples.ftlh",
                Digest.ofParts(view),
                null,
                () -> new Layout.Filling(new Views.Cover(TITLE, List.of()), view)));
    }

    private static Entry place(Page page, @Nullable ExampleMark mark) {
        return new Entry(Sheet.titleOf(page), Atlas.url(Sheet.fileOf(page), mark == null ? "" : mark.id()));
    }
}
