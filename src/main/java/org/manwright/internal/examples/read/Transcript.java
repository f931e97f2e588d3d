package org.manwright.internal.examples.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;

/**
 * Reads a block with prompts.
 *
 * <pre>
 * block   = remark* entry*
 * entry   = prompt text continuation* comment* output*
 * prompt  = "$ " | name "$ "     (a name only where the block's first prompt has one)
 * </pre>
 */
final class Transcript {
    /** One command. Its output follows the line {@code last}. */
    record Entry(
            String prompt, Position position, String text, Position last, String indent, List<SourceLine> output) {}

    private static final Pattern PLAIN = Pattern.compile("()\\$ (.*)", Pattern.DOTALL);
    private static final Pattern NAMED = Pattern.compile("([A-Za-z][\\w.@:~/-]*+|)\\$ (.*)", Pattern.DOTALL);
    private static final Pattern COMMENTED = Pattern.compile("[\\s;]#");

    private final List<SourceLine> lines;
    private final Pattern prompt;
    private final boolean exact;
    private String indent = "";
    private int at;

    Transcript(List<SourceLine> lines, boolean exact) {
        this.lines = lines;
        this.exact = exact;
        while (at < lines.size() && !NAMED.matcher(line(at).strip()).matches()) {
            at++;
        }
        prompt = at < lines.size() && line(at).strip().startsWith("$") ? PLAIN : NAMED;
    }

    Pattern prompt() {
        return prompt;
    }

    boolean startsWithPrompt() {
        return at < lines.size()
                && lines.subList(0, at).stream().allMatch(line -> line.text().isBlank());
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        while (at < lines.size()) {
            entries.add(entry());
        }
        return entries;
    }

    private Entry entry() {
        int first = at;
        indent = Markup.indentOf(line(first));
        Matcher start = prompt.matcher(line(first).stripLeading());
        if (!start.matches()) {
            throw new IllegalStateException("no prompt at " + lines.get(first).position());
        }
        String text = command(start.group(2), first + 1, lines.size());
        if (ShellParser.isIncomplete(text)) {
            // Nothing closes it, and it must not swallow the commands after it.
            text = command(start.group(2), first + 1, nextPrompt(first + 1));
        }
        if (!exact && COMMENTED.matcher(text).find()) {
            while (at < lines.size() && Markup.dedent(line(at), indent).matches("\\s+#.*")) {
                at++;
            }
        }
        int end = nextPrompt(at);
        List<SourceLine> output = lines.subList(at, withoutIdlePrompts(at, end));
        Position last = lines.get(at - 1).position();
        at = end;
        return new Entry(start.group(1), lines.get(first).position(), text, last, indent, output);
    }

    private String command(String opening, int from, int limit) {
        StringBuilder text = new StringBuilder(Markup.text(opening).stripLeading());
        boolean plain = false;
        for (at = from; at < limit; at++) {
            String line = Markup.text(Markup.dedent(line(at), indent));
            boolean marked = line.equals(">") || line.startsWith("> ");
            if (ShellParser.parse(text.toString()) instanceof Parse.Incomplete incomplete) {
                boolean verbatim = incomplete.reason().contains("here-document")
                        || incomplete.reason().contains("quote");
                plain |= at == from && !marked;
                marked = verbatim ? marked && !plain : marked || line.startsWith("$ ");
            } else if (!marked) {
                break;
            }
            text.append('\n').append(marked ? line.substring(Math.min(2, line.length())) : line);
        }
        return text.toString();
    }

    /** A prompt that is indented further than the last one is output. */
    private int nextPrompt(int from) {
        int index = from;
        while (index < lines.size()
                && !prompt.matcher(Markup.dedent(line(index), indent)).matches()) {
            index++;
        }
        return index;
    }

    /** A prompt alone shows that the command has returned. */
    private int withoutIdlePrompts(int from, int to) {
        int end = to;
        while (end > from
                && (line(end - 1).isBlank()
                        || (!exact && Markup.dedent(line(end - 1), indent).equals("$")))) {
            end--;
        }
        return end;
    }

    private String line(int index) {
        return lines.get(index).text();
    }
}
