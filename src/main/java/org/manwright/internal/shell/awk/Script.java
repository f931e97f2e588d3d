package org.manwright.internal.shell.awk;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed program. */
record Script(List<Statement> begin, List<Rule> rules, List<Statement> end, Map<String, Definition> functions) {
    /** With a second pattern, a rule applies to ranges of records. */
    record Rule(Expression from, @Nullable Expression to, Statement action) {}

    record Definition(List<String> parameters, Statement body) {}
}
