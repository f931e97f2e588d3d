package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.FileDiff;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TextMerge;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git merge-file}. */
final class MergeFileCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-p|--stdout -q|--quiet -L= --ours --theirs --union --diff3 --zdiff3 --marker-size= --object-id !--diff-algorithm");
    private static final int HIGHEST_STATUS = 127;

    @Override
    public String name() {
        return "merge-file";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        List<String> files = arguments.operandsBetween(3, 3);
        List<String> labels = new ArrayList<>(arguments.values("-L"));
        if (labels.size() > files.size()) {
            throw GitException.usage("git merge-file with more than three labels");
        }
        labels.addAll(files.subList(labels.size(), files.size()));
        List<byte[]> texts = new ArrayList<>();
        for (String file : files) {
            byte[] text = arguments.has("--object-id")
                    ? blob(context.repo(), file)
                    : context.disk()
                            .read(context.absolute(file))
                            .orElseThrow(() -> new GitException(
                                    255, "error: Could not stat " + file + ": No such file or directory"));
            if (FileDiff.isBinary(text)) {
                throw new GitException(255, "error: Cannot merge binary files: " + file);
            }
            texts.add(text);
        }
        MergeOptions options = MergeOptions.ofFiles(
                arguments
                        .last("--diff3", "--zdiff3")
                        .map(use -> MergeOptions.Style.named(
                                use.negated() ? "merge" : use.name().substring(2)))
                        .orElse(
                                context.location().isPresent()
                                        ? MergeOptions.Style.of(context.config())
                                        : MergeOptions.Style.MERGE),
                arguments
                        .last("--ours", "--theirs", "--union")
                        .map(use -> MergeOptions.Favour.valueOf(
                                use.name().substring(2).toUpperCase(Locale.ROOT)))
                        .orElse(MergeOptions.Favour.NEITHER),
                arguments.number("--marker-size", MergeOptions.MARKER_SIZE));
        TextMerge.Result result = TextMerge.merge(
                new Sides<>(texts.get(1), texts.get(0), texts.get(2)),
                new Sides<>(labels.get(1), labels.get(0), labels.get(2)),
                options,
                true);
        if (arguments.has("-p")) {
            context.console().write(result.content());
        } else if (arguments.has("--object-id")) {
            context.console()
                    .println(context.repo()
                            .objects()
                            .insert(Constants.OBJ_BLOB, result.content())
                            .name());
        } else {
            context.disk().write(context.absolute(files.get(0)), result.content());
        }
        return Math.min(HIGHEST_STATUS, result.conflicts());
    }

    private static byte[] blob(Repo repo, String name) throws IOException {
        ObjectId id = new Revisions(repo)
                .resolve(name)
                .orElseThrow(() -> new GitException(255, "error: object '" + name + "' does not exist"));
        if (!repo.objects().has(id) || repo.parse(id).getType() != Constants.OBJ_BLOB) {
            throw new UnsupportedException("git merge-file of " + name + ", which is no blob");
        }
        return repo.objects().bytes(id);
    }
}
