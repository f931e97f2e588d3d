package org.manwright.internal.git.command.plumbing;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class PlumbingCommands {
    private PlumbingCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new CatFileCommand(),
                new ForEachRefCommand(),
                new HashObjectCommand(),
                new LsFilesCommand(),
                new LsTreeCommand());
    }
}
