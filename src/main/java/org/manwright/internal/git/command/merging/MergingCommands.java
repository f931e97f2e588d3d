package org.manwright.internal.git.command.merging;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class MergingCommands {
    private MergingCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new MergeCommand(),
                new MergeFileCommand(),
                new MergeMessageCommand(),
                new MergeToolCommand(),
                new MergeTreeCommand(),
                new PickCommand("cherry-pick"),
                new PickCommand("revert"),
                new RebaseCommand(),
                new RerereCommand(),
                new StashCommand());
    }
}
