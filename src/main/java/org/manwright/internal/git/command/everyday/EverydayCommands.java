package org.manwright.internal.git.command.everyday;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class EverydayCommands {
    private EverydayCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new AddCommand(),
                new BranchCommand(),
                new CommitCommand(),
                new ConfigCommand(),
                new InitCommand(),
                new StatusCommand(),
                new SwitchCommand());
    }
}
