package org.manwright.internal.config;

import java.util.ArrayList;
import java.util.List;

/** {@code [build]}: defaults for the flags of {@code manwright build}. */
public record BuildConfig(List<Format> formats, boolean strict) {
    static BuildConfig read(ConfigTable table) {
        List<Format> formats = new ArrayList<>();
        for (String label : table.strings("formats").orElse(List.of())) {
            Format.named(label)
                    .ifPresentOrElse(
                            formats::add,
                            () -> table.reject(
                                    "formats",
                                    "unknown format '" + label + "'",
                                    "Choose from " + Format.choices() + "."));
        }
        return new BuildConfig(
                formats.isEmpty() ? Format.DEFAULTS : formats,
                table.flag("strict").orElse(false));
    }
}
