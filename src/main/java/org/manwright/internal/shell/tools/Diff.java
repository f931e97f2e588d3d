package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Wildcard;

/** {@code diff}: compares files and folders. */
final class Diff extends Tool {
    Diff() {
        super(
                "diff",
                "-u -U= --unified=? -q|--brief -s|--report-identical-files -r|--recursive -N|--new-file -i|--ignore-case"
                        + " -w|--ignore-all-space -b|--ignore-space-change -a|--text -x|--exclude= --label=");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().size() != 2 || call.arguments().values("--label").size() > 2) {
            throw call.unsupported("without two files");
        }
        String left = call.operands().get(0);
        String right = call.operands().get(1);
        if (call.disk().isFolder(left) && isFile(call, right)) {
            left = Disk.join(left, PathNames.base(right));
        } else if (call.disk().isFolder(right) && isFile(call, left)) {
            right = Disk.join(right, PathNames.base(left));
        }
        for (String name : List.of(left, right)) {
            if (!name.equals("-")
                    && !exists(call, name)
                    && !(call.has("-N") && (exists(call, left) || exists(call, right)))) {
                call.fail(2, name + ": No such file or directory");
            }
        }
        if (call.status() == 0) {
            compare(call, left, right, false);
        }
    }

    private static boolean exists(Call call, String name) {
        return call.disk().find(name, true) != null;
    }

    private static boolean isFile(Call call, String name) {
        return exists(call, name) && !call.disk().isFolder(name);
    }

    private static void compare(Call call, String left, String right, boolean nested) throws IOException {
        if (!call.disk().isFolder(left) && !call.disk().isFolder(right)) {
            compareFiles(call, left, right, nested);
        } else if (isFile(call, left) || isFile(call, right)) {
            throw call.unsupported("between a file and a folder");
        } else if (nested && !call.has("-r")) {
            call.println("Common subdirectories: " + left + " and " + right);
        } else {
            Set<String> leftNames = names(call, left);
            Set<String> rightNames = names(call, right);
            for (String name : Stream.concat(leftNames.stream(), rightNames.stream())
                    .distinct()
                    .sorted(Bytes.ORDER)
                    .toList()) {
                if (call.has("-N") || leftNames.contains(name) == rightNames.contains(name)) {
                    compare(call, Disk.join(left, name), Disk.join(right, name), true);
                } else {
                    differ(call, "Only in " + (leftNames.contains(name) ? left : right) + ": " + name + "\n");
                }
            }
        }
    }

    private static Set<String> names(Call call, String folder) throws IOException {
        Set<String> names = new HashSet<>(
                exists(call, folder) ? call.disk().list(call.disk().follow(folder)) : List.of());
        for (String pattern : call.arguments().values("-x")) {
            names.removeIf(Wildcard.compile(pattern, call.world())::matches);
        }
        for (String name : names) {
            if (!exists(call, Disk.join(folder, name))) {
                throw call.unsupported("on a dangling link");
            }
        }
        return names;
    }

    private static void differ(Call call, String text) throws IOException {
        call.print(text);
        call.status(Math.max(1, call.status()));
    }

    private static void compareFiles(Call call, String left, String right, boolean nested) throws IOException {
        String old = (left.equals("-") || exists(call, left)) ? call.text(left) : "";
        String current = (right.equals("-") || exists(call, right)) ? call.text(right) : "";
        List<String> labels = call.arguments().values("--label");
        String pair = (labels.isEmpty() ? left : labels.get(0)) + " and " + (labels.size() < 2 ? right : labels.get(1));
        boolean binary = !call.has("-a") && (old.indexOf(0) >= 0 || current.indexOf(0) >= 0);
        UnaryOperator<String> key = line -> binary ? line : key(call, line);
        List<String> oldLines = lines(old);
        List<String> newLines = lines(current);
        List<String> oldKeys = oldLines.stream().map(key).toList();
        List<String> newKeys = newLines.stream().map(key).toList();
        if (oldKeys.equals(newKeys)) {
            call.print(call.has("-s") ? "Files " + pair + " are identical\n" : "");
        } else if (call.has("-q") || binary) {
            differ(call, (call.has("-q") ? "Files " : "Binary files ") + pair + " differ\n");
        } else {
            if (nested) {
                List<String> switches = new ArrayList<>(call.invocation().arguments());
                call.operands().forEach(switches::remove);
                call.println(Stream.of(List.of("diff"), switches, List.of(left, right))
                        .flatMap(List::stream)
                        .map(Quoting::argument)
                        .collect(Collectors.joining(" ")));
            }
            boolean unified = !call.arguments().last("-u", "-U", "--unified").isEmpty();
            int context = !unified
                    ? 0
                    : call.value("--unified", "").isEmpty() ? call.count("-U", 3) : call.count("--unified", 3);
            DiffFormat format = new DiffFormat(
                    oldLines, newLines, new LineChanges(oldKeys, newKeys, context, call.world()).changes());
            differ(
                    call,
                    unified
                            ? "--- " + heading(call, left, 0) + "\n+++ " + heading(call, right, 1) + "\n"
                                    + format.unified(context)
                            : format.normal());
        }
    }

    private static String heading(Call call, String name, int side) throws IOException {
        List<String> labels = call.arguments().values("--label");
        if (side < labels.size()) {
            return labels.get(side);
        } else if (name.matches(".*[\\\\\"\\P{Print}].*")) {
            throw call.unsupported("-u on the name " + name);
        }
        Instant time = name.equals("-")
                ? Instant.now()
                : exists(call, name)
                        ? Files.getLastModifiedTime(call.disk().follow(name)).toInstant()
                        : Instant.EPOCH;
        return (name.contains(" ") ? '"' + name + '"' : name) + "\t" + Times.full(call, time);
    }

    /** The lines of a text, each with its end. */
    private static List<String> lines(String text) {
        List<String> lines = Lines.of(text);
        return IntStream.range(0, lines.size())
                .mapToObj(index ->
                        (index + 1 < lines.size() || text.endsWith("\n")) ? lines.get(index) + "\n" : lines.get(index))
                .toList();
    }

    private static String key(Call call, String line) {
        String key = call.has("-i") ? SortKey.upper(line) : line;
        return call.has("-w") ? key.replaceAll("\\s+", "") : call.has("-b") ? (key + " ").replaceAll("\\s+", " ") : key;
    }
}
