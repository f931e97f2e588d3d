package org.manwright.internal.lint;

import java.util.List;
import java.util.function.Consumer;
import org.manwright.internal.config.LintConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.project.RuleComment;

/** Finds the comments that were meant to turn a rule off, and do not. */
record Comments(Outline outline, Consumer<Diagnostic> faults) {
    void check() {
        outline.lines()
                .filter(line -> line.text().startsWith("//") && !outline.isVerbatim(line.position()))
                .forEach(line -> RuleComment.of(line.text()).ifPresent(comment -> check(comment, line.position())));
    }

    private void check(RuleComment comment, Position position) {
        if (!List.of(RuleComment.IGNORE, RuleComment.DISABLE, RuleComment.ENABLE)
                .contains(comment.verb())) {
            faults.accept(Rule.LINT_COMMENT.warning(
                    position,
                    "'" + comment.verb() + "' means nothing to manwright",
                    "Write ignore, disable or enable, and then the rules."));
            return;
        }
        comment.rules().stream()
                .filter(label -> !LintConfig.isKnown(label))
                .forEach(label -> faults.accept(
                        Rule.LINT_COMMENT.warning(position, "there is no rule '" + label + "'", Rule.advice(label))));
    }
}
