package org.manwright.internal.index;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;

/** The commands, subcommands and options that a manual's man pages document. */
public final class OptionIndex {
    /** Git's pages go two steps, as from {@code gitk} by {@code git-log} to {@code git-diff}. */
    private static final int INHERITANCE_DEPTH = 2;

    private final Map<String, CommandPage> byName = new TreeMap<>();
    private final Map<List<String>, CommandPage> byWords = new HashMap<>();
    private final Map<List<String>, Set<String>> subcommands = new HashMap<>();
    private final Set<String> unread;
    private final Map<String, List<String>> inherit;

    /**
     * Takes the man pages of commands among these.
     *
     * @param unread the names of the manual's other man pages, which were not parsed
     * @param inherit for a page, further pages whose options it takes
     */
    public OptionIndex(Collection<Page> pages, Set<String> unread, Map<String, List<String>> inherit) {
        this.unread = Set.copyOf(unread);
        this.inherit = inherit;
        Map<String, Page> commands = new TreeMap<>();
        for (Page page : pages) {
            ManHeading man = page.man();
            if (man != null && man.section().matches("[168].*")) {
                commands.putIfAbsent(man.name(), page);
            }
        }
        commands.forEach((name, page) -> {
            Optional<String> program = commands.keySet().stream()
                    .filter(other -> name.startsWith(other + "-"))
                    .findFirst();
            add(CommandPageReader.read(page, name, program), program);
        });
        for (String name : unread) {
            commands.keySet().stream()
                    .filter(program -> name.startsWith(program + "-"))
                    .findFirst()
                    .ifPresent(program -> addWords(List.of(program, name.substring(program.length() + 1))));
        }
    }

    private void add(CommandPage page, Optional<String> program) {
        byName.put(page.name(), page);
        add(page.words(), page);
        if (page.words().size() == 1) {
            // Older synopses write "git-add", which is "git add" too.
            program.ifPresent(prefix -> add(List.of(prefix, page.name().substring(prefix.length() + 1)), page));
        }
    }

    private void add(List<String> words, CommandPage page) {
        byWords.putIfAbsent(words, page);
        addWords(words);
    }

    private void addWords(List<String> words) {
        for (int length = 1; length < words.size(); length++) {
            subcommands
                    .computeIfAbsent(words.subList(0, length), parent -> new TreeSet<>())
                    .add(words.get(length));
        }
    }

    /** The page of this name, such as {@code git-commit}. */
    public Optional<CommandPage> page(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The page of the command that these words call. */
    public Optional<CommandPage> command(List<String> words) {
        return Optional.ofNullable(byWords.get(words))
                .or(() -> words.size() == 1 ? page(words.get(0)) : Optional.empty());
    }

    /** The words that can follow these and lead to a page of their own. */
    public Set<String> subcommands(List<String> words) {
        return subcommands.getOrDefault(words, Set.of());
    }

    /** A page's own options, and those of the pages that it takes options from. */
    public Map<String, DocumentedOption> options(CommandPage page) {
        Map<String, DocumentedOption> options = new TreeMap<>();
        lineage(page).stream()
                .flatMap(name -> page(name).stream())
                .forEach(source -> source.options().forEach(options::putIfAbsent));
        return options;
    }

    /** Whether {@link #options} has them all, which it has not if they lead to a page that was not parsed. */
    public boolean knowsAllOptions(CommandPage page) {
        return lineage(page).stream().noneMatch(unread::contains);
    }

    /** The pages that were not parsed, and that others take options from. */
    public Set<String> unreadSources() {
        return byName.values().stream()
                .flatMap(page -> lineage(page).stream())
                .filter(unread::contains)
                .collect(Collectors.toSet());
    }

    /** The names of pages, nearest first. */
    private Set<String> lineage(CommandPage page) {
        Set<String> names = new LinkedHashSet<>(List.of(page.name()));
        for (int depth = 0; depth < INHERITANCE_DEPTH; depth++) {
            for (String name : List.copyOf(names)) {
                names.addAll(inherit.getOrDefault(name, List.of()));
                page(name).ifPresent(source -> names.addAll(source.sources()));
            }
        }
        for (int length = page.words().size() - 1; length > 0; length--) {
            command(page.words().subList(0, length))
                    .filter(CommandPage::sharesOptions)
                    .ifPresent(parent -> names.add(parent.name()));
        }
        return names;
    }
}
