package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Corrects shown output, and keeps each line, wildcard and id that still matches. */
final class Revision {
    private static final Pattern WORD = Pattern.compile("\\s+|(?:\\.{3}|\\w)+|.", Pattern.DOTALL);
    private static final int LONGEST_MERGED = 2000;

    private final Rules rules;
    private final Effort effort = new Effort();
    private Bindings bindings;

    Revision(Rules rules, Bindings bindings) {
        this.rules = rules;
        this.bindings = bindings;
    }

    List<Edit> of(List<LinePattern> patterns, List<String> actual) {
        if (!new Alignment(patterns, actual).isAffordable()) {
            return wholesale(patterns, actual);
        }
        List<String> lines = rules.unordered() ? inShownOrder(patterns, actual) : actual;
        List<Alignment.Link> links = new Alignment(patterns, lines).links();
        // Lines that still match bind first, so that the other lines can be written with the page's ids.
        Set<Alignment.Link> kept = new HashSet<>();
        for (Alignment.Link link : links) {
            if (link.pattern() >= 0 && link.item() >= 0 && bind(patterns.get(link.pattern()), lines.get(link.item()))) {
                kept.add(link);
            }
        }
        List<Edit> edits = new ArrayList<>();
        for (Alignment.Link link : links) {
            if (link.pattern() < 0) {
                edits.add(new Edit(-1, null, asShown(lines.get(link.item()))));
                continue;
            }
            LinePattern pattern = patterns.get(link.pattern());
            String after = pattern.isGap() || kept.contains(link)
                    ? pattern.text()
                    : link.item() < 0 ? null : merge(pattern, lines.get(link.item()));
            edits.add(new Edit(link.pattern(), pattern.text(), after));
        }
        return edits;
    }

    List<Edit> wholesale(List<LinePattern> patterns, List<String> actual) {
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < patterns.size(); index++) {
            edits.add(new Edit(index, patterns.get(index).text(), null));
        }
        Screen.withoutHints(actual).forEach(line -> edits.add(new Edit(-1, null, asShown(line))));
        return edits;
    }

    private List<String> inShownOrder(List<LinePattern> patterns, List<String> actual) {
        List<String> rest = new ArrayList<>(actual);
        List<String> ordered = new ArrayList<>();
        int gap = -1;
        for (LinePattern pattern : patterns) {
            if (pattern.isGap()) {
                gap = ordered.size();
                continue;
            }
            rest.stream().filter(line -> pattern.fits(line, effort)).findFirst().ifPresent(line -> {
                ordered.add(line);
                rest.remove(line);
            });
        }
        ordered.addAll(gap < 0 ? ordered.size() : gap, rest);
        return ordered;
    }

    /** Lines up the words of a changed line as the lines were lined up. */
    private String merge(LinePattern pattern, String line) {
        if (!(pattern.hasIds() || pattern.hasWildcard()) || line.length() > LONGEST_MERGED) {
            return asShown(line);
        }
        List<LinePattern> shown = words(pattern.text()).stream()
                .map(word -> new LinePattern(word, rules))
                .toList();
        List<String> real = words(line);
        Bindings before = bindings;
        StringBuilder merged = new StringBuilder();
        for (Alignment.Link link : new Alignment(shown, real).links()) {
            LinePattern word = link.pattern() < 0 ? null : shown.get(link.pattern());
            if (word != null && (word.isGap() || (link.item() >= 0 && bind(word, real.get(link.item()))))) {
                merged.append(word.text());
            } else if (link.item() >= 0) {
                merged.append(asShown(real.get(link.item())));
            }
        }
        bindings = before;
        LinePattern result = new LinePattern(merged.toString().stripTrailing(), rules);
        return !result.isGap() && bind(result, line) ? result.text() : asShown(line);
    }

    private boolean bind(LinePattern pattern, String line) {
        List<Bindings> found = pattern.match(line, bindings, effort);
        bindings = found.isEmpty() ? bindings : found.get(0);
        return !found.isEmpty();
    }

    private String asShown(String line) {
        return rules.exact() ? line : bindings.toShown(line);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line).results().map(word -> word.group()).toList();
    }
}
