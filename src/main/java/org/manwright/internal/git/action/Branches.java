package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.shell.process.UnsupportedException;

/** Makes branches and ties them to upstreams. Branches go by their short names. */
public record Branches(Repo repo) {
    /** Whether a new branch follows the branch it starts from. */
    public enum Tracking {
        DEFAULT,
        ALWAYS,
        INHERIT,
        NEVER;

        /** From {@code --track} and {@code --no-track}. */
        public static Tracking of(Arguments arguments) {
            if (!arguments.value("--track").orElse("direct").matches("direct|inherit")) {
                throw new GitException(129, "error: option `--track' expects \"direct\" or \"inherit\"");
            }
            return arguments
                    .last("--track")
                    .map(use -> use.negated() ? NEVER : use.valueOr("").equals("inherit") ? INHERIT : ALWAYS)
                    .orElse(DEFAULT);
        }
    }

    public boolean exists(String branch) throws IOException {
        return repo.refs().exists(Constants.R_HEADS + branch);
    }

    public boolean isCurrent(String branch) throws IOException {
        return repo.refs().leaf(Constants.HEAD).equals(Constants.R_HEADS + branch);
    }

    public static boolean isValidName(String branch) {
        return !branch.startsWith("-")
                && !branch.equals(Constants.HEAD)
                && Refs.isValidName(Constants.R_HEADS + branch);
    }

    /** Dies unless a branch may take this name. */
    public void checkNew(String branch, boolean force) throws IOException {
        if (!isValidName(branch)) {
            throw GitException.fatal("'" + branch + "' is not a valid branch name");
        }
        if (!force && exists(branch)) {
            throw GitException.fatal("a branch named '" + branch + "' already exists");
        }
    }

    public boolean isBeingRebased(String branch) throws IOException {
        return repo.read(Operation.rebaseFile(repo, "head-name"))
                .orElse("")
                .strip()
                .equals(Constants.R_HEADS + branch);
    }

    /** Whether a branch is checked out, or is to be moved by a stopped rebase. */
    public boolean isInUse(String branch) throws IOException {
        return repo.hasWorkTree()
                && (isCurrent(branch)
                        || isBeingRebased(branch)
                        || repo.read(Operation.rebaseFile(repo, "update-refs"))
                                .orElse("")
                                .lines()
                                .anyMatch((Constants.R_HEADS + branch)::equals));
    }

    /** Dies if a branch is checked out, and so may not be moved from under the working tree. */
    public void checkMovable(String branch) throws IOException {
        if (isInUse(branch) && exists(branch)) {
            throw GitException.fatal(
                    "cannot force update the branch '" + branch + "' used by worktree at '" + repo.top() + "'");
        }
    }

    /** Makes or resets a branch at a revision, as it was typed. */
    public void create(String branch, String start, Tracking tracking, boolean quiet) throws IOException {
        if (isKnown(start) && commitAt(start).isEmpty()) {
            Revisions.reporting(repo).commit(start);
            throw GitException.fatal("not a valid branch point: '" + start + "'");
        }
        RevCommit commit = commitAt(start)
                .orElseThrow(() -> GitException.fatal(
                        tracking == Tracking.ALWAYS
                                ? "the requested upstream branch '" + start + "' does not exist"
                                : "not a valid object name: '" + start + "'"));
        if (new RefNames(repo).candidates(start).size() > 1) {
            throw GitException.fatal("ambiguous object name: '" + start + "'");
        }
        Optional<Upstream> upstream = upstreamAt(start);
        if (tracking == Tracking.ALWAYS && upstream.isEmpty()) {
            throw notABranch(start);
        }
        repo.refs()
                .update(
                        Constants.R_HEADS + branch,
                        commit,
                        (exists(branch) ? "branch: Reset to " : "branch: Created from ") + start);
        String automatic = repo.config()
                .last("branch.autoSetupMerge")
                .map(setting -> setting.truth().map(String::valueOf).orElse(setting.text()))
                .orElse("true");
        if (!automatic.matches("true|false|always|simple|inherit")) {
            throw new UnsupportedException("branch.autoSetupMerge=" + automatic);
        }
        if (tracking == Tracking.INHERIT || (tracking == Tracking.DEFAULT && automatic.equals("inherit"))) {
            String model = upstream.map(Upstream::shortName).orElse(null);
            Upstream inherited = model == null ? null : Upstream.of(repo, model).orElse(null);
            if (inherited != null) {
                follow(branch, inherited, quiet);
            } else if (upstream.filter(found -> found.remote().equals(".")).isPresent()) {
                repo.console().warning("asked to inherit tracking from '" + model + "', but no remote is set");
            } else {
                throw new UnsupportedException("inheriting from " + start + ", which is no local branch");
            }
            return;
        }
        boolean remote = upstream.filter(found -> !found.remote().equals(".")).isPresent();
        boolean sameName = upstream.filter(found -> found.merge().equals(Constants.R_HEADS + branch))
                .isPresent();
        boolean byDefault = automatic.equals("always")
                || (remote && (automatic.equals("true") || (automatic.equals("simple") && sameName)));
        if (upstream.isPresent() && (tracking == Tracking.ALWAYS || (tracking == Tracking.DEFAULT && byDefault))) {
            follow(branch, upstream.get(), quiet);
        }
    }

