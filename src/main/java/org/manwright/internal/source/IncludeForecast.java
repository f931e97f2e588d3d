package org.manwright.internal.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;

/**
 * Adds up the includes that are certain to be followed, measuring each file once. Ten files that each include the next
 * ten times are refused before the parser has read a line.
 */
final class IncludeForecast {
    private static final Pattern WHOLE_FILE = Pattern.compile("include::([^\\[{]+)\\[(?:leveloffset=[-+]?\\d+)?]");
    private static final Pattern CONDITIONAL = Pattern.compile("if(?:n?def::[^\\[]+\\[]|eval::.*)");

    private final Includes includes;
    private final Map<Path, Extent> known = new HashMap<>();

    IncludeForecast(Includes includes) {
        this.includes = includes;
    }

    /** Throws {@link RefusalException} past a limit. Cycles and other faults are left to the parser. */
    void check(SourceFile page) {
        if (page.text().contains("include::")) {
            measure(page, 0);
        }
    }

    private Extent measure(SourceFile file, int depth) {
        Extent total = Extent.of(file);
        Extent before = known.putIfAbsent(file.path(), total);
        if (before != null
                || depth > PageLines.DEPTH_LIMIT
                || !file.extension().matches("adoc|asciidoc|asc|txt")
                || !file.text().contains("include::")) {
            return before == null ? total : before;
        }
        int conditionals = 0;
        boolean commented = false;
        for (SourceLine line : file.lines()) {
            String text = line.text();
            commented ^= text.startsWith("////");
            if (text.startsWith("endif::")
                    || (text.startsWith("if") && CONDITIONAL.matcher(text).matches())) {
                conditionals += text.startsWith("if") ? 1 : -1;
            } else if (conditionals == 0 && !commented && text.startsWith("include::")) {
                total = total.plus(Extent.ONE_INCLUDE)
                        .plus(target(line).map(part -> measure(part, depth + 1)).orElse(new Extent(0, 0, 0)));
                total.check(line.position());
            }
        }
        known.put(file.path(), total);
        return total;
    }

    private Optional<SourceFile> target(SourceLine line) {
        Matcher directive = WHOLE_FILE.matcher(line.text());
        try {
            return directive.matches()
                            && includes.find(directive.group(1), "", line.position())
                                            .orElse(null)
                                    instanceof Includes.Found.Stored stored
                    ? Optional.of(stored.file())
                    : Optional.empty();
        } catch (RefusalException e) {
            return Optional.empty();
        }
    }
}
