package org.manwright.internal.git;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.command.bisect.BisectCommand;
import org.manwright.internal.git.command.everyday.EverydayCommands;
import org.manwright.internal.git.command.history.HistoryCommands;
import org.manwright.internal.git.command.merging.MergingCommands;
import org.manwright.internal.git.command.patches.PatchCommands;
import org.manwright.internal.git.command.plumbing.PlumbingCommands;
import org.manwright.internal.git.command.remote.RemoteCommands;

/** Every command that the embedded Git has. */
public final class Commands {
    private static final Map<String, GitCommand> BY_NAME = Stream.of(
                    EverydayCommands.all(),
                    HistoryCommands.all(),
                    MergingCommands.all(),
                    PatchCommands.all(),
                    List.<GitCommand>of(new BisectCommand()),
                    RemoteCommands.all(),
                    PlumbingCommands.all())
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableMap(GitCommand::name, command -> command));

    private Commands() {}

    /** The commands, by name. */
    public static List<GitCommand> all() {
        return BY_NAME.values().stream()
                .sorted(Comparator.comparing(GitCommand::name))
                .toList();
    }

    static Optional<GitCommand> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }
}
