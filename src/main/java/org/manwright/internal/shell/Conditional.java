package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;
import org.manwright.internal.shell.tools.Condition;

/** Evaluates {@code [[ ... ]]}. An operand that cannot affect the result is not expanded. */
final class Conditional {
    private static final Set<String> ARITHMETIC = Set.of("-eq", "-ne", "-lt", "-le", "-gt", "-ge");

    private static final String REGULAR = "\\.[]()*+?{}|^$";

    private final Shell shell;
    private final Expander expander;
    private final Deque<Word> rest;
    /** Whether a {@code !} stands before the test that is being read. */
    private boolean negated;

    Conditional(Shell shell, List<Word> words) {
        this.shell = shell;
        this.expander = new Expander(shell);
        this.rest = new ArrayDeque<>(words);
    }

    boolean holds() throws IOException {
        shell.requireBash("[[...]]");

        boolean result = or(true);
        if (!rest.isEmpty()) {
            throw malformed();
        }
        return result;
    }

    private boolean or(boolean live) throws IOException {
        boolean result = and(live);
        while (accept("||")) {
            result |= and(live && !result);
        }
        return result;
    }

    private boolean and(boolean live) throws IOException {
        boolean result = primary(live);
        while (accept("&&")) {
            result &= primary(live && result);
        }
        return result;
    }

    private boolean primary(boolean live) throws IOException {
        if (accept("!")) {
            negated = !negated;
            return !primary(live);
        }
        String sign = negated ? "! " : "";
        negated = false;
        if (accept("(")) {
            boolean result = or(live);
            if (!accept(")")) {
                throw malformed();
            }
            return result;
        }
        Word first = next();
        if (Condition.isUnary(first.source()) || first.source().equals("-v")) {
            Word operand = next();
            return live && unary(first.source(), traced(sign + first.source() + " ", expander.text(operand)));
        } else if (Condition.isBinary(upcoming()) || upcoming().equals("=~")) {
            String operator = next().source();
            Word second = next();
            return live && binary(sign, expander.text(first), operator, expander.field(second));
        }
        return live && !traced(sign + "-n ", expander.text(first)).isEmpty();
    }

    /** Shows a test for {@code set -x}, and returns its last operand. */
    private String traced(String start, String operand) throws IOException {
        if (shell.is(Setting.XTRACE)) {
            shell.trace("[[ " + start + shown(operand) + " ]]");
        }
        return operand;
    }

    private static String shown(String operand) {
        return operand.isEmpty() ? "''" : operand;
    }

    private boolean unary(String operator, String operand) throws IOException {
        return (operator.equals("-v") && Variables.isName(operand))
                ? shell.variables.get(operand) != null
                : new Condition(shell.disk()).unary(operator, operand);
    }

    private boolean binary(String sign, String left, String operator, Field right) throws IOException {
        traced(
                sign + shown(left) + " " + operator + " ",
                right.escaping(operator.equals("=~") ? REGULAR : operator.matches("[=!]?=") ? right.text() : ""));
        if (ARITHMETIC.contains(operator)) {
            return Condition.compare(
                    Arithmetic.evaluate(left, shell), operator, Arithmetic.evaluate(right.text(), shell));
        }
        return switch (operator) {
            case "=", "==", "!=" ->
                Wildcard.compile(right.pattern(), shell.world()).matches(left) != operator.equals("!=");
            case "=~" -> search(left, right);
            default -> new Condition(shell.disk()).binary(left, operator, right.text());
        };
    }

    private boolean search(String text, Field pattern) {
        MatchResult match = Regex.posix(pattern.escaping(REGULAR), true, false, shell.world())
                .find(text, 0);
        List<String> groups = new ArrayList<>();
        for (int group = 0; match != null && group <= match.groupCount(); group++) {
            groups.add(Objects.requireNonNullElse(match.group(group), ""));
        }
        shell.variables.setArray("BASH_REMATCH", groups);
        return match != null;
    }

    private String upcoming() {
        return rest.isEmpty() ? "" : rest.element().source();
    }

    private boolean accept(String token) {
        boolean found = upcoming().equals(token);
        if (found) {
            rest.pop();
        }
        return found;
    }

    private Word next() {
        if (rest.isEmpty()) {
            throw malformed();
        }
        return rest.pop();
    }

    private static UnsupportedException malformed() {
        return new UnsupportedException("this form of [[...]]");
    }
}
