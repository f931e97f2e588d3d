package org.manwright.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.text.Glob;

/**
 * What examples need and their pages do not say. It comes from {@code [verify]} or from a companion file.
 *
 * @param commands pseudo-commands, each with the body of a shell function
 */
public record ExampleContext(
        List<Definition> variables, List<Definition> commands, List<Remote> remotes, List<Rule> rules) {

    public static final int LONGEST_TIMEOUT = 86_400;
    private static final int FORMAT = 1;

    public record Definition(Position position, String name, String value) {}

    /** A local stand-in for a URL: a copy of a folder, then a script that runs in it. The script may be empty. */
    public record Remote(Position position, String url, Optional<Path> folder, String script) {}

    /**
     * Picks commands. An empty text or list picks all.
     *
     * @param section a pattern for the title or id of a section around the command
     * @param occurrence which of the commands picked, from 1; 0 for each
     */
    public record Selector(List<Glob> pages, String section, String prompt, String command, int occurrence) {}

    /**
     * Gives the commands that it picks a hidden script to run before them, or block attributes.
     *
     * @param setup empty in a rule that gives attributes
     * @param output what the script has to print, which binds the object ids in it; empty for anything
     */
    public record Rule(
            Position position, Selector selector, String setup, String output, Map<String, String> attributes) {}

    /** Reads a companion file. One that does not exist says nothing. */
    public static ExampleContext readCompanion(Path file, Consumer<Path> gate, Consumer<Diagnostic> warnings) {
        ConfigTable root = ConfigTable.read(file, gate, warnings);
        Config.checkFormat(root, FORMAT);
        ExampleContext context = read(root);
        root.finish();
        return context;
    }

    static ExampleContext read(ConfigTable table) {
        List<Rule> rules = new ArrayList<>();
        table.tables("setup").forEach(setup -> rules.add(setup(setup)));
        table.tables("example").forEach(example -> rules.add(example(example)));
        return new ExampleContext(
                named(table.table("env"), "[A-Za-z_]\\w*", "a variable"),
                named(table.table("commands"), "[\\w.][\\w./+:-]*", "a command"),
                table.tables("remote").stream().map(ExampleContext::remote).toList(),
                rules);
    }

    /** This context and then a more particular one, which wins. */
    public ExampleContext with(ExampleContext other) {
        return new ExampleContext(
                joined(variables, other.variables),
                joined(commands, other.commands),
                joined(other.remotes, remotes),
                joined(rules, other.rules));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Definition> named(ConfigTable table, String form, String what) {
        List<Definition> values = new ArrayList<>();
        for (String name : table.keys()) {
            table.string(name).ifPresent(value -> values.add(new Definition(table.position(name), name, value)));
            if (!name.matches(form)) {
                table.reject(name, "'" + name + "' cannot be the name of " + what, "Use letters, digits and _.");
            }
        }
        return values;
    }

    private static Remote remote(ConfigTable table) {
        String url = table.string("url").orElse("").strip();
        Optional<Path> folder = VerifyConfig.exposed(table, "folder").stream().findFirst();
        String script = table.string("run").orElse("");
        if (url.isEmpty() || (folder.isEmpty() && script.isBlank())) {
            table.reject("url", "the remote is incomplete", "Give it a url, and a folder to copy or a script to run.");
        } else if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            table.reject("folder", "the folder does not exist", "Give its path from this file's folder.");
        }
        return new Remote(table.position("url"), url.replaceFirst("/+$", ""), folder, script);
    }

    private static Rule setup(ConfigTable table) {
        String script = table.string("run").orElse("");
        if (script.isBlank()) {
            table.reject("run", "the setup has no script", "Add run = '''...''' with its commands.");
        }
        return new Rule(
                table.position(""),
                selector(table),
                script,
                table.string("output").orElse(""),
                Map.of());
    }

    private static Rule example(ConfigTable table) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String key : List.of("skip", "match", "requires", "session")) {
            table.string(key).ifPresent(value -> attributes.put(key, value));
        }
        table.flag("run").ifPresent(value -> attributes.put("run", value.toString()));
        table.number("status", 0, 255).ifPresent(value -> attributes.put("status", value.toString()));
        table.number("timeout", 1, LONGEST_TIMEOUT).ifPresent(value -> attributes.put("timeout", value.toString()));
        if (attributes.isEmpty()) {
            table.reject("skip", "the entry changes nothing", "Add an attribute, such as skip = \"REASON\".");
        }
        return new Rule(table.position(""), selector(table), "", "", attributes);
    }

    private static Selector selector(ConfigTable table) {
        return new Selector(
                table.globs("pages"),
                table.string("section").orElse(""),
                table.string("prompt").orElse(""),
                table.string("command").orElse(""),
                table.number("occurrence", 1, Integer.MAX_VALUE).orElse(0));
    }
}
