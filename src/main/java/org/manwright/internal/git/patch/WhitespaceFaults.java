package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;

/** Reports, and may mend, the faults of white space that a patch adds. */
final class WhitespaceFaults {
    private static final int REPORTED = 5;
    private static final int TAB_WIDTH = 8;

    private final Console console;
    private final String action;
    private String source = "";
    private int faults;
    private int mended;

    /** Takes the value of {@code --whitespace}. */
    WhitespaceFaults(Console console, String action) {
        if (!action.matches("nowarn|warn|fix|strip|error|error-all")) {
            throw new GitException(129, "error: unrecognized whitespace option '" + action + "'");
        }
        this.console = console;
        this.action = action;
    }

    boolean mends() {
        return action.matches("fix|strip");
    }

    boolean forbids() {
        return faults > 0 && action.startsWith("error");
    }

    /** Checks the added lines of a patch that was read from the named file. */
    FilePatch check(FilePatch patch, String file) throws IOException {
        source = file;
        boolean crlf =
                patch.hunks().stream().flatMap(hunk -> hunk.before().stream()).anyMatch(text -> text.endsWith("\r\n"));
        List<Hunk> hunks = new ArrayList<>();
        for (Hunk hunk : patch.hunks()) {
            List<Hunk.Line> lines = new ArrayList<>();
            for (Hunk.Line line : hunk.lines()) {
                lines.add(line.sign() == '+' || (line.sign() == ' ' && mends()) ? check(line, crlf) : line);
            }
            hunks.add(new Hunk(hunk.oldStart(), hunk.newStart(), lines, hunk.source()));
        }
        return new FilePatch(patch.before(), patch.after(), patch.moved(), patch.similarity(), hunks, patch.binary());
    }

    private Hunk.Line check(Hunk.Line line, boolean crlf) throws IOException {
        String text = line.text().replaceFirst(crlf ? "\r?\n\\z" : "\n\\z", "");
        String trimmed = text.replaceFirst("[ \t\r]+\\z", "");
        boolean indent = trimmed.matches("(?s)[ \t]* \t.*");
        if (trimmed.equals(text) && !indent) {
            return line;
        }
        report(
                line.number(),
                trimmed.equals(text)
                        ? "space before tab in indent"
                        : "trailing whitespace" + (indent ? ", space before tab in indent" : ""),
                text);
        if (!mends() || line.sign() != '+') {
            return line;
        }
        mended++;
        return new Hunk.Line('+', mended(trimmed) + line.text().substring(text.length()), line.number());
    }

    /** A line without white space at its end, or spaces before a tab in its indent. */
    static String mended(String line) {
        String text = line.replaceFirst("[ \t]+(\r?\n?)\\z", "$1");
        Matcher indent = Pattern.compile("[ \t]*\t").matcher(text);
        return indent.lookingAt()
                ? indent.group().replace(" ".repeat(TAB_WIDTH), "\t").replace(" ", "") + text.substring(indent.end())
                : text;
    }

    /** Checks a hunk that fits at the end of its file, and returns it as it is to be applied. */
    Hunk checkEnd(Hunk hunk) throws IOException {
        List<Hunk.Line> blank = new ArrayList<>();
        for (Hunk.Line line : hunk.lines()) {
            if (!line.text().isBlank() || line.sign() == '-') {
                blank.clear();
            } else if (line.sign() == '+') {
                blank.add(line);
            }
        }
        if (!blank.isEmpty()) {
            report(blank.get(0).number(), "new blank line at EOF", "+");
        }
        return hunk.keeping(line -> !mends() || !blank.contains(line));
    }

    private void report(int number, String fault, String text) throws IOException {
        faults += action.equals("nowarn") ? 0 : 1;
        if (faults > 0 && faults <= limit()) {
            console.report(source + ":" + number + ": " + fault + ".\n" + new String(text.getBytes(ISO_8859_1), UTF_8));
        }
    }

    private int limit() {
        return action.equals("error-all") ? Integer.MAX_VALUE : REPORTED;
    }

    void conclude(boolean applied) throws IOException {
        if (faults > limit()) {
            console.warning("squelched " + Quoting.plural(faults - limit(), "whitespace error"));
        }
        String tally = (faults == 1 ? "1 line adds" : faults + " lines add") + " whitespace errors.";
        if (forbids()) {
            throw new GitException(128, "error: " + tally);
        }
        if (faults > 0) {
            console.warning(
                    applied && mended > 0
                            ? Quoting.plural(mended, "line") + " applied after fixing whitespace errors."
                            : tally);
        }
    }
}
