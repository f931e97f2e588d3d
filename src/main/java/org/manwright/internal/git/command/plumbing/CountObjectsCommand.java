package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git count-objects}, as on a file system with blocks of 4 KiB. */
final class CountObjectsCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-v|--verbose -H|--human-readable");
    private static final int BLOCK = 4096;

    @Override
    public String name() {
        return "count-objects";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.operandsBetween(0, 0);
        List<ObjectId> loose = repo.objects().loose();
        long bytes = 0;
        for (ObjectId id : loose) {
            bytes += (Files.size(repo.disk().host(repo.objects().loosePath(id))) + BLOCK - 1) / BLOCK * BLOCK;
        }
        boolean human = arguments.has("-H");
        if (!arguments.has("-v")) {
            context.console().println(loose.size() + " objects, " + size(bytes, human) + (human ? "" : " kilobytes"));
            return 0;
        }
        List<String> files = repo.disk().list(repo.path("objects/pack")).stream()
                .filter(name -> name.matches(".*\\.(pack|idx)"))
                .toList();
        long doubt = 0;
        long packBytes = 0;
        for (String name : files) {
            long size = Files.size(repo.disk().host(repo.path("objects/pack/" + name)));
            packBytes += size;
            // Git chooses other deltas than JGit, so only the size of an index is certain.
            doubt += name.endsWith(".pack") ? size : 0;
        }
        Set<ObjectId> packed = repo.objects().inPacks();
        String head = "count: " + loose.size() + "\nsize: " + size(bytes, human) + "\nin-pack: " + packed.size()
                + "\npacks: " + files.size() / 2 + "\nsize-pack: ";
        String tail =
                "\nprune-packable: " + loose.stream().filter(packed::contains).count() + "\ngarbage: 0\nsize-garbage: "
                        + size(0, human) + "\n";
        String report = head + size(packBytes, human) + tail;
        if (!context.outputHidesDifferences(Set.copyOf(List.of(
                head + size(packBytes - doubt, human) + tail, report, head + size(packBytes + doubt, human) + tail)))) {
            throw new UnsupportedException("the exact size of git's packs");
        }
        context.console().print(report);
        return 0;
    }

    private static String size(long bytes, boolean human) {
        return human ? Quoting.size(bytes) : String.valueOf(bytes / 1024);
    }
}
