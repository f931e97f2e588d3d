package org.manwright.internal.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the list of rules, the code that reports them and their manual page in step. */
class RuleTest {
    private static final Pattern REPORTED = Pattern.compile(
            "(?:Diagnostic\\.(?:warning|error)|new (?:RefusalException|Meaning)|\\brefuse)\\([^;]*?[,(]\\s*\"([a-z]+(?:-[a-z]+)*)\",\\s*(?:[^\\sS]|S(?!everity))|Rule\\.([A-Z_]+)\\.");
    private static final List<String> LABELS =
            Stream.of(Rule.values()).map(Rule::label).toList();

    @Test
    void theManualPageDescribesEveryRule() throws IOException {
        String page = Files.readString(Path.of("Documentation/manwright-rules.adoc"));

        assertThat(Pattern.compile("(?m)^`([a-z-]+)`::$")
                        .matcher(page)
                        .results()
                        .map(term -> term.group(1)))
                .containsExactlyInAnyOrderElementsOf(LABELS);
    }

    @Test
    void theCodeReportsTheseRulesAndNoOthers() throws IOException {
        Set<String> reported = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                REPORTED.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> reported.add(
                                found.group(1) != null
                                        ? found.group(1)
                                        : Rule.valueOf(found.group(2)).label()));
            }
        }

        assertThat(reported.stream().filter(label -> !LABELS.contains(label)))
                .as("rules to add to Rule and to its manual page")
                .isEmpty();
        assertThat(LABELS.stream().filter(label -> !reported.contains(label)))
                .as("rules that nothing reports")
                .isEmpty();
    }
}
