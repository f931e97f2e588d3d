package org.manwright.internal.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code [verify]}: what examples run with.
 *
 * @param path folders that go before the system's on {@code PATH}
 * @param readable further folders that the sandbox may read
 * @param companions folders that hold companion files
 * @param inherit for a man page, the pages whose options it takes too
 */
public record VerifyConfig(
        List<Path> path,
        List<Path> readable,
        List<Path> companions,
        Optional<Path> baseline,
        Optional<Integer> timeout,
        Map<String, List<String>> inherit,
        ExampleContext context) {
    private static final List<String> HOST_FOLDERS = List.of("/etc", "/run", "/var/run", "/proc", "/sys", "/dev");

    static VerifyConfig read(ConfigTable table) {
        Map<String, List<String>> inherit = new LinkedHashMap<>();
        ConfigTable pages = table.table("inherit");
        pages.keys().forEach(page -> inherit.put(page, pages.strings(page).orElse(List.of())));
        return new VerifyConfig(
                exposed(table, "path"),
                exposed(table, "readable"),
                table.paths("companions"),
                table.path("baseline"),
                table.number("timeout", 1, ExampleContext.LONGEST_TIMEOUT),
                inherit,
                ExampleContext.read(table));
    }

    /** Folders that examples will read. No file may open the sandbox to the user's own. */
    static List<Path> exposed(ConfigTable table, String key) {
        List<Path> folders = table.paths(key);
        for (Path folder : folders) {
            if (isPrivate(real(folder), real(table.folder()))) {
                table.reject(
                        key,
                        "'" + folder + "' would show examples the user's or the host's own files",
                        "Name a folder of the project, such as its build folder.");
            }
        }
        return folders;
    }

    private static boolean isPrivate(Path folder, Path project) {
        Path home = real(Path.of(System.getProperty("user.home")));
        if (home.startsWith(folder)
                || real(Path.of(System.getProperty("java.io.tmpdir"))).startsWith(folder)) {
            return true;
        }
        if (folder.startsWith(home) && home.getNameCount() > 0) {
            Path top = home.resolve(folder.getName(home.getNameCount()));
            return String.valueOf(top.getFileName()).startsWith(".") && !project.startsWith(top);
        }
        return HOST_FOLDERS.stream()
                .anyMatch(host -> folder.startsWith(host) || Path.of(host).startsWith(folder));
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path;
        }
    }
}
