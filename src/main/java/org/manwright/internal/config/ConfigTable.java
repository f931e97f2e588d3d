package org.manwright.internal.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.text.Glob;
import org.manwright.internal.text.TextFile;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A TOML table, read by type. The keys that the code asks for are the valid ones, so there is no list to keep in step.
 * Faults gather until {@link #finish}, which reports them all.
 */
public final class ConfigTable {
    private final Path file;
    private final Consumer<Path> gate;
    private final String prefix;
    private final @Nullable TomlTable table;
    private final List<Diagnostic> faults;
    private final Set<String> asked = new TreeSet<>();
    private final List<ConfigTable> children = new ArrayList<>();

    private ConfigTable(
            Path file, Consumer<Path> gate, String prefix, @Nullable TomlTable table, List<Diagnostic> faults) {
        this.file = file;
        this.gate = gate;
        this.prefix = prefix;
        this.table = table;
        this.faults = faults;
    }

    /** A file that does not exist is an empty table. The gate is shown each path that the file names. */
    public static ConfigTable read(Path file, Consumer<Path> gate, Consumer<Diagnostic> warnings) {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return new ConfigTable(file, gate, "", null, new ArrayList<>());
        }
        TomlParseResult result;
        try {
            result = Toml.parse(String.join("\n", TextFile.read(file, warnings).lines()) + "\n");
        } catch (RefusalException e) {
            throw new UsageException(List.of(e.diagnostic()));
        }
        if (result.hasErrors()) {
            throw new UsageException(result.errors().stream()
                    .limit(1)
                    .map(error -> Diagnostic.error(
                            new Position(file, error.position().line()),
                            "config-syntax",
                            "this is not valid TOML: " + error.getMessage(),
                            "Write each setting once, as key = value, with strings in straight quotes."))
                    .toList());
        }
        return new ConfigTable(file, gate, "", result, new ArrayList<>());
    }

    /** The folder that relative paths in this file start from. */
    public Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    public Optional<String> string(String key) {
        return value(key, String.class, "a string in quotes");
    }

    public Optional<Boolean> flag(String key) {
        return value(key, Boolean.class, "true or false");
    }

    public Optional<Integer> number(String key, int least, int most) {
        String expected = "a whole number from " + least + " to " + most;
        Optional<Long> number = value(key, Long.class, expected);
        if (number.isPresent() && (number.get() < least || number.get() > most)) {
            mistyped(key, expected);
            return Optional.empty();
        }
        return number.map(Long::intValue);
    }

    /** A list of strings, where one string alone is a list of one. */
    public Optional<List<String>> strings(String key) {
        Object value = raw(key);
        if (value == null) {
            return Optional.empty();
        }
        List<Object> values = value instanceof TomlArray array ? array.toList() : List.of(value);
        if (!values.stream().allMatch(String.class::isInstance)) {
            mistyped(key, "a list of strings, such as [\"a\", \"b\"]");
            return Optional.empty();
        }
        return Optional.of(values.stream().map(String.class::cast).toList());
    }

    public List<Glob> globs(String key) {
        return strings(key).orElse(List.of()).stream().map(Glob::new).toList();
    }

    /** Paths, resolved against the folder of the file. */
    public List<Path> paths(String key) {
        List<Path> paths = new ArrayList<>();
        for (String name : strings(key).orElse(List.of())) {
            try {
                paths.add(folder().resolve(name).normalize());
            } catch (InvalidPathException e) {
                reject(key, "'" + name + "' is not a valid path", "Correct the path.");
            }
        }
        paths.forEach(gate);
        return paths;
    }

    public Optional<Path> path(String key) {
        return string(key).isPresent() ? paths(key).stream().findFirst() : Optional.empty();
    }

    /** A nested table, which is empty if the file has none. */
    public ConfigTable table(String key) {
        return child(
                key,
                value(key, TomlTable.class, "a table: [" + prefix + key + "]").orElse(null));
    }

    /** The tables of {@code [[key]]}. */
    public List<ConfigTable> tables(String key) {
        String expected = "a list of tables: [[" + prefix + key + "]]";
        List<Object> values =
                value(key, TomlArray.class, expected).map(TomlArray::toList).orElse(List.of());
        if (!values.stream().allMatch(TomlTable.class::isInstance)) {
            mistyped(key, expected);
            return List.of();
        }
        return values.stream().map(value -> child(key, (TomlTable) value)).toList();
    }

    /** The keys in the order of the file, for a table whose keys the user chooses. */
    public List<String> keys() {
        return table == null
                ? List.of()
                : table.keySet().stream()
                        .sorted(Comparator.comparing(this::position))
                        .toList();
    }

    /** The value whatever its type, for a key that takes several. */
    public @Nullable Object raw(String key) {
        asked.add(key);
        return table == null ? null : table.get(List.of(key));
    }

    /** The line of a key, or else of the table's first key. */
    public Position position(String key) {
        if (table == null) {
            return new Position(file, 0);
        }
        TomlTable present = table;
        Stream<String> keys = present.contains(List.of(key)) ? Stream.of(key) : present.keySet().stream();
        return new Position(
                file,
                keys.map(name -> present.inputPositionOf(List.of(name)))
                        .filter(Objects::nonNull)
                        .mapToInt(TomlPosition::line)
                        .min()
                        .orElse(0));
    }

    /** Records that a key's value makes no sense. */
    public void reject(String key, String message, String remedy) {
        faults.add(Diagnostic.error(position(key), "config-value", message, remedy));
    }

    /** Throws {@link UsageException} if any value was wrong, or any key was never asked for. */
    public void finish() {
        List<String> valid = new ArrayList<>();
        collectValidKeys(valid);
        reportUnknownKeys(valid);
        if (!faults.isEmpty()) {
            throw new UsageException(faults);
        }
    }

    private void collectValidKeys(List<String> valid) {
        asked.forEach(key -> valid.add(prefix + key));
        children.forEach(child -> child.collectValidKeys(valid));
    }

    private void reportUnknownKeys(List<String> valid) {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                // A right name in the wrong table is likelier than a wild misspelling.
                Optional<String> nearest = Spelling.likely(key, asked)
                        .map(name -> prefix + name)
                        .or(() -> valid.stream()
                                .filter(name -> name.endsWith("." + key))
                                .findFirst())
                        .or(() -> Spelling.nearest(prefix + key, valid));
                faults.add(Diagnostic.error(
                        position(key),
                        "config-key",
                        "unknown key '" + prefix + key + "'",
                        nearest.map(name -> "The nearest valid key is '" + name + "'.")
                                .orElse("Remove it.")));
            }
        }
        children.forEach(child -> child.reportUnknownKeys(valid));
    }

    private ConfigTable child(String key, @Nullable TomlTable value) {
        ConfigTable child = new ConfigTable(file, gate, prefix + key + ".", value, faults);
        children.add(child);
        return child;
    }

    private <T> Optional<T> value(String key, Class<T> type, String expected) {
        Object value = raw(key);
        if (value != null && !type.isInstance(value)) {
            mistyped(key, expected);
            return Optional.empty();
        }
        return Optional.ofNullable(value).map(type::cast);
    }

    private void mistyped(String key, String expected) {
        reject(key, "'" + prefix + key + "' has the wrong kind of value", "Make it " + expected + ".");
    }
}
