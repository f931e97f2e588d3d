package org.manwright.internal.git.command.history;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class HistoryCommands {
    private HistoryCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new BlameCommand("annotate"),
                new BlameCommand("blame"),
                new CheckMailmapCommand(),
                new CherryCommand(),
                new DescribeCommand(),
                new GrepCommand(),
                new NameRevCommand(),
                new NotesCommand(),
                new ShortlogCommand(),
                new ShowBranchCommand(),
                new DiffCommand(),
                new DiffFilesCommand(),
                new DiffIndexCommand(),
                new DiffTreeCommand(),
                new LogCommand("log"),
                new LogCommand("whatchanged"),
                new MergeBaseCommand(),
                new ReflogCommand(),
                new RevListCommand(),
                new RevParseCommand(),
                new ShowCommand(),
                new VerifyCommitCommand());
    }
}
