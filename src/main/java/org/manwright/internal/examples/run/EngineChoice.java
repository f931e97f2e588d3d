package org.manwright.internal.examples.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.Verdict;
import org.manwright.internal.examples.match.Bindings;
import org.manwright.internal.examples.match.Edit;
import org.manwright.internal.examples.match.Expectation;
import org.manwright.internal.examples.match.Rules;

/** Runs a session on the engines that the mode asks for, and merges what they say. */
final class EngineChoice {
    private static final String BOTH = "both";

    private final Engines engines;
    private final RunOptions options;

    EngineChoice(Engines engines, RunOptions options) {
        this.engines = engines;
        this.options = options;
    }

    SessionResult run(SessionPlan plan) throws IOException {
        if (options.mode() == EngineMode.BOTH) {
            Attempt embedded = embedded(plan);
            Attempt system = system(plan);
            List<Path> kept = Stream.concat(embedded.kept().stream(), system.kept().stream())
                    .toList();
            return new SessionResult(plan, compared(embedded, system), kept);
        }
        Attempt attempt = switch (options.mode()) {
            case EMBEDDED -> embedded(plan);
            case SYSTEM -> system(plan);
            default -> auto(plan);
        };
        return new SessionResult(
                plan, attempt.results(), attempt.kept().stream().toList());
    }

    private Attempt auto(SessionPlan plan) throws IOException {
        if (projectProgram(plan).isPresent()) {
            return system(plan);
        }
        Attempt embedded = embedded(plan);
        if (!embedded.lacking()) {
            return embedded;
        }
        Optional<String> obstacle = engines.systemObstacle().get();
        if (obstacle.isEmpty()) {
            return system(plan);
        }
        List<Result> results = embedded.results().stream()
                .map(result -> result.verdict() == Verdict.BLOCKED
                        ? result.with(Verdict.BLOCKED, result.reason() + "; " + obstacle.get(), result.engine())
                        : result)
                .toList();
        return new Attempt(results, embedded.observed(), true, embedded.kept());
    }

    /** The project's own {@code git} or {@code sort} is not the embedded one, whose pass would prove nothing. */
    private Optional<String> projectProgram(SessionPlan plan) {
        return Stream.of(plan.text().split("[^\\w.+-]+", 0))
                .filter(engines.projectPrograms()::contains)
                .findFirst();
    }

    private Attempt embedded(SessionPlan plan) throws IOException {
        String blockage = projectProgram(plan)
                .map(program -> "the embedded engine cannot run the project's own " + program)
                .orElse("");
        return SessionRun.of(
                plan,
                engines.embedded(),
                options,
                blockage,
                () -> options.mode() == EngineMode.AUTO
                        && engines.systemObstacle().get().isEmpty());
    }

    private Attempt system(SessionPlan plan) throws IOException {
        return SessionRun.of(
                plan, engines.system(), options, engines.systemObstacle().get().orElse(""), () -> false);
    }

    /** A file that only one engine could not write has a result on that side alone. */
    private static List<Result> compared(Attempt embedded, Attempt system) {
        List<Result> results = new ArrayList<>();
        int at = 0;
        for (int index = 0; index < system.results().size(); index++) {
            Result real = system.results().get(index);
            int other = at;
            while (other < embedded.results().size()
                    && !embedded.results().get(other).position().equals(real.position())) {
                other++;
            }
            if (other == embedded.results().size()) {
                results.add(real);
                continue;
            }
            results.addAll(embedded.results().subList(at, other));
            results.add(compared(
                    embedded.results().get(other),
                    embedded.observed().get(other),
                    real,
                    system.observed().get(index)));
            at = other + 1;
        }
        results.addAll(embedded.results().subList(at, embedded.results().size()));
        return results;
    }

    private static Result compared(
            Result embedded, Optional<Attempt.Observation> inner, Result system, Optional<Attempt.Observation> real) {
        if (inner.isEmpty() || real.isEmpty()) {
            return embedded.verdict().isFault() && !system.verdict().isFault() ? embedded : system;
        }
        if (inner.equals(real)) {
            Result worse = embedded.verdict().isFault() && !system.verdict().isFault() ? embedded : system;
            return worse.with(
                    worse.verdict(), worse.reason(), worse.engine().equals(Result.NO_ENGINE) ? worse.engine() : BOTH);
        }
        Rules literal = new Rules(true, false, false, word -> false);
        List<Edit> edits =
                new Expectation(inner.get().lines(), literal).revise(real.get().lines(), Bindings.NONE);
        String how = inner.get().status() == real.get().status()
                ? "in their output (- embedded, + system)"
                : "in status: embedded " + inner.get().status() + ", system "
                        + real.get().status();
        return new Result(
                system.page(),
                system.session(),
                system.block(),
                system.position(),
                system.command(),
                Verdict.FAILED,
                "the engines differ " + how,
                BOTH,
                new Result.Evidence(system.evidence().shown(), edits, false));
    }
}
