package org.manwright.internal.examples.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.index.CommandPage;
import org.manwright.internal.index.DocumentedOption;
import org.manwright.internal.index.OptionIndex;

/** Follows the words of one simple command down the man pages. */
final class CallCheck {
    private static final Pattern PLAIN_WORD = Pattern.compile("[a-z][\\w-]*");
    private static final Set<String> UNIVERSAL = Set.of("--help", "-h");

    private final OptionIndex index;
    private final Set<String> aliases;
    private final Deque<String> rest;
    private final List<String> called = new ArrayList<>();
    private final Map<String, DocumentedOption> options = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private @Nullable CommandPage page;
    private boolean pastSubcommands;

    CallCheck(OptionIndex index, Set<String> aliases, List<String> words) {
        this.index = index;
        this.aliases = aliases;
        rest = new ArrayDeque<>(words);
    }

    List<String> faults() {
        descend(rest.pop());
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--") || word.equals("--end-of-options")) {
                rest.clear();
            } else if (word.length() > 1 && word.startsWith("-")) {
                option(word);
            } else if (!pastSubcommands) {
                operand(word);
            }
        }
        return faults;
    }

    /** Options are not checked for a page that documents none, or whose options are not all known. */
    private void descend(String word) {
        called.add(word);
        options.clear();
        page = index.command(called).orElse(null);
        if (page != null && index.knowsAllOptions(page)) {
            options.putAll(index.options(page));
        }
    }

    private void operand(String word) {
        Set<String> subcommands = index.subcommands(called);
        CommandPage current = page;
        if (subcommands.contains(word)) {
            descend(word);
            return;
        }
        pastSubcommands = true;
        if (current == null) {
            rest.clear();
        } else if (current.verbs().contains(word)) {
            if (current.runsProgram(word)) {
                rest.clear();
            }
        } else if (current.dispatches()) {
            unknownSubcommand(word, current, subcommands);
        }
    }

    /** The check goes on with the likely subcommand, so that one run shows every slip. */
    private void unknownSubcommand(String word, CommandPage current, Set<String> subcommands) {
        Set<String> known = new TreeSet<>(subcommands);
        known.addAll(current.verbs());
        Optional<String> meant = Optional.empty();
        if (PLAIN_WORD.matcher(word).matches() && !aliases.contains(word) && !known.isEmpty()) {
            meant = Spelling.likely(word, known);
            faults.add("the manual has no command '" + String.join(" ", called) + " " + word + "'" + advice(meant));
        }
        if (meant.isEmpty()) {
            rest.clear();
        } else if (subcommands.contains(meant.get())) {
            pastSubcommands = false;
            descend(meant.get());
        }
    }

    private void option(String word) {
        CommandPage current = page;
        String name = word.split("=", 2)[0];
        if (current == null
                || options.isEmpty()
                || UNIVERSAL.contains(word)
                || !name.matches("-+[\\w?][\\w.,:/%+-]*")) {
            return;
        }
        DocumentedOption option = options.get(name);
        if (option != null) {
            skipValue(option, name.equals(word));
        } else if (word.startsWith("--")) {
            String opposite = name.startsWith("--no-") ? "--" + name.substring(5) : "--no-" + name.substring(2);
            if (!options.containsKey(opposite) && !current.mentioned().contains(name)) {
                unknownOption(
                        current, name, Spelling.likely(name, options.keySet()).or(() -> completion(name)));
            }
        } else {
            bundle(current, word);
        }
    }

    private void bundle(CommandPage current, String word) {
        if (word.matches("-\\d+") && (options.containsKey(DocumentedOption.NUMBER) || options.containsKey("-n"))) {
            return;
        }
        for (int at = 1; at < word.length(); at++) {
            DocumentedOption option = options.get("-" + word.charAt(at));
            if (option == null) {
                // One hyphen too few is likelier than a bundle that spells a long option.
                Optional<String> meant = Optional.of("-" + word).filter(options::containsKey);
                unknownOption(current, meant.isPresent() ? word : "-" + word.charAt(at), meant);
                return;
            }
            if (option.value() != DocumentedOption.Value.NONE) {
                skipValue(option, at == word.length() - 1);
                return;
            }
        }
    }

    private void skipValue(DocumentedOption option, boolean wordEnds) {
        if (wordEnds && option.value() == DocumentedOption.Value.REQUIRED) {
            rest.poll();
        }
    }

    private Optional<String> completion(String prefix) {
        return options.keySet().stream().filter(name -> name.startsWith(prefix)).min(Comparator.naturalOrder());
    }

    private void unknownOption(CommandPage current, String name, Optional<String> meant) {
        faults.add("the page " + current.name() + " has no option '" + name + "'" + advice(meant));
    }

    private static String advice(Optional<String> meant) {
        return meant.map(word -> " (did you mean '" + word + "'?)").orElse("");
    }
}
