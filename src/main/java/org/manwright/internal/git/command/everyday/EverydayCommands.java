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
                new CheckoutCommand(),
                new CleanCommand(),
                new CommitCommand(),
                new ConfigCommand(),
                new InitCommand(),
                new InterpretTrailersCommand(),
                new MvCommand(),
                new ResetCommand(),
                new RestoreCommand(),
                new RmCommand(),
                new StatusCommand(),
                new SwitchCommand(),
                new TagCommand(),
                new VerifyTagCommand(),
                new VersionCommand(),
                new CheckAttrCommand());
    }
}
