package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The long format of {@code git status}.
 *
 * @param initial whether there is no commit to compare with
 */
public record LongStatus(Repo repo, Status status, Purpose purpose, boolean initial) {
    /** Who is asking. The wording differs a little. */
    public enum Purpose {
        STATUS,
        COMMIT,
        AMEND,
        TEMPLATE
    }

    /** The status of the whole repository, as a command prints it when it finds nothing to commit. */
    public static String of(Repo repo, Purpose purpose) throws IOException {
        return new LongStatus(repo, Status.of(repo), purpose, repo.head().isEmpty()).text(false);
    }

    public String text(boolean showIgnored) throws IOException {
        return text(showIgnored, "", Columns.NONE);
    }

    /** The last line under {@code --show-stash}. */
    public static String stashLine(int entries) {
        return entries == 0 ? "" : "Your stash currently has " + entries + (entries == 1 ? " entry\n" : " entries\n");
    }

    /** With patches, which come before the closing line. */
    public String text(boolean showIgnored, String patches, Columns columns) throws IOException {
        boolean commented = purpose != Purpose.TEMPLATE && repo.config().flag("status.displayCommentPrefix", false);
        if (commented
                && (!patches.isEmpty()
                        || columns.isActive()
                        || !status.untrackedListed()
                        || purpose == Purpose.AMEND)) {
            throw new UnsupportedException("status.displayCommentPrefix with these options");
        }
        Report report = new Report(purpose != Purpose.TEMPLATE && repo.context().advises("statusHints"));
        heading(report);
        new Progress(repo, status, report).describe();
        if (initial) {
            report.line("")
                    .line(purpose == Purpose.STATUS ? "No commits yet" : "Initial commit")
                    .line("");
        }
        if (!status.staged().isEmpty()) {
            changes(unstageHint(report.line("Changes to be committed:")), status.staged());
        }
        if (!status.conflicts().isEmpty()) {
            conflicts(report);
        }
        if (!status.unstaged().isEmpty()) {
            boolean deletion = status.unstaged().stream().anyMatch(change -> change.status() == 'D');
            report.line("Changes not staged for commit:")
                    .hint("use \"git add" + (deletion ? "/rm" : "") + " <file>...\" to update what will be committed")
                    .hint("use \"git restore <file>...\" to discard changes in working directory");
            changes(report, status.unstaged());
        }
        others(report, "Untracked", "add", status.untracked().files(), columns);
        others(report, "Ignored", "add -f", showIgnored ? status.untracked().ignored() : List.of(), columns);
        if (isCommittable() && !status.untrackedListed()) {
            report.line("Untracked files not listed", "use -u option to show untracked files");
        }
        String lists = report.text();
        verdict(report);
        return (commented ? Messages.commented(lists, Messages.commentPrefix(repo.config())) : lists)
                + patches
                + report.text().substring(lists.length())
                + (purpose != Purpose.STATUS && repo.config().flag("status.showStash", false)
                        ? stashLine(repo.refs().reflog(Constants.R_STASH).size())
                        : "");
    }

    private void heading(Report report) throws IOException {
        HeadState head = new HeadState(repo);
        String branch = repo.refs().currentBranch().orElse(null);
        if (branch != null) {
            report.line("On branch " + Refs.shorten(branch));
        } else if (Operation.REBASE.inProgress(repo)) {
            report.line((Operation.rebasesByPatches(repo) ? "" : "interactive ") + "rebase in progress; onto "
                    + head.namedIn(Operation.rebaseFile(repo, "onto")).orElse(""));
        } else {
            report.line(head.detachment().orElse("Not currently on any branch."));
        }
        String tracking = initial ? "" : head.tracking(purpose == Purpose.STATUS, status.countsCommits());
        if (!tracking.isEmpty()) {
            report.line(tracking);
        }
    }

    private Report unstageHint(Report report) throws IOException {
        if (Operation.MERGE.inProgress(repo) || Operation.CHERRY_PICK.inProgress(repo)) {
            return report;
        }
        return report.hint("use \"git "
                + (initial
                        ? "rm --cached"
                        : purpose == Purpose.AMEND ? "restore --source=HEAD^1 --staged" : "restore --staged")
                + " <file>...\" to unstage");
    }

    private void changes(Report report, List<Change> changes) throws IOException {
        for (Change change : changes) {
            String label = List.of("new file:", "deleted:", "modified:", "renamed:", "typechange:", "copied:")
                    .get("ADMRTC".indexOf(change.status()));
            report.line(String.format(
                    "\t%-12s%s%s",
                    label, change.isMoved() ? shown(change.oldPath()) + " -> " : "", shown(change.path())));
        }
        report.line("");
    }

    private void conflicts(Report report) throws IOException {
        Set<String> codes =
                status.conflicts().stream().map(Status.Conflict::code).collect(Collectors.toSet());
        unstageHint(report.line("Unmerged paths:"));
        if (codes.equals(Set.of("DD"))) {
            report.hint("use \"git rm <file>...\" to mark resolution");
        } else {
            report.hint(
                    codes.stream().anyMatch(code -> code.contains("D"))
                            ? "use \"git add/rm <file>...\" as appropriate to mark resolution"
                            : "use \"git add <file>...\" to mark resolution");
        }
        for (Status.Conflict conflict : status.conflicts()) {
            report.line(String.format("\t%-17s%s", conflict.label() + ":", shown(conflict.path())));
        }
        report.line("");
    }

    private void others(Report report, String kind, String command, List<String> paths, Columns columns)
            throws IOException {
        if (!paths.isEmpty()) {
            report.line(kind + " files:")
                    .hint("use \"git " + command + " <file>...\" to include in what will be committed");
            List<String> names = new ArrayList<>();
            for (String path : paths) {
                names.add(shown(path));
            }
            columns.rows(names, 1, 1).forEach(row -> report.line("\t" + row));
            report.line("");
        }
    }

    private boolean isCommittable() throws IOException {
        return !status.staged().isEmpty()
                || (Operation.MERGE.inProgress(repo) && status.conflicts().isEmpty());
    }

    private void verdict(Report report) throws IOException {
        if (isCommittable()) {
            return;
        } else if (purpose == Purpose.AMEND) {
            report.line("No changes");
        } else if (purpose == Purpose.TEMPLATE) {
            return;
        } else if (!status.unstaged().isEmpty() || !status.conflicts().isEmpty()) {
            report.line("no changes added to commit", "use \"git add\" and/or \"git commit -a\"");
        } else if (!status.untracked().files().isEmpty()) {
            report.line("nothing added to commit but untracked files present", "use \"git add\" to track");
        } else if (initial) {
            report.line("nothing to commit", "create/copy files and use \"git add\" to track");
        } else if (!status.untrackedListed()) {
            report.line("nothing to commit", "use -u to show untracked files");
        } else {
            report.line("nothing to commit, working tree clean");
        }
    }

    private String shown(String path) throws IOException {
        return repo.quote(Status.displayed(repo, path));
    }
}
