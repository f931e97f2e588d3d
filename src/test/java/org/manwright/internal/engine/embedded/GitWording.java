package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.engine.Outcome;
import org.manwright.testing.Transcripts;

/** Rewrites the messages that releases of Git word differently, so that any release can be the oracle. */
final class GitWording {
    private record Rule(Pattern pattern, String replacement) {}

    private final List<Rule> rules = new ArrayList<>();

    /** Each line of the file is a pattern and its replacement, with {@code ¦} between them. */
    GitWording(Path file) throws IOException {
        for (String line : Files.readAllLines(file)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split("¦", 2);
                rules.add(new Rule(Pattern.compile(parts[0], Pattern.MULTILINE), parts[1]));
            }
        }
    }

    /** What a screen shows of a command, and how it ended. */
    String common(Outcome outcome) {
        String text = String.join("\n", Transcripts.displayed(outcome.output())) + "\n";
        for (Rule rule : rules) {
            text = rule.pattern().matcher(text).replaceAll(rule.replacement());
        }
        return (text.strip().isEmpty() ? "" : text) + outcome.ending() + " " + outcome.status();
    }
}
