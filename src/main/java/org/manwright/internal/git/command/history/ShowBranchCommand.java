package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git show-branch}. */
final class ShowBranchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-a|--all -r|--remotes --current --more[=] --list --name --sha1-name --sparse --topics --topo-order --date-order --merge-base --independent !--reflog !--color");

    private record Branch(String name, RevCommit tip, Set<RevCommit> history) {}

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
        List<Branch> branches = branches(repo, arguments);
        if (branches.isEmpty()) {
            throw new GitException(0, "No revs to be shown.");
        }
        List<RevCommit> tips = branches.stream().map(Branch::tip).toList();
        // Of two tips with the same date, the later one is listed first.
        List<String> order = new ArrayList<>(List.of(arguments.has("--date-order") ? "--date-order" : "--topo-order"));
        tips.stream().distinct().forEach(tip -> order.add(0, tip.name()));
        Arguments walk = OptionParser.parse(name(), History.OPTIONS, order);
        List<RevCommit> commits = new History(repo, walk, Selection.parse(repo, walk)).commits();
        Predicate<RevCommit> common = commit -> branches.stream().allMatch(branch -> branch.history.contains(commit));
        if (arguments.hasAny("--merge-base", "--independent")) {
            List<RevCommit> found = new Ancestry(repo)
                    .independent(
                            arguments.has("--independent")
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
        int more = arguments.has("--list") ? -1 : arguments.number("--more", arguments.has("--more") ? 1 : 0);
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
                            && branches.get(0).history.contains(commit))) {
                continue;
            }
            String name = arguments.has("--sha1-name") ? repo.abbreviate(commit) : names.get(commit);
            repo.console().println(signs + (arguments.flag("--name", true) ? "[" + name + "] " : "") + subject(commit));
            if (pastFork && --more < 0) {
                break;
            }
        }
        return 0;
    }

    private static List<Branch> branches(Repo repo, Arguments arguments) throws IOException {
        Set<String> names = new LinkedHashSet<>(arguments.operands());
        boolean local = arguments.has("--all")
                || (!arguments.has("--remotes") && names.size() <= (arguments.has("--topics") ? 1 : 0));
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            if (ref.startsWith(Constants.R_HEADS)
                    ? local
                    : ref.startsWith(Constants.R_REMOTES) && arguments.hasAny("--all", "--remotes")) {
                names.add(Refs.shorten(ref));
            }
        }
        repo.refs()
                .currentBranch()
                .filter(ref -> arguments.has("--current"))
                .ifPresent(ref -> names.add(Refs.shorten(ref)));
        List<Branch> branches = new ArrayList<>();
        for (String name : names) {
            if (Pathspec.hasWildcard(name)
                    || (name.matches(".*\\D\\d\\d.*") && !arguments.operands().contains(name))) {
                throw new UnsupportedException("git show-branch's order for " + name);
            }
            RevCommit tip = new Revisions(repo)
                    .commit(name)
                    .orElseThrow(() -> GitException.fatal("bad sha1 reference " + name));
            branches.add(new Branch(name, tip, new HashSet<>(new Ancestry(repo).range(List.of(tip), List.of()))));
        }
        return branches;
    }

    private static boolean isCurrent(Repo repo, Branch branch) throws IOException {
        return Refs.shorten(repo.refs().leaf(Constants.HEAD)).equals(branch.name.replaceFirst("^(refs/)?heads/", ""));
    }

    private static void printHeads(Repo repo, List<Branch> branches, boolean listing) throws IOException {
        for (int column = 0; column < branches.size(); column++) {
            Branch branch = branches.get(column);
            repo.console()
                    .println(" ".repeat(listing ? 0 : column) + (isCurrent(repo, branch) ? "*" : listing ? " " : "!")
                            + " [" + branch.name + "] " + subject(branch.tip));
        }
        repo.console().print(listing ? "" : "-".repeat(branches.size()) + "\n");
    }

    private static String signs(Repo repo, List<Branch> branches, RevCommit commit) throws IOException {
        StringBuilder signs = new StringBuilder();
        for (Branch branch : branches) {
            signs.append(
                    !branch.history.contains(commit)
                            ? ' '
                            : commit.getParentCount() > 1 ? '-' : isCurrent(repo, branch) ? '*' : '+');
        }
        return signs.toString();
    }

    private static String subject(RevCommit commit) {
        return Messages.subject(commit).replaceFirst("^\\[PATCH] ", "");
    }

    /** Lines of first parents are named before the sides of merges. */
    private static Map<RevCommit, String> names(List<Branch> branches, List<RevCommit> commits) {
        Map<RevCommit, String> names = new HashMap<>();
        branches.forEach(branch -> names.putIfAbsent(branch.tip, branch.name));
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
