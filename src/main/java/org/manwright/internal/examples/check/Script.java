package org.manwright.internal.examples.check;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;

/** Cuts a script into the pieces that a shell would read one at a time. */
public final class Script {
    private Script() {}

    /** Complete commands, less blank lines and comments. Only the last can be incomplete. */
    public static List<String> pieces(String script) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        for (String line : script.split("\n", -1)) {
            if (piece.isEmpty() && (line.isBlank() || line.strip().startsWith("#"))) {
                continue;
            }
            piece.append(piece.isEmpty() ? "" : "\n").append(line);
            if (!ShellParser.isIncomplete(piece.toString())) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
        }
        if (!piece.isEmpty()) {
            pieces.add(piece.toString());
        }
        return pieces;
    }

    /** The words of each simple command. A word whose value is known only when it runs is left as written. */
    public static List<List<String>> calls(String text) {
        if (!(ShellParser.parse(text) instanceof Parse.Complete complete)) {
            return List.of();
        }
        return ShellParser.simpleCommands(complete.command()).stream()
                .map(simple -> simple.words().stream()
                        .map(word -> word.literal().orElse(word.source()))
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }
}
