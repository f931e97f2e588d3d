package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Context;

/** Lays out a Git directory, for {@code init} and {@code clone}. It has no sample hooks. */
public final class NewRepository {
    private NewRepository() {}

    /** The branch that a new repository starts on. */
    public static String defaultBranch(Context context) throws IOException {
        return context.config().get("init.defaultBranch").orElse("master");
    }

    public static void create(Context context, String gitDirectory, boolean bare, String branch) throws IOException {
        context.config().allowOnly("init", List.of("defaultBranch"));
        Disk disk = context.disk();
        for (String folder : List.of("hooks", "objects/info", "objects/pack", "refs/heads", "refs/tags")) {
            disk.makeDirectories(gitDirectory + "/" + folder);
        }
        disk.write(gitDirectory + "/HEAD", "ref: " + Constants.R_HEADS + branch + "\n");
        disk.write(
                gitDirectory + "/config",
                "[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = " + bare + "\n"
                        + (bare ? "" : "\tlogallrefupdates = true\n"));
        disk.write(
                gitDirectory + "/description",
                "Unnamed repository; edit this file 'description' to name the repository.\n");
        disk.write(gitDirectory + "/info/exclude", "");
    }
}
