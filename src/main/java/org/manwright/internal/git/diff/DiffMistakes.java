package org.manwright.internal.git.diff;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;

/** Git's answers to diff options with faulty values. */
final class DiffMistakes {
    private static final int MISUSE = 129;

    private DiffMistakes() {}

    static void check(Arguments arguments) {
        for (Arguments.Given option : arguments.given()) {
            String value = option.value();
            String complaint = value == null ? "" : complaint(option.name(), value);
            if (!complaint.isEmpty()) {
                throw new GitException(MISUSE, "error: " + complaint);
            }
        }
        if (exclusiveFormats(arguments) > 1) {
            throw GitException.fatal(
                    "options '--name-only', '--name-status', '--check', and '-s' cannot be used together");
        }
        if (Stream.of("-G", "-S", "--find-object").filter(arguments::has).count() > 1) {
            throw GitException.fatal("options '-G', '-S', and '--find-object' cannot be used together");
        }
    }

    /** {@code -s} drops the formats before it, and is itself dropped by any later one that is not exclusive. */
    private static int exclusiveFormats(Arguments arguments) {
        Set<String> chosen = new HashSet<>();
        if (arguments.declares("--follow") && arguments.has("--quiet")) {
            chosen.add("--no-patch");
        }
        for (Arguments.Given option : arguments.given()) {
            if (option.is("--no-patch")) {
                chosen.clear();
            }
            if (option.name().matches("--(no-patch|name-only|name-status|check)")) {
                chosen.add(option.name());
            } else if (option.name()
                    .matches("--(patch.*|unified|binary|raw|.*stat|stat-.*|.*summary|dirstat.*|cumulative)")) {
                chosen.remove("--no-patch");
            }
        }
        return chosen.size();
    }

    private static String complaint(String option, String value) {
        return switch (option) {
            case "--unified" -> value.matches("[-+]?\\d*") ? "" : "--unified expects a numerical value";
            case "--stat" -> value.matches("[-+\\d]*(,[-+\\d]*){0,2}") ? "" : "invalid --stat value: " + value;
            case "--find-renames", "--find-copies" ->
                value.matches("\\d*\\.?\\d*%?") ? "" : "invalid argument to " + option.substring(2);
            case "--color" ->
                value.matches("(?i)always|auto|never")
                        ? ""
                        : "option `color' expects \"always\", \"auto\", or \"never\"";
            case "--word-diff" ->
                value.matches("plain|color|porcelain|none") ? "" : "bad --word-diff argument: " + value;
            case "--diff-algorithm" ->
                value.matches("(?i)myers|default|minimal|patience|histogram")
                        ? ""
                        : "option diff-algorithm accepts \"myers\", \"minimal\", \"patience\" and \"histogram\"";
            case "--diff-filter" -> {
                String unknown = value.replaceAll("(?i)[ACDMRTUXB*]", "");
                yield unknown.isEmpty()
                        ? ""
                        : "unknown change class '" + unknown.charAt(0) + "' in --diff-filter=" + value;
            }
            default -> "";
        };
    }
}
