package org.manwright.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output formats. */
public enum Format {
    HTML,
    MAN,
    DOCBOOK,
    PDF;

    public static final List<Format> DEFAULTS = List.of(HTML, MAN, DOCBOOK);

    /** The name in flags and config, and of the output folder. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Format> named(String label) {
        return Stream.of(values())
                .filter(format -> format.label().equalsIgnoreCase(label.strip()))
                .findFirst();
    }

    public static String choices() {
        return Stream.of(values()).map(Format::label).collect(Collectors.joining(", "));
    }
}
