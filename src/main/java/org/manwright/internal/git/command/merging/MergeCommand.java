package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Autostash;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Checkout;

/** {@code git merge}. */
final class MergeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
        -q|--quiet -v|--verbose -m|--message= -F|--file= -e|--edit --ff --ff-only --commit --squash -n --stat --summary
        --log[=] --signoff -s|--strategy= -X|--strategy-option= --no-verify --allow-unrelated-histories --into-name=
        --autostash --no-gpg-sign --progress --abort --continue --quit
        --cleanup= --verify-signatures --compact-summary --rerere-autoupdate --overwrite-ignore
        """);

    @Override
    public String name() {
        return "merge";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments typed) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        StrategyTrial.requireKnown(typed.values("-s"));
        MergeMessage.given(repo, typed);
        if (typed.hasAny("--abort", "--continue", "--quit")) {
            return resume(repo, typed);
        }
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        Arguments arguments = parse(Stream.concat(
                        repo.config().get("branch." + branch + ".mergeOptions").stream()
                                .flatMap(line -> Quoting.words(line).stream()),
                        typed.words().stream())
                .toList());
        new LocalChanges(repo).requireMerged("Merging", "Exiting because of an unresolved conflict.");
        String advice = context.advises("resolveConflict") ? "\nPlease, commit your changes before you merge." : "";
        if (Operation.MERGE.inProgress(repo)) {
            throw GitException.fatal("You have not concluded your merge (MERGE_HEAD exists)." + advice);
        }
        if (Operation.CHERRY_PICK.inProgress(repo)) {
            throw GitException.fatal("You have not concluded your cherry-pick (CHERRY_PICK_HEAD exists)." + advice);
        }
        boolean keepsHead = Merging.fastForwardSetting(repo, arguments).equals("false");
        if (arguments.has("--squash") && (arguments.has("--commit") || keepsHead)) {
            throw GitException.fatal(
                    "options '--squash' and '" + (keepsHead ? "--no-ff." : "--commit.") + "' cannot be used together");
        }
        repo.config().refuse("commit.gpgSign");
        Cleanup.of(repo.config(), arguments.value("--cleanup"), false);
        List<MergeHead> heads = MergeHead.parse(
                repo, arguments.operands().isEmpty() ? List.of(upstream(repo, branch)) : arguments.operands());
        RevCommit head = repo.head().orElse(null);
        return head == null ? startBranch(repo, arguments, heads) : new Merging(repo, arguments, head, heads).run();
    }

    private static int startBranch(Repo repo, Arguments arguments, List<MergeHead> named) throws IOException {
        if (arguments.has("--squash")) {
            throw GitException.fatal("Squash commit into empty head not supported yet");
        }
        if (Merging.fastForwardSetting(repo, arguments).equals("false")) {
            throw GitException.fatal("Non-fast-forward commit does not make sense into an empty head");
        }
        List<RevCommit> heads = new Ancestry(repo)
                .independent(named.stream().map(MergeHead::commit).toList());
        if (heads.size() != 1) {
            throw GitException.fatal("Can merge only exactly one commit into empty head");
        }
        if (!Checkout.plumbing(repo, Map.of(), repo.files(heads.get(0)), true)) {
            throw GitException.fatal("read-tree failed");
        }
        repo.refs().update(Constants.HEAD, heads.get(0), "initial pull");
        return 0;
    }

    private static String upstream(Repo repo, @Nullable String branch) throws IOException {
        if (!repo.config().flag("merge.defaultToUpstream", true)) {
            throw GitException.fatal("No commit specified and merge.defaultToUpstream not set.");
        }
        if (branch == null) {
            throw GitException.fatal("No current branch.");
        }
        return Upstream.of(repo, branch)
                .orElseThrow(() -> GitException.fatal("No remote for the current branch."))
                .ref();
    }

    private static int resume(Repo repo, Arguments arguments) throws IOException {
        if (arguments.given().size() + arguments.operands().size() > 1) {
            throw GitException.usage("git merge --abort, --continue or --quit with arguments");
        }
        if (arguments.has("--quit")) {
            Autostash.ofMerge(repo).save();
            repo.delete("MERGE_HEAD", "MERGE_MSG", "MERGE_MODE", "AUTO_MERGE", "MERGE_RR");
            return 0;
        }
        boolean abort = arguments.has("--abort");
        if (!Operation.MERGE.inProgress(repo)) {
            throw GitException.fatal(
                    "There is no merge " + (abort ? "to abort" : "in progress") + " (MERGE_HEAD missing).");
        }
        if (!abort) {
            return new Subcommand(repo).run("commit");
        }
        Autostash autostash = Autostash.ofMerge(repo);
        ObjectId stash = autostash.take().orElse(null);
        int status = new Subcommand(repo).runHere("reset", "--merge");
        if (stash != null) {
            autostash.apply(stash);
        }
        return status;
    }
}