    /** The upstream that a revision names, if it is a branch. */
    public Optional<Upstream> upstreamAt(String revision) throws IOException {
        String ref = new RefNames(repo).expand(revision).orElse(null);
        return ref == null
                ? Optional.empty()
                : Upstream.behind(repo, repo.refs().leaf(ref));
    }

    public static GitException notABranch(String start) {
        return GitException.fatal("cannot set up tracking information; starting point '" + start + "' is not a branch");
    }

    /** Sets a branch's upstream and says so. */
    public void follow(String branch, Upstream upstream, boolean quiet) throws IOException {
        boolean local = upstream.remote().equals(".");
        if (local && upstream.merge().equals(Constants.R_HEADS + branch)) {
            repo.console().warning("not setting branch '" + branch + "' as its own upstream");
            return;
        }
        boolean rebases = repo.config()
                .get("branch.autoSetupRebase")
                .orElse("never")
                .matches(local ? "always|local" : "always|remote");
        upstream.save(repo, branch);
        if (rebases) {
            repo.configFile().set("branch." + branch + ".rebase", "true");
        }
        if (!quiet) {
            repo.console()
                    .println("branch '" + branch + "' set up to track '" + (local ? "" : upstream.remote() + "/")
                            + Refs.shorten(upstream.merge()) + (rebases ? "' by rebasing." : "'."));
        }
    }

    /** The remote-tracking refs of the remotes that have a branch of this name, or just that of the default remote. */
    public List<String> onRemotes(String branch) throws IOException {
        List<String> refs = new ArrayList<>();
        for (String ref : repo.refs().list(Constants.R_REMOTES).keySet()) {
            Upstream upstream = Upstream.behind(repo, ref)
                    .filter(found -> found.merge().equals(Constants.R_HEADS + branch))
                    .orElse(null);
            if (upstream != null
                    && repo.config().get("checkout.defaultRemote").orElse("").equals(upstream.remote())) {
                return List.of(ref);
            }
            if (upstream != null) {
                refs.add(ref);
            }
        }
        return refs;
    }

    /** The one remote-tracking ref that a missing branch can be made from. */
    public static String onlyRemote(List<String> refs, String name) {
        if (refs.size() == 1) {
            return refs.get(0);
        }
        throw GitException.fatal(
                refs.isEmpty()
                        ? "invalid reference: " + name
                        : "'" + name + "' matched multiple (" + refs.size() + ") remote tracking branches");
    }

    /** The name that {@code --track origin/topic} gives a new branch. The option is the one that would name it outright. */
    public static String localNameOf(@Nullable String start, String option) {
        String remoteBranch = start == null ? "" : start.replaceFirst("^(refs/)?(remotes/)?", "");
        if (!remoteBranch.contains("/")) {
            throw GitException.fatal(
                    start == null ? "--track needs a branch name" : "missing branch name; try " + option);
        }
        return remoteBranch.substring(remoteBranch.indexOf('/') + 1);
    }

    /** What to switch to: {@code -} is the previous branch. */
    public String startPoint(String typed) throws IOException {

        return new RefNames(repo).interpret(typed.equals("-") ? "@{-1}" : typed);
    }

    /** Whether a starting point names an object. This look-up prints Git's warnings about it. */
    public boolean isKnown(String start) throws IOException {
        return (start.contains("...")
                        ? commitAt(start)
                        : Revisions.reporting(repo).resolve(start))
                .isPresent();
    }

    /** Dies if a known starting point is no commit. */
    public void requireCommit(@Nullable String start) throws IOException {
        if (start != null && commitAt(start).isEmpty()) {
            if (Revisions.quiet(repo).tree(start).isEmpty()) {
                throw new UnsupportedException("switching to " + start + ", which is no commit");
            }
            throw GitException.fatal("Cannot switch branch to a non-commit '" + start + "'");
        }
    }

    /** The commit to switch to. A branch wins over a tag of its name, and {@code A...B} is their one merge base. */
    public Optional<RevCommit> commitAt(String start) throws IOException {
        Revisions revisions = Revisions.quiet(repo);
        int dots = start.indexOf("...");
        if (dots < 0) {
            return revisions.commit(exists(start) ? Constants.R_HEADS + start : start);
        }
        Optional<RevCommit> left = revisions.commit(dots == 0 ? Constants.HEAD : start.substring(0, dots));
        Optional<RevCommit> right =
                revisions.commit(start.endsWith("...") ? Constants.HEAD : start.substring(dots + 3));
        List<RevCommit> bases =
                left.isEmpty() || right.isEmpty() ? List.of() : new Ancestry(repo).mergeBases(left.get(), right.get());
        return bases.size() == 1 ? Optional.of(bases.get(0)) : Optional.empty();
    }
}
