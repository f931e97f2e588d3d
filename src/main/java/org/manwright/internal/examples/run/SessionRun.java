package org.manwright.internal.examples.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.ExampleContext;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.Settings;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.examples.Step;
import org.manwright.internal.examples.Verdict;
import org.manwright.internal.examples.check.Nature;
import org.manwright.internal.examples.check.StaticCheck;
import org.manwright.internal.examples.match.Bindings;
import org.manwright.internal.examples.match.Expectation;
import org.manwright.internal.examples.match.Rules;
import org.manwright.internal.examples.match.Screen;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;
import org.manwright.internal.text.FileFailure;

/** Takes the steps of one session on one engine. The shell starts with the first step that needs it. */
final class SessionRun implements Closeable {
    private static final int MOST_PROBES = 64;

    private final SessionPlan plan;
    private final Engine engine;
    private final RunOptions options;
    private final Nature nature;
    private final StaticCheck check;
    private final LocalRemotes remotes;
    private final List<Result> results = new ArrayList<>();
    private final List<Optional<Attempt.Observation>> observed = new ArrayList<>();
    private @Nullable LiveShell shell;
    private Bindings bindings = Bindings.NONE;
    private String blockage;
    private boolean lacking;
    private int commands;

    /** With a blockage, nothing runs, and each command that should have gets that as its reason. */
    private SessionRun(SessionPlan plan, Engine engine, RunOptions options, String blockage) {
        this.plan = plan;
        this.engine = engine;
        this.options = options;
        this.blockage = blockage;
        nature = new Nature(plan.context().commands().stream()
                .map(ExampleContext.Definition::name)
                .collect(Collectors.toSet()));
        check = new StaticCheck(options.index(), plan.text());
        remotes = new LocalRemotes(plan.context().remotes(), plan.text());
    }

