package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git pull}: a fetch, and then {@code git merge} or {@code git rebase}. */
final class PullCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-r|--rebase[=] --ff --ff-only --autostash --summary|--stat -n --compact-summary --cleanup= --no-gpg-sign --no-verify-signatures --signoff -s|--strategy= -X|--strategy-option= --squash --commit --edit --log[=] --verify --allow-unrelated-histories")
            .and(Fetching.OPTIONS);
    private static final Set<String> FOR_BOTH = Set.of(
            "--quiet", "--verbose", "--autostash", "--stat", "-n", "--signoff", "--strategy", "--strategy-option");
    private static final Set<String> FOR_MERGE = Set.of(
            "--squash",
            "--commit",
            "--cleanup",
            "--compact-summary",
            "--edit",
            "--log",
            "--verify",
            "--allow-unrelated-histories");

    @Override
    public String name() {
        return "pull";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.refuseBoth("-q", "-v");
        Repo repo = context.repo();
        repo.workTree();
        repo.config().allowOnly("pull", List.of("rebase", "ff", "autoStash"));
        String forward = fastForward(repo, arguments);
        String mode = rebaseMode(repo, arguments);
        refuseUnfinished(repo);
        boolean rebases = !mode.matches("|false");
        boolean stashes = arguments.flag(
                "--autostash",
                repo.config().flag("pull.autoStash", rebases && repo.config().flag("rebase.autoStash", false)));
        RevCommit before = repo.head().orElse(null);
        if (rebases && before == null && !repo.index().entries().isEmpty()) {
            throw GitException.fatal("Updating an unborn branch with changes added to the index.");
        }
        if (rebases && !stashes) {
            requireClean(repo);
        }
        Remote remote = arguments.operands().isEmpty()
                ? Remote.usual(repo)
                : new Remote(repo, arguments.operands().get(0));
        ObjectId forkPoint = rebases ? forkPoint(remote, arguments) : null;
        String action = new Commits(repo).reflogAction(arguments.line());
        if (!fetch(repo, arguments, action)) {
            return 1;
        }
        if (arguments.has("--dry-run")) {
            return 0;
        }
        RevCommit head = repo.head().orElse(null);
        if (before != null && head != null && !head.equals(before)) {
            catchUp(repo, before, head);
        }
        List<ObjectId> heads = mergeHeads(repo);
        if (heads.isEmpty()) {
            throw new GitException(1, PullAdvice.noCandidate(repo, arguments, rebases));
        }
        if (before == null || head == null) {
            return intoUnborn(repo, heads);
        }
        if (heads.size() > 1 && (rebases || forward.equals("--ff-only"))) {
            throw GitException.fatal("Cannot " + (rebases ? "rebase onto" : "fast-forward to") + " multiple branches.");
        }
        Ancestry ancestry = new Ancestry(repo);
        boolean behind = heads.size() == 1 && ancestry.isAncestor(head, heads.get(0));
        String stashing =
                stashes ? "--autostash" : repo.config().get("pull.autoStash").isPresent() ? "--no-autostash" : "";
        boolean diverged = !behind && !ancestry.range(heads, List.of(head)).isEmpty();
        if (diverged && (forward.equals("--ff-only") || (forward.isEmpty() && mode.isEmpty()))) {
            throw GitException.fatal(
                    forward.isEmpty()
                            ? "Need to specify how to reconcile divergent branches."
                            : "Not possible to fast-forward, aborting.");
        }
        if (rebases && !behind && !forward.equals("--ff-only")) {
            boolean forked = forkPoint != null && !ancestry.isAncestor(forkPoint, heads.get(0));
            return launch(
                    repo,
                    action,
                    "rebase",
                    passed(arguments, false),
                    Stream.of(
                            mode.equals("true") ? "" : mode.matches("m|merges") ? "--rebase-merges" : "--interactive",
                            stashing,
                            "--onto",
                            heads.get(0).name(),
                            (forked && forkPoint != null ? forkPoint : heads.get(0)).name()));
        }

        return launch(
                repo,
                action,
                "merge",
                passed(arguments, true),
                Stream.of(rebases ? "--ff-only" : forward, stashing, Constants.FETCH_HEAD));
    }

    private static List<ObjectId> mergeHeads(Repo repo) throws IOException {
        return repo.read(Constants.FETCH_HEAD)
                .orElse("")
                .lines()
                .filter(line -> line.startsWith("\t\t", Constants.OBJECT_ID_STRING_LENGTH))
                .map(line -> ObjectId.fromString(line.substring(0, Constants.OBJECT_ID_STRING_LENGTH)))
                .toList();
    }

    private static boolean fetch(Repo repo, Arguments arguments, String action) throws IOException {
        try {
            boolean fetched = FetchCommand.fetch(repo, arguments, action) == 0;
            repo.console().flush();
            return fetched;
        } catch (GitException failure) {

            throw new GitException(1, failure.text());
        }
    }

    /** Brings the files along when a refspec has moved the current branch. */
    private static void catchUp(Repo repo, RevCommit before, RevCommit head) throws IOException {
        repo.console()
                .warning("fetch updated the current branch head.\nfast-forwarding your working tree from\ncommit "
                        + before.name() + ".");
        if (!Checkout.twoWay(repo, repo.files(before), repo.files(head), "merge")) {
            throw new UnsupportedException("git pull into the current branch over local changes");
        }
    }

    private static void refuseUnfinished(Repo repo) throws IOException {
        if (!repo.index().unmerged().isEmpty()) {
            throw new GitException(
                    128,
                    "error: Pulling is not possible because you have unmerged files.\nfatal: Exiting because of an unresolved conflict.");
        }
        if (Operation.MERGE.inProgress(repo)) {
            throw new GitException(
                    128,
                    "error: You have not concluded your merge (MERGE_HEAD exists).\nfatal: Exiting because of unfinished merge.");
        }
    }

    private static void requireClean(Repo repo) throws IOException {
        boolean unstaged = !Changes.unstaged(repo, Pathspec.ALL).isEmpty();
        boolean staged = !Changes.staged(repo.index(), repo.files(repo.headTree()), Pathspec.ALL)
                .isEmpty();
        if (unstaged || staged) {
            throw new GitException(
                    128,
                    "error: cannot pull with rebase: "
                            + (unstaged ? "You have unstaged changes.\n" : "Your index contains uncommitted changes.\n")
                            + (unstaged && staged
                                    ? "error: additionally, your index contains uncommitted changes.\n"
                                    : "")
                            + "error: Please commit or stash them.");
        }
    }

    /** {@code true}, {@code false}, another value of {@code --rebase}, or nothing if nobody has said. */
    private static String rebaseMode(Repo repo, Arguments arguments) throws IOException {
        String branch = Refs.shorten(repo.refs().leaf(Constants.HEAD));
        Optional<Setting> configured = repo.config().last("branch." + branch + ".rebase");
        Optional<Setting> general = repo.config().last("pull.rebase");
        String mode = arguments
                .last("--rebase")
                .map(use -> use.negated() ? "false" : use.valueOr("true"))
                .or(() -> configured
                        .or(() -> general)
                        .map(setting -> setting.truth().map(String::valueOf).orElse(setting.text())))
                .orElse("");
        String plain = new Setting("pull.rebase", mode, "command", "")
                .truth()
                .filter(on -> !mode.isEmpty())
                .map(String::valueOf)
                .orElse(mode);
        if (!plain.matches("|true|false|m|merges|i|interactive")) {
            String note = mode.matches("p|preserve") ? "error: " + mode + ": 'preserve' superseded by 'merges'\n" : "";
            throw arguments.has("--rebase")
                    ? new GitException(129, note + "error: invalid value for '--rebase': '" + mode + "'")
                    : new GitException(
                            128,
                            note + "fatal: invalid value for '" + (configured.isPresent() ? "branch." + branch : "pull")
                                    + ".rebase': '" + mode + "'");
        }
        return plain;
    }

    /** The option of {@code git merge} that says whether to fast-forward, or nothing. */
    private static String fastForward(Repo repo, Arguments arguments) throws IOException {
        Setting unknown = repo.config()
                .last("pull.ff")
                .filter(setting -> setting.truth().isEmpty() && !setting.text().equals("only"))
                .orElse(null);
        if (unknown != null) {
            throw GitException.fatal("invalid value for 'pull.ff': '" + unknown.text() + "'");
        }
        String configured = repo.config()
                .last("pull.ff")
                .map(setting -> setting.truth()
                        .map(on -> on ? "--ff" : "--no-ff")
                        .orElse(arguments.last("--rebase").isPresent() ? "--ff" : "--ff-only"))
                .orElse("");
        return arguments
                .last("--ff", "--ff-only")
                .map(use -> use.negated() ? "--no-ff" : use.name())
                .orElse(configured);
    }

    /** The newest former tip of the remote-tracking branch that {@code HEAD} was built on. */
    private static @Nullable ObjectId forkPoint(Remote remote, Arguments arguments) throws IOException {
        Repo repo = remote.repo();
        RevCommit head = repo.head().orElse(null);
        String named = arguments.operand(1).orElse(null);
        String tracking = named == null
                ? Upstream.of(repo, Refs.shorten(repo.refs().leaf(Constants.HEAD)))
                        .filter(upstream -> upstream.remote().equals(remote.name()))
                        .map(Upstream::ref)
                        .orElse("")
                : remote.tracking(Refs.shorten(named));
        if (head == null || !repo.refs().exists(tracking)) {
            return null;
        }
        return new Ancestry(repo).forkPoint(tracking, head).orElse(null);
    }

    private static int intoUnborn(Repo repo, List<ObjectId> heads) throws IOException {
        if (heads.size() > 1) {
            throw GitException.fatal("Cannot merge multiple branches into empty head.");
        }
        if (!Checkout.twoWay(repo, Map.of(), repo.files(heads.get(0)), "merge")) {
            return 1;
        }
        repo.refs().update(Constants.HEAD, repo.commit(heads.get(0)), "initial pull");
        return 0;
    }

    private static Stream<String> passed(Arguments arguments, boolean merging) {
        return arguments.given().stream()
                .filter(use -> FOR_BOTH.contains(use.name()) || (merging && FOR_MERGE.contains(use.name())))
                .map(Arguments.Given::spelled);
    }

    private static int launch(Repo repo, String action, String command, Stream<String> options, Stream<String> rest)
            throws IOException {
        List<String> line = Stream.of(Stream.of("git", command), options, rest)
                .flatMap(words -> words)
                .filter(word -> !word.isEmpty())
                .toList();
        return repo.context()
                .launch(
                        line,
                        repo.top(),
                        Map.of("GIT_REFLOG_ACTION", action),
                        repo.context().stdin(),
                        false);
    }
}
