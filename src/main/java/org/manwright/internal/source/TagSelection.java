package org.manwright.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.model.SourceLine;

/**
 * The {@code tags} attribute of an include.
 *
 * <pre>
 * tags = tag {("," | ";") tag}
 * tag  = ["!"] (name | "*" | "**")      * is any tagged region, ** is every line
 * </pre>
 */
public final class TagSelection {
    private static final Pattern MARK = Pattern.compile("\\b(tag|end)::(\\S+?)\\[](?= |$)");

    private final Map<String, Boolean> wanted = new LinkedHashMap<>();
    private final boolean untagged;
    private final @Nullable Boolean otherTags;

    private record Region(String tag, boolean selected, Position start) {}

    public TagSelection(String tags) {
        for (String tag : tags.split("[,;]", -1)) {
            String name = tag.strip().replaceFirst("^!", "");
            if (!name.isEmpty()) {
                wanted.put(name, !tag.strip().startsWith("!"));
            }
        }
        Boolean everything = wanted.remove("**");
        boolean starFirst = wanted.keySet().stream().findFirst().orElse("").equals("*");
        Boolean star = wanted.remove("*");
        if (everything != null) {
            untagged = everything;
            // "!**;!a" means the tagged regions other than a.
            boolean exclusionFirst = !wanted.values().stream().findFirst().orElse(true);
            otherTags = (star == null && !everything && exclusionFirst) ? Boolean.TRUE : star;
        } else {
            untagged = star == null ? !wanted.containsValue(true) : starFirst && !star;
            otherTags = star;
        }
    }

    public List<SourceLine> select(List<SourceLine> lines, Position directive, Consumer<Diagnostic> faults) {
        List<SourceLine> selected = new ArrayList<>();
        Deque<Region> open = new ArrayDeque<>();
        Set<String> seen = new TreeSet<>();
        for (SourceLine line : lines) {
            boolean inside = open.isEmpty() ? untagged : open.getFirst().selected();
            Matcher mark = MARK.matcher(line.text());
            if (!line.text().contains("[]") || !mark.find()) {
                if (inside) {
                    selected.add(line);
                }
                continue;
            }
            String tag = mark.group(2);
            if (mark.group(1).equals("end")) {
                open.removeIf(region -> region.tag().equals(tag));
                continue;
            }
            seen.add(tag);
            Boolean choice = wanted.get(tag);
            if (choice != null) {
                open.push(new Region(tag, choice, line.position()));
            } else if (otherTags != null) {
                open.push(new Region(tag, otherTags && (open.isEmpty() || inside), line.position()));
            }
        }
        for (Region region : open) {
            faults.accept(Diagnostic.warning(
                    region.start(),
                    "include-selection",
                    "the tag '" + region.tag() + "' is never closed",
                    "Add end::" + region.tag() + "[] where it ends."));
        }
        wanted.forEach((tag, choice) -> {
            if (choice && !seen.contains(tag)) {
                String remedy = Spelling.likely(tag, seen)
                        .map(name -> "Did you mean '" + name + "'?")
                        .orElse("Mark the region with tag::" + tag + "[] and end::" + tag + "[].");
                faults.accept(Diagnostic.error(
                        directive, "include-selection", "the included file has no tag '" + tag + "'", remedy));
            }
        });
        return selected;
    }
}
