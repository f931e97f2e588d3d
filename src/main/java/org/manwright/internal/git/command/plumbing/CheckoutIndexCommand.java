package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git checkout-index}. */
final class CheckoutIndexCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-a|--all -f|--force -q|--quiet -n|--no-create -u|--index -z --stdin --prefix= --stage= --ignore-skip-worktree-bits");

    @Override
    public String name() {
        return "checkout-index";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree();
        if (!arguments.value("--stage").orElse("1").matches("[123].*|all")) {
            throw GitException.fatal("stage should be between 1 and 3 or all");
        }
        arguments.allowValues("--stage", "1", "2", "3");
        if (arguments.has("-a") && !arguments.operands().isEmpty()) {
            throw GitException.fatal("git checkout-index: don't mix '--all' and explicit filenames");
        }
        int stage = arguments.number("--stage", 0);
        List<String> paths = arguments.has("-a")
                ? repo.index().entries().stream()
                        .filter(entry -> entry.stage() == stage && !isSkipped(arguments, entry))
                        .map(IndexEntry::path)
                        .filter(path -> path.startsWith(repo.prefix()))
                        .toList()
                : (arguments.has("--stdin") ? context.inputRecords(arguments.has("-z")) : arguments.operands())
                        .stream().map(word -> Pathspec.fileFromTop(repo, word)).toList();
        int status = 0;
        for (String path : paths) {
            IndexEntry entry = repo.index().get(path, stage).orElse(null);
            String fault = entry != null && isSkipped(arguments, entry)
                    ? "git checkout-index: " + path
                            + " has skip-worktree enabled; use '--ignore-skip-worktree-bits' to checkout"
                    : entry != null
                            ? write(repo, arguments, entry)
                            : "git checkout-index: " + path
                                    + (!repo.index().contains(path)
                                            ? " is not in the cache"
                                            : stage != 0 ? " does not exist at stage " + stage : " is unmerged");
            status = fault.isEmpty() ? status : 1;
            if (!fault.isEmpty() && !arguments.has("-q")) {
                context.console().report(fault);
            }
        }
        if (!paths.isEmpty() && repo.disk().isFile(repo.indexPath())) {
            repo.saveIndex();
        }
        return status;
    }

    private static boolean isSkipped(Arguments arguments, IndexEntry entry) {
        return entry.has(IndexEntry.Flag.SKIP_WORKTREE) && !arguments.has("--ignore-skip-worktree-bits");
    }

    /** Returns why the file was not written, or nothing. */
    private static String write(Repo repo, Arguments arguments, IndexEntry entry) throws IOException {
        String prefix = arguments.value("--prefix").orElse("");
        int slash = prefix.lastIndexOf('/') + 1;
        WorkTree tree = new WorkTree(repo, Disk.join(repo.top(), prefix.substring(0, slash)));
        String path = prefix.substring(slash) + entry.path();
        boolean present = tree.mode(path) != 0;
        if (present && prefix.isEmpty() && !tree.isStale(entry.untrusted())) {
            return "";
        }
        if (present && !arguments.has("-f")) {
            return prefix + entry.path() + " already exists, no checkout";
        }
        if (present || !arguments.has("-n")) {
            for (String above = Disk.parent(path);
                    !above.isEmpty() && !arguments.has("-f");
                    above = Disk.parent(above)) {
                if (tree.mode(above) != 0 && tree.mode(above) != Blob.TREE) {
                    throw GitException.fatal(
                            "cannot create directory at '" + prefix.substring(0, slash) + above + "': File exists");
                }
            }
            tree.write(path, entry.blob());
            // Without -u the new file must not pass for the old, even if it was written within the same second.
            if (prefix.isEmpty()) {
                repo.index().put(entry.with(arguments.has("-u") ? tree.stamp(path) : IndexEntry.Stamp.NONE));
            }
        }
        return "";
    }
}
