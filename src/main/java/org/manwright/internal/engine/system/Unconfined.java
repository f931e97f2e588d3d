package org.manwright.internal.engine.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** No sandbox: only the home folder and the environment are the example world's. */
record Unconfined(ProjectFolders folders, String hostPath) implements Enclosure {
    @Override
    public ProcessBuilder shell(Path world) throws IOException {
        List<String> command = new ArrayList<>();
        // A process group of its own lets the session end what the shell has disowned.
        Enclosure.find("setsid", hostPath).ifPresent(program -> command.add(program.toString()));
        command.addAll(List.of(bash(), "-c", "exec " + String.join(" ", BASH)));
        String path = Stream.concat(folders.path().stream().map(Path::toString), Stream.of(hostPath))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(command).directory(new File(world + HOME));
        builder.environment().clear();
        builder.environment()
                .putAll(Enclosure.environment(
                        world + HOME, path, world.resolve("etc/gitconfig").toString()));
        builder.environment().put("TMPDIR", world.resolve("tmp").toString());
        // The temporary folder may lie inside a repository, which an example must not find.
        builder.environment().put("GIT_CEILING_DIRECTORIES", world.toString());
        return builder;
    }

    @Override
    public String prefix(Path world) {
        return world.toString();
    }

    @Override
    public void endStrays(Process shell) throws IOException {
        if (Enclosure.find("setsid", hostPath).isPresent()) {
            new ProcessBuilder(bash(), "-c", "kill -KILL -- -" + shell.pid())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        }
    }

    private String bash() throws IOException {
        return Enclosure.find("bash", hostPath)
                .orElseThrow(() -> new IOException("bash is not on PATH"))
                .toString();
    }
}
