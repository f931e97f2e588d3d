package org.manwright.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.config.LintConfig;

/**
 * A comment that turns rules off.
 *
 * <pre>
 * comment = "//" "manwright:" ("ignore" | "disable" | "enable") {rule [","]} ["--" reason]
 * </pre>
 *
 * @param verb as typed, so it may be none of the three
 * @param rules {@code all} where the comment names none
 */
public record RuleComment(String verb, List<String> rules) {
    public static final String IGNORE = "ignore";
    public static final String DISABLE = "disable";
    public static final String ENABLE = "enable";
    private static final Pattern COMMENT = Pattern.compile("// *manwright: *(\\S*)(.*)");

    public static Optional<RuleComment> of(String line) {
        if (!line.startsWith("//")) {
            return Optional.empty();
        }
        Matcher comment = COMMENT.matcher(line);
        if (!comment.matches()) {
            return Optional.empty();
        }
        List<String> rules = Stream.of(comment.group(2).split("[\\s,]+", -1))
                .takeWhile(word -> !word.equals("--"))
                .filter(word -> !word.isEmpty())
                .toList();
        return Optional.of(new RuleComment(comment.group(1), rules.isEmpty() ? List.of(LintConfig.ALL) : rules));
    }
}
