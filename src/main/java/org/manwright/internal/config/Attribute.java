package org.manwright.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.UsageException;

/**
 * An AsciiDoc attribute given from outside the pages.
 *
 * @param value null to unset it
 * @param soft whether a page may change it
 */
public record Attribute(String name, @Nullable String value, boolean soft) {
    /** Reads {@code NAME}, {@code NAME=VALUE} or {@code NAME!}. As in Asciidoctor, a final {@code @} makes it soft. */
    public static Attribute parse(String text) {
        boolean soft = text.endsWith("@");
        String[] parts = (soft ? text.substring(0, text.length() - 1) : text).split("=", 2);
        String name = parts[0].replaceAll("^!|[!@]+$", "").toLowerCase(Locale.ROOT);
        if (name.isEmpty()) {
            throw new UsageException("'" + text + "' names no attribute. Write -a NAME or -a NAME=VALUE.");
        }
        String value = parts.length > 1 ? parts[1] : "";
        return new Attribute(name, parts[0].contains("!") ? null : value, soft || parts[0].endsWith("@"));
    }

    static List<Attribute> read(ConfigTable table) {
        List<Attribute> attributes = new ArrayList<>();
        for (String key : table.keys()) {
            Object value = table.raw(key);
            if (key.isEmpty() || !(value instanceof Boolean || value instanceof String || value instanceof Number)) {
                table.reject(
                        key, "attribute '" + key + "' has the wrong kind of value", "Make it a string, true or false.");
            } else if (value instanceof Boolean set) {
                attributes.add(parse(set ? key : key + "!"));
            } else {
                attributes.add(parse(key + "=" + value));
            }
        }
        return attributes;
    }
}
