package org.manwright.internal.site;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.manwright.internal.output.Output;

/** Prism for highlighting and Lunr for search, taken from their jars. A page loads only the languages that it shows. */
final class BrowserLibraries {
    private static final String FOLDER = Theme.STATIC + "lib/";
    private static final String CORE = "core";

    /** Where a grammar has no alias of this name. */
    private static final Map<String, String> SPELLINGS = Map.of("c++", "cpp", "gitconfig", "ini", "zsh", "bash");

    private final Map<String, List<String>> grammars = new HashMap<>();

    BrowserLibraries(Set<String> languages) {
        if (languages.stream().anyMatch(language -> !language.isEmpty())) {
            JsonObject known = JsonParser.parseString(file("prismjs", "components.json"))
                    .getAsJsonObject()
                    .getAsJsonObject("languages");
            known.remove("meta");
            for (String language : languages) {
                String name = SPELLINGS.getOrDefault(language, language);
                known.keySet().stream()
                        .filter(id ->
                                id.equals(name) || names(known, id, "alias").contains(name))
                        .findFirst()
                        .ifPresent(id -> grammars.put(language, withRequired(known, id)));
            }
        }
    }

    private static List<String> withRequired(JsonObject known, String id) {
        Stream<String> required =
                names(known, id, "require").stream().flatMap(other -> withRequired(known, other).stream());
        return Stream.concat(required, Stream.of(id)).toList();
    }

    private static List<String> names(JsonObject known, String id, String field) {
        JsonElement value = known.getAsJsonObject(id).get(field);
        if (value == null) {
            return List.of();
        }
        return value.isJsonArray()
                ? value.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of(value.getAsString());
    }

    /** In the order in which they must load. */
    List<String> scripts(Set<String> languages) {
        return parts(languages).stream().map(BrowserLibraries::path).toList();
    }

    private List<String> parts(Set<String> languages) {
        List<String> ids = languages.stream()
                .flatMap(language -> grammars.getOrDefault(language, List.of()).stream())
                .toList();
        return ids.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(CORE), ids.stream()).distinct().toList();
    }

    private static String path(String part) {
        return FOLDER + "prism-" + part + ".js";
    }

    List<Output> outputs() {
        List<Output> outputs = new ArrayList<>();
        outputs.add(Output.text(FOLDER + "lunr.js", "lunr", () -> licence("lunr") + file("lunr", "lunr.min.js")));
        for (String part : parts(new TreeSet<>(grammars.keySet()))) {
            outputs.add(Output.text(
                    path(part),
                    part,
                    () -> part.equals(CORE)
                            // The plug-in keeps the callouts of a listing.
                            ? licence("prismjs") + "window.Prism={manual:true};\n" + grammar(part) + "\n"
                                    + file("prismjs", "plugins/keep-markup/prism-keep-markup.min.js")
                            : grammar(part)));
        }
        return outputs;
    }

    private static String grammar(String part) {
        return file("prismjs", "components/prism-" + part + ".min.js");
    }

    private static String licence(String library) {
        return "/*! " + library + "\n" + file(library, "LICENSE") + "*/\n";
    }

    private static String file(String library, String name) {
        String version = Theme.resource("/META-INF/maven/org.webjars.npm/" + library + "/pom.properties")
                .orElseThrow()
                .lines()
                .filter(line -> line.startsWith("version="))
                .findFirst()
                .orElseThrow()
                .substring("version=".length());
        return Theme.resource("/META-INF/resources/webjars/" + library + "/" + version + "/" + name)
                .orElseThrow();
    }
}
