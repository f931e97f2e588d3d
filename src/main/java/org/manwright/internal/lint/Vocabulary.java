package org.manwright.internal.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.source.Opening;
import org.manwright.internal.source.PageSource;

/** The names of a manual's man pages and programs, those of pages that were not asked for too. */
final class Vocabulary {
    private static final Pattern OPTION = Pattern.compile("(?:^|[\\s\\[(|])--?[a-zA-Z]");
    private static final Set<String> COMMON_PROGRAMS =
            Set.of("$", "git", "rm", "ls", "grep", "sh", "bash", "sudo", "xargs", "npm", "cargo", "ssh", "cp", "mv");

    private final Map<String, Set<String>> sections = new HashMap<>();
    private final Set<String> programs = new HashSet<>();
    private final boolean filesBearNames;

    Vocabulary(Manual manual) {
        int named = 0;
        List<PageSource> neighbours = manual.project().tree().neighbours();
        for (PageSource source : neighbours) {
            Opening.ManTitle title = Opening.ManTitle.of(
                            source.opening().title().replace("{litdd}", "--"))
                    .orElse(null);
            if (title != null) {
                add(title.name(), title.section());
                add(fileName(source.path()), title.section());
                named += isFileOf(source.path(), title.name(), title.section()) ? 1 : 0;
            }
        }
        filesBearNames = neighbours.size() < 4 || 2 * named >= neighbours.size();
        for (Page page : manual.pages()) {
            ManHeading man = page.man();
            if (man != null) {
                Stream.concat(Stream.of(man.name()), man.names().stream()).forEach(name -> {
                    add(name, man.section());
                    programs.add(name.split("[- ]", 2)[0]);
                });
            }
        }
    }

    private void add(String name, String section) {
        sections.computeIfAbsent(name, none -> new TreeSet<>()).add(section);
    }

    Set<String> pages() {
        return sections.keySet();
    }

    /** The sections that have a man page of this name. */
    Set<String> sections(String page) {
        return sections.getOrDefault(page, Set.of());
    }

    /** Whether the word is a program, or one of its commands such as {@code frob-turn}. */
    boolean isProgram(String word) {
        return COMMON_PROGRAMS.contains(word.split("-", 2)[0]) || isOwn(word);
    }

    /** Whether the text reads as a command line, or a part of one. */
    boolean isCommand(String text) {
        List<String> words = Wording.words(text);
        return !words.isEmpty()
                && (isProgram(words.get(0)) || OPTION.matcher(text).find() || text.contains("<"))
                && words.stream().filter(Wording::isFunctionWord).count() < 2;
    }

    /** Whether the manual's habit is to name a man page's file after it. */
    boolean filesBearNames() {
        return filesBearNames;
    }

    static boolean isFileOf(String path, String name, String section) {
        String file = fileName(path);
        String page = name.replace(' ', '-');
        return Stream.of("", "." + section, ".man").anyMatch(suffix -> file.equalsIgnoreCase(page + suffix));
    }

    static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether the name belongs to one of this manual's programs. */
    boolean isOwn(String name) {
        return programs.contains(name.split("-", 2)[0]);
    }
}
