package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;

/** Finds what one page defines, and gives each definition its anchor. */
public final class PageDefinitions {
    private final Page page;
    private final Set<String> ids;
    private final List<Definition> all = new ArrayList<>();
    private final IdentityHashMap<Text, List<Definition>> byTerm = new IdentityHashMap<>();
    private final Map<String, Definition> glossary = new HashMap<>();

    /** Where in the page a list stands. */
    private record Scope(TermNames.Setting setting, boolean glossary, boolean nested) {
        Scope under(String heading) {
            String title = heading.toLowerCase(Locale.ROOT);
            return new Scope(
                    new TermNames.Setting(
                            setting.configuration() || title.contains("conf") || title.contains("settings"),
                            setting.environment() || title.contains("environment"),
                            title.equals("files"),
                            setting.variablePrefix(),
                            ""),
                    glossary || title.contains("glossary"),
                    false);
        }

        Scope with(boolean files, String family, boolean inside) {
            return new Scope(
                    new TermNames.Setting(
                            setting.configuration(),
                            setting.environment() && !inside,
                            files,
                            setting.variablePrefix(),
                            family),
                    glossary && !inside,
                    inside || nested);
        }
    }

    /** The ids of the page's author stay theirs. */
    PageDefinitions(Page page, Set<String> authorsIds) {
        this.page = page;
        ids = new HashSet<>(authorsIds);
        String name = page.man() == null ? page.title().plain() : page.man().name();
        // An article's title says nothing about the project's variables, and no name starts with "=".
        String prefix =
                page.man() == null ? "=" : Words.slug(name).split("-", 2)[0].toUpperCase(Locale.ROOT);
        Scope top = new Scope(new TermNames.Setting(false, false, false, prefix, ""), false, false).under(name);
        List<Found> found = new ArrayList<>();
        blocks(page.blocks(), top, found);
        // The page of a flat configuration file has plain words for keys.
        boolean flat = top.setting().configuration()
                && page.man() != null
                && page.man().section().startsWith("5")
                && found.stream().noneMatch(each -> each.name().kind() == Definition.Kind.CONFIG_KEY);
        found.forEach(each -> add(
                each,
                flat && each.mayBeKey()
                        ? Definition.Kind.CONFIG_KEY
                        : each.name().kind()));
    }

    private record Found(TermNames.Name name, Text term, List<Block> description, boolean mayBeKey) {}

    /** In reading order. */
    public List<Definition> all() {
        return Collections.unmodifiableList(all);
    }

    /** What this very text of the page names. */
    public List<Definition> of(Text term) {
        return byTerm.getOrDefault(term, List.of());
    }

    /** The glossary term that has this id, be it the author's or its own anchor. */
    public Optional<Definition> glossaryTerm(String id) {
        return Optional.ofNullable(glossary.get(id));
    }

    /** Whether the id is an author's or a definition's. */
    public boolean hasId(String id) {
        return ids.contains(id);
    }

    private void blocks(List<Block> blocks, Scope scope, List<Found> found) {
        for (Block block : blocks) {
            if (block.info().isHidden()) {
                continue;
            }
            if (block instanceof Section section) {
                String title = section.kind() == Section.Kind.GLOSSARY
                        ? "glossary"
                        : block.info().title().plain();
                blocks(section.children(), scope.under(title), found);
            } else if (block instanceof DefinitionList list) {
                entries(
                        list,
                        list.info().attribute("style").equals("glossary") ? scope.under("glossary") : scope,
                        found);
            } else if (block instanceof ItemList list) {
                list.items().forEach(item -> item(item.blocks(), scope, found));
            } else {
                blocks(block.children(), scope, found);
            }
        }
    }

    private void entries(DefinitionList list, Scope outer, List<Found> found) {
        long paths = list.entries().stream()
                .filter(entry -> entry.terms().get(0).plain().indexOf('/') >= 0)
                .count();
        Scope scope = outer.with(
                outer.setting().files() || paths * 3 > list.entries().size() + 3,
                outer.setting().family(),
                false);
        for (DefinitionList.Entry entry : list.entries()) {
            String family = "";
            for (Text term : entry.terms()) {
                String words = Words.squeeze(term.plain());
                List<TermNames.Name> names = scope.glossary()
                        ? List.of(new TermNames.Name(Definition.Kind.GLOSSARY_TERM, words))
                        : TermNames.of(words, scope.setting());
                names.forEach(name -> found.add(new Found(name, term, entry.blocks(), false)));
                if (names.isEmpty()) {
                    boolean mayBeKey = !scope.nested() && !scope.setting().files() && TermNames.isWord(words);
                    found.add(
                            new Found(new TermNames.Name(Definition.Kind.ITEM, words), term, entry.blocks(), mayBeKey));
                } else if (names.get(0).kind() == Definition.Kind.CONFIG_KEY && words.endsWith(".*")) {
                    family = words.substring(0, words.length() - 1);
                }
            }
            blocks(entry.blocks(), scope.with(false, family, true), found);
        }
    }

    /** Some manuals list keys as bullets: the name alone, and its description attached below. */
    private void item(List<Block> blocks, Scope scope, List<Found> found) {
        if (blocks.size() > 1 && blocks.get(0) instanceof Paragraph first) {
            String words = first.text().plain();
            if (!words.startsWith("-")) {
                for (TermNames.Name name : TermNames.of(Words.squeeze(words), scope.setting())) {
                    found.add(new Found(name, first.text(), blocks.subList(1, blocks.size()), false));
                }
            }
        }
        blocks(blocks, scope, found);
    }

    private void add(Found found, Definition.Kind kind) {
        String name = found.name().name();
        String stem = switch (kind) {
            case OPTION -> name.equals(DocumentedOption.NUMBER) ? "-number" : readable(name.replace("?", "question"));
            case CONFIG_KEY, ENVIRONMENT -> readable(name);
            case GLOSSARY_TERM, ITEM -> Words.slug(name);
        };
        if (stem.isEmpty()) {
            return;
        }
        // An author's anchor outlives a rewording, which one made from the words does not.
        Optional<String> own = kind == Definition.Kind.ITEM ? authorsAnchor(found.term()) : Optional.empty();
        Definition definition = new Definition(
                kind,
                name,
                own.orElseGet(() -> Words.numbered(kind.prefix() + stem, ids::add)),
                page,
                found.term(),
                found.description());
        all.add(definition);
        byTerm.computeIfAbsent(found.term(), term -> new ArrayList<>(2)).add(definition);
        if (kind == Definition.Kind.GLOSSARY_TERM) {
            glossary.put(definition.anchor(), definition);
            authorsAnchor(found.term()).ifPresent(id -> glossary.putIfAbsent(id, definition));
        }
    }

    private static Optional<String> authorsAnchor(Text term) {
        for (Span span : term.spans()) {
            if (span instanceof Span.Anchor anchor) {
                return Optional.of(anchor.id());
            }
        }
        return Optional.empty();
    }

    /** Leaves out what a URL would have to encode. */
    private static String readable(String name) {
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            switch (name.charAt(i)) {
                case '<', '>', '$', '@', '%', ':' -> {}
                case '*' -> stem.append("any");
                case ' ', '/' -> stem.append('-');
                default -> stem.append(name.charAt(i));
            }
        }
        return stem.toString();
    }
}
