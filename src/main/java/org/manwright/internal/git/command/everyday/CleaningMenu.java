package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.Columns;
import org.manwright.internal.shell.process.UnsupportedException;

/** The menu of {@code git clean --interactive}, answered from standard input. */
record CleaningMenu(Repo repo) {
    private static final String MENU = """
        *** Commands ***
            1: clean                2: filter by pattern    3: select by numbers
            4: ask each             5: quit                 6: help
        What now>\s""";

    /** The paths that are to go. */
    List<String> choose(List<String> paths) throws IOException {
        if (paths.isEmpty()) {
            return paths;
        }
        Console console = repo.console();
        List<String> names = new ArrayList<>();
        for (String path : paths) {
            names.add(repo.quote(repo.relative(path)));
        }
        console.println("Would remove the following item" + (paths.size() == 1 ? ":" : "s:"));
        for (String row : Columns.ACROSS.rows(names, 2, 2)) {
            console.println("  " + row);
        }
        String answer = repo.context().ask(MENU).orElse(null);
        if (answer == null || answer.matches("5|q|quit")) {
            console.println("Bye.");
            return List.of();
        }
        if (answer.matches("1|c|clean")) {
            return paths;
        }
        if (!answer.matches("4|a|ask each")) {
            throw new UnsupportedException("the answer " + answer + " to git clean --interactive");
        }
        List<String> chosen = new ArrayList<>();
        for (int at = 0; at < paths.size(); at++) {
            String reply =
                    repo.context().ask("Remove " + names.get(at) + " [y/N]? ").orElse(null);
            if (reply == null) {
                console.println("");
                break;
            }
            if (reply.matches("(?i)y|ye|yes")) {
                chosen.add(paths.get(at));
            }
        }
        return chosen;
    }
}
