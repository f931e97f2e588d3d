package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesRule;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/** The attributes of gitattributes(5), read as they are needed. JGit parses and matches the rules. */
public final class Attributes {
    public static final String SET = "set";
    public static final String UNSET = "unset";
    private static final String MACRO = "[attr]";
    private static final String BUILT_IN = MACRO + "binary -diff -merge -text\n";

    /** Where a folder's {@code .gitattributes} is taken from. A checkout prefers the one that it has just staged. */
    public enum Source {
        FILES_FIRST,
        INDEX_FIRST,
        INDEX
    }

    /** The rules of one file, whose patterns start at a folder. */
    private record Rules(String folder, List<AttributesRule> rules) {}

    private record Place(String folder, Source source) {}

    private final Repo repo;
    private final Map<Place, List<Rules>> byFolder = new HashMap<>();

    Attributes(Repo repo) {
        this.repo = repo;
    }

    public static boolean isFile(String path) {
        return ("/" + path).endsWith("/" + Constants.DOT_GIT_ATTRIBUTES);
    }

    /** Drops what was read, after a file of attributes may have changed. */
    public void forget() {
        byFolder.clear();
    }

    /** {@link #SET}, {@link #UNSET}, a value, or nothing. */
    public String get(String path, String name) throws IOException {
        return of(path, Source.FILES_FIRST).getOrDefault(name, "");
    }

    /** The attributes that are specified for a path, in the order in which the files first name them. */
    public Map<String, String> of(String path, Source source) throws IOException {
        List<Rules> files = files(new Place(Disk.parent(path), source));
        Map<String, List<Attribute>> macros = new HashMap<>();
        Map<String, String> states = new LinkedHashMap<>();
        List<Attribute> matched = new ArrayList<>();
        for (Rules file : files) {
            for (AttributesRule rule : file.rules) {
                if (rule.getPattern().startsWith(MACRO)) {
                    macros.put(rule.getPattern().substring(MACRO.length()), rule.getAttributes());
                    states.put(rule.getPattern().substring(MACRO.length()), "");
                } else if (rule.isMatch(path.substring(file.folder.length()), false)) {
                    matched.addAll(rule.getAttributes());
                }
                rule.getAttributes().forEach(attribute -> states.put(attribute.getKey(), ""));
            }
        }
        decide(matched, macros, new HashSet<>(), states);
        states.values().removeIf(String::isEmpty);
        return states;
    }

    /** The last word on an attribute counts, and a macro that is set stands for its own words. */
    private static void decide(
            List<Attribute> words,
            Map<String, List<Attribute>> macros,
            Set<String> decided,
            Map<String, String> states) {
        for (int at = words.size() - 1; at >= 0; at--) {
            Attribute word = words.get(at);
            if (decided.add(word.getKey())) {
                states.put(
                        word.getKey(),
                        switch (word.getState()) {
                            case SET -> SET;
                            case UNSET -> UNSET;
                            case UNSPECIFIED -> "";
                            case CUSTOM -> word.getValue();
                        });
                if (word.getState() == Attribute.State.SET) {
                    decide(macros.getOrDefault(word.getKey(), List.of()), macros, decided, states);
                }
            }
        }
    }

    /** The files that bear on a folder, weakest first. */
    private List<Rules> files(Place place) throws IOException {
        List<Rules> files = byFolder.get(place);
        if (files != null) {
            return files;
        }
        if (place.folder.isEmpty()) {
            ConfigScopes scopes = new ConfigScopes(repo.context());
            String global = scopes.includes()
                    .expandHome(repo.config().get("core.attributesFile").orElse(scopes.userFile("attributes")));
            files = List.of(
                    parse(
                            "",
                            BUILT_IN
                                    + repo.disk()
                                            .text(Disk.join(repo.top(), global))
                                            .orElse("")),
                    read("", place.source),
                    parse("", repo.read("info/attributes").orElse("")));
        } else {
            files = new ArrayList<>(files(new Place(Disk.parent(place.folder), place.source)));
            files.add(files.size() - 1, read(place.folder + "/", place.source));
        }
        byFolder.put(place, files);
        return files;
    }

    private Rules read(String folder, Source source) throws IOException {
        String path = folder + Constants.DOT_GIT_ATTRIBUTES;
        if (!repo.hasWorkTree() || !Index.isValidPath(path)) {
            return parse(folder, "");
        }
        IndexEntry entry =
                repo.index().get(path, 0).orElse(repo.index().get(path, 2).orElse(null));
        String working = source == Source.INDEX || (source == Source.INDEX_FIRST && entry != null)
                ? null
                : repo.disk().text(repo.top() + "/" + path).orElse(null);
        return parse(
                folder,
                working != null
                        ? working
                        : entry == null
                                ? ""
                                : new String(repo.objects().bytes(entry.blob().id()), UTF_8));
    }

    private Rules parse(String folder, String text) throws IOException {
        boolean odd = text.lines()
                .anyMatch(line -> line.matches("\\s*[!\"].*") || (!folder.isEmpty() && line.startsWith(MACRO)));
        if (odd) {
            throw new UnsupportedException("attributes with a negated or quoted pattern, or a macro in a subfolder");
        }
        AttributesNode node = new AttributesNode();
        node.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
        for (AttributesRule rule : node.getRules()) {
            for (Attribute attribute : rule.getAttributes()) {
                refuseUnknownEffect(attribute);
            }
        }
        return new Rules(folder, node.getRules());
    }

    private void refuseUnknownEffect(Attribute attribute) throws IOException {
        String name = attribute.getKey();
        if (!name.matches("[\\w.][\\w.-]*")
                || name.matches("ident|crlf|working-tree-encoding|whitespace")
                || (name.matches("filter|diff")
                        && repo.config().subsections(name).contains(attribute.getValue()))) {
            throw new UnsupportedException("the attribute " + attribute);
        }
    }
}
