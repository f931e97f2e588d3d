package org.manwright.internal.lint;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.DefinitionIndex;

/** Finds the keys that one page describes twice. Several pages may each say what a key means to them. */
record DuplicateKeys(Consumer<Diagnostic> faults) {
    void check(DefinitionIndex index) {
        for (List<Definition> definitions : index.keys()) {
            // Placeholders of different names stand for different things.
            Map<String, Definition> firstInPage = new HashMap<>();
            for (Definition definition : definitions) {
                Definition first = firstInPage.putIfAbsent(
                        definition.page().path() + " " + definition.name().toLowerCase(Locale.ROOT), definition);
                if (first != null && isRepetition(first, definition)) {
                    faults.accept(Rule.DUPLICATE_KEY.warning(
                            definition.position(),
                            "the key '" + definition.name() + "' is already described at "
                                    + first.position().file().getFileName() + ":"
                                    + first.position().line(),
                            "Merge the two descriptions."));
                }
            }
        }
    }

    /** The terms of one entry are spellings of one key, and a term with a value or a remark describes that case. */
    private static boolean isRepetition(Definition first, Definition second) {
        return !first.description().equals(second.description())
                && !first.name().contains("*")
                && first.term().plain().strip().equals(first.name())
                && second.term().plain().strip().equals(second.name());
    }
}
