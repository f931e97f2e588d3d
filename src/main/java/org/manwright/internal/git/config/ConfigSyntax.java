package org.manwright.internal.git.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;

/**
 * Finds the headers and variables of a configuration file, and where each lies in its text.
 *
 * <pre>
 * file     = {header | variable | comment}
 * header   = "[" section [space '"' subsection '"'] "]"
 * variable = name ["=" value] newline
 * value    = {character | '"' {character} '"' | "\" escape | "\" newline} [comment]
 * </pre>
 */
final class ConfigSyntax {
    /** A header, whose name is empty, or a variable. It covers its indentation and its line's end. */
    record Item(String section, String name, @Nullable String value, int start, int end) {
        String key() {
            return section.isEmpty() ? name : section + "." + name;
        }

        boolean isHeader() {
            return name.isEmpty();
        }
    }

    private static final Pattern HEADER =
            Pattern.compile("\\[([A-Za-z0-9.-]+)(?:[ \\t]+\"((?:[^\"\\\\\\n]|\\\\.)*)\")?](?:[ \\t\\r]*\\n)?");
    private static final Pattern NAME = Pattern.compile("([A-Za-z][A-Za-z0-9-]*)[ \\t]*(=|\\r?\\n|\\z)");
    private final String text;
    private final String fileName;
    private int at;

    private ConfigSyntax(String text, String fileName) {
        this.text = text;
        this.fileName = fileName;
    }

    static List<Item> parse(String text, String fileName) {
        List<Item> items = new ArrayList<>();
        parse(text, fileName, items::add);
        return items;
    }

    /** Hands over each item as it is found, and so those before a bad line too. */
    static void parse(String text, String fileName, Consumer<Item> found) {
        new ConfigSyntax(text, fileName).read(found);
    }

    private void read(Consumer<Item> found) {
        String section = "";
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            if (at == text.length() || "#;\n".indexOf(text.charAt(at)) >= 0) {
                skipLine();
            } else if (text.charAt(at) == '[') {
                Matcher header = expect(HEADER);
                String subsection = header.group(2);
                section = header.group(1).toLowerCase(Locale.ROOT)
                        + (subsection == null ? "" : "." + subsection.replaceAll("\\\\(.)", "$1"));
                found.accept(new Item(section, "", null, start, at));
            } else {
                Matcher name = expect(NAME);
                String value = name.group(2).equals("=") ? value() : null;
                found.accept(new Item(section, name.group(1).toLowerCase(Locale.ROOT), value, start, at));
            }
        }
    }

    private Matcher expect(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            throw badLine();
        }
        at = matcher.end();
        return matcher;
    }

    private String value() {
        StringBuilder value = new StringBuilder();
        int kept = 0;
        boolean quoted = false;
        while (at < text.length() && text.charAt(at) != '\n' && (quoted || "#;".indexOf(text.charAt(at)) < 0)) {
            char letter = text.charAt(at++);
            if (!quoted && Character.isWhitespace(letter)) {
                value.append(value.isEmpty() ? "" : letter);
                continue;
            }
            if (letter == '"') {
                quoted = !quoted;
            } else if (letter != '\\') {
                value.append(letter);
            } else if (at < text.length() && text.charAt(at++) != '\n') {
                int escape = "ntb\"\\".indexOf(text.charAt(at - 1));
                if (escape < 0) {
                    throw badLine();
                }
                value.append("\n\t\b\"\\".charAt(escape));
            }
            kept = value.length();
        }
        if (quoted) {
            throw badLine();
        }
        skipLine();
        return value.substring(0, kept);
    }

    private void skipLine() {
        int newline = text.indexOf('\n', at);
        at = newline < 0 ? text.length() : newline + 1;
    }

    private GitException badLine() {
        long line = 1
                + text.substring(0, at).chars().filter(letter -> letter == '\n').count();
        return GitException.fatal("bad config line " + line + " in file " + fileName);
    }
}
