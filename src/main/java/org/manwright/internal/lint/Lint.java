package org.manwright.internal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.index.DefinitionIndex;
import org.manwright.internal.index.OptionIndex;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Silencer;

/** Runs every rule over a manual. */
public final class Lint {
    private Lint() {}

    /** What a build would report of the sources, and what the rules find, less the warnings that are turned off. */
    public static List<Diagnostic> check(Manual manual) {
        Vocabulary vocabulary = new Vocabulary(manual);
        List<Diagnostic> found = new ArrayList<>(manual.diagnostics());
        OptionIndex options = new OptionIndex(manual.pages(), Set.of(), Map.of());
        manual.project()
                .options()
                .workers()
                .map(manual.pages(), page -> check(manual, vocabulary, options, page))
                .forEach(found::addAll);
        new DuplicateKeys(found::add).check(new DefinitionIndex(manual.index()));
        new Orphans(manual, found::add).check();
        return Silencer.remaining(manual.project(), found);
    }

    private static List<Diagnostic> check(Manual manual, Vocabulary vocabulary, OptionIndex options, Page page) {
        List<Diagnostic> found = new ArrayList<>();
        Outline outline = new Outline(manual, page);
        Consumer<Diagnostic> faults = found::add;
        List<PassageCheck> inline = List.of(
                new Dashes(vocabulary, faults),
                new Symbols(vocabulary, faults),
                new Scripts(faults),
                new AccidentalMarkup(faults),
                new LeakedMarkup(outline, faults),
                new LiteralAttributes(manual.project(), outline, faults),
                new MalformedLinks(manual.project().config().links(), vocabulary, faults));
        Passage.forEach(page, passage -> inline.forEach(check -> check.check(passage)));
        List<BlockCheck> blocks = List.of(
                new Continuations(outline, faults),
                new Terms(outline, faults),
                new Headings(outline, faults),
                new Fences(outline, faults),
                new Lists(outline, faults));
        Placed.forEach(page, placed -> blocks.forEach(check -> check.check(placed)));
        new SwallowedLines(manual.project(), outline, faults).check(page);
        new Comments(outline, faults).check();
        new PageLinks(manual.index(), vocabulary, faults).check(page);
        new ManPageShape(manual.project().config().lint(), vocabulary, faults).check(page);
        new UndescribedOptions(options, vocabulary, faults).check(page);
        return found;
    }
}
