package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/** Runs the hooks of githooks(5) in the embedded world. What they print goes to standard error. */
public record Hooks(Repo repo) {
    public boolean exists(String name) throws IOException {
        String path = Disk.join(repo.top(), path(name));
        if (repo.disk().isDirectory(path)) {
            throw new UnsupportedException("a folder in place of the hook " + name);
        }
        return repo.disk().isFile(path)
                && Files.getPosixFilePermissions(repo.disk().host(path)).contains(PosixFilePermission.OWNER_EXECUTE);
    }

    /** Returns the hook's status, or 0 if there is none. Save the index first: it is read again afterwards. */
    public int run(String name, String... arguments) throws IOException {
        return run(name, List.of(arguments), "", Map.of());
    }

    public int run(String name, List<String> arguments, String input, Map<String, String> variables)
            throws IOException {
        if (!exists(name)) {
            if (repo.disk().isFile(Disk.join(repo.top(), path(name)))
                    && repo.context().advises("ignoredHook")) {
                repo.console()
                        .hint("The '" + path(name) + "' hook was ignored because it's not set as executable.\n"
                                + "You can disable this warning with `git config advice.ignoredHook false`.");
            }
            return 0;
        }
        List<String> command = new ArrayList<>(List.of(path(name)));
        command.addAll(arguments);
        if (name.equals("pre-commit") && SampleHooks.isSample(repo.disk(), Disk.join(repo.top(), path(name)), name)) {
            command = SampleHooks.preCommit(repo);
        }
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("GIT_PREFIX", repo.prefix());
        if (!repo.location().shownAs().equals(".git")) {
            environment.putIfAbsent(
                    "GIT_DIR", repo.hasWorkTree() ? repo.location().gitDirectory() : ".");
        }
        int status = repo.context()
                .launch(command, repo.top(), environment, new ByteArrayInputStream(input.getBytes(UTF_8)), true);
        repo.reload();
        return status;
    }

    /** The folder that {@code core.hooksPath} names. */
    public Optional<String> configuredFolder() throws IOException {
        String folder = repo.config().get("core.hooksPath").orElse(null);
        return folder == null
                ? Optional.empty()
                : Optional.of(new ConfigScopes(repo.context()).includes().expandHome(folder));
    }

    private String path(String name) throws IOException {
        Optional<String> folder = configuredFolder();
        if (folder.isPresent()) {
            return folder.get() + "/" + name;
        }
        return (repo.location().shownAs().equals(".git") ? ".git/hooks/" : repo.path("hooks/")) + name;
    }
}
