package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code cut}: selects fields or bytes of each line. As in GNU's, {@code -c} counts bytes. */
final class Cut extends Tool {
    private static final Pattern RANGE = Pattern.compile("(?=.*\\d)([1-9]\\d{0,8})?(-?)([1-9]\\d{0,8})?");

    Cut() {
        super(
                "cut",
                "-f|--fields= -c|--characters= -b|--bytes= -d|--delimiter= -s|--only-delimited --complement --output-delimiter=");
    }

    @Override
    void run(Call call) throws IOException {
        String mode = call.arguments().last("-f", "-c", "-b");
        if (mode.isEmpty()) {
            throw call.usage("you must specify a list of bytes, characters, or fields");
        }
        String delimiter = call.value("-d", "\t");
        if (Bytes.encode(delimiter).length > 1) {
            throw call.usage("the delimiter must be a single character");
        }
        boolean fields = mode.equals("-f");
        if (Stream.of("-f", "-c", "-b")
                        .mapToInt(option -> call.arguments().values(option).size())
                        .sum()
                > 1) {
            throw call.usage("only one list may be specified");
        } else if (!fields && call.has("-d")) {
            throw call.usage("an input delimiter may be specified only when operating on fields");
        } else if (delimiter.matches("\n?") || (!fields && (call.has("-s") || call.has("--output-delimiter")))) {
            throw call.unsupported("with this mix of options");
        }
        IntPredicate listed = selection(call, call.value(mode, ""));
        IntPredicate selected = call.has("--complement") ? listed.negate() : listed;
        call.readInputs((name, in) -> {
            Lines lines = new Lines(in, call.world());
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!fields) {
                    byte[] bytes = Bytes.encode(line);
                    for (int index = 0; index < bytes.length; index++) {
                        call.write(bytes, index, selected.test(index + 1) ? 1 : 0);
                    }
                    call.println("");
                } else if (line.contains(delimiter)) {
                    String[] parts = line.split(Pattern.quote(delimiter), -1);
                    call.println(IntStream.rangeClosed(1, parts.length)
                            .filter(selected)
                            .mapToObj(number -> parts[number - 1])
                            .collect(Collectors.joining(call.value("--output-delimiter", delimiter))));
                } else if (!call.has("-s")) {
                    call.println(line);
                }
            }
        });
    }

    private static IntPredicate selection(Call call, String list) throws IOException {
        IntPredicate selected = number -> false;
        for (String item : list.split("[, ]", -1)) {
            Matcher range = RANGE.matcher(item);
            if (item.matches("0(-\\d*)?|")) {
                throw call.usage((call.has("-f") ? "fields" : "byte/character positions") + " are numbered from 1");
            } else if (list.matches("[a-zA-Z]\\w*")) {
                throw call.usage("invalid " + (call.has("-f") ? "field value " : "byte/character position ")
                        + Quoting.curly(list));
            } else if (!range.matches()) {
                throw call.unsupported("with the list " + list);
            }
            int first = range.group(1) == null ? 1 : Integer.parseInt(range.group(1));
            int last = range.group(2).isEmpty()
                    ? first
                    : range.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(3));
            if (last < first) {
                throw call.usage("invalid decreasing range");
            }
            selected = selected.or(number -> number >= first && number <= last);
        }
        return selected;
    }
}
