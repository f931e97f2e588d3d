package org.manwright.internal.git.command.patches;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class PatchCommands {
    private PatchCommands() {}

    public static List<GitCommand> all() {
        return List.of(new AmCommand(), new ApplyCommand(), new FormatPatchCommand(), new RangeDiffCommand());
    }
}
