package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.manwright.internal.cache.Recall;
import org.manwright.internal.config.LinkConfig;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;
import org.manwright.internal.source.CommandList;

/** The pages of a manual, and the places that links can lead to. Safe for several threads. */
public final class ManualIndex {
    private final Map<String, Page> pages = new LinkedHashMap<>();
    private final Map<String, List<Page>> manPages = new HashMap<>();
    private final Map<Derivation, Object> derived = new ConcurrentHashMap<>();
    private final Recall recall;
    private final Map<String, String> digests;
    private final LinkConfig links;
    private final CommandList commands;

    private record Derivation(String path, Class<?> type) {}

    private record Targets(Map<String, Target> byId) {}

    public ManualIndex(List<Page> all, LinkConfig links, CommandList commands) {
        this(all, links, commands, Recall.NOTHING, Map.of());
    }

    /** What is derived from a page is recalled for as long as its digest, given by its path, stays the same. */
    public ManualIndex(
            List<Page> all, LinkConfig links, CommandList commands, Recall recall, Map<String, String> digests) {
        this.recall = recall;
        this.digests = digests;
        this.links = links;
        this.commands = commands;
        all.forEach(page -> pages.put(page.path(), page));
        // A page's own name wins over another's second name.
        addManPages(page -> List.of(Objects.requireNonNull(page.man()).name()));
        addManPages(page -> List.of(page.path().substring(page.path().lastIndexOf('/') + 1)));
        addManPages(page -> Objects.requireNonNull(page.man()).names());
    }

    private void addManPages(Function<Page, List<String>> names) {
        for (Page page : pages.values()) {
            for (String name : page.man() == null ? List.<String>of() : names.apply(page)) {
                List<Page> known = manPages.computeIfAbsent(name, none -> new ArrayList<>());
                if (known.stream().noneMatch(other -> other.path().equals(page.path()))) {
                    known.add(page);
                }
            }
        }
    }

    /** In the order of their paths. */
    public List<Page> pages() {
        return List.copyOf(pages.values());
    }

    public Optional<Page> page(String path) {
        return Optional.ofNullable(pages.get(path));
    }

    /** The man pages that go by this name, in any section. */
    public List<Page> manPages(String name) {
        return List.copyOf(manPages.getOrDefault(name, List.of()));
    }

    public Set<String> manPageNames() {
        return Collections.unmodifiableSet(manPages.keySet());
    }

    public CommandList commands() {
        return commands;
    }

    /** The ids that authors and Asciidoctor gave, less those in hidden blocks. */
    public Map<String, Target> anchors(Page page) {
        return derived(page, Targets.class, same -> new Targets(Anchors.of(page)))
                .byId();
    }

    List<Span> references(Page page) {
        return derived(page, PageReferences.class, PageReferences::of).spans();
    }

    /** The one value of a type that follows from the page alone. */
    public <T> T derived(Page page, Class<T> type, Function<Page, T> work) {
        Derivation slot = new Derivation(page.path(), type);
        Object known = derived.get(slot);
        if (known == null) {
            String digest = digests.get(page.path());
            // Such a value may know the page's parts by their identity.
            known = digest == null
                    ? work.apply(page)
                    : recall.get(
                            type, page.path(), () -> digest + System.identityHashCode(page), () -> work.apply(page));
            derived.put(slot, known);
        }
        return type.cast(known);
    }

    /** A link with the wrong section still finds its page, since that is what its author meant. Lint reports it. */
    public Optional<Page> resolve(Span.PageLink link) {
        List<Page> named = manPages(link.name());
        return named.stream()
                .filter(page -> Objects.requireNonNull(page.man()).section().equals(link.section()))
                .findFirst()
                .or(() -> link.macro().equals("man") && !link.section().isEmpty()
                        ? Optional.empty()
                        : named.stream().findFirst())
                .or(() -> page(link.name()).filter(page -> page.man() == null));
    }

    /** Where a link to a page of another project leads, if the configuration says. */
    public Optional<String> externalUrl(Span.PageLink link) {
        return links.external().stream()
                .filter(external -> external.pages().matches(link.name()))
                .findFirst()
                .map(external -> external.url()
                        .replace("{page}", Urls.encode(link.name()))
                        .replace("{section}", link.section()));
    }

    public Optional<Target> resolve(Page from, Span.CrossReference reference) {
        Optional<Page> page = reference.page().isEmpty()
                ? Optional.of(from)
                : page(Urls.resolve(from.path(), reference.page())).or(() -> page(reference.page()));
        if (reference.id().isEmpty()) {
            return page.map(
                    found -> new Target(found, "", Labels.of(found.title().spans())));
        }
        // A book's chapters may refer to each other by file, and be included in one page.
        Map<String, Target> targets = anchors(page.orElse(from));
        return Optional.ofNullable(targets.get(reference.id()))
                .or(() -> targets.values().stream()
                        .filter(target -> Span.plain(target.label()).equals(reference.id()))
                        .findFirst());
    }
}
