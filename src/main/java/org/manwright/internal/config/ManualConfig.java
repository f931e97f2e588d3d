package org.manwright.internal.config;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** {@code [manual]}: how the manual names itself. What is absent comes from the repository. */
public record ManualConfig(
        Optional<String> name, Optional<String> project, Optional<String> version, Optional<LocalDate> date) {
    static ManualConfig read(ConfigTable table) {
        return new ManualConfig(table.string("name"), table.string("project"), table.string("version"), date(table));
    }

    private static Optional<LocalDate> date(ConfigTable table) {
        try {
            return Optional.ofNullable(table.raw("date")).map(value -> LocalDate.parse(value.toString()));
        } catch (DateTimeParseException e) {
            table.reject("date", "'manual.date' is not a date", "Write it as year-month-day: 2026-01-31.");
            return Optional.empty();
        }
    }
}
