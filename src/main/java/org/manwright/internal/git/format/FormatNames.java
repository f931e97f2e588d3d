package org.manwright.internal.git.format;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;

/** Looks up the argument of {@code --pretty} among the built-in formats and those under {@code pretty.*}. */
final class FormatNames {
    private static final List<String> BUILT_IN =
            List.of("raw", "medium", "short", "email", "mboxrd", "fuller", "full", "oneline", "reference");

    private FormatNames() {}

    /** A built-in name, or a template after {@code format:} or {@code tformat:}. A name may be cut short. */
    static String resolve(Configuration config, String typed) {
        Map<String, String> known = new LinkedHashMap<>();
        BUILT_IN.forEach(name -> known.put(name, name));
        for (Setting setting : config.settings()) {
            String name = setting.key().replaceFirst("^pretty\\.", "");
            if (!name.equals(setting.key()) && !BUILT_IN.contains(name)) {
                known.put(name, setting.text());
            }
        }
        String format = typed;
        for (int step = 0; step <= known.size(); step++) {
            if (BUILT_IN.contains(format) || format.startsWith("format:") || format.startsWith("tformat:")) {
                return format;
            }
            if (format.isEmpty() || format.contains("%")) {
                return "tformat:" + format;
            }
            String start = format.toLowerCase(Locale.ROOT);
            format = known.entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith(start))
                    .min(Comparator.comparingInt(entry -> entry.getKey().length()))
                    .orElseThrow(() -> GitException.fatal("invalid --pretty format: " + typed))
                    .getValue();
        }
        throw GitException.fatal("invalid --pretty format: '" + typed + "' references an alias which points to itself");
    }
}
