package org.manwright.internal.shell.syntax;

import java.util.List;
import java.util.Optional;

/** One word of a command, before expansion, with the text that it was written as. */
public record Word(List<Part> parts, String source) {
    /** The word with its quotes removed, unless it has a part whose value is known only when it runs. */
    public Optional<String> literal() {
        StringBuilder text = new StringBuilder();
        return appendLiteral(parts, text) ? Optional.of(text.toString()) : Optional.empty();
    }

    private static boolean appendLiteral(List<Part> parts, StringBuilder text) {
        for (Part part : parts) {
            if (part instanceof Part.Text plain) {
                text.append(plain.text());
            } else if (!(part instanceof Part.DoubleQuoted quoted && appendLiteral(quoted.parts(), text))) {
                return false;
            }
        }
        return true;
    }
}
