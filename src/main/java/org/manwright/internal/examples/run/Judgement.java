package org.manwright.internal.examples.run;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.Settings;
import org.manwright.internal.examples.Step;
import org.manwright.internal.examples.match.Bindings;
import org.manwright.internal.examples.match.Edit;
import org.manwright.internal.examples.match.Expectation;
import org.manwright.internal.examples.match.Rules;
import org.manwright.internal.examples.match.Screen;
import org.manwright.internal.examples.match.SearchBoundary;

/**
 * Whether a command that ran agrees with its page.
 *
 * @param fault empty if it does
 * @param bindings those that later commands go on with
 */
record Judgement(String fault, Result.Evidence evidence, Bindings bindings) {
    private static final int LONGEST_EXCERPT = 50;

    /** A line as programs word an error: the word opens it or follows a colon, which "0 failed" does not. */
    private static final Pattern COMPLAINT =
            Pattern.compile("(?i)(?:^|: )(?:error|fatal|usage|conflict|cannot|could not"
                    + "|unable to|failed to|no such|permission denied|unknown|invalid|unrecognized)\\b");

    static Judgement of(Step.Example example, Reply reply, Bindings bindings, Predicate<String> isObject) {
        Outcome outcome = reply.outcome();
        Set<Settings.Match> match = example.settings().match();
        List<String> shown = match.contains(Settings.Match.NONE)
                ? List.of()
                : example.output().texts();
        if (!reply.ranToItsEnd()) {
            String start =
                    outcome.output().substring(0, Math.min(outcome.output().length(), 4096));
            return new Judgement(outcome.detail(), excerpt(example, Screen.lines(start)), bindings);
        }
        List<String> actual = SearchBoundary.asShown(Screen.lines(outcome.output()), shown);
        boolean exact = match.contains(Settings.Match.EXACT);
        if (shown.isEmpty() && !exact) {
            String fault = statusFault(example, reply, false);
            return new Judgement(fault, excerpt(example, fault.isEmpty() ? List.of() : actual), bindings);
        }
        boolean fromGit = Pattern.compile("\\bgit\\b").matcher(example.text()).find();
        Rules rules = new Rules(exact, match.contains(Settings.Match.UNORDERED), fromGit, isObject);
        Expectation expectation = new Expectation(shown, rules);
        Expectation.Match found = expectation.match(actual, bindings);
        if (found.matches()) {
            String fault = statusFault(example, reply, expectation.hasLiteralText());
            return new Judgement(fault, excerpt(example, fault.isEmpty() ? List.of() : actual), found.bindings());
        }
        // The ids on lines that still match are bound, so that one stale line does not fail every later command.
        List<Edit> edits = expectation.revise(actual, bindings);
        Expectation revised = new Expectation(Edit.apply(edits), rules);
        Expectation.Match corrected = revised.match(actual, bindings);
        // Writing down a new error message would turn a broken example into a passing one.
        boolean showsFailure = revised.hasLiteralText()
                && outcome.ending() != Outcome.Ending.NOT_FOUND
                && shown.stream().anyMatch(COMPLAINT.asPredicate());
        String status = statusFault(example, reply, showsFailure);
        String differs =
                found.gaveUp() ? "the output has too many ways to match its ids and wildcards" : "the output differs";
        return new Judgement(
                status.isEmpty() ? differs : status + ", and " + differs,
                new Result.Evidence(example.output(), edits, status.isEmpty() && corrected.matches()),
                corrected.bindings());
    }

    /** A failure is accounted for where the page shows what the command says about it. */
    private static String statusFault(Step.Example example, Reply reply, boolean accountedFor) {
        Outcome outcome = reply.outcome();
        Integer expected = example.settings().status();
        if (outcome.ending() == Outcome.Ending.NOT_FOUND) {
            boolean meant = (expected != null && expected == 127)
                    || (accountedFor
                            && example.output().texts().stream()
                                    .anyMatch(line -> line.contains("not found") || line.contains("No such file")));
            if (!meant) {
                return reply.fault();
            }
        }
        if (!reply.lapse().isEmpty() && (!accountedFor || outcome.ending() == Outcome.Ending.EXITED)) {
            return reply.lapse();
        }
        if (expected != null) {
            return outcome.status() == expected
                    ? ""
                    : "it exited with status " + outcome.status() + ", not " + expected;
        }
        return outcome.status() == 0 || accountedFor ? "" : "it exited with status " + outcome.status();
    }

    private static Result.Evidence excerpt(Step.Example example, List<String> actual) {
        List<Edit> added = actual.stream()
                .limit(LONGEST_EXCERPT)
                .map(line -> new Edit(-1, null, line))
                .toList();
        return new Result.Evidence(example.output(), added, false);
    }
}
