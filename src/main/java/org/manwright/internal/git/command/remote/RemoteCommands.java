package org.manwright.internal.git.command.remote;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class RemoteCommands {
    private RemoteCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new BundleCommand(),
                new CloneCommand(),
                new FetchCommand(),
                new LsRemoteCommand(),
                new PullCommand(),
                new PushCommand(),
                new RemoteCommand(),
                new RequestPullCommand());
    }
}
