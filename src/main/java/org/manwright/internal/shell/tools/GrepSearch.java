package org.manwright.internal.shell.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.FileInput;
import org.manwright.internal.shell.process.FileOutput;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Regex;

/** Searches one input after another, and prints what the options of {@code grep} ask for. */
final class GrepSearch {
    /** How much of a file is looked at to tell whether it is binary. */
    private static final int PROBE = 32768;

    private final Call call;
    private final Regex pattern;
    private final boolean inverted;
    private final boolean printsLines;
    private final boolean separates;
    private final int before;
    private final int after;
    private final int limit;
    private final char end;
    /** Where in its file the current line starts. */
    private long offset;

    private boolean found;
    private boolean printed;
    private String label = "";
    private long lastPrinted;

    GrepSearch(Call call, Regex pattern) {
        this.call = call;
        this.pattern = pattern;
        this.inverted = call.has("-v");
        this.printsLines = call.arguments().last("-c", "-l", "-L", "-q").isEmpty();
        this.separates = !call.arguments().last("-A", "-B", "-C").isEmpty() && !call.has("--no-group-separator");
        this.before = call.count("-B", call.count("-C", 0));
        this.after = call.count("-A", call.count("-C", 0));
        this.limit = call.count("-m", Integer.MAX_VALUE);
        this.end = call.has("-z") ? '\0' : '\n';
        if (((call.has("-o") || call.has("-b")) && before + after > 0)
                || limit == 0
                || (call.has("-b") && call.has("-P"))) {
            throw call.unsupported("-o or -b with context, -b with -P, or -m 0");
        }
    }

    boolean found() {
        return found;
    }

    void search(String name, InputStream source, boolean several) throws IOException {
        if (printsLines
                && source instanceof FileInput input
                && call.invocation().out() instanceof FileOutput output
                && input.file().equals(output.file())) {
            throw call.unsupported("on the file that it writes to");
        }
        String naming = call.arguments().last("-H", "-h");
        label = (naming.isEmpty() ? several : naming.equals("-H")) ? name : "";
        lastPrinted = -1;
        InputStream in = new BufferedInputStream(source);
        in.mark(PROBE);
        offset = 0;
        boolean binary =
                !call.has("-a") && !call.has("-z") && new String(in.readNBytes(PROBE), ISO_8859_1).indexOf(0) >= 0;
        in.reset();
        if (binary) {
            // In a binary file, a null byte ends a line too.
            in = new ByteArrayInputStream(
                    Bytes.encode(Bytes.decode(Memory.readAll(in)).replace('\0', '\n')));
        }
        String listing = call.arguments().last("-l", "-L");
        boolean firstSuffices = call.has("-q") || !listing.isEmpty() || (binary && printsLines);
        long count = binary && call.has("-I")
                ? 0
                : scan(new Lines(in, call.world(), end), firstSuffices ? 1 : limit, printsLines && !binary);
        found |= count > 0;
        if (call.has("-q")) {
            return;
        }
        if (!listing.isEmpty()) {
            call.print(listing.equals("-l") == (count > 0) ? name + (call.has("-Z") ? "\0" : "\n") : "");
        } else if (call.has("-c")) {
            call.println(prefix(":") + count);
        } else if (binary && count > 0) {
            call.warn(name + ": binary file matches");
        }
    }

    private long scan(Lines lines, int most, boolean prints) throws IOException {
        Deque<String> earlier = new ArrayDeque<>();
        long count = 0;
        long number = 0;
        int owed = 0;
        for (String line = lines.next(); line != null; line = count < most || owed > 0 ? lines.next() : null) {
            number++;
            if (count < most && pattern.occursIn(units(line)) != inverted) {
                count++;
                if (prints) {
                    while (!earlier.isEmpty()) {
                        print(number - earlier.size(), earlier.pop(), "-");
                    }
                    print(number, line, ":");
                    owed = after;
                }
            } else if (owed > 0) {
                print(number, line, "-");
                owed--;
            } else if (before > 0) {
                earlier.addLast(line);
                Memory.checkCount(earlier.size());
                if (earlier.size() > before) {
                    earlier.pop();
                }
            }
            offset += call.has("-b") ? Bytes.encode(line).length + 1 : 0;
        }
        return count;
    }

    private String units(String line) {
        return call.isUnicode() ? line : Bytes.spread(line);
    }

    private String prefix(String mark) {
        return label.isEmpty() ? "" : label + (call.has("-Z") ? "\0" : mark);
    }

    private void print(long number, String text, String mark) throws IOException {
        String line = units(text);
        if (!call.has("-a") && ((call.isUnicode() && Bytes.hasRaw(line)) || line.indexOf(0) >= 0)) {
            throw call.unsupported("on a line that is not text");
        }
        if (separates && printed && number != lastPrinted + 1) {
            call.println(call.value("--group-separator", "--"));
        }
        printed = true;
        lastPrinted = number;
        String prefix = prefix(mark) + (call.has("-n") ? number + mark : "");
        if (!call.has("-o")) {
            call.print(prefix + position(line, 0) + line + end);
            return;
        }
        MatchResult match = pattern.find(line, 0);
        while (match != null) {
            String part = pattern.kept(match);
            call.print(part.isEmpty() ? "" : prefix + position(line, match.start()) + part + end);
            match = pattern.find(line, Math.max(match.end(), match.start() + 1));
        }
    }

    private String position(String line, int index) {
        return call.has("-b") ? offset + Bytes.encode(line.substring(0, index)).length + ":" : "";
    }
}
