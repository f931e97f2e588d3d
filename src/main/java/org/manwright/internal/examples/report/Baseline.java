package org.manwright.internal.examples.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.examples.Step;
import org.manwright.internal.text.TextFile;

/**
 * The failures that a project has accepted for now. An entry names a command by its file, its text and the output shown
 * for it, so it outlives edits around the command and ends with an edit of the example itself.
 */
public final class Baseline {
    private static final int VERSION = 1;

    /**
     * One failing command.
     *
     * @param file from the source folder
     * @param occurrence which of the file's examples with this command and output it is, from 1
     */
    public record Entry(String file, String command, String output, int occurrence) {}

    /**
     * How a run stands to the baseline.
     *
     * @param known the commands whose faults it lists
     * @param mended the listed commands that have no fault now
     * @param gone the entries for files of this run that name no command
     */
    public record Comparison(Set<Position> known, List<Result> mended, List<Entry> gone) {
        public static final Comparison NONE = new Comparison(Set.of(), List.of(), List.of());
    }

    private final Path file;
    private final Map<Position, Entry> entries = new TreeMap<>();
    private final Set<String> files = new HashSet<>();
    private final Path root;
    private final Set<Entry> listed;

    /** The plans are all those of the manual, so that a command has the same entry in a run of a few. */
    public Baseline(Path file, Path root, List<SessionPlan> plans) {
        this.file = file;
        this.root = root;
        listed = Files.exists(file) ? read(file) : new HashSet<>();
        Map<Position, Step.Example> examples = new TreeMap<>();
        plans.forEach(plan -> plan.examples().forEach(example -> examples.put(example.position(), example)));
        Map<Entry, Integer> seen = new HashMap<>();
        examples.forEach((position, example) -> {
            Entry first = entry(position, example.text(), example.output());
            int occurrence = seen.merge(first, 1, Integer::sum);
            entries.put(position, new Entry(first.file(), first.command(), first.output(), occurrence));
            files.add(first.file());
        });
    }

    private Entry entry(Position position, String command, ShownOutput output) {
        String name = root.relativize(position.file()).toString().replace(File.separatorChar, '/');
        return new Entry(name, command, String.join("\n", output.texts()), 1);
    }

    private Entry entry(Result result) {
        Entry known = entries.get(result.position());
        return known == null ? entry(result.position(), result.command(), ShownOutput.NONE) : known;
    }

    public Comparison compare(List<Result> results) {

        Set<Position> known = results.stream()
                .filter(result -> result.verdict().isFault() && listed.contains(entry(result)))
                .map(Result::position)
                .collect(Collectors.toSet());
        Set<Position> reported = new HashSet<>(known);
        List<Result> mended = results.stream()
                .filter(result -> listed.contains(entry(result)) && reported.add(result.position()))
                .toList();
        Set<Entry> present = new HashSet<>(entries.values());
        results.forEach(result -> present.add(entry(result)));
        return new Comparison(
                known,
                mended,
                listed.stream().filter(entry -> isGone(entry, present)).toList());
    }

    private boolean isGone(Entry entry, Set<Entry> present) {
        return !present.contains(entry) && (files.contains(entry.file()) || !Files.exists(root.resolve(entry.file())));
    }

    /** Lists the faults of these results, and keeps the entries of commands that were no part of the run. */
    public void record(List<Result> results) {

        Set<Entry> present = new HashSet<>(entries.values());
        listed.removeIf(entry -> isGone(entry, present));
        results.forEach(result -> listed.remove(entry(result)));
        results.stream().filter(result -> result.verdict().isFault()).forEach(result -> listed.add(entry(result)));
        JsonArray failures = new JsonArray();
        listed.stream()
                .sorted(Comparator.comparing(Entry::file)
                        .thenComparing(Entry::command)
                        .thenComparing(Entry::output)
                        .thenComparing(Entry::occurrence))
                .forEach(entry -> failures.add(json(entry)));
        ReportFile.write(file, JsonReport.document(VERSION, "failures", failures));
    }

    private static JsonObject json(Entry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("file", entry.file());
        json.addProperty("command", entry.command());
        json.addProperty("output", entry.output());
        json.addProperty("occurrence", entry.occurrence());
        return json;
    }

    private static Set<Entry> read(Path file) {
        try {
            JsonObject json = JsonParser.parseString(
                            TextFile.read(file, warning -> {}).text())
                    .getAsJsonObject();
            int version = member(json, "version").getAsInt();
            if (version != VERSION) {
                throw unreadable(
                        file,
                        "it has version " + version + ", and this manwright reads " + VERSION,
                        "Upgrade manwright.");
            }
            Set<Entry> found = new LinkedHashSet<>();
            for (JsonElement element : member(json, "failures").getAsJsonArray()) {
                JsonObject entry = element.getAsJsonObject();
                found.add(new Entry(
                        member(entry, "file").getAsString(),
                        member(entry, "command").getAsString(),
                        member(entry, "output").getAsString(),
                        member(entry, "occurrence").getAsInt()));
            }
            return found;
        } catch (RefusalException e) {
            throw new UsageException(List.of(e.diagnostic()));
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            Matcher line = Pattern.compile("at line \\d+").matcher(String.valueOf(e.getMessage()));
            throw unreadable(
                    file,
                    "it is not the JSON that manwright writes" + (line.find() ? ", " + line.group() : ""),
                    "Repair it, or remove it to record a new one.");
        }
    }

    private static JsonElement member(JsonObject json, String name) {
        JsonElement member = json.get(name);
        if (member == null) {
            throw new JsonParseException("no " + name);
        }
        return member;
    }

    private static UsageException unreadable(Path file, String why, String remedy) {
        return new UsageException(List.of(
                Diagnostic.error(new Position(file, 0), "baseline", "the baseline cannot be read: " + why, remedy)));
    }
}
