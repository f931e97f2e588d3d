package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.VersionOrder;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The branches, or the reflog entries, to which {@code git show-branch} gives a column each. */
record BranchColumns(Repo repo, Arguments arguments) {
    private static final int MOST = 26;

    /** A column, with the text for the heading. */
    record Column(String name, RevCommit tip, String title, Set<RevCommit> history) {}

    List<Column> all() throws IOException {
        List<Column> columns = new ArrayList<>();
        if (arguments.has("--reflog")) {
            addReflog(columns);
        } else {
            for (String name : names()) {
                RevCommit tip = new Revisions(repo)
                        .commit(name)
                        .orElseThrow(() -> GitException.fatal("bad sha1 reference " + name));
                columns.add(column(name, tip, subject(tip)));
            }
        }
        if (columns.size() > MOST) {
            throw new UnsupportedException("git show-branch with more than " + MOST + " columns");
        }
        return columns;
    }

    static String subject(RevCommit commit) {
        return Messages.subject(commit).replaceFirst("^\\[PATCH] ", "");
    }

    private Column column(String name, RevCommit tip, String title) throws IOException {
        return new Column(name, tip, title, new HashSet<>(new Ancestry(repo).range(List.of(tip), List.of())));
    }

    private Set<String> names() throws IOException {
        List<String> refs = repo.refs().list(Constants.R_REFS).keySet().stream()
                .sorted(new VersionOrder(List.of()))
                .toList();
        Set<String> names = new LinkedHashSet<>();
        for (String word : arguments.operands()) {
            if (!Pathspec.hasWildcard(word)) {
                names.add(word);
                continue;
            }
            Pattern tail = Patterns.glob("**/" + word, true, false);
            List<String> found = refs.stream()
                    .filter(tail.asMatchPredicate())
                    .map(ref -> ref.replaceFirst("^refs/(heads/|(?=tags/))", ""))
                    .sorted(new VersionOrder(List.of()))
                    .toList();
            if (!names.addAll(found)) {
                repo.console().error("no matching refs with " + word);
            }
        }
        boolean local = arguments.has("--all")
                || (!arguments.has("--remotes") && arguments.operands().size() <= (arguments.has("--topics") ? 1 : 0));
        for (String ref : refs) {
            if (ref.startsWith(Constants.R_HEADS)
                    ? local
                    : ref.startsWith(Constants.R_REMOTES) && arguments.hasAny("--all", "--remotes")) {
                names.add(Refs.shorten(ref));
            }
        }
        if (arguments.has("--current") && repo.head().isPresent()) {
            names.add(Refs.shorten(repo.refs().leaf(Constants.HEAD)));
        }
        return names;
    }

    private void addReflog(List<Column> columns) throws IOException {
        Matcher span = Pattern.compile("([1-9]\\d?)?(?:,(\\d{1,6}))?")
                .matcher(arguments.value("--reflog").orElse(""));
        if (arguments.operands().size() > 1) {
            throw GitException.fatal("--reflog option needs one branch name");
        }
        String name = arguments.operand(0).orElse(repo.refs().leaf(Constants.HEAD));
        String ref = new RefNames(repo).expand(name).orElseThrow(() -> GitException.fatal("no such ref " + name));
        if (!span.matches()
                || arguments.hasAny("--all", "--remotes", "--current", "--more", "--merge-base", "--independent")) {
            throw new UnsupportedException("git " + arguments.line());
        }
        List<ReflogEntry> log = repo.refs().reflog(repo.refs().leaf(ref));
        int first = Integer.parseInt(Objects.requireNonNullElse(span.group(2), "0"));
        int end = Math.min(log.size(), first + Integer.parseInt(Objects.requireNonNullElse(span.group(1), "4")));
        for (int index = first; index < end; index++) {
            ReflogEntry entry = log.get(index);
            columns.add(column(
                    name + "@{" + index + "}",
                    repo.commit(entry.after()),
                    "(" + new Dates(repo.context()).format(entry.who(), "relative") + ") "
                            + (entry.message().isEmpty() ? "(none)" : entry.message())));
        }
    }
}
