package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes random command lines from a grammar, in which {@code <name>} stands for one of that rule's alternatives. */
final class CommandGenerator {
    private static final Pattern REFERENCE = Pattern.compile("<([a-z-]+)>");

    private final Map<String, List<String>> rules = new HashMap<>();
    private final Random random;

    /** Each line of the grammar is a rule's name and its alternatives, between {@code ¦} signs. */
    CommandGenerator(Path grammar, long seed) throws IOException {
        random = new Random(seed);
        for (String line : Files.readAllLines(grammar)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> parts = List.of(line.split("¦", -1));
                rules.computeIfAbsent(parts.get(0).strip(), name -> new ArrayList<>())
                        .addAll(parts.subList(1, parts.size()));
            }
        }
    }

    String generate(String rule) {
        List<String> alternatives = Objects.requireNonNull(rules.get(rule), rule);
        return REFERENCE
                .matcher(alternatives.get(random.nextInt(alternatives.size())))
                .replaceAll(reference -> Matcher.quoteReplacement(generate(reference.group(1))));
    }
}
