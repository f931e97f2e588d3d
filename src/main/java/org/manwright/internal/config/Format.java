package org.manwright.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.UsageException;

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

    /** Throws {@link UsageException} for an unknown name. */
    public static Format require(String label) {
        return named(label)
                .orElseThrow(
                        () -> new UsageException("there is no format '" + label + "'. Choose from " + choices() + "."));
    }

    public static String choices() {
        return Stream.of(values()).map(Format::label).collect(Collectors.joining(", "));
    }
}
