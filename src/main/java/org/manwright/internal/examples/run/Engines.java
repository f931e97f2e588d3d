package org.manwright.internal.examples.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.manwright.internal.config.VerifyConfig;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.system.ProjectFolders;
import org.manwright.internal.engine.system.SystemEngine;
import org.manwright.internal.text.FileFailure;

/**
 * The engines of one run.
 *
 * @param systemObstacle why the system engine cannot start, and the remedy; asked only when it is needed
 * @param projectPrograms the programs in the project's own folders, which only the system engine can run
 */
public record Engines(
        Engine embedded, Engine system, Supplier<Optional<String>> systemObstacle, Set<String> projectPrograms) {

    public static Engines of(Engine embedded, VerifyConfig config, boolean sandbox, String hostPath) {
        for (Path folder : Stream.concat(config.path().stream(), config.readable().stream())
                .toList()) {
            if (!Files.isDirectory(folder)) {
                throw new UsageException("the folder " + folder + ", named in [verify], does not exist."
                        + " Build the project first, or correct the path.");
            }
        }
        ProjectFolders folders = new ProjectFolders(config.path(), config.readable());
        SystemEngine system =
                sandbox ? SystemEngine.sandboxed(folders, hostPath) : SystemEngine.unconfined(folders, hostPath);
        Set<String> programs = new HashSet<>();
        config.path().forEach(folder -> programs.addAll(programsIn(folder)));
        return new Engines(embedded, system, system::obstacle, programs);
    }

    private static List<String> programsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isExecutable(file) && !Files.isDirectory(file))
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot list " + folder + ": " + FileFailure.reason(e) + ". Check that you may read it.", e);
        }
    }
}
