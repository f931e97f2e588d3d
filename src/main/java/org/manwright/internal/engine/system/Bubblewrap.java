package org.manwright.internal.engine.system;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sandbox that starts empty and is given the system's programs, rather than the host less its secrets. */
record Bubblewrap(ProjectFolders folders, String hostPath) implements Enclosure {
    private static final List<String> SYSTEM =
            List.of("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/nix/store");

    /** What programs need in order to start. The rest of {@code /etc} describes the host, and may hold secrets. */
    private static final String SETTINGS = "{alternatives,ld.so.*,ld-musl-*,java*,python*,perl,groff,manpath.config,"
            + "man_db.conf,terminfo,fonts,magic,mime.types,os-release,protocols,services,xml}";

    private static final String SYSTEM_PATH = "/usr/local/bin:/usr/bin:/bin";

    @Override
    public ProcessBuilder shell(Path world) throws IOException {
        Path program = Enclosure.find("bwrap", hostPath).orElseThrow(() -> new IOException("bwrap is not on PATH"));
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of("--unshare-all", "--unshare-user", "--die-with-parent", "--new-session"));
        command.addAll(List.of("--cap-drop", "ALL", "--uid", "1000", "--gid", "1000", "--hostname", "example"));
        // A root on the disk of the home folder: programs that search upwards, as Git does, report a change of disk.
        command.addAll(
                List.of("--bind", Files.createDirectory(world.resolve("top")).toString(), "/"));
        mountSystem(command);
        mountWorld(command, world);
        for (Path folder : Stream.concat(folders.readable().stream(), folders.path().stream())
                .sorted()
                .toList()) {
            command.addAll(List.of("--ro-bind", folder.toString(), inside(folder)));
        }
        command.addAll(List.of("--remount-ro", "/", "--chdir", HOME));
        command.addAll(BASH);
        String path = Stream.concat(folders.path().stream().map(Bubblewrap::inside), Stream.of(SYSTEM_PATH))
                .collect(Collectors.joining(":"));
        ProcessBuilder builder = new ProcessBuilder(command);
        // Cleared here and not by a flag, because /proc/1/environ shows what bubblewrap itself was given.
        builder.environment().clear();
        builder.environment().putAll(Enclosure.environment(HOME, path, "/etc/gitconfig"));
        return builder;
    }

    private static void mountSystem(List<String> command) throws IOException {
        for (String name : SYSTEM) {
            Path folder = Path.of(name);
            if (Files.isSymbolicLink(folder)) {
                command.addAll(
                        List.of("--symlink", Files.readSymbolicLink(folder).toString(), name));
            } else if (Files.isDirectory(folder)) {
                command.addAll(List.of("--ro-bind", name, name));
            }
        }
        try (DirectoryStream<Path> settings = Files.newDirectoryStream(Path.of("/etc"), SETTINGS)) {
            settings.forEach(file -> command.addAll(List.of("--ro-bind-try", file.toString(), file.toString())));
        }
        // Some machines keep home folders, and containers the project, under /usr.
        for (String property : List.of("user.home", "user.dir")) {
            Path own = Path.of(System.getProperty(property));
            if (own.startsWith("/usr") && own.getNameCount() > 2 && Files.isDirectory(own)) {
                command.addAll(List.of("--tmpfs", own.toString()));
            }
        }
        command.addAll(List.of("--proc", "/proc", "--remount-ro", "/proc", "--dev", "/dev"));
    }

    private static void mountWorld(List<String> command, Path world) throws IOException {
        Files.writeString(world.resolve("etc/passwd"), "user:x:1000:1000:Ada Example:" + HOME + ":/bin/bash\n");
        Files.writeString(world.resolve("etc/group"), "user:x:1000:\n");
        Files.writeString(world.resolve("etc/hosts"), "127.0.0.1 localhost example\n::1 localhost\n");
        for (String file : List.of("etc/passwd", "etc/group", "etc/hosts", "etc/gitconfig")) {
            command.addAll(List.of("--ro-bind", world.resolve(file).toString(), "/" + file));
        }
        for (String folder : List.of("home", "tmp")) {
            command.addAll(List.of("--bind", world.resolve(folder).toString(), "/" + folder));
        }
    }

    /** A folder keeps its path, which scripts and libraries may rely on, unless that is in the examples' home. */
    private static String inside(Path folder) {
        return folder.startsWith(HOME) ? "/mnt" + folder : folder.toString();
    }

    @Override
    public String prefix(Path world) {
        return "";
    }

    @Override
    public void endStrays(Process shell) {
        // There are none: every process dies with the sandbox's process namespace.
    }
}
