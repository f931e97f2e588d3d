package org.manwright.internal.git.command.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.Hunks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Searches one file after another, and prints what {@code git grep} finds. */
final class GrepPrinter {
    static final Options OPTIONS = Options.of("""
            -n|--line-number --column -h -H -l|--name-only|--files-with-matches -L|--files-without-match -c|--count -q|--quiet
            -o|--only-matching -z|--null -a|--text -I --heading --break -m|--max-count= -A|--after-context=
            -B|--before-context= -<n>|-C|--context= -p|--show-function -W|--function-context
            """);

    private final Repo repo;
    private final Arguments arguments;
    private final GrepQuery query;
    private final int before;
    private final int after;
    private boolean found;
    private boolean printedLines;

    GrepPrinter(Repo repo, Arguments arguments, GrepQuery query) {
        this.repo = repo;
        this.arguments = arguments;
        this.query = query;
        this.before = arguments
                .last("-B", "-C")
                .map(use -> arguments.number(use.name(), 0))
                .orElse(0);
        this.after = arguments
                .last("-A", "-C")
                .map(use -> arguments.number(use.name(), 0))
                .orElse(0);
    }

    boolean foundAny() {
        return found;
    }

    void search(String name, byte[] content) throws IOException {
        repo.context().checkDeadline();
        boolean binary = !arguments.has("--text") && FileDiff.isBinary(content);
        String text = new String(content, UTF_8);
        List<String> lines = lines(text);

        int most = arguments.number("--max-count", -1);
        List<Integer> hits = IntStream.range(0, lines.size())
                .filter(line -> query.selects(lines.get(line)))
                .limit(most < 0 ? lines.size() : most)
                .boxed()
                .toList();
        if ((binary && arguments.has("-I")) || !query.admits(lines) || hits.isEmpty() != arguments.has("-L")) {
            return;
        }
        found = true;
        if (arguments.has("--quiet")) {
            return;
        }
        if (arguments.hasAny("-l", "-L")) {
            repo.console().print(name + separator('\n'));
        } else if (arguments.has("--count")) {
            repo.console().println((namesFiles() ? name + separator(':') : "") + hits.size());
        } else if (binary) {
            repo.console().println("Binary file " + name + " matches");
        } else {
            print(name, lines, signs(lines, hits));
        }
    }

    /** When Git skips ahead to the next match, it takes what follows the last newline for one more, empty line. */
    private List<String> lines(String text) {
        List<String> lines = text.isEmpty()
                ? List.of()
                : List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
        if (!text.endsWith("\n")
                || !query.skipsAhead()
                || !query.selects("")
                || lines.subList(Math.max(0, lines.size() - 1 - after), lines.size()).stream()
                        .anyMatch(query::selects)) {
            return lines;
        }
        if (arguments.hasAny("-W", "-w")) {
            throw new UnsupportedException("git grep for empty lines with -w or -W");
        }
        return List.of(text.split("\n", -1));
    }

    private boolean namesFiles() {
        return arguments.last("-h", "-H").filter(use -> use.is("-h")).isEmpty();
    }

    private char separator(char usual) {
        return arguments.has("--null") ? '\0' : usual;
    }

    /** The lines to print, each with its sign: {@code :} for a match, {@code =} for its function, {@code -} for context. */
    private NavigableMap<Integer, Character> signs(List<String> lines, List<Integer> hits) {
        NavigableMap<Integer, Character> signs = new TreeMap<>();
        for (int hit : hits) {
            int function = previousFunction(lines, hit + 1);
            int first = hit - before;
            int last = hit + after;
            if (arguments.has("-W")) {
                first = Math.min(first, commentStart(lines, function));
                last = Math.max(last, functionEnd(lines, hit));
            }
            int heading = function == hit && !arguments.has("-W") ? previousFunction(lines, hit) : function;
            if (arguments.hasAny("-p", "-W") && heading >= 0 && (signs.isEmpty() || heading > signs.lastKey())) {
                signs.put(heading, '=');
            }
            for (int line = Math.max(0, first); line <= Math.min(last, lines.size() - 1); line++) {
                signs.putIfAbsent(line, '-');
            }
            signs.put(hit, ':');
        }
        return signs;
    }

    private static int previousFunction(List<String> lines, int below) {
        int line = below - 1;
        while (line >= 0 && !Hunks.startsFunction(lines.get(line))) {
            line--;
        }
        return line;
    }

    private static int commentStart(List<String> lines, int function) {
        int line = function;
        while (line > 0 && !lines.get(line - 1).isBlank() && !Hunks.startsFunction(lines.get(line - 1))) {
            line--;
        }
        return line;
    }

    private static int functionEnd(List<String> lines, int inside) {
        int last = inside;
        int line = inside + 1;
        for (; line < lines.size() && !Hunks.startsFunction(lines.get(line)); line++) {
            last = lines.get(line).isBlank() ? last : line;
        }
        return line == lines.size() ? line : last;
    }

    private void print(String name, List<String> lines, NavigableMap<Integer, Character> signs) throws IOException {
        boolean gaps = before > 0 || after > 0 || arguments.has("-W");
        boolean inverted = arguments.has("--invert-match");
        if (arguments.hasAny("--column", "--only-matching")
                && (inverted
                        ? gaps || arguments.has("-p")
                        : arguments.has("--only-matching") && gaps && arguments.has("--max-count"))) {
            throw new UnsupportedException("git grep's columns or parts for lines of context that match");
        }
        StringBuilder text =
                new StringBuilder(!printedLines ? "" : arguments.has("--break") ? "\n" : gaps ? "--\n" : "");
        printedLines = true;
        text.append(arguments.has("--heading") ? name + "\n" : "");
        boolean only = arguments.has("--only-matching") && !inverted;
        boolean numbers = arguments.flag("--line-number", repo.config().flag("grep.lineNumber", false));
        boolean columns = arguments.flag("--column", repo.config().flag("grep.column", false));
        for (Map.Entry<Integer, Character> shown : signs.entrySet()) {
            int number = shown.getKey();
            String line = lines.get(number);
            char sign = separator(shown.getValue());
            text.append(gaps && number > signs.firstKey() && !signs.containsKey(number - 1) ? "--\n" : "");
            String prefix = (namesFiles() && !arguments.has("--heading") ? name + sign : "")
                    + (numbers ? String.valueOf(number + 1) + sign : "");
            List<MatchResult> parts =
                    shown.getValue() == ':' && (columns || only) && !inverted ? query.parts(line) : List.of();
            int column = column(line, parts.isEmpty() ? 0 : parts.get(0).start());
            if (!only) {
                text.append(prefix + (columns && shown.getValue() == ':' ? String.valueOf(column) + sign : "") + line
                        + "\n");
            }
            for (MatchResult part : only ? parts : List.<MatchResult>of()) {
                text.append(prefix + (columns ? String.valueOf(column(line, part.start())) + sign : "") + part.group()
                        + "\n");
            }
        }
        if (text.indexOf("\uFFFD") >= 0) {
            throw new UnsupportedException("lines of " + name + ", which is not UTF-8");
        }
        repo.console().print(text);
    }

    private static int column(String line, int index) {
        return 1 + line.substring(0, index).getBytes(UTF_8).length;
    }
}
