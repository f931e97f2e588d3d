package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.diff.LineDiff;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TextMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git merge-one-file}, the usual program for {@code git merge-index}. */
final class MergeOneFileCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("");

    /** Git labels a conflict's sides with the names of temporary files, which differ from run to run. */
    private static final Sides<String> LABELS =
            new Sides<>(".merge_file_Base00", ".merge_file_Ours00", ".merge_file_Theirs");

    private static final int WORDS = 7;

    @Override
    public String name() {
        return "merge-one-file";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(WORDS, WORDS);
        String path = words.get(3);
        Blob base = side(words.get(0), words.get(4));
        Blob ours = side(words.get(1), words.get(5));
        Blob theirs = side(words.get(2), words.get(6));
        if (!base.exists()) {
            throw new UnsupportedException("git merge-one-file of the new file " + path);
        }
        Blob kept = ours.exists() ? ours : theirs;
        if (ours.exists() && theirs.exists()) {
            mergeText(repo, path, new Sides<>(base, ours, theirs));
        } else if (kept.exists() && !kept.id().equals(base.id())) {
            throw new GitException(
                    1, "ERROR: " + path + ": Not handling case " + String.join(" -> ", words.subList(0, 3)));
        } else if (kept.mode() != base.mode()) {
            throw new GitException(
                    1,
                    "ERROR: File " + path
                            + " deleted on one branch but had its\nERROR: permissions changed on the other.");
        } else {
            if (ours.exists()) {
                context.console().println("Removing " + path);
                repo.workTree().delete(path);
            }
            repo.workTree().stage(path);
        }
        repo.saveIndex();
        return 0;
    }

    private static Blob side(String id, String mode) {
        if (id.isEmpty() && mode.isEmpty()) {
            return Blob.ABSENT;
        }
        if (!ObjectId.isId(id) || !mode.matches("100644|100755")) {
            throw new UnsupportedException("git merge-one-file of " + mode + " " + id);
        }
        return new Blob(Integer.parseInt(mode, 8), ObjectId.fromString(id));
    }

    private static void mergeText(Repo repo, String path, Sides<Blob> sides) throws IOException {
        ObjectStore objects = repo.objects();
        Sides<byte[]> texts = new Sides<>(
                objects.bytes(sides.base().id()),
                objects.bytes(sides.ours().id()),
                objects.bytes(sides.theirs().id()));
        if (Stream.of(texts.base(), texts.ours(), texts.theirs()).anyMatch(FileDiff::isBinary)) {
            throw new UnsupportedException("git merge-one-file of the binary file " + path);
        }
        repo.console().println("Auto-merging " + path);
        repo.console().flush();
        TextMerge.Result result = TextMerge.merge(
                texts,
                LABELS,
                new MergeOptions(
                        MergeOptions.Style.of(repo.config()),
                        MergeOptions.Favour.NEITHER,
                        new LineDiff(false, false),
                        RawTextComparator.DEFAULT,
                        Renames.HALF,
                        MergeOptions.MARKER_SIZE),
                true);
        repo.workTree().write(path, sides.ours().mode(), result.content());
        StringJoiner faults = new StringJoiner(", ");
        if (result.conflicts() > 0) {
            faults.add("content conflict");
        }
        if (sides.ours().mode() != sides.theirs().mode()) {
            faults.add("permissions conflict: " + sides.base().octalMode() + "->"
                    + sides.ours().octalMode() + "," + sides.theirs().octalMode());
        }
        if (faults.length() > 0) {
            throw new GitException(1, "ERROR: " + faults + " in " + path);
        }
        repo.workTree().stage(path);
    }
}
