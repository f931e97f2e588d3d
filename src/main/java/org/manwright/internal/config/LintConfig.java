package org.manwright.internal.config;

import java.util.List;
import java.util.Optional;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.text.Glob;

/**
 * {@code [lint]}: which warnings count, and the shape of a man page.
 *
 * @param disabled the labels of the rules that are off everywhere
 * @param sectionOrder titles that must come in this order, where a page has them
 */
public record LintConfig(
        boolean strict,
        List<String> disabled,
        List<Exemption> exemptions,
        List<String> sectionOrder,
        List<String> requiredSections,
        Optional<String> closingSection) {
    /** Stands for every rule. */
    public static final String ALL = "all";

    private static final List<String> SECTION_ORDER =
            List.of("SYNOPSIS", "DESCRIPTION", "OPTIONS", "CONFIGURATION", "BUGS", "SEE ALSO");

    /** Rules that are off in some files. */
    public record Exemption(Glob files, List<String> rules) {}

    static LintConfig read(ConfigTable table) {
        ConfigTable byFile = table.table("disable-in");
        return new LintConfig(
                table.flag("strict").orElse(false),
                rules(table, "disable"),
                byFile.keys().stream()
                        .map(files -> new Exemption(new Glob(files), rules(byFile, files)))
                        .toList(),
                table.strings("section-order").orElse(SECTION_ORDER),
                table.strings("required-sections").orElse(List.of()),
                table.string("closing-section"));
    }

    /** The file's path is from the source folder. */
    public boolean disables(String rule, String file) {
        return covers(disabled, rule)
                || exemptions.stream()
                        .anyMatch(exemption -> covers(exemption.rules(), rule)
                                && exemption.files().matches(file));
    }

    public static boolean covers(List<String> labels, String rule) {
        return labels.contains(rule) || labels.contains(ALL);
    }

    public static boolean isKnown(String label) {
        return label.equals(ALL) || Rule.named(label).isPresent();
    }

    private static List<String> rules(ConfigTable table, String key) {
        List<String> labels = table.strings(key).orElse(List.of());
        labels.stream()
                .filter(label -> !isKnown(label))
                .forEach(label -> table.reject(key, "there is no rule '" + label + "'", Rule.advice(label)));
        return labels;
    }
}
