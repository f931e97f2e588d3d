package org.manwright.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;

/** Makes the {@code cmds-CATEGORY} includes from the command list and the pages' NAME lines. */
public final class CommandIncludes {
    private static final Pattern FILE_NAME = Pattern.compile("(?:.*/)?cmds-([^./]+)\\.\\w+");
    private static final Pattern NAME_LINE = Pattern.compile("\\S.*? +\\\\?- +(\\S.*)");

    private final CommandList list;
    private final Map<String, PageSource> pages = new HashMap<>();

    public CommandIncludes(CommandList list, List<PageSource> manPages) {
        this.list = list;
        for (PageSource page : manPages) {
            pages.putIfAbsent(page.path().substring(page.path().lastIndexOf('/') + 1), page);
        }
        for (PageSource page : manPages) {
            Opening.ManTitle.of(page.opening().title()).ifPresent(title -> pages.putIfAbsent(title.name(), page));
        }
    }

    static boolean isCommandList(String target) {
        return FILE_NAME.matcher(target).matches();
    }

    Set<String> categories() {
        return list.categories().keySet();
    }

    /** An entry stands at its page's NAME line, or at the directive if the command has no page. */
    Optional<List<SourceLine>> generate(String target, Position directive) {
        Matcher file = FILE_NAME.matcher(target);
        List<String> names = file.matches() ? list.categories().get(file.group(1)) : null;
        if (names == null) {
            return Optional.empty();
        }
        List<SourceLine> lines = new ArrayList<>();
        for (String name : names) {
            PageSource page = pages.get(name);
            String section = page == null
                    ? "1"
                    : Opening.ManTitle.of(page.opening().title())
                            .map(Opening.ManTitle::section)
                            .orElse("1");
            SourceLine purpose = page == null ? new SourceLine(directive, "{empty}") : purpose(page);
            lines.add(new SourceLine(directive, "linkgit:" + name + "[" + section + "]::"));
            lines.add(new SourceLine(purpose.position(), "\t" + purpose.text()));
            lines.add(new SourceLine(directive, ""));
        }
        return Optional.of(lines);
    }

    private static SourceLine purpose(PageSource page) {
        List<SourceLine> lines = page.file().lines(page.opening().titleLine() + 60);
        for (int at = page.opening().titleLine(); at < lines.size(); at++) {
            Matcher name = NAME_LINE.matcher(lines.get(at).text().strip());
            if (name.matches() && !name.group().startsWith(":") && !name.group().startsWith("//")) {
                StringBuilder purpose = new StringBuilder(name.group(1));
                for (int next = at + 1;
                        next < lines.size() && !lines.get(next).text().isEmpty();
                        next++) {
                    purpose.append(' ').append(lines.get(next).text().strip());
                }
                return new SourceLine(
                        lines.get(at).position(), purpose + (purpose.toString().endsWith(".") ? "" : "."));
            }
        }
        return new SourceLine(page.titlePosition(), "{empty}");
    }
}
