package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.command.history.BranchColumns.Column;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git show-branch}. */
final class ShowBranchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-a|--all -r|--remotes --current --more[=] --list --name --sha1-name --sparse --topics --topo-order --date-order --merge-base --independent -g|--reflog[=] --color[=]");

    @Override
    public String name() {
        return "show-branch";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config().allowOnly("showBranch", List.of());
        List<Column> branches = new BranchColumns(repo, arguments).all();
        if (branches.isEmpty()) {
            throw new GitException(0, "No revs to be shown.");
        }
        if (arguments.has("--color")
                && arguments.value("--color").orElse("always").equals("always")) {
            throw new UnsupportedException("git show-branch --color");
        }
        if (arguments.hasAny("--list", "--more") && arguments.hasAny("--merge-base", "--independent")) {
            throw GitException.usage("git " + arguments.line());
        }
        List<RevCommit> tips = branches.stream().map(Column::tip).toList();
        // Of two tips with the same date, the later one is listed first.
        List<String> order = new ArrayList<>(List.of(arguments.has("--date-order") ? "--date-order" : "--topo-order"));
        tips.stream().distinct().forEach(tip -> order.add(0, tip.name()));
        Arguments walk = OptionParser.parse(name(), History.OPTIONS, order);
        List<RevCommit> commits = new History(repo, walk, Selection.parse(repo, walk)).commits();
        Predicate<RevCommit> common =
                commit -> branches.stream().allMatch(branch -> branch.history().contains(commit));
        if (arguments.hasAny("--merge-base", "--independent")) {
            List<RevCommit> found = new Ancestry(repo)
                    .independent(
                            !arguments.has("--merge-base")
                                    ? tips
                                    : commits.stream()
                                            .filter(common)
                                            .sorted(Comparator.comparingInt(RevCommit::getCommitTime)
                                                    .reversed())
                                            .toList());
            for (RevCommit commit : found) {
                repo.console().println(commit.name());
            }
            return found.isEmpty() ? 1 : 0;
        }
        int more = arguments
                        .last("--list", "--more")
                        .filter(use -> use.is("--list"))
                        .isPresent()
                ? -1
                : arguments.number("--more", arguments.has("--more") ? 1 : 0);
        if (branches.size() > 1 || more < 0) {
            printHeads(repo, branches, more < 0);
        }
        Map<RevCommit, String> names = names(branches, commits);
        if (more > 0
                && commits.stream().filter(common).count() > more + 1L
                && commits.stream().filter(common).limit(more).anyMatch(commit -> commit.getParentCount() > 1)) {
            throw new UnsupportedException("git show-branch --more that stops within the sides of a merge");
        }
        boolean pastFork = false;
        for (RevCommit commit : more < 0 ? List.<RevCommit>of() : commits) {
            pastFork |= common.test(commit);
            String signs = branches.size() > 1 ? signs(repo, branches, commit) + " " : "";
            boolean oneSided = commit.getParentCount() > 1 && signs.strip().length() == 1 && !tips.contains(commit);
            if ((oneSided && !arguments.has("--sparse"))
                    || (arguments.has("--topics")
                            && !common.test(commit)
                            && branches.get(0).history().contains(commit))) {
                continue;
            }
            String name = arguments.has("--sha1-name") ? repo.abbreviate(commit) : names.get(commit);
            repo.console()
                    .println(signs
                            + (arguments.flag("--name", true) ? "[" + name + "] " : "")
                            + BranchColumns.subject(commit));
            if (pastFork && --more < 0) {
                break;
            }
        }
        return 0;
    }

    private static boolean isCurrent(Repo repo, Column branch) throws IOException {
        return Refs.shorten(repo.refs().leaf(Constants.HEAD))
                .equals(branch.name().replaceFirst("^(refs/)?heads/", ""));
    }

    private static void printHeads(Repo repo, List<Column> branches, boolean listing) throws IOException {
        for (int column = 0; column < branches.size(); column++) {
            Column branch = branches.get(column);
            repo.console()
                    .println(" ".repeat(listing ? 0 : column) + (isCurrent(repo, branch) ? "*" : listing ? " " : "!")
                            + " [" + branch.name() + "] " + branch.title());
        }
        repo.console().print(listing ? "" : "-".repeat(branches.size()) + "\n");
    }

    private static String signs(Repo repo, List<Column> branches, RevCommit commit) throws IOException {
        StringBuilder signs = new StringBuilder();
        for (Column branch : branches) {
            signs.append(
                    !branch.history().contains(commit)
                            ? ' '
                            : commit.getParentCount() > 1 ? '-' : isCurrent(repo, branch) ? '*' : '+');
        }
        return signs.toString();
    }

    /** Lines of first parents are named before the sides of merges. */
    private static Map<RevCommit, String> names(List<Column> branches, List<RevCommit> commits) {
        Map<RevCommit, String> names = new HashMap<>();
        branches.forEach(branch -> names.putIfAbsent(branch.tip(), branch.name()));
        commits.stream().filter(Set.copyOf(names.keySet())::contains).forEach(tip -> nameFirstParents(tip, names));
        for (RevCommit commit : commits) {
            for (int number = 2; number <= commit.getParentCount(); number++) {
                if (names.putIfAbsent(commit.getParent(number - 1), names.get(commit) + "^" + number) == null) {
                    nameFirstParents(commit.getParent(number - 1), names);
                }
            }
        }
        return names;
    }

    private static void nameFirstParents(RevCommit start, Map<RevCommit, String> names) {
        int generation = 1;
        for (RevCommit commit = start;
                commit.getParentCount() > 0 && !names.containsKey(commit.getParent(0));
                commit = commit.getParent(0)) {
            names.put(commit.getParent(0), names.get(start) + (generation == 1 ? "^" : "~" + generation));
            generation++;
        }
    }
}
