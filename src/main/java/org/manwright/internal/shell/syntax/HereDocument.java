package org.manwright.internal.shell.syntax;

import java.util.List;

/** The lines that follow a {@code <<} redirection. The parser reaches them only at the end of the command's line. */
public final class HereDocument {
    private final String delimiter;
    private final boolean quoted;
    private final boolean stripsTabs;
    private Word body = new Word(List.of(), "");

    HereDocument(Word delimiter, boolean stripsTabs) {
        this.delimiter = delimiter.literal().orElse(delimiter.source());
        this.quoted = !this.delimiter.equals(delimiter.source());
        this.stripsTabs = stripsTabs;
    }

    public Word body() {
        return body;
    }

    void read(Cursor cursor) {
        StringBuilder text = new StringBuilder();
        boolean continued = false;
        while (true) {
            if (cursor.atEnd()) {
                throw cursor.incomplete("the here-document is not closed by a line " + delimiter);
            }
            while (stripsTabs && !continued && cursor.peek() == '\t') {
                cursor.next();
            }
            String line = cursor.restOfLine();
            cursor.accept("\n");
            if (!continued && line.equals(delimiter)) {
                break;
            }
            continued = !quoted && endsInBackslash(line);
            text.append(line).append('\n');
        }
        String source = text.toString();
        body = quoted
                ? new Word(List.of(new Part.Text(source, true)), source)
                : new WordParser(cursor.nested(source)).document();
    }

    private static boolean endsInBackslash(String line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }
}
