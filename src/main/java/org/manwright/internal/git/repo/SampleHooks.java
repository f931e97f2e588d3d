package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.StandIn;
import org.manwright.internal.shell.process.UnsupportedException;

/** The sample hooks of a new repository. Their text is Git's own, so stand-ins take their place. */
public final class SampleHooks {
    private static final List<String> NAMES = List.of(
            "applypatch-msg",
            "commit-msg",
            "fsmonitor-watchman",
            "post-update",
            "pre-applypatch",
            "pre-commit",
            "pre-merge-commit",
            "pre-push",
            "pre-rebase",
            "pre-receive",
            "prepare-commit-msg",
            "push-to-checkout",
            "update");

    private SampleHooks() {}

    public static void write(Disk disk, String folder) throws IOException {
        Path hooks = disk.host(folder);
        Files.createDirectories(hooks);
        for (String hook : NAMES) {
            Path sample = hooks.resolve(hook + ".sample");
            if (!Files.exists(sample, LinkOption.NOFOLLOW_LINKS)) {
                Files.writeString(sample, text(hook));
                Files.setPosixFilePermissions(sample, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
    }

    private static String text(String hook) {
        return StandIn.firstLine("git's sample hook " + hook);
    }

    static boolean isSample(Disk disk, String path, String hook) throws IOException {
        return Arrays.equals(Files.readAllBytes(disk.host(path)), text(hook).getBytes(UTF_8));
    }

    /** The command that does what githooks(5) says of the sample: it refuses errors of white space. */
    static List<String> preCommit(Repo repo) throws IOException {
        if (repo.index().paths().stream().anyMatch(path -> !path.matches("[ -~]*"))) {
            throw new UnsupportedException("git's sample hook pre-commit with a file name that is not ASCII");
        }
        return List.of(
                "git", "diff-index", "--check", "--cached", repo.headTree().name(), "--");
    }
}
