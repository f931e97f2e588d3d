package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.shell.process.UnsupportedException;

/** The actions of {@code git branch} that change something. */
record BranchEditing(Repo repo, Arguments arguments) {
    void create() throws IOException {
        if (arguments.hasAny("-a", "-r")) {
            throw GitException.usage("git branch -a or -r with a name");
        }
        Branches branches = new Branches(repo);
        String branch = arguments.operandsBetween(1, 2).get(0);
        branches.checkNew(branch, arguments.has("-f"));
        branches.checkMovable(branch);
        branches.create(
                branch,
                arguments.operand(1).orElse(Refs.shorten(repo.refs().leaf(Constants.HEAD))),
                Branches.Tracking.of(arguments),
                arguments.has("-q"));
    }

    int delete() throws IOException {
        if (arguments.operands().isEmpty()) {
            throw GitException.fatal("branch name required");
        }
        int status = 0;
        List<String> doomed = new ArrayList<>();
        for (String word : arguments.operands()) {
            String branch = new RefNames(repo).interpret(word);
            String objection = objection(branch);
            if (objection.isEmpty()) {
                doomed.add(branch);
            } else {
                repo.console().error(objection);
                status = 1;
            }
        }
        for (String branch : new LinkedHashSet<>(doomed)) {
            String was = repo.refs()
                    .target(ref(branch))
                    .orElse(repo.abbreviate(repo.refs().resolve(ref(branch)).orElseThrow()));
            repo.refs().delete(ref(branch));
            if (!arguments.has("-r")) {
                repo.configFile().removeSection("branch." + branch);
            }
            if (!arguments.has("-q")) {
                repo.console().println("Deleted " + kind() + branch + " (was " + was + ").");
            }
        }
        return status;
    }

    private String ref(String branch) {
        return (arguments.has("-r") ? Constants.R_REMOTES : Constants.R_HEADS) + branch;
    }

    private String kind() {
        return arguments.has("-r") ? "remote-tracking branch " : "branch ";
    }

    /** Why a branch may not be deleted, or nothing. */
    private String objection(String branch) throws IOException {
        if (repo.hasWorkTree()
                && (repo.refs().leaf(Constants.HEAD).equals(ref(branch))
                        || repo.read("rebase-merge/head-name")
                                .orElse("")
                                .strip()
                                .equals(ref(branch)))) {
            return "cannot delete branch '" + branch + "' used by worktree at '" + repo.top() + "'";
        }
        ObjectId tip = repo.refs().resolve(ref(branch)).orElse(null);
        if (tip == null) {
            return kind() + "'" + branch + "' not found"
                    + (repo.refs().exists(Constants.R_REMOTES + branch) ? ".\nDid you forget --remote?" : "");
        }
        if (arguments.hasAny("-D", "-f", "-r")) {
            return "";
        }
        String upstream = Upstream.of(repo, branch).map(Upstream::ref).orElse(Constants.HEAD);
        boolean inHead = isMergedInto(tip, Constants.HEAD);
        boolean merged = repo.refs().exists(upstream) ? isMergedInto(tip, upstream) : inHead;
        if (merged != inHead) {
            repo.console()
                    .warning(
                            merged
                                    ? "deleting branch '" + branch + "' that has been merged to\n         '" + upstream
                                            + "', but not yet merged to HEAD"
                                    : "not deleting branch '" + branch + "' that is not yet merged to\n         '"
                                            + upstream + "', even though it is merged to HEAD");
        }
        return merged ? "" : "the branch '" + branch + "' is not fully merged";
    }

    private boolean isMergedInto(ObjectId tip, String ref) throws IOException {
        ObjectId other = repo.refs().resolve(ref).orElse(null);
        return other != null && new Ancestry(repo).isAncestor(tip, other);
    }

    void renameOrCopy() throws IOException {
        if (arguments.operands().isEmpty()) {
            throw GitException.fatal("branch name required");
        }
        List<String> names = arguments.operandsBetween(1, 2);
        boolean copy = arguments.hasAny("-c", "-C");
        String from = names.size() == 2 ? new RefNames(repo).interpret(names.get(0)) : current();
        String to = names.get(names.size() - 1);
        Branches branches = new Branches(repo);
        boolean current = branches.isCurrent(from);
        ObjectId tip = repo.refs().resolve(Constants.R_HEADS + from).orElse(null);
        if (tip == null && (copy || !current)) {
            throw GitException.fatal(
                    current ? "no commit on branch '" + from + "' yet" : "no branch named '" + from + "'");
        }
        branches.checkNew(to, from.equals(to) || arguments.hasAny("-M", "-C", "-f"));
        if (!from.equals(to)) {
            branches.checkMovable(to);
        }
        String message = "Branch: " + (copy ? "copied " : "renamed ") + Constants.R_HEADS + from + " to "
                + Constants.R_HEADS + to;
        if (tip != null) {
            List<ReflogEntry> log = repo.refs().reflog(Constants.R_HEADS + from);
            if (!copy) {
                repo.refs().delete(Constants.R_HEADS + from);
            }
            repo.refs().write(Constants.R_HEADS + to, tip.name());
            if (!log.isEmpty()) {
                repo.refs().writeReflog(Constants.R_HEADS + to, log);
            }
            repo.refs().log(Constants.R_HEADS + to, tip, tip, message);
            if (current && !copy) {
                repo.refs().log(Constants.HEAD, tip, ObjectId.zeroId(), message);
            }
        }
        if (current && !copy) {
            repo.refs().link(Constants.HEAD, Constants.R_HEADS + to, message);
        }
        if (copy) {
            copySettings(from, to);
        } else {
            repo.configFile().renameSection("branch." + from, "branch." + to);
        }
    }

    private void copySettings(String from, String to) throws IOException {
        String section = "branch." + from + ".";
        for (Setting setting : repo.configFile().settings("local")) {
            if (!from.equals(to) && setting.key().startsWith(section)) {
                repo.configFile().add("branch." + to + "." + setting.key().substring(section.length()), setting.text());
            }
        }
    }

    void setUpstream() throws IOException {
        String branch = named();
        String target = arguments.value("-u").orElse("");
        Branches branches = new Branches(repo);
        if (!branches.exists(branch)) {
            throw GitException.fatal(
                    branches.isCurrent(branch)
                            ? "no commit on branch '" + branch + "' yet"
                            : "branch '" + branch + "' does not exist");
        }
        if (new Revisions(repo).resolve(target).isEmpty()) {
            throw GitException.fatal("the requested upstream branch '" + target + "' does not exist");
        }
        branches.follow(
                branch,
                branches.upstreamAt(target).orElseThrow(() -> Branches.notABranch(target)),
                arguments.has("-q"));
    }

    void unsetUpstream() throws IOException {
        String branch = named();
        if (!repo.configFile().unset("branch." + branch + ".merge")) {
            throw GitException.fatal("branch '" + branch + "' has no upstream information");
        }
        repo.configFile().unset("branch." + branch + ".remote");
    }

    private String named() throws IOException {
        List<String> names = arguments.operandsBetween(0, 1);
        return names.isEmpty() || names.get(0).equals(Constants.HEAD)
                ? current()
                : new RefNames(repo).interpret(names.get(0));
    }

    private String current() throws IOException {
        return repo.refs()
                .currentBranch()
                .map(Refs::shorten)
                .orElseThrow(() -> new UnsupportedException("changing the current branch while HEAD is detached"));
    }
}
