package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git rm}. */
final class RmCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-n|--dry-run -q|--quiet --cached -f|--force -r --ignore-unmatch")
            .and(Pathspec.OPTIONS);

    @Override
    public String name() {
        return "rm";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.operands().isEmpty()) {
            throw GitException.fatal("No pathspec was given. Which files should I remove?");
        }
        if (!arguments.has("--cached")) {
            repo.workTree();
        }
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        List<String> doomed = new ArrayList<>(
                repo.index().paths().stream().filter(paths::matches).toList());
        for (Pathspec.Item item : paths.items()) {
            List<String> matched = doomed.stream().filter(item::matches).toList();
            if (matched.isEmpty() && !item.exclude() && !arguments.has("--ignore-unmatch")) {
                throw GitException.fatal("pathspec '" + item.typed() + "' did not match any files");
            }
            if (!matched.isEmpty() && item.glob() == null && !matched.contains(item.path()) && !arguments.has("-r")) {
                throw GitException.fatal("not removing '" + item.typed() + "' recursively without -r");
            }
        }
        boolean skipped = SkippedPaths.report(repo, paths, doomed);
        doomed.removeAll(SkippedPaths.in(repo.index()));

        if (!arguments.has("-f")) {
            refuseLoss(repo, doomed, arguments.has("--cached"));
        }
        for (String path : doomed) {
            if (!arguments.has("-q")) {
                // Git lists each stage of a conflict, unless the file was named itself.
                boolean named = paths.items().stream()
                        .filter(item -> item.matches(path))
                        .allMatch(item -> item.path().equals(path));
                context.console()
                        .print(("rm '" + path + "'\n")
                                .repeat(named ? 1 : repo.index().stages(path).size()));
            }
            repo.index().remove(path);
            if (!arguments.hasAny("-n", "--cached")) {
                repo.workTree().delete(path);
            }
        }
        if (!arguments.has("-n")) {
            repo.saveIndex();
        }
        return skipped ? 1 : 0;
    }

    private static void refuseLoss(Repo repo, List<String> doomed, boolean cached) throws IOException {
        Map<String, Blob> head = repo.files(repo.headTree());
        List<String> both = new ArrayList<>();
        List<String> staged = new ArrayList<>();
        List<String> local = new ArrayList<>();
        for (String path : doomed) {
            IndexEntry entry = repo.index().get(path, 0).orElse(null);
            if (entry == null
                    || repo.workTree().mode(path) == 0
                    || (cached && entry.has(IndexEntry.Flag.INTENT_TO_ADD))) {
                continue;
            }
            boolean isStaged = !entry.blob().equals(head.get(path));
            // A repository that keeps its history in its own folder counts as changed.
            boolean isLocal = repo.workTree().isModified(entry)
                    || (entry.blob().type() == Blob.GITLINK
                            && repo.disk().isDirectory(repo.workTree().absolute(path) + "/.git"));
            if (isStaged && isLocal) {
                both.add(path);
            } else if (!cached && (isStaged || isLocal)) {
                (isStaged ? staged : local).add(path);
            }
        }
        boolean advise = repo.context().advises("rmHints");
        String keep = advise ? "(use --cached to keep the file, or -f to force removal)\n" : "";
        String text = complaint(
                        both,
                        "staged content different from both the\nfile and the HEAD",
                        advise ? "(use -f to force removal)\n" : "")
                + complaint(staged, "changes staged in the index", keep)
                + complaint(local, "local modifications", keep);
        if (!text.isEmpty()) {
            throw new GitException(1, text.stripTrailing());
        }
    }

    private static String complaint(List<String> paths, String what, String advice) {
        return paths.isEmpty()
                ? ""
                : "error: the following " + (paths.size() == 1 ? "file has " : "files have ") + what + ":\n    "
                        + String.join("\n    ", paths) + "\n" + advice;
    }
}
