package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Autostash;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git reset}. */
final class ResetCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-q|--quiet --mixed --soft --hard --merge --keep --refresh -N|--intent-to-add -p|--patch !--recurse-submodules")
            .and(Pathspec.OPTIONS);

    @Override
    public String name() {
        return "reset";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        String mode = arguments
                .last("--mixed", "--soft", "--hard", "--merge", "--keep")
                .map(use -> use.name().substring(2))
                .orElse("mixed");
        boolean named = namesRevision(repo, arguments);
        String revision = named ? arguments.operands().get(0) : Constants.HEAD;
        List<String> words = arguments.operands().stream().skip(named ? 1 : 0).toList();
        if (arguments.has("-p")) {
            if (arguments.hasAny("--mixed", "--soft", "--hard", "--merge", "--keep")) {
                throw GitException.together("--patch", "--{hard,mixed,soft}");
            }
            return new HunkRestoring(repo, revision, true, false).run(words);
        }
        boolean unborn = revision.equals(Constants.HEAD) && repo.head().isEmpty();
        RevCommit commit = unborn || !words.isEmpty() ? null : commit(repo, revision);
        Map<String, Blob> files = unborn
                ? Map.of()
                : repo.files(
                        commit != null
                                ? commit
                                : Revisions.reporting(repo)
                                        .tree(revision)
                                        .orElseThrow(() -> GitException.fatal(
                                                "Failed to resolve '" + revision + "' as a valid tree.")));
        if (!words.isEmpty() && !mode.equals("mixed")) {
            throw GitException.fatal("Cannot do " + mode + " reset with paths.");
        }
        if (!words.isEmpty() && arguments.has("--mixed")) {
            context.console().warning("--mixed with paths is deprecated; use 'git reset -- <paths>' instead.");
        }
        if (arguments.has("-N") && !mode.equals("mixed")) {
            throw GitException.fatal("the option '-N' requires '--mixed'");
        }
        if (mode.matches("soft|keep")
                && (Operation.MERGE.inProgress(repo) || !repo.index().unmerged().isEmpty())) {
            throw GitException.fatal("Cannot do a " + mode + " reset in the middle of a merge.");
        }
        GitException failure = GitException.fatal("Could not reset index file to revision '" + revision + "'.");
        switch (mode) {
            case "mixed" -> resetIndex(repo, arguments, files, Pathspec.parse(repo, words));
            case "hard" -> {
                String loss = Checkout.hiddenLoss(repo, files);
                if (!loss.isEmpty()) {
                    repo.console().report(loss);
                    throw failure;
                }
                Checkout.force(repo, files);
            }
            case "keep", "merge" -> {
                if (!(mode.equals("keep") ? keep(repo, files) : merge(repo, files))) {
                    throw failure;
                }
            }
            default -> {}
        }
        if (commit != null) {
            moveHead(repo, commit, revision);
            if (mode.equals("hard") && !arguments.has("-q")) {
                context.console().println("HEAD is now at " + new Commits(repo).oneLine(commit));
            }
        }
        if (words.isEmpty()) {
            Operation.clearMergeState(repo);
            Autostash.ofMerge(repo).save();
        }
        return 0;
    }

    private static RevCommit commit(Repo repo, String revision) throws IOException {
        boolean known = Revisions.quiet(repo).resolve(revision).isPresent();
        return Revisions.reporting(repo)
                .commit(revision)
                .orElseThrow(() -> GitException.fatal(
                        known
                                ? "Could not parse object '" + revision + "'."
                                : "Failed to resolve '" + revision + "' as a valid revision."));
    }

    private static boolean namesRevision(Repo repo, Arguments arguments) throws IOException {
        List<String> leading = arguments.beforeDashes();
        if (leading.isEmpty() || arguments.hasDashes()) {
            return !leading.isEmpty();
        }
        String word = leading.get(0);
        Revisions revisions = Revisions.reporting(repo);
        boolean file = repo.context().exists(word);
        boolean revision = revisions.resolve(word).isPresent();
        if (revision && file && repo.hasWorkTree()) {
            throw Revisions.ambiguous(word, "both revision and filename");
        }
        if (!revision && !file && !Pathspec.hasWildcard(word) && !word.startsWith(":")) {
            throw revisions.unknown(word);
        }
        return revision;
    }

    private static void moveHead(Repo repo, RevCommit commit, String revision) throws IOException {
        ObjectId old = repo.refs().resolve(Constants.HEAD).orElse(null);
        if (old != null) {
            repo.refs().write(Constants.ORIG_HEAD, old.name());
        }
        repo.refs()
                .update(
                        Constants.HEAD,
                        commit,
                        repo.context()
                                .variable("GIT_REFLOG_ACTION")
                                .map(action -> action + ": updating HEAD")
                                .orElse("reset: moving to " + revision));
    }

    private static boolean keep(Repo repo, Map<String, Blob> files) throws IOException {
        if (!Checkout.plumbing(repo, repo.files(repo.headTree()), files, true)) {
            return false;
        }
        repo.index().reset(files);
        repo.saveIndex();
        return true;
    }

    /** Only what differs between the index and the target is touched. A conflicted file counts as staged. */
    private static boolean merge(Repo repo, Map<String, Blob> files) throws IOException {
        if (repo.index().entries().stream().anyMatch(entry -> entry.has(IndexEntry.Flag.INTENT_TO_ADD))) {
            throw new UnsupportedException("git reset --merge after git add -N");
        }
        for (String path : repo.index().unmerged()) {
            repo.index().set(path, repo.workTree().read(path));
        }
        return Checkout.plumbing(repo, repo.index().files(), files, true);
    }

    private static void resetIndex(Repo repo, Arguments arguments, Map<String, Blob> files, Pathspec paths)
            throws IOException {
        if (!repo.hasWorkTree()) {
            if (!repo.config().flag("core.bare", true)) {
                throw new UnsupportedException("git reset inside the Git directory");
            }
            throw GitException.fatal("mixed reset is not allowed in a bare repository");
        }
        Index index = repo.index();
        for (String path : Stream.concat(index.paths().stream(), files.keySet().stream())
                .filter(paths::matches)
                .toList()) {
            if (arguments.has("-N") && !files.containsKey(path)) {
                index.put(IndexEntry.of(
                                path, 0, new Blob(Blob.FILE, repo.objects().insert(Constants.OBJ_BLOB, new byte[0])))
                        .with(IndexEntry.Flag.INTENT_TO_ADD, true));
            } else {
                index.set(path, files.getOrDefault(path, Blob.ABSENT));
            }
        }
        if (arguments.flag("--refresh", true)) {
            repo.workTree().refresh();
            Map<String, Character> unstaged = new TreeMap<>(Index.PATH_ORDER);
            for (Change change : Changes.unstaged(repo, Pathspec.ALL)) {
                unstaged.put(
                        change.path(),
                        change.status() == 'D' ? absence(repo.workTree(), change.path()) : change.status());
            }
            index.unmerged().forEach(path -> unstaged.put(path, 'U'));
            if (arguments.has("-q")) {
                for (String path : index.unmerged()) {
                    repo.console().println(path + ": needs merge");
                }
            } else if (!unstaged.isEmpty()) {
                repo.console()
                        .println(unstaged.entrySet().stream()
                                .map(change -> "\n" + change.getValue() + "\t" + change.getKey())
                                .collect(Collectors.joining("", "Unstaged changes after reset:", "")));
            }
        }
        repo.saveIndex();
    }

    /** The letter for a file that is gone. It is another if a folder has taken its place, or a file that of its folder. */
    private static char absence(WorkTree tree, String path) throws IOException {
        for (String above = Disk.parent(path); !above.isEmpty(); above = Disk.parent(above)) {
            if (tree.mode(above) == Blob.FILE || tree.mode(above) == Blob.EXECUTABLE) {
                return 'M';
            }
        }
        return tree.mode(path) == Blob.TREE ? 'T' : 'D';
    }
}
