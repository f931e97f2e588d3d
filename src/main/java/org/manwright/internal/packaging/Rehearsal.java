package org.manwright.internal.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.cli.Console;
import org.manwright.internal.cli.Main;
import org.manwright.internal.text.AtomicFile;
import picocli.AutoComplete;

/**
 * Runs while manwright is packaged. It writes the man pages and the shell completion of the archive, and on the way
 * uses each command once, so that the JVM can list the classes that belong in the class-data archive.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of manwright's manual, and Maven's build folder. */
    public static void main(String[] arguments) throws IOException {
        String manual = arguments[0];
        Path target = Path.of(arguments[1]).toAbsolutePath();
        StringWriter log = new StringWriter();
        Console console = Console.of(target, System.getenv(), new PrintWriter(log), new PrintWriter(log), false);
        Main.run(console, List.of("build", manual, "-f", "man", "-o", "share", "--no-cache"));
        AtomicFile.write(
                target.resolve("share/bash-completion/completions/manwright"),
                AutoComplete.bash("manwright", Main.commandLine(console, "")).getBytes(UTF_8));
        // A fault in the manual must not keep the program that reports it from being built.
        String rehearsal = "rehearsal-" + ProcessHandle.current().pid();
        for (String command : List.of(
                "build -o " + rehearsal,
                "build -o " + rehearsal,
                "build --strict -o " + rehearsal,
                "lint",
                "verify --engine embedded")) {
            Main.run(
                    console,
                    Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(manual))
                            .toList());
        }
        AtomicFile.write(target.resolve("rehearsal.log"), log.toString().getBytes(UTF_8));
        System.exit(0);
    }
}
