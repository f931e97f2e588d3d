package org.manwright.internal.engine.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a shell runs inside. */
sealed interface Enclosure permits Bubblewrap, Unconfined {
    String HOME = "/home/user";
    List<String> BASH = List.of("bash", "--noprofile", "--norc", "-s");

    /** The process of a shell that reads its script from stdin, in the world under this host folder. */
    ProcessBuilder shell(Path world) throws IOException;

    /** What the shell needs before a path in {@code /home} to find it. */
    String prefix(Path world);

    /** Ends the processes that are no longer descendants of the shell. */
    void endStrays(Process shell) throws IOException;

    /** The whole environment of the example world. */
    static Map<String, String> environment(String home, String path, String gitConfig) {
        return Map.of(
                "HOME", home,
                "PATH", path,
                "TZ", "UTC",
                "LC_ALL", "C.UTF-8",
                "TERM", "dumb",
                "PAGER", "cat",
                "EDITOR", "true",
                "GIT_CONFIG_SYSTEM", gitConfig);
    }

    static Optional<Path> find(String program, String path) {
        return Stream.of(path.split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
