package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.git.action.HunkPicker;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.IndexFile;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git commit}. */
final class CommitCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
-p|--patch -q|--quiet -a|--all -i|--include -o|--only -m|--message= -F|--file= -C|--reuse-message= -c|--reedit-message=
--fixup= --squash= --amend --author= --date= --reset-author -s|--signoff --trailer= -e|--edit --cleanup=
-n|--no-verify --allow-empty --allow-empty-message --dry-run --no-post-rewrite --no-gpg-sign -v|--verbose
-u|--untracked-files[=] -t|--template= --status --short --porcelain --long --branch -z|--null !--interactive
""").and(Pathspec.OPTIONS);

    @Override
    public String name() {
        return "commit";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        boolean refreshed = repo.workTree().refresh();
        repo.config().allowOnly("commit", List.of("gpgSign", "verbose", "cleanup", "template", "status"));
        if (!arguments.flag("--no-gpg-sign", !repo.config().flag("commit.gpgSign", false))) {
            throw new UnsupportedException("signing commits");
        }
        checkUse(repo, arguments);
        CommitDraft draft = new CommitDraft(repo, arguments);
        // Hooks see these names in GIT_INDEX_FILE. Git puts its process number in the second.
        String stagingFile = arguments.hasAny("-a", "-i", "-p") ? repo.indexPath() + ".lock" : repo.path("next-index");
        repo.requireUnlockedIndex();
        try {
            Repo staging = stage(repo, arguments, stagingFile, refreshed);
            if (!staging.index().unmerged().isEmpty() && !Committing.isDryRun(arguments)) {
                throw unresolved(repo);
            }
            if (repo.index().unmerged().isEmpty()) {
                // These trees stay behind if the commit fails or takes only some paths.
                repo.storeIndexTree();
            }
            return new Committing(repo, staging, arguments, draft).run();
        } finally {
            repo.disk().delete(stagingFile);
        }
    }

    private static void checkUse(Repo repo, Arguments arguments) throws IOException {
        String stopped = Operation.MERGE.inProgress(repo)
                ? "merge"
                : Operation.CHERRY_PICK.inProgress(repo) ? "cherry-pick" : "";
        boolean paths = !arguments.operands().isEmpty();
        if (arguments.has("--amend") && repo.head().isEmpty()) {
            throw GitException.fatal("You have nothing to amend.");
        }
        if (arguments.has("--amend") && !stopped.isEmpty()) {
            throw GitException.fatal("You are in the middle of a " + stopped + " -- cannot amend.");
        }
        if (paths && arguments.has("-a")) {
            throw GitException.fatal("paths '" + arguments.operands().get(0) + " ...' with -a does not make sense");
        }
        if (arguments.has("--long") && arguments.hasAny("--short", "--porcelain", "-z")) {
            throw new UnsupportedException("git commit --long with another format");
        }
        if (arguments.has("-p") && arguments.hasAny("-a", "-i", "-o")) {
            throw GitException.usage("git commit --patch with -a, -i or -o");
        }
        arguments.exclusive("-i/--include", "-o/--only", "-a/--all");
        if (!paths && (arguments.has("-i") || (arguments.has("-o") && !arguments.hasAny("--amend", "--allow-empty")))) {
            throw GitException.fatal("No paths with --include/--only does not make sense.");
        }
        if (paths && !arguments.hasAny("-i", "-p") && !stopped.isEmpty()) {
            throw GitException.fatal("cannot do a partial commit during a " + stopped + ".");
        }
    }

    /**
     * The repository with the index to commit. When files are staged on the way, that is a second index, and the real
     * one is changed in memory only, so that a failed commit leaves it as it was.
     */
    private static Repo stage(Repo repo, Arguments arguments, String file, boolean refreshed) throws IOException {
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        if (arguments.has("-p")) {
            HunkPicker.stage(repo, paths);
            return withIndex(repo, repo.index(), file);
        }
        if (paths.isEmpty() && !arguments.hasAny("-a", "-o") && !CommitDraft.rewords(arguments)) {
            if (refreshed) {
                repo.saveIndex();
            }
            return repo;
        }
        boolean partial = !arguments.hasAny("-a", "-i");
        Index next = partial ? Index.of(repo.files(repo.headTree())) : repo.index();
        repo.index().entries().stream()
                .filter(entry -> entry.isTrusted()
                        && next.get(entry.path(), 0)
                                .filter(old -> old.blob().equals(entry.blob()))
                                .isPresent())
                .forEach(next::put);
        Set<String> known = new TreeSet<>(repo.index().paths());
        known.addAll(next.paths());
        paths.requireKnown(known, partial ? 1 : 128);
        for (String path : partial && paths.isEmpty() ? Set.<String>of() : known) {
            if (paths.matches(path)
                    && repo.index()
                            .get(path, 0)
                            .filter(entry -> partial ? entry.has(IndexEntry.Flag.SKIP_WORKTREE) : entry.isTrusted())
                            .isEmpty()) {
                IndexEntry entry = repo.index().get(path, 0).orElse(null);
                if (entry == null || repo.workTree().isModified(entry.untrusted())) {
                    repo.workTree().stage(path);
                    if (partial) {
                        // Git stages the file in each of the two indexes.
                        repo.workTree().warnOfLineEnds(path);
                    }
                } else {
                    repo.workTree().refuseRepeatedWarning(entry);
                }
                repo.index().get(path, 0).ifPresentOrElse(next::put, () -> next.remove(path));
            }
        }
        for (String path : partial ? repo.index().unmerged() : List.<String>of()) {
            repo.console().println(path + ": needs merge");
        }
        return withIndex(repo, next, file);
    }

    private static Repo withIndex(Repo repo, Index index, String file) throws IOException {
        IndexFile.write(repo.disk(), file, index);
        return repo.context().with("GIT_INDEX_FILE", file).repo();
    }

    private static GitException unresolved(Repo repo) throws IOException {
        for (String path : repo.index().unmerged()) {
            repo.console().println("U\t" + path);
        }
        repo.console().error("Committing is not possible because you have unmerged files.");
        return GitException.fatal("Exiting because of an unresolved conflict.");
    }
}