    /** Keeps the files of a failed session if the options ask for it, unless another engine will take it over. */
    static Attempt of(SessionPlan plan, Engine engine, RunOptions options, String blockage, BooleanSupplier fallsBack)
            throws IOException {
        try (SessionRun run = new SessionRun(plan, engine, options, blockage)) {
            for (Step step : plan.steps()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("interrupted");
                }
                run.take(step);
            }
            boolean keep = options.keep()
                    && run.results.stream().anyMatch(result -> result.verdict().isFault())
                    && !(run.lacking && fallsBack.getAsBoolean());
            Optional<Path> kept = Optional.ofNullable(run.shell)
                    .filter(live -> keep)
                    .map(live -> live.session().keep());
            return new Attempt(run.results, run.observed, run.lacking, kept);
        }
    }

    private void take(Step step) throws IOException {
        if (step instanceof Step.Example example) {
            commands++;
            observed.add(Optional.empty());
            results.add(verdict(example));
        } else if (step instanceof Step.FileContent file) {
            write(file);
        } else if (step instanceof Step.Setup setup && isRunning()) {
            prepare(setup);
        }
    }

    private Result verdict(Step.Example example) throws IOException {
        Settings settings = example.settings();
        if (settings.skip() != null) {
            return unrun(example, Verdict.SKIPPED, settings.skip());
        }
        if (!settings.fault().isEmpty()) {
            return unrun(example, Verdict.FAILED, settings.fault());
        }
        String command = remotes.toLocal(bindings.toReal(example.text()));
        Optional<String> obstacle = settings.run() == null
                ? nature.obstacle(command)
                : settings.run() ? Optional.empty() : Optional.of("it has run=false");
        if (obstacle.isPresent()) {
            return checked(example, obstacle.get());
        }
        Optional<String> absent = absentProgram(settings);
        if (absent.isPresent()) {
            return unrun(example, Verdict.SKIPPED, "it requires " + absent.get() + ", which is absent");
        }
        if (ShellParser.parse(command) instanceof Parse.Incomplete incomplete) {
            return unrun(example, Verdict.FAILED, StaticCheck.syntaxFault(incomplete));
        }
        return isRunning() ? run(example, command) : unrun(example, Verdict.BLOCKED, blockage);
    }

    private Result run(Step.Example example, String command) throws IOException {
        LiveShell live = shell();
        Duration timeout = Objects.requireNonNullElse(example.settings().timeout(), options.timeout());
        Reply raw = example.script() ? live.runScript(command, timeout) : new Reply(live.run(command, timeout), "");
        Outcome ran = raw.outcome();
        Outcome outcome = new Outcome(ran.ending(), ran.status(), remotes.toShown(ran.output()), ran.detail());
        if (outcome.ending() == Outcome.Ending.UNSUPPORTED) {
            noteEnd(example.position());
            return result(
                    example, Verdict.BLOCKED, withAdvice(example, unsupported(outcome)), engine.name(), none(example));
        }
        Map<String, Boolean> objects = new HashMap<>();
        Judgement judgement = Judgement.of(
                example,
                new Reply(outcome, raw.lapse()),
                bindings,
                word -> objects.computeIfAbsent(word, unknown -> objects.size() < MOST_PROBES && live.isObject(word)));
        bindings = judgement.bindings();
        noteEnd(example.position());
        if (options.mode() == EngineMode.BOTH && raw.ranToItsEnd()) {
            List<String> lines = Screen.withoutHints(Screen.lines(outcome.output()));
            observed.set(observed.size() - 1, Optional.of(new Attempt.Observation(outcome.status(), lines)));
        }
        if (judgement.fault().isEmpty()) {
            return result(example, Verdict.PASSED, "", engine.name(), judgement.evidence());
        }
        if (example.settings().run() == null && !example.script() && Nature.wantedEditor(command, outcome.output())) {
            return checked(example, "it opens an editor");
        }
        return result(
                example, Verdict.FAILED, withAdvice(example, judgement.fault()), engine.name(), judgement.evidence());
    }

    private Result checked(Step.Example example, String obstacle) {
        List<String> faults = check.faults(example.text());
        return faults.isEmpty()
                ? unrun(example, Verdict.CHECKED, obstacle)
                : unrun(example, Verdict.FAILED, String.join("; ", faults));
    }

    private String withAdvice(Step.Example example, String reason) {
        return Stream.concat(Stream.of(reason), check.faults(example.text()).stream())
                .collect(Collectors.joining("; "));
    }

    private Optional<String> absentProgram(Settings settings) throws IOException {
        for (String program : settings.requires()) {
            if (isRunning() && !shell().session().hasProgram(program)) {
                lacking = true;
                return Optional.of(program);
            }
        }
        return Optional.empty();
    }

    /** A file is no command, so it has a result only if it cannot be written. */
    private void write(Step.FileContent file) throws IOException {
        Settings settings = file.settings();
        if (settings.skip() != null
                || Boolean.FALSE.equals(settings.run())
                || absentProgram(settings).isPresent()
                || !isRunning()) {
            return;
        }
        String fault = file.path().isBlank() ? "file= names no file" : settings.fault();
        try {
            if (fault.isEmpty()) {
                shell().session().writeFile(file.path(), remotes.toLocal(bindings.toReal(file.text())));
                return;
            }
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            fault = "the file cannot be written: " + FileFailure.reason(e);
        }
        Step.Example named = new Step.Example(
                file.position(), file.position(), "file=" + file.path(), false, ShownOutput.NONE, settings);
        observed.add(Optional.empty());
        results.add(result(named, Verdict.FAILED, fault, engine.name(), none(named)));
    }

    private void prepare(Step.Setup setup) throws IOException {
        Reply reply = shell().runScript(remotes.toLocal(bindings.toReal(setup.text())), options.timeout());
        Outcome outcome = reply.outcome();
        if (outcome.ending() == Outcome.Ending.UNSUPPORTED) {
            noteEnd(setup.position());
            return;
        }
        List<String> lines = Screen.withoutHints(Screen.lines(outcome.output()));
        String fault = reply.fault();
        if (fault.isEmpty() && !setup.output().isBlank()) {
            Expectation.Match match =
                    new Expectation(Screen.lines(setup.output()), Rules.DEFAULT).match(lines, bindings);
            bindings = match.bindings();
            fault = match.matches() ? "" : "the output differs";
        }
        if (!fault.isEmpty()) {
            String said = lines.isEmpty() ? "" : " (" + lines.get(lines.size() - 1) + ")";
            blockage = "the setup at " + where(setup.position()) + " failed: " + fault + said;
        }
    }

    /** Starts the shell if need be, which may itself go wrong. */
    private boolean isRunning() throws IOException {
        if (shell == null && blockage.isEmpty()) {
            shell = new LiveShell(engine.open());
            List<Step.Setup> setups = new ArrayList<>(plan.definitions());
            setups.addAll(remotes.install(shell().session().home()));
            for (Step.Setup setup : setups) {
                if (blockage.isEmpty()) {
                    prepare(setup);
                }
            }
        }
        if (shell != null) {
            shell.count(commands);
        }
        return blockage.isEmpty();
    }

    private LiveShell shell() {
        return Objects.requireNonNull(shell);
    }

    private void noteEnd(Position cause) {
        shell().end().ifPresent(outcome -> {
            lacking |= outcome.ending() == Outcome.Ending.UNSUPPORTED;
            blockage = switch (outcome.ending()) {
                case UNSUPPORTED -> "the session ended at " + where(cause) + ", where " + unsupported(outcome);
                case STOPPED -> "the shell was stopped at " + where(cause) + ", which " + outcome.detail();
                default -> "the shell exited at " + where(cause);
            };
        });
    }

    private String unsupported(Outcome outcome) {
        return "the " + engine.name() + " engine does not support " + outcome.detail();
    }

    private static String where(Position position) {
        return position.file().getFileName() + (position.line() > 0 ? ":" + position.line() : "");
    }

    private Result unrun(Step.Example example, Verdict verdict, String reason) {
        return result(example, verdict, reason, Result.NO_ENGINE, none(example));
    }

    private static Result.Evidence none(Step.Example example) {
        return new Result.Evidence(example.output(), List.of(), false);
    }

    private Result result(Step.Example example, Verdict verdict, String reason, String by, Result.Evidence evidence) {
        return new Result(
                plan.page(),
                plan.name(),
                example.block(),
                example.position(),
                example.text(),
                verdict,
                reason,
                by,
                evidence);
    }

    @Override
    public void close() throws IOException {
        if (shell != null) {
            shell.close();
        }
    }
}
