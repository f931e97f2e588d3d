package org.manwright.internal.examples.update;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.examples.Verdict;

/** Makes the corrections that failed commands call for. */
public final class Updater {
    private static final Pattern FENCE = Pattern.compile("([-.=*_])\\1{3,}|[|,:!]={3,}");

    /**
     * What an update came to.
     *
     * @param results those given, where each corrected command has passed
     * @param corrected the commands whose output was rewritten
     */
    public record Update(List<Result> results, Set<Position> corrected) {}

    private final SourceEdits source = new SourceEdits();

    /** For the opening line of each block with new lines, all of those lines. */
    private final Map<Position, Set<String>> contents = new TreeMap<>();

    private Updater() {}

    public static Update update(List<Result> results) {
        Updater updater = new Updater();
        Map<Position, List<Result>> byCommand = results.stream().collect(Collectors.groupingBy(Result::position));
        Map<Position, String> refusals = new HashMap<>();
        Set<Position> corrected = new TreeSet<>();
        byCommand.forEach((position, all) -> {
            if (all.stream().anyMatch(result -> result.evidence().correctable())) {
                updater.correct(all).ifPresentOrElse(why -> refusals.put(position, why), () -> corrected.add(position));
            }
        });
        updater.contents.forEach(updater::lengthen);
        updater.source.save();
        return new Update(
                results.stream()
                        .map(result -> {
                            if (!result.evidence().correctable()) {
                                return result;
                            }
                            String refusal = refusals.get(result.position());
                            return refusal == null
                                    ? result.with(Verdict.PASSED, "", result.engine())
                                    : result.with(
                                            result.verdict(),
                                            result.reason() + "; not updated, because " + refusal,
                                            result.engine());
                        })
                        .toList(),
                corrected);
    }

    /** Returns why not, if it does not. */
    private Optional<String> correct(List<Result> results) {
        List<Result.Evidence> seen = results.stream()
                .filter(result -> !result.engine().equals(Result.NO_ENGINE))
                .map(Result::evidence)
                .toList();
        Result.Evidence evidence = seen.get(0);
        if (!seen.stream()
                .allMatch(other -> other.correctable() && other.difference().equals(evidence.difference()))) {
            return Optional.of("it prints something else in another page that includes it");
        }
        ShownOutput.Place place = evidence.shown().place();
        if (place == null) {
            return Optional.of("a script's output needs a block with role=output");
        }
        Correction correction = new Correction(evidence.shown(), place, evidence.difference());
        Optional<String> obstacle = correction.obstacle(source).or(() -> fixedFence(place, correction.written()));
        if (obstacle.isEmpty()) {
            correction.applyTo(source);
            place.fences()
                    .forEach(fence -> contents.computeIfAbsent(fence, none -> new HashSet<>())
                            .addAll(correction.written()));
        }
        return obstacle;
    }

    private Optional<String> fixedFence(ShownOutput.Place place, List<String> written) {
        return place.fences().stream()
                .flatMap(fence -> source.line(fence).stream())
                .map(line -> line.startsWith("```") ? "```" : line)
                .filter(line -> (line.equals("--") || line.equals("```")) && written.contains(line))
                .findFirst()
                .map(line -> "a line " + line + " of the output would close the block around it");
    }

    /** An outer block ends at its delimiter wherever that stands, so the blocks around the example grow too. */
    private void lengthen(Position opening, Set<String> written) {
        String fence = source.line(opening).orElse("");
        if (!FENCE.matcher(fence).matches() || !written.contains(fence)) {
            return;
        }
        Set<String> taken = new HashSet<>(written);
        taken.addAll(source.file(opening.file()).lines().stream()
                .map(String::stripTrailing)
                .toList());
        contents.values().forEach(taken::addAll);
        String longer = fence;
        while (taken.contains(longer)) {
            longer += fence.substring(fence.length() - 1);
        }
        written.add(longer);
        Position closing = new Position(opening.file(), opening.line() + 1);
        while (source.line(closing).filter(line -> !line.equals(fence)).isPresent()) {
            closing = new Position(opening.file(), closing.line() + 1);
        }
        source.replace(opening, longer);
        source.replace(closing, longer);
    }
}
