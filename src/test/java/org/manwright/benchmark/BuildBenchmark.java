package org.manwright.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times manwright and the baseline in turn on a copy of any manual, and prints medians and their ratios. The baseline is
 * three runs of {@code asciidoctor} over the man pages, one for each format. It needs GNU time, and uses only the JDK,
 * so it runs from its source: {@code java BuildBenchmark.java LAUNCHER FOLDER [ROUNDS]}.
 */
public final class BuildBenchmark {
    private static final Pattern MAN_TITLE = Pattern.compile("(?m)\\A\\s*(= )?\\S+\\(\\d\\w*\\)$");

    private final String launcher;
    private final Path work;
    private final Path manual;
    private final List<Path> manPages;
    private final Path edited;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();
    private int edits;

    private record Cost(double seconds, double megabytes) {}

    private BuildBenchmark(String launcher, Path source, Path work) throws IOException {
        this.launcher = launcher;
        this.work = work;
        manual = work.resolve("manual");
        copy(source, manual);
        if (Files.exists(source.resolveSibling("command-list.txt"))) {
            Files.copy(source.resolveSibling("command-list.txt"), work.resolve("command-list.txt"));
        }
        manPages = files(manual).stream()
                .filter(BuildBenchmark::isManPage)
                .sorted(Comparator.comparingLong(file -> file.toFile().length()))
                .toList();
        if (manPages.isEmpty()) {
            throw new IllegalArgumentException(source + " has no man page");
        }
        edited = manPages.get(manPages.size() / 2);
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 2) {
            System.err.println("usage: java BuildBenchmark.java LAUNCHER FOLDER [ROUNDS [scale]]");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("manwright-benchmark");
        try {
            BuildBenchmark benchmark = new BuildBenchmark(
                    Path.of(arguments[0]).toAbsolutePath().toString(),
                    Path.of(arguments[1]).toAbsolutePath().normalize(),
                    work);
            int rounds = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 5;
            if (arguments.length > 3) {
                benchmark.scale(rounds);
            } else {
                benchmark.compare(rounds);
            }
        } finally {
            delete(work);
        }
    }

    private void compare(int rounds) throws Exception {
        build(manual);
        for (int round = 0; round < rounds; round++) {
            add("baseline", baseline());
            Cost cold = cold(manual);
            add("cold build", cold.seconds());
            add("nothing changed", build(manual).seconds());
            edit();
            add("one page edited", build(manual).seconds());
            add("MB", cold.megabytes());
        }
        serve(4 * rounds);
        System.out.printf(
                "%d man pages; %s is edited; medians of %d rounds%n", manPages.size(), edited.getFileName(), rounds);
        for (String name : List.of(
                "baseline", "cold build", "nothing changed", "one page edited", "one page edited under serve")) {
            System.out.printf(
                    Locale.ROOT, "%-28s %6.2f s  %5.3f x%n", name, median(name), median(name) / median("baseline"));
        }
        System.out.printf(Locale.ROOT, "%-28s %6.0f MB%n", "peak memory", median("MB"));
    }

    /** Ten copies of the manual under other names, and its longest page with its body ten times over. */
    private void scale(int rounds) throws Exception {
        Path many = work.resolve("many");
        for (int copy = 0; copy < 10; copy++) {
            Path folder = copy == 0 ? many : many.resolve("copy" + copy);
            copy(manual, folder);
            for (Path page : copy == 0 ? List.<Path>of() : manPages) {
                String name = "$1x" + copy + "$2";
                Files.writeString(folder.resolve(manual.relativize(page)), renamed(Files.readString(page), name));
            }
        }
        Path longest = manPages.get(manPages.size() - 1);
        String text = Files.readString(longest);
        Path longer = longest.resolveSibling("longer.adoc");
        Path shorter = longest.resolveSibling("shorter.adoc");
        for (int round = 0; round < rounds; round++) {
            Cost one = cold(manual);
            Cost ten = cold(many);
            add("ten times the pages: time", ten.seconds() / one.seconds());
            add("ten times the pages: memory", ten.megabytes() / one.megabytes());
            Files.writeString(shorter, text);
            Files.writeString(longer, text + ("\n" + text.substring(text.indexOf("\n\n"))).repeat(9));
            add(
                    "a page ten times as long: time",
                    cold(longer).seconds() / cold(shorter).seconds());
            Files.delete(shorter);
            Files.delete(longer);
        }
        samples.keySet().forEach(name -> System.out.printf(Locale.ROOT, "%-32s %5.2f x%n", name, median(name)));
    }

