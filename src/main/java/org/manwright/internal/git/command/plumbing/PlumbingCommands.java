package org.manwright.internal.git.command.plumbing;

import java.util.List;
import org.manwright.internal.git.command.GitCommand;

/** The registry of this group. */
public final class PlumbingCommands {
    private PlumbingCommands() {}

    public static List<GitCommand> all() {
        return List.of(
                new CatFileCommand(),
                new CheckIgnoreCommand(),
                new CheckRefFormatCommand(),
                new CheckoutIndexCommand(),
                new CommitTreeCommand(),
                new CountObjectsCommand(),
                new ForEachRefCommand(),
                new FsckCommand(),
                new GcCommand(),
                new HashObjectCommand(),
                new HookCommand(),
                new LsFilesCommand(),
                new LsTreeCommand(),
                new MergeIndexCommand(),
                new MergeOneFileCommand(),
                new MktagCommand(),
                new MktreeCommand(),
                new PackRefsCommand(),
                new PatchIdCommand(),
                new PruneCommand(),
                new PrunePackedCommand(),
                new ReadTreeCommand(),
                new RepackCommand(),
                new ShowRefCommand(),
                new StripspaceCommand(),
                new SymbolicRefCommand(),
                new UpdateIndexCommand(),
                new UpdateRefCommand(),
                new UpdateServerInfoCommand(),
                new VarCommand(),
                new VerifyPackCommand(),
                new WriteTreeCommand());
    }
}
