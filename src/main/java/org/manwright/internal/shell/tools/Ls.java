package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/** {@code ls}: lists files, one to a line, as it does without a terminal. */
final class Ls extends Tool {
    /** A file under the name by which it is listed. */
    record Entry(String name, Path file, PosixFileAttributes attributes) {}

    Ls() {
        super(
                "ls",
                "-1 -a|--all -A|--almost-all -d|--directory -F|--classify -p -l -R|--recursive -r|--reverse -t -S -X -v -m -C -x -w|--width= -h|--human-readable -Q|--quote-name -B|--ignore-backups"
                        + " -I|--ignore= --hide= --sort= --color=? --group-directories-first");
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.value("--color", "never").matches("never|auto")) {
            throw call.unsupported("in colour");
        }
        List<String> names = call.operands().isEmpty() ? List.of(".") : call.operands();
        List<Entry> files = new ArrayList<>();
        List<Entry> folders = new ArrayList<>();
        for (String name : names) {
            try {
                boolean follows = call.arguments().last("-d", "-F", "-l").isEmpty()
                        && call.disk().isFolder(name);
                Entry entry = entry(
                        name, follows ? call.disk().follow(name) : call.disk().entry(name));
                (entry.attributes().isDirectory() && !call.has("-d") ? folders : files).add(entry);
            } catch (IOException fault) {
                call.fail(2, "cannot access " + Quoting.always(name) + ": " + Disk.reason(fault));
            }
        }
        print(call, sorted(call, files));
        boolean first = files.isEmpty();
        for (Entry folder : sorted(call, folders)) {
            list(call, folder, names.size() > 1 || call.has("-R"), first);
            first = false;
        }
    }

    private static Entry entry(String name, Path file) throws IOException {
        return new Entry(name, file, Disk.attributes(file));
    }

    private static void list(Call call, Entry folder, boolean titled, boolean first) throws IOException {
        String hidden = call.arguments().last("-a", "-A");
        List<Entry> entries = new ArrayList<>();
        if (hidden.equals("-a")) {
            entries.add(entry(".", folder.file()));
            entries.add(entry("..", call.world().resolve(call.world().display(folder.file()), "..")));
        }
        for (String name : call.disk().list(folder.file())) {
            if ((!hidden.isEmpty() || !name.startsWith(".")) && !(call.has("-B") && name.endsWith("~"))) {
                entries.add(entry(name, folder.file().resolve(name)));
            }
        }
        List<String> patterns = new ArrayList<>(call.arguments().values("-I"));
        patterns.addAll(hidden.isEmpty() ? call.arguments().values("--hide") : List.of());
        for (String pattern : patterns) {
            Regex ignored = Wildcard.compile(pattern, call.world());
            entries.removeIf(entry -> ignored.matches(entry.name())
                    && (pattern.startsWith(".") || !entry.name().startsWith(".")));
        }
        call.print((first ? "" : "\n") + (titled ? shown(call, folder.name()) + ":\n" : ""));
        List<Entry> ordered = sorted(call, entries);
        if (call.has("-l")) {
            call.print(new LongListing(call, ordered, names(call, ordered)).withTotal(!titled));
        } else {
            print(call, ordered);
        }
        for (Entry entry : ordered) {
            if (call.has("-R")
                    && entry.attributes().isDirectory()
                    && !entry.name().matches("\\.\\.?")) {
                list(call, entry(Disk.join(folder.name(), entry.name()), entry.file()), true, false);
            }
        }
    }

    private static List<Entry> sorted(Call call, List<Entry> entries) {
        Comparator<Entry> order = Comparator.comparing(Entry::name, Bytes.ORDER);
        String key = call.arguments().last("-t", "-S", "-X", "-v", "--sort");
        key = key.equals("--sort")
                ? Map.of("time", "-t", "size", "-S", "extension", "-X", "version", "-v")
                        .get(call.value(key, ""))
                : key;
        if (key == null) {
            throw call.unsupported("--sort=" + call.value("--sort", ""));
        }
        if (key.equals("-X")) {
            order = Comparator.comparing(
                            (Entry entry) -> entry.name().replaceFirst("(?s)^.*(?=\\.)|^[^.]*$", ""), Bytes.ORDER)
                    .thenComparing(order);
        } else if (key.equals("-v")) {
            order = Comparator.comparing(Entry::name, VersionOrder::compare).thenComparing(order);
        } else if (key.equals("-t")) {
            order = Comparator.comparing((Entry entry) -> entry.attributes().lastModifiedTime())
                    .reversed()
                    .thenComparing(order);
        } else if (key.equals("-S")) {
            if (entries.size() > 1
                    && entries.stream().anyMatch(entry -> entry.attributes().isDirectory())) {
                throw call.unsupported("-S with folders, whose size depends on the file system");
            }
            order = Comparator.comparingLong(
                            (Entry entry) -> -entry.attributes().size())
                    .thenComparing(order);
        }
        order = call.has("-r") ? order.reversed() : order;
        if (call.has("--group-directories-first")) {
            order = Comparator.comparing(
                            (Entry entry) -> !call.disk().isFolder(call.world().display(entry.file())))
                    .thenComparing(order);
        }
        return entries.stream().sorted(order).toList();
    }

    private static List<String> names(Call call, List<Entry> entries) throws IOException {
        List<String> names = new ArrayList<>();
        for (Entry entry : entries) {
            names.add(shown(call, entry.name()) + mark(call, entry));
        }
        return names;
    }

    private static void print(Call call, List<Entry> entries) throws IOException {
        List<String> names = names(call, entries);
        String layout = call.arguments().last("-m", "-1", "-C", "-x");
        int width = call.count("-w", 80);
        if (layout.matches("-[mCx]")
                && (call.has("-l")
                        || width == 0
                        || call.invocation().environment().containsKey("COLUMNS"))) {
            throw call.unsupported(layout + " with -l, or with this width");
        } else if (call.has("-l")) {
            call.print(new LongListing(call, entries, names).rows());
        } else if (layout.matches("-[Cx]")) {
            new NameGrid(names, layout.equals("-x")).print(call, width);
        } else if (layout.equals("-m")) {
            int column = 0;
            for (String name : names) {
                boolean fits = column + name.length() + 2 < width;
                call.print(column == 0 ? name : (fits ? ", " : ",\n") + name);
                column = name.length() + (column > 0 && fits ? column + 2 : 0);
            }
            call.print(names.isEmpty() ? "" : "\n");
        } else {
            for (String name : names) {
                call.println(name);
            }
        }
    }

    private static String shown(Call call, String name) {
        return call.has("-Q")
                ? '"'
                        + TabStops.measurable(call, name)
                                .replaceAll("[\\\\\"]", "\\\\$0")
                                .replace("\t", "\\t")
                        + '"'
                : name;
    }

    private static String mark(Call call, Entry entry) throws IOException {
        String style = call.arguments().last("-F", "-p");
        if (entry.attributes().isSymbolicLink() && call.has("-l")) {
            if (!style.isEmpty()) {
                throw call.unsupported("-l " + style + " with a link");
            }
            return " -> " + shown(call, Files.readSymbolicLink(entry.file()).toString());
        } else if (entry.attributes().isDirectory() && !style.isEmpty()) {
            return "/";
        } else if (!style.equals("-F")) {
            return "";
        }
        return entry.attributes().isSymbolicLink() ? "@" : (Mode.of(entry.file()) & 0111) == 0 ? "" : "*";
    }
}
