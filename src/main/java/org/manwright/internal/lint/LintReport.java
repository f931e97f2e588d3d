package org.manwright.internal.lint;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.diagnostic.WorkflowCommand;
import org.manwright.internal.index.Urls;

/** The forms in which other programs read diagnostics. */
public enum LintReport {
    JSON,
    /** Version 2.1.0 of the OASIS format, which code scanning services take. */
    SARIF,
    GITHUB;

    private static final int JSON_VERSION = 1;

    /** Files are named from the working directory. */
    public String render(List<Diagnostic> diagnostics, Path workingDirectory) {
        Function<Diagnostic, String> file =
                fault -> fault.position().displayFile(workingDirectory).replace(File.separatorChar, '/');
        return switch (this) {
            case JSON -> printed(json(diagnostics, file));
            case SARIF -> printed(sarif(diagnostics, file));
            case GITHUB ->
                diagnostics.stream()
                        .map(fault -> WorkflowCommand.annotation(
                                fault.severity(),
                                file.apply(fault),
                                fault.position().line(),
                                fault.rule(),
                                text(fault)))
                        .collect(Collectors.joining());
        };
    }

    private static JsonObject json(List<Diagnostic> diagnostics, Function<Diagnostic, String> file) {
        JsonObject report = new JsonObject();
        report.addProperty("version", JSON_VERSION);
        JsonArray all = array(report, "diagnostics");
        for (Diagnostic fault : diagnostics) {
            JsonObject entry = element(all);
            entry.addProperty("file", file.apply(fault));
            entry.addProperty("line", fault.position().line());
            entry.addProperty("severity", fault.severity().label());
            entry.addProperty("rule", fault.rule());
            entry.addProperty("message", fault.message());
            entry.addProperty("remedy", fault.remedy());
        }
        return report;
    }

    private static JsonObject sarif(List<Diagnostic> diagnostics, Function<Diagnostic, String> file) {
        JsonObject log = new JsonObject();
        log.addProperty("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        log.addProperty("version", "2.1.0");
        JsonObject run = element(array(log, "runs"));
        JsonObject driver = object(object(run, "tool"), "driver");
        driver.addProperty("name", "manwright");
        List<String> labels =
                diagnostics.stream().map(Diagnostic::rule).distinct().sorted().toList();
        JsonArray rules = array(driver, "rules");
        for (String label : labels) {
            JsonObject rule = element(rules);
            rule.addProperty("id", label);
            object(rule, "shortDescription")
                    .addProperty("text", Rule.named(label).map(Rule::summary).orElse(label));
        }
        JsonArray results = array(run, "results");
        for (Diagnostic fault : diagnostics) {
            JsonObject result = element(results);
            result.addProperty("ruleId", fault.rule());
            result.addProperty("ruleIndex", labels.indexOf(fault.rule()));
            result.addProperty("level", fault.severity().label());
            object(result, "message").addProperty("text", text(fault));
            JsonObject place = object(element(array(result, "locations")), "physicalLocation");
            String path = file.apply(fault);
            object(place, "artifactLocation")
                    .addProperty("uri", (path.startsWith("/") ? "file://" : "") + Urls.encode(path));
            object(place, "region")
                    .addProperty("startLine", Math.max(1, fault.position().line()));
        }
        return log;
    }

    private static String text(Diagnostic fault) {
        return fault.message() + "\n" + fault.remedy();
    }

    private static JsonObject object(JsonObject parent, String name) {
        JsonObject child = new JsonObject();
        parent.add(name, child);
        return child;
    }

    private static JsonArray array(JsonObject parent, String name) {
        JsonArray child = new JsonArray();
        parent.add(name, child);
        return child;
    }

    private static JsonObject element(JsonArray parent) {
        JsonObject child = new JsonObject();
        parent.add(child);
        return child;
    }

    private static String printed(JsonObject json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }
}
