package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git mv}. */
final class MvCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-v|--verbose -n|--dry-run -f|--force -k");

    private record Move(String from, String to) {}

    @Override
    public String name() {
        return "mv";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(2, Integer.MAX_VALUE);
        List<Move> moves = new ArrayList<>();
        List<Move> inner = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Move move : requested(repo, words)) {
            announceCheck(repo, arguments, move);
            if (repo.workTree().mode(move.from) == 0
                    && SkippedPaths.in(repo.index()).contains(move.from)) {
                skipped.add(move.from);
                continue;
            }
            String fault = fault(repo, arguments, move, moves);
            if (fault.isEmpty()) {
                moves.add(move);
                repo.index()
                        .under(move.from)
                        .forEach(path -> inner.add(new Move(path, move.to + path.substring(move.from.length()))));
            } else if (!arguments.has("-k")) {
                throw GitException.fatal(fault + ", source=" + move.from + ", destination=" + move.to);
            }
        }
        for (Move move : inner) {
            announceCheck(repo, arguments, move);
            if (repo.workTree().mode(move.from) == 0 || repo.index().isUnmerged(move.from)) {
                throw new UnsupportedException("git mv of a folder with missing or unmerged files");
            }
        }
        if (SkippedPaths.report(repo, skipped) && !arguments.has("-k")) {
            return 1;
        }
        for (Move move : Stream.concat(moves.stream(), inner.stream()).toList()) {
            if (arguments.hasAny("-v", "-n")) {
                context.console().println("Renaming " + move.from + " to " + move.to);
            }
            if (arguments.has("-n")) {
                continue;
            }
            if (arguments.has("-k") && repo.workTree().mode(Disk.parent(move.to)) != Blob.TREE) {
                continue;
            }
            if (moves.contains(move)) {
                rename(repo.workTree(), move);
            }
            IndexEntry entry = repo.index().get(move.from, 0).orElse(null);
            if (entry != null) {
                repo.index().remove(move.from);
                repo.index().put(new IndexEntry(move.to, 0, entry.blob(), entry.flags(), entry.stamp()));
            }
        }
        repo.saveIndex();
        return 0;
    }

    private static void announceCheck(Repo repo, Arguments arguments, Move move) throws IOException {
        if (arguments.has("-n")) {
            repo.console().println("Checking rename of '" + move.from + "' to '" + move.to + "'");
        }
    }

    private static List<Move> requested(Repo repo, List<String> words) throws IOException {
        String typed = words.get(words.size() - 1);
        String target = Pathspec.fileFromTop(repo, typed);
        List<String> sources = words.subList(0, words.size() - 1).stream()
                .map(word -> Pathspec.fileFromTop(repo, word))
                .toList();
        if (repo.workTree().mode(target) == Blob.TREE) {
            return sources.stream()
                    .map(source -> new Move(
                            source,
                            (target.isEmpty() ? "" : target + "/") + source.substring(source.lastIndexOf('/') + 1)))
                    .toList();
        }
        String shown = target + (typed.endsWith("/") ? "/" : "");
        if (sources.size() > 1) {
            throw GitException.fatal("destination '" + shown + "' is not a directory");
        }
        return List.of(new Move(sources.get(0), repo.workTree().mode(sources.get(0)) == Blob.TREE ? target : shown));
    }

    private static String fault(Repo repo, Arguments arguments, Move move, List<Move> earlier) throws IOException {
        int source = repo.workTree().mode(move.from);
        int target = repo.workTree().mode(move.to);
        if (source == 0) {
            return "bad source";
        }
        if ((move.to + "/").startsWith(move.from + "/")) {
            return "can not move directory into itself";
        }
        if (source == Blob.TREE && repo.index().contains(move.from)) {
            throw new UnsupportedException("git mv of a nested repository, or of a folder that replaced a file");
        }
        if (move.from.isEmpty()) {
            return "bad source";
        }
        if (source == Blob.TREE) {
            return target != 0
                    ? "destination already exists"
                    : repo.index().under(move.from).isEmpty() ? "source directory is empty" : "";
        }
        if (!repo.index().contains(move.from)) {
            return "not under version control";
        }
        if (repo.index().isUnmerged(move.from)) {
            return "conflicted";
        }
        if (target != 0) {
            if (!arguments.has("-f") || target == Blob.TREE) {
                return arguments.has("-f") ? "Cannot overwrite" : "destination exists";
            }
            if (arguments.has("-v")) {
                repo.console().warning("overwriting '" + move.to + "'");
            }
        }
        if (earlier.stream().anyMatch(other -> other.to.equals(move.to))) {
            return "multiple sources for the same target";
        }
        return move.to.endsWith("/") ? "destination directory does not exist" : "";
    }

    private static void rename(WorkTree tree, Move move) throws IOException {
        if (!Index.isValidPath(move.to)) {
            throw new UnsupportedException("git mv to " + move.to);
        }
        int folder = tree.mode(Disk.parent(move.to));
        if (folder != Blob.TREE) {
            throw GitException.fatal("renaming '" + move.from + "' failed: "
                    + (folder == 0 ? "No such file or directory" : "Not a directory"));
        }
        Disk disk = tree.repo().disk();
        Files.move(
                disk.hostLink(tree.absolute(move.from)),
                disk.hostLink(tree.absolute(move.to)),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
