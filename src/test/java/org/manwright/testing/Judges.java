package org.manwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;

/** The outside programs that say whether an output is right. */
public final class Judges {
    private Judges() {}

    public record Result(int status, String output) {}

    public static Result run(Path directory, List<String> command) {
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Result run(String program, List<String> options, List<Path> files) {
        assertThat(files).isNotEmpty();
        List<String> command = new ArrayList<>(List.of(Needs.program(program).toString()));
        command.addAll(options);
        files.forEach(file -> command.add(file.toString()));
        return run(Path.of("."), command);
    }

    /** A man page as a terminal of 80 columns shows it, with any warning of groff's. */
    public static String text(Path manPage) {
        return run("groff", List.of("-t", "-man", "-Tutf8", "-P-cbou"), List.of(manPage))
                .output();
    }

    /** The same with a backspace in each bold or underlined character. */
    public static String overstruck(Path manPage) {
        return run("groff", List.of("-t", "-man", "-Tutf8", "-P-c"), List.of(manPage))
                .output();
    }

    public static void assertValidDocBook(Path folder) {
        Path schema = Needs.file(Path.of("/usr/share/xml/docbook/schema/rng/5.0/docbook.rng"));
        Result result = run("jing", List.of(schema.toString()), files(folder));
        assertThat(result.status()).as(result.output()).isZero();
    }

    /** Aliases are left out, as they only work where they are installed. */
    public static void assertCleanRoff(Path folder) {
        List<Path> pages = files(folder).stream()
                .filter(file -> file.toFile().length() > 150)
                .toList();
        assertThat(run("mandoc", List.of("-Tlint", "-W", "warning"), pages).output())
                .isEmpty();
        Result names = run("lexgrog", List.of(), pages);
        assertThat(names.status()).as(names.output()).isZero();
    }

    /** Evaluates an XPath in which elements have no namespace. */
    public static String xpath(Path document, String expression) {
        try {
            return XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(
                            expression,
                            DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(document.toFile()));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
