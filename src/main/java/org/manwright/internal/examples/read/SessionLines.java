package org.manwright.internal.examples.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;

/** Tells the commands of a listing from its output, as the verifier reads them, for whoever shows the listing. */
public final class SessionLines {
    /** Stands for a line that is no part of a command. */
    public static final int OUTPUT = -1;

    private static final Path NOWHERE = Path.of("");

    private SessionLines() {}

    /**
     * For each line of the text, how many characters of prompt and indentation come before the command, or {@link
     * #OUTPUT}. Empty if the text is no session.
     */
    public static List<Integer> promptLengths(String text, String language) {
        if (!text.contains("$ ")) {
            return List.of();
        }
        List<SourceLine> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new SourceLine(new Position(NOWHERE, lines.size()), line)));
        Transcript transcript = new Transcript(lines, true);
        List<Transcript.Entry> entries =
                PageReader.isTranscript(transcript, language, lines) ? transcript.entries() : List.of();
        List<Integer> lengths = new ArrayList<>(Collections.nCopies(entries.isEmpty() ? 0 : lines.size(), OUTPUT));
        for (Transcript.Entry entry : entries) {
            int first = entry.position().line();
            lengths.set(first, entry.indent().length() + entry.prompt().length() + "$ ".length());
            String[] command = entry.text().split("\n", -1);
            for (int i = 1; i < command.length; i++) {
                lengths.set(first + i, Math.max(0, lines.get(first + i).text().length() - command[i].length()));
            }
        }
        return lengths;
    }
}