    /** Gives the title and the NAME line another name. */
    private static String renamed(String page, String name) {
        return page.replaceFirst("(\\S)(\\(\\d\\w*\\))", name).replaceFirst("(\\S)( - )", name);
    }

    private double baseline() throws Exception {
        double seconds = 0;
        for (String backend : List.of("html5", "docbook5", "manpage")) {
            List<String> command = new ArrayList<>(List.of(
                    "asciidoctor",
                    "-q",
                    "-b",
                    backend,
                    "-d",
                    "manpage",
                    "-a",
                    "tabsize=8",
                    "-a",
                    "build_dir=" + manual,
                    "-D",
                    "baseline"));
            manPages.forEach(page -> command.add(page.toString()));
            seconds += run(command).seconds();
        }
        return seconds;
    }

    private Cost cold(Path source) throws Exception {
        delete(work.resolve("_build"));
        return build(source);
    }

    private Cost build(Path source) throws Exception {
        return run(List.of(launcher, "build", "-q", source.toString()));
    }

    private String edit() throws IOException {
        String mark = "Edit" + ++edits + "x";
        Files.writeString(edited, "\n" + mark + "\n", StandardOpenOption.APPEND);
        return mark;
    }

    /** From saving the file until the server gives the new page. */
    private void serve(int rounds) throws Exception {
        Process server = new ProcessBuilder(launcher, "serve", "--port", "0", manual.toString())
                .directory(work.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader log = server.inputReader()) {
            String site = log.lines()
                    .filter(line -> line.startsWith("Serving "))
                    .findFirst()
                    .orElseThrow()
                    .split(" ")[1];
            HttpRequest page = HttpRequest.newBuilder(URI.create(
                            site + manual.relativize(edited).toString().replaceFirst("\\.\\w+$", ".html")))
                    .build();
            HttpClient client = HttpClient.newHttpClient();
            client.send(page, HttpResponse.BodyHandlers.discarding());
            Thread.sleep(5000);
            for (int round = 0; round < rounds; round++) {
                long start = System.nanoTime();
                String mark = edit();
                log.readLine();
                if (!client.send(page, HttpResponse.BodyHandlers.ofString())
                        .body()
                        .contains(mark)) {
                    throw new IllegalStateException("the page was not rebuilt");
                }
                add("one page edited under serve", (System.nanoTime() - start) / 1e9);
                Thread.sleep(500);
            }
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    /** Faults in the documents, which exit with 1, do not matter here. */
    private Cost run(List<String> command) throws Exception {
        List<String> timed = new ArrayList<>(List.of("time", "--quiet", "--format=%M", "--output=memory"));
        timed.addAll(command);
        long start = System.nanoTime();
        int status = new ProcessBuilder(timed)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(work.resolve("log").toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status > 1) {
            throw new IllegalStateException(command.get(0) + " failed: " + Files.readString(work.resolve("log")));
        }
        return new Cost(
                seconds,
                Double.parseDouble(Files.readString(work.resolve("memory")).strip()) / 1024);
    }

    private void add(String name, double value) {
        samples.computeIfAbsent(name, none -> new ArrayList<>()).add(value);
    }

    private double median(String name) {
        List<Double> sorted = samples.get(name).stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    private static boolean isManPage(Path file) {
        try {
            return file.toString().matches(".*\\.(adoc|asciidoc|asc|txt)")
                    && MAN_TITLE.matcher(Files.readString(file, ISO_8859_1)).find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.write(copy, Files.readAllBytes(file));
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
