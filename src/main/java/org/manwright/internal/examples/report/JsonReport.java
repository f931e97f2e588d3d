package org.manwright.internal.examples.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.manwright.internal.examples.Result;

/** {@code {"version": 1, "commands": [...]}}. */
final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    static String of(Findings findings) {
        JsonArray commands = new JsonArray();
        for (Result result : findings.results()) {
            JsonObject command = new JsonObject();
            command.addProperty("file", findings.file(result));
            command.addProperty("line", result.position().line());
            command.addProperty("command", result.command());
            command.addProperty("verdict", result.verdict().label());
            command.addProperty("reason", result.reason());
            command.addProperty("engine", result.engine());
            command.addProperty("page", result.page());
            command.addProperty("session", result.session());
            command.addProperty("known", findings.isKnown(result));
            if (result.verdict().isFault()) {
                JsonArray difference = new JsonArray();
                Findings.difference(result).forEach(difference::add);
                command.add("diff", difference);
            }
            commands.add(command);
        }
        return document(VERSION, "commands", commands);
    }

    static String document(int version, String name, JsonArray items) {
        JsonObject document = new JsonObject();
        document.addProperty("version", version);
        document.add(name, items);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(document) + "\n";
    }
}
