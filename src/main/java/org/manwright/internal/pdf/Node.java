package org.manwright.internal.pdf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A node of Asciidoctor's tree, as {@code typeset.rb} reads it from JSON. Text and titles are in the converter's own
 * markup, and get no substitutions.
 */
final class Node {
    private final String context;
    private final Map<String, String> attributes = new TreeMap<>();
    private final List<Node> children = new ArrayList<>();

    Node(String context) {
        this.context = context;
    }

    /** An empty value is left out. */
    Node with(String name, Object value) {
        if (!value.toString().isEmpty()) {
            attributes.put(name, value.toString());
        }
        return this;
    }

    Node option(String name, boolean present) {
        return with(name + "-option", present ? "true" : "");
    }

    Node add(Node child) {
        children.add(child);
        return this;
    }

    Node addAll(List<Node> more) {
        children.addAll(more);
        return this;
    }

    JsonObject json() {
        JsonObject named = new JsonObject();
        attributes.forEach(named::addProperty);
        JsonObject json = new JsonObject();
        json.addProperty("context", context);
        json.add("attributes", named);
        json.add("children", new JsonArray());
        children.forEach(child -> json.getAsJsonArray("children").add(child.json()));
        return json;
    }
}
