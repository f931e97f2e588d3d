package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/** {@code diff}: compares files and folders. */
final class Diff extends Tool {
    Diff() {
        super(
                "diff",
                "-u -U= --unified=? -c -C= --context=? -y|--side-by-side -W|--width= -t|--expand-tabs --left-column --suppress-common-lines"
                        + " -B|--ignore-blank-lines -I|--ignore-matching-lines= -Z|--ignore-trailing-space --strip-trailing-cr --color=? -q|--brief -s|--report-identical-files -r|--recursive -N|--new-file -i|--ignore-case"
                        + " -w|--ignore-all-space -b|--ignore-space-change -a|--text -x|--exclude= --label=");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> words = call.invocation().arguments();
        if (call.operands().size() != 2) {
            String fault = call.operands().size() > 2
                    ? "extra operand '" + call.operands().get(2)
                    : "missing operand after '"
                            + (call.operands().isEmpty()
                                    ? words.isEmpty() ? "diff" : words.get(words.size() - 1)
                                    : call.operands().get(0));
            throw call.stop(2, fault + "'\ndiff: Try 'diff --help' for more information.");
        } else if (call.arguments().values("--label").size() > 2
                || !call.value("--color", "").matches("|never|auto")
                || Stream.of(isUnified(call), isContext(call), call.has("-y"))
                                .filter(given -> given)
                                .count()
                        > 1
                || (call.has("-y") ? call.has("-B") || call.has("-I") : call.has("-t"))) {
            throw call.unsupported("with this mix of options");
        }
        String left = call.operands().get(0);
        String right = call.operands().get(1);
        if (call.operands().contains("-")
                && (call.disk().isFolder(left) || call.disk().isFolder(right))) {
            throw call.stop(2, "cannot compare '-' to a directory");
        }
        boolean mixed =
                call.disk().isFolder(left) != call.disk().isFolder(right) && exists(call, left) && exists(call, right);
        if (call.disk().isFolder(left) && isFile(call, right)) {
            left = Disk.join(left, PathNames.base(right));
        } else if (call.disk().isFolder(right) && isFile(call, left)) {
            right = Disk.join(right, PathNames.base(left));
        }
        for (String name : List.of(left, right)) {
            try {
                if (!name.equals("-")) {
                    Disk.attributes(call.disk().follow(name));
                }
            } catch (IOException fault) {
                if (!call.has("-N")
                        || mixed
                        || !(fault instanceof NoSuchFileException)
                        || !(exists(call, left) || exists(call, right))) {
                    call.fail(2, name + ": " + Disk.reason(fault));
                }
            }
        }
        if (call.status() == 0) {
            compare(call, left, right, false);
        }
    }

    private static boolean isUnified(Call call) {
        return !call.arguments().last("-u", "-U", "--unified").isEmpty();
    }

    private static boolean isContext(Call call) {
        return !call.arguments().last("-c", "-C", "--context").isEmpty();
    }

    /** How many unchanged lines are shown around a change. */
    private static int context(Call call) {
        String option = call.arguments().last("-U", "--unified", "-C", "--context");
        return !isUnified(call) && !isContext(call) ? 0 : call.value(option, "").isEmpty() ? 3 : call.count(option, 3);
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
        boolean same = old.equals(current);
        if (binary || (same && !call.has("-y"))) {
            summarize(call, pair, same, call.has("-q") ? "Files " : "Binary files ");
            return;
        }
        DiffFormat format = changes(call, lines(call, old), lines(call, current));
        same = format.changes().stream().allMatch(format.ignored());
        if (!call.has("-q") && (!same || call.has("-y"))) {
            if (nested) {
                announce(call, left, right, same);
            }
            call.print(
                    call.has("-y")
                            ? new SideBySide(call).of(format.old(), format.current(), format.changes())
                            : isUnified(call)
                                    ? "--- " + heading(call, left, 0) + "\n+++ " + heading(call, right, 1) + "\n"
                                            + format.unified(context(call))
                                    : isContext(call)
                                            ? "*** " + heading(call, left, 0) + "\n--- " + heading(call, right, 1)
                                                    + "\n" + format.copied(context(call))
                                            : format.normal());
        }
        if (same || call.has("-q")) {
            summarize(call, pair, same, "Files ");
        } else {
            differ(call, "");
        }
    }

    private static void summarize(Call call, String pair, boolean same, String noun) throws IOException {
        if (!same) {
            differ(call, noun + pair + " differ\n");
        } else if (call.has("-s")) {
            call.println("Files " + pair + " are identical");
        }
    }

    /** Inside folders, the command line comes before each difference. */
    private static void announce(Call call, String left, String right, boolean same) throws IOException {
        if (same) {
            throw call.unsupported("-y on folders with equal files");
        }
        List<String> switches = new ArrayList<>(call.invocation().arguments());
        call.operands().forEach(switches::remove);
        call.println(Stream.of(List.of("diff"), switches, List.of(left, right))
                .flatMap(List::stream)
                .map(Quoting::argument)
                .collect(Collectors.joining(" ")));
    }

    private static DiffFormat changes(Call call, List<String> old, List<String> current) {
        List<Regex> patterns = call.arguments().values("-I").stream()
                .map(pattern -> Regex.posix(pattern, false, false, call.world()))
                .toList();
        Predicate<String> trivial = line -> (call.has("-B") && key(call, line).equals(key(call, "\n")))
                || patterns.stream().anyMatch(pattern -> pattern.occursIn(line.replace("\n", "")));
        return new DiffFormat(
                old,
                current,
                new LineChanges(old, current, line -> key(call, line), context(call), call.world()).changes(),
                change -> Stream.concat(
                                old.subList(change.oldStart(), change.oldEnd()).stream(),
                                current.subList(change.newStart(), change.newEnd()).stream())
                        .allMatch(trivial));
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
    private static List<String> lines(Call call, String text) {
        List<String> lines = Lines.of(call.has("--strip-trailing-cr") ? text.replace("\r\n", "\n") : text);
        return IntStream.range(0, lines.size())
                .mapToObj(index ->
                        (index + 1 < lines.size() || text.endsWith("\n")) ? lines.get(index) + "\n" : lines.get(index))
                .toList();
    }

    private static String key(Call call, String line) {
        String key = call.has("-i") ? SortKey.upper(line) : line;
        return call.has("-w")
                ? key.replaceAll("\\s+", "")
                : call.has("-b")
                        ? (key + " ").replaceAll("\\s+", " ")
                        : call.has("-Z") ? key.replaceFirst("(?<!\\s)\\s++\\z", "") : key;
    }
}
