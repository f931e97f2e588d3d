package org.manwright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.FileFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a small manual to start from.")
final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder of the new manual (default: Documentation).")
    String folder = "Documentation";

    @Mixin
    CommonOptions common = new CommonOptions();

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path target = console.path(folder);
        String name = projectName(target);
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(target.resolve(Config.FILE_NAME), template("manwright.toml", name));
        files.put(target.resolve(name + ".adoc"), template("command.adoc", name));
        files.put(target.resolve("user-manual.adoc"), template("user-manual.adoc", name));
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new UsageException(
                        "'" + console.display(file) + "' exists, so nothing was written. Name another folder.");
            }
        }
        files.forEach(this::write);
        if (!common.quiet) {
            console.out()
                    .println("Build it with: manwright build --verify"
                            + (folder.equals("Documentation") ? "" : " " + folder));
        }
        return ExitStatus.SUCCESS;
    }

    /** A folder with a name like "docs" is named for the project above it. */
    private static String projectName(Path target) {
        for (Path folder = target; folder != null && folder.getFileName() != null; folder = folder.getParent()) {
            String name = folder.getFileName()
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}]+", "-")
                    .replaceAll("^-|-$", "");
            if (!name.matches("|docs?|documentation|man|manual|user-manual")) {
                return name;
            }
        }
        return "tool";
    }

    private static String template(String file, String name) {
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream("init/" + file))) {
            return new String(in.readAllBytes(), UTF_8).replace("@NAME@", name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Path file, String text) {
        try {
            AtomicFile.write(file, text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot write '" + console.display(file) + "': " + FileFailure.reason(e) + ". Name another folder.",
                    e);
        }
        if (!common.quiet) {
            console.out().println("Wrote " + console.display(file));
        }
    }
}
