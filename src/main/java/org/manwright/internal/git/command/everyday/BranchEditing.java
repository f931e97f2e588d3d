package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Editor;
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
            throw GitException.fatal(
                    "the -a, and -r, options to 'git branch' do not take a branch name.\nDid you mean to use: -a|-r --list <pattern>?");
        }
        Branches branches = new Branches(repo);
        String branch = arguments.operandsBetween(1, 2).get(0);
        Branches.Tracking tracking = Branches.Tracking.of(arguments);
        branches.checkNew(branch, arguments.has("-f"));
        branches.checkMovable(branch);
        if (arguments.has("--create-reflog") && !repo.config().flag("core.logAllRefUpdates", repo.hasWorkTree())) {
            throw new UnsupportedException("git branch --create-reflog where no reflogs are kept");
        }
        branches.create(
                branch,
                arguments.operand(1).orElse(Refs.shorten(repo.refs().leaf(Constants.HEAD))),
                tracking,
                arguments.has("-q"));
    }

    int delete() throws IOException {
        if (arguments.operands().isEmpty()) {
            throw GitException.fatal("branch name required");
        }
        if (arguments.has("-a")) {
            throw GitException.fatal("cannot use -a with -d");
        }
        int status = 0;
        List<String> doomed = new ArrayList<>();
        for (String word : arguments.operands()) {
            String branch = word.equals("@") ? word : new RefNames(repo).interpret(word);
            String objection = objection(branch);
            if (objection.isEmpty()) {
                doomed.add(branch);
            } else {
                repo.console().error(objection);
                status = 1;
            }
        }
        if (Set.copyOf(doomed).size() < doomed.size()) {
            throw new UnsupportedException("deleting a branch twice in one command");
        }
        for (String branch : doomed) {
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
        if (ref(branch).startsWith(Constants.R_HEADS) && new Branches(repo).isInUse(branch)) {
            return "cannot delete branch '" + branch + "' used by worktree at '" + repo.top() + "'";
        }
        ObjectId tip = repo.refs().resolve(ref(branch)).orElse(null);
        if (tip == null) {
            return kind() + "'" + branch + "' not found"
                    + (repo.refs().exists(Constants.R_REMOTES + branch) ? ".\nDid you forget --remote?" : "");
        }
        if (arguments.hasAny("-D", "-f", "-r")
                || repo.refs().target(ref(branch)).isPresent()) {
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
        List<String> names = arguments.operands();
        boolean copy = arguments.hasAny("-c", "-C");
        if (names.size() > 2) {
            throw GitException.fatal(
                    copy ? "too many branches for a copy operation" : "too many arguments for a rename operation");
        }
        String verb = copy ? "copy" : "rename";
        String from = names.size() == 2
                ? new RefNames(repo).interpret(names.get(0))
                : current("cannot " + verb + " the current branch while not on any");
        if (!Branches.isValidName(from) && !repo.refs().exists(Constants.R_HEADS + from)) {
            throw GitException.fatal("invalid branch name: '" + from + "'");
        }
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
        if (repo.refs().currentBranch().isEmpty() && branches.isBeingRebased(from)) {
            throw GitException.fatal("branch " + Constants.R_HEADS + from + " is being rebased at " + repo.top());
        }
        checkRoom(Constants.R_HEADS + from, Constants.R_HEADS + to, verb);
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
            if (current && (!copy || from.equals(to))) {
                repo.refs().log(Constants.HEAD, tip, copy ? tip : ObjectId.zeroId(), message);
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

    private void checkRoom(String from, String to, String verb) throws IOException {
        String blocker = repo.refs().conflict(to).orElse(null);
        if (from.equals(blocker) && verb.equals("copy")) {
            throw new UnsupportedException("copying a branch into its own folder");
        }
        if (blocker != null && !blocker.equals(from)) {
            repo.console().error("'" + blocker + "' exists; cannot create '" + to + "'");
            throw GitException.fatal("branch " + verb + " failed");
        }
    }

    int editDescription() throws IOException {
        String branch =
                named("cannot edit description of more than one branch", "cannot give description to detached HEAD");
        Branches branches = new Branches(repo);
        if (!branches.exists(branch)) {
            throw GitException.error(
                    branches.isCurrent(branch)
                            ? "no commit on branch '" + branch + "' yet"
                            : "no branch named '" + branch + "'");
        }
        String key = "branch." + branch + ".description";
        String prefix = Messages.commentPrefix(repo.config());
        String old = repo.config().get(key).orElse("");
        repo.write(
                "EDIT_DESCRIPTION",
                (old.endsWith("\n") ? old : old + "\n")
                        + Messages.commented(
                                "Please edit the description for the branch\n  " + branch + "\nLines starting with '"
                                        + prefix + "' will be stripped.\n",
                                prefix));
        if (!new Editor(repo.context()).edit(repo.path("EDIT_DESCRIPTION"))) {
            return 1;
        }
        String text = Messages.clean(repo.read("EDIT_DESCRIPTION").orElse(""), prefix);
        if (text.isEmpty()) {
            repo.configFile().unset(key);
        } else {
            repo.configFile().set(key, text);
        }
        return 0;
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
        String target = arguments.value("-u").orElse("");
        String branch = named(
                "too many arguments to set new upstream",
                "could not set upstream of HEAD to " + target + " when it does not point to any branch");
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
        String branch = named(
                "too many arguments to unset upstream",
                "could not unset upstream of HEAD when it does not point to any branch");
        if (!repo.configFile().unset("branch." + branch + ".merge")) {
            throw GitException.fatal("branch '" + branch + "' has no upstream information");
        }
        repo.configFile().unset("branch." + branch + ".remote");
    }

    /** The one branch that was named, or else the current one. Takes the complaints. */
    private String named(String tooMany, String detached) throws IOException {
        List<String> names = arguments.operands();
        if (names.size() > 1) {
            throw GitException.fatal(tooMany);
        }
        return names.isEmpty() || names.get(0).equals(Constants.HEAD)
                ? current(detached)
                : new RefNames(repo).interpret(names.get(0));
    }

    private String current(String detached) throws IOException {
        return repo.refs().currentBranch().map(Refs::shorten).orElseThrow(() -> GitException.fatal(detached));
    }
}
