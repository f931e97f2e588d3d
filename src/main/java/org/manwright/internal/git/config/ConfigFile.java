package org.manwright.internal.git.config;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * One configuration file. Each edit is saved at once, and leaves the other lines as they are.
 *
 * @param shownAs the path as messages give it
 */
public record ConfigFile(Disk disk, String path, String shownAs) {
    /** The file's own settings, without those of the files it includes. */
    public List<Setting> settings(String scope) throws IOException {
        return parse(text(), shownAs, scope, "file:" + shownAs);
    }

    /** Hands over the file's own settings one by one, and so those before a bad line too. */
    public void read(String scope, Consumer<Setting> found) throws IOException {
        read(text(), shownAs, scope, "file:" + shownAs, found);
    }

    /** The settings in any text, such as a blob. The name is for messages. */
    public static List<Setting> parse(String text, String name, String scope, String origin) {
        List<Setting> settings = new ArrayList<>();
        read(text, name, scope, origin, settings::add);
        return settings;
    }

    private static void read(String text, String name, String scope, String origin, Consumer<Setting> found) {
        ConfigSyntax.parse(text, name, item -> {
            if (!item.isHeader()) {
                found.accept(new Setting(item.key(), item.value(), scope, origin));
            }
        });
    }

    public void set(String key, String value) throws IOException {
        replace(key, old -> true, value);
    }

    public void add(String key, String value) throws IOException {
        replace(key, old -> false, value);
    }

    /** Puts one value in place of all that match, or adds it to the key's section when none does. */
    public void replace(String key, Predicate<String> matching, String value) throws IOException {
        ConfigKey parsed = ConfigKey.parse(key, true);
        StringBuilder text = new StringBuilder(text());
        List<ConfigSyntax.Item> items = ConfigSyntax.parse(text.toString(), shownAs);
        List<ConfigSyntax.Item> matches = matches(items, key, matching);
        String line = "\t" + parsed.name() + " = " + quote(value) + "\n";
        if (matches.isEmpty()) {
            String section = ConfigKey.canonicalSection(parsed.section());
            String folded = section.toLowerCase(Locale.ROOT);
            if (!folded.equals(section)
                    && text.toString().toLowerCase(Locale.ROOT).contains("[" + folded + "]")) {
                throw new UnsupportedException("setting " + key + " beside a header in the old style");
            }
            int end = items.stream()
                    .filter(item -> item.section().equals(section))
                    .mapToInt(ConfigSyntax.Item::end)
                    .max()
                    .orElse(-1);
            insertLine(text, end < 0 ? text.length() : end, end < 0 ? header(parsed.section()) + line : line);
        }
        for (int index = matches.size() - 1; index >= 0; index--) {
            text.delete(matches.get(index).start(), matches.get(index).end());
            if (index == matches.size() - 1) {
                insertLine(text, matches.get(index).start(), line);
            }
        }
        disk.write(path, text.toString());
    }

    public boolean unset(String key) throws IOException {
        return unset(key, old -> true);
    }

    /** Removes the matching values, and the header of a section that this leaves with nothing, not even a comment. */
    public boolean unset(String key, Predicate<String> matching) throws IOException {
        StringBuilder text = new StringBuilder(text());
        boolean found = false;
        while (true) {
            List<ConfigSyntax.Item> items = ConfigSyntax.parse(text.toString(), shownAs);
            List<ConfigSyntax.Item> matches = matches(items, key, matching);
            if (matches.isEmpty()) {
                break;
            }
            found = true;
            ConfigSyntax.Item item = matches.get(0);
            int index = items.indexOf(item);
            int from = index < 2 ? 0 : items.get(index - 2).end();
            int to = index + 1 < items.size() ? items.get(index + 1).start() : text.length();
            boolean alone = index > 0
                    && items.get(index - 1).isHeader()
                    && (index + 1 == items.size() || items.get(index + 1).isHeader())
                    && (text.substring(from, items.get(index - 1).start())
                                    + text.substring(items.get(index - 1).end(), item.start())
                                    + text.substring(item.end(), to))
                            .isBlank();
            text.delete(alone ? from : item.start(), alone ? to : item.end());
        }
        if (found) {
            disk.write(path, text.toString());
        }
        return found;
    }

    public boolean removeSection(String section) throws IOException {
        return renameSection(section, null);
    }

    /** Renames a section such as {@code branch.topic}, and says whether it was there. */
    public boolean renameSection(String section, @Nullable String newName) throws IOException {
        StringBuilder text = new StringBuilder(text());
        List<ConfigSyntax.Item> items = ConfigSyntax.parse(text.toString(), shownAs);
        boolean found = false;
        int end = text.length();
        for (int index = items.size() - 1; index >= 0; index--) {
            ConfigSyntax.Item item = items.get(index);
            if (item.isHeader()) {
                // Unlike a key, the name must be in the case that the file has.
                if (item.section().equals(ConfigKey.canonicalSection(section))
                        && text.substring(item.start())
                                .stripLeading()
                                .startsWith("[" + section.replaceFirst("\\..*", ""))) {
                    if (newName == null) {
                        text.delete(item.start(), end);
                    } else {
                        // What follows on the header's line gets a line of its own.
                        String rest = text.substring(item.end());
                        boolean sameLine = !rest.isEmpty() && text.charAt(item.end() - 1) != '\n';
                        text.replace(
                                item.start(),
                                text.length(),
                                header(newName) + (sameLine ? "\t" + rest.stripLeading() : rest));
                    }
                    found = true;
                }
                end = item.start();
            }
        }
        if (found) {
            disk.write(path, text.toString());
        }
        return found;
    }

    private String text() throws IOException {
        return disk.text(path).orElse("");
    }

    private static List<ConfigSyntax.Item> matches(
            List<ConfigSyntax.Item> items, String key, Predicate<String> matching) {
        String canonical = ConfigKey.canonical(key);
        return items.stream()
                .filter(item ->
                        item.key().equals(canonical) && matching.test(Objects.requireNonNullElse(item.value(), "")))
                .toList();
    }

    private static void insertLine(StringBuilder text, int at, String line) {
        text.insert(at, at > 0 && text.charAt(at - 1) != '\n' ? "\n" + line : line);
    }

    private static String header(String section) {
        int dot = section.indexOf('.');
        return dot < 0
                ? "[" + section + "]\n"
                : "[" + section.substring(0, dot) + " \"" + escape(section.substring(dot + 1)) + "\"]\n";
    }

    private static String quote(String value) {
        String escaped = escape(value).replace("\n", "\\n").replace("\t", "\\t");
        boolean fragile = value.startsWith(" ") || value.endsWith(" ") || value.contains(";") || value.contains("#");
        return fragile ? "\"" + escaped + "\"" : escaped;
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }
}
