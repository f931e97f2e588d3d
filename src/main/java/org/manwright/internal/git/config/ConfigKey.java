package org.manwright.internal.git.config;

import java.util.Locale;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.GitException;

/** A key as typed: {@code section[.subsection].name}. Only the subsection is case-sensitive. */
public record ConfigKey(String section, String name) {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9-]+(\\.[^\\n]*)?\\.[A-Za-z][A-Za-z0-9-]*");

    /** Parses a key, and fails as {@code git config} does when it reads or writes one. */
    public static ConfigKey parse(String key, boolean writing) {
        int dot = key.lastIndexOf('.');
        if (dot <= 0 || dot == key.length() - 1) {
            throw new GitException(
                    writing ? 2 : 1,
                    "error: key does not contain " + (dot <= 0 ? "a section: " : "variable name: ") + key);
        }
        if (!VALID.matcher(key).matches()) {
            throw GitException.error("invalid key: " + key);
        }
        return new ConfigKey(key.substring(0, dot), key.substring(dot + 1));
    }

    public static String canonical(String key) {
        int dot = key.lastIndexOf('.');
        return dot < 0
                ? key
                : canonicalSection(key.substring(0, dot)) + key.substring(dot).toLowerCase(Locale.ROOT);
    }

    public String canonical() {
        return canonical(section + "." + name);
    }

    static String canonicalSection(String section) {
        int end = section.contains(".") ? section.indexOf('.') : section.length();
        return section.substring(0, end).toLowerCase(Locale.ROOT) + section.substring(end);
    }
}
