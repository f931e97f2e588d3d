package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.BrokenPipeException;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Escapes;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code xargs}: runs a program with arguments that it reads. */
final class Xargs extends Tool {
    /** GNU's default bound on the length of one command line. */
    private static final int LINE_LIMIT = 131072;

    private static final Pattern PIECE =
            Pattern.compile("\\G(?:'([^']*+)'|\"([^\"]*+)\"|\\\\(.)|([^'\"\\\\ \\t]++)|([ \\t]++))");

    Xargs() {
        super(
                "xargs",
                "-0|--null -d|--delimiter= -n|--max-args= -L= -I= -i|--replace=? -P|--max-procs= -r|--no-run-if-empty -t|--verbose -a|--arg-file=");
    }

    @Override
    Arguments parse(List<String> words) {
        Arguments given = options().parseLeading(words);
        return new Arguments(
                given.options().stream()
                        .map(option -> option.name().equals("-i")
                                ? new Arguments.Given("-I", option.value().isEmpty() ? "{}" : option.value())
                                : option)
                        .toList(),
                given.operands());
    }

    @Override
    void run(Call call) throws IOException {
        int size = call.has("-I") ? 1 : call.count(call.has("-L") ? "-L" : "-n", Integer.MAX_VALUE);
        if (size == 0 || Stream.of("-n", "-L", "-I").filter(call::has).count() > 1) {
            throw call.unsupported("with this mix of -n, -L and -I");
        }
        List<List<String>> items = items(call, call.text(call.value("-a", "-")));
        if (call.count("-P", 1) != 1
                && items.size() > size
                && !(call.invocation().out() instanceof LineSink sink && sink.ignoresOrder())) {
            throw call.unsupported("-P, whose commands print in no fixed order");
        }
        List<String> command = call.operands().isEmpty() ? List.of("echo") : call.operands();
        if (items.isEmpty() && !call.has("-r") && !call.has("-I")) {
            execute(call, command);
        }
        int start = 0;
        while (start < items.size()) {
            int end = (int) Math.min(items.size(), (long) start + size);
            List<String> batch =
                    items.subList(start, end).stream().flatMap(List::stream).toList();
            Stream<String> arguments = call.has("-I")
                    ? command.stream().skip(1).map(word -> word.replace(call.value("-I", ""), batch.get(0)))
                    : Stream.concat(command.stream().skip(1), batch.stream());
            execute(call, Stream.concat(Stream.of(command.get(0)), arguments).toList());
            start = end;
        }
    }

    /** What {@code -n} or {@code -L} counts: single words, or the words of each line. */
    private static List<List<String>> items(Call call, String text) {
        if (call.has("-0") || call.has("-d")) {
            String delimiter =
                    call.has("-d") ? Escapes.FORMAT.decode(call.value("-d", "")).text() : "\0";
            if (delimiter.length() != 1) {
                throw call.unsupported("-d " + delimiter);
            }
            return Lines.split(text, delimiter.charAt(0)).stream().map(List::of).toList();
        }
        List<List<String>> items = new ArrayList<>();
        for (String line : Lines.of(text)) {
            if (line.contains("\0") || (call.has("-L") && line.matches(".*\\S[ \\t]+"))) {
                throw call.unsupported("on a line with a null byte, or a blank at its end");
            }
            List<String> words = words(call, line.stripLeading());
            if (!call.has("-L")) {
                words.forEach(word -> items.add(List.of(word)));
            } else if (!words.isEmpty()) {
                items.add(words);
            }
            Memory.checkCount(items.size());
        }
        return items;
    }

    private static List<String> words(Call call, String line) {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(line);
        int end = 0;
        boolean open = false;
        while (piece.find()) {
            end = piece.end();
            boolean splits = piece.group(5) != null && !call.has("-I");
            if (!splits) {
                String text = IntStream.rangeClosed(1, 5)
                        .mapToObj(piece::group)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining());
                words.add((open ? words.remove(words.size() - 1) : "") + text);
            }
            open = !splits;
        }
        if (end < line.length()) {
            throw call.unsupported("on a line with an unmatched quote");
        }
        return words;
    }

    private static void execute(Call call, List<String> command) throws IOException {
        if (command.stream().mapToLong(word -> Bytes.encode(word).length + 1L).sum() > LINE_LIMIT) {
            throw call.unsupported("with more than " + (LINE_LIMIT >> 10) + " KiB of arguments");
        }
        if (call.has("-t")) {
            call.invocation()
                    .err()
                    .write(Bytes.encode(
                            command.stream().map(Quoting::argument).collect(Collectors.joining(" ", "", "\n"))));
        }
        int status = call.launch(command, call.has("-a") ? call.invocation().in() : InputStream.nullInputStream());
        if (status == 255) {
            throw call.stop(124, command.get(0) + ": exited with status 255; aborting");
        } else if (status == BrokenPipeException.STATUS) {
            throw call.stop(125, command.get(0) + ": terminated by signal 13");
        } else if (status != 0) {
            call.status(123);
        }
    }
}
