package org.manwright.internal.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Context;

/** The names of Git's own commands, whether or not they are implemented here, and the answer to any other name. */
final class KnownCommands {
    private static final Set<String> COMMON = names(
            "add backfill bisect branch clone commit diff fetch grep init log merge mv pull push rebase reset restore rm show status switch tag");
    private static final Set<String> OTHERS = names("""
am annotate apply archimport archive blame bugreport bundle cat-file check-attr check-ignore check-mailmap
check-ref-format checkout checkout-index cherry cherry-pick citool clean column commit-graph commit-tree config
count-objects credential credential-cache credential-store cvsexportcommit cvsimport cvsserver daemon describe
diagnose diff-files diff-index diff-pairs diff-tree difftool fast-export fast-import fetch-pack filter-branch
fmt-merge-msg for-each-ref for-each-repo format-patch format-rev fsck fsck-objects gc get-tar-commit-id gui
hash-object help history hook http-backend http-fetch http-push imap-send index-pack init-db instaweb
interpret-trailers last-modified ls-files ls-remote ls-tree mailinfo mailsplit maintenance merge-base merge-file
merge-index merge-octopus merge-one-file merge-ours merge-recursive merge-resolve merge-subtree merge-tree
mergetool mktag mktree multi-pack-index name-rev notes p4 pack-objects pack-redundant pack-refs patch-id pickaxe remote-ext remote-fd remote-ftp remote-ftps remote-http remote-https prune
prune-packed quiltimport range-diff read-tree receive-pack reflog refs remote repack replace replay repo
request-pull rerere rev-list rev-parse revert send-email send-pack shell shortlog show-branch show-index
show-ref sparse-checkout stage stash stripspace submodule subtree svn symbolic-ref unpack-file unpack-objects
update-index update-ref update-server-info upload-archive upload-pack url-parse var verify-commit verify-pack
verify-tag version web--browse whatchanged worktree write-tree
""");
    /** These come in packages of their own, so a plain installation does not suggest them. */
    private static final Set<String> SEPARATE =
            names("archimport citool cvsexportcommit cvsimport cvsserver gui p4 send-email svn");

    private static final int FARTHEST = 5;

    private KnownCommands() {}

    private static Set<String> names(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    static boolean contains(String name) {
        return COMMON.contains(name) || OTHERS.contains(name);
    }

    /**
     * The command that {@code help.autoCorrect} runs for a mistyped one. Otherwise this dies, suggesting the common
     * commands that start with the name, and then the nearest of all others.
     */
    static String correct(String name, Context context) throws IOException {
        Configuration config = context.config();
        String mode = config.get("help.autoCorrect").orElse("show");
        String refusal = "git: '" + name + "' is not a git command. See 'git --help'.";
        if (mode.matches("never|prompt")) {
            throw new GitException(1, refusal);
        }
        Set<String> candidates = new TreeSet<>(OTHERS);
        candidates.addAll(COMMON);
        candidates.removeAll(SEPARATE);
        config.settings().stream()
                .map(Setting::key)
                .filter(key -> key.startsWith("alias."))
                .forEach(key -> candidates.add(key.substring("alias.".length())));
        List<String> similar = new ArrayList<>(COMMON.stream()
                .filter(common -> common.startsWith(name))
                .sorted()
                .toList());
        similar.forEach(candidates::remove);
        int best = candidates.stream()
                .mapToInt(candidate -> distance(name, candidate))
                .min()
                .orElseThrow();
        candidates.stream()
                .filter(candidate -> distance(name, candidate) == best)
                .forEach(similar::add);
        if (similar.size() == 1 && best <= FARTHEST && !mode.matches("show|0|false|no|off")) {
            boolean waits = mode.matches("\\d{1,6}") && !mode.equals("1");
            context.console()
                    .report("WARNING: You called a Git command named '" + name + "', which does not exist.\nContinuing "
                            + (waits
                                    ? "in " + Integer.parseInt(mode) / 10.0 + " seconds, assuming"
                                    : "under the assumption")
                            + " that you meant '" + similar.get(0) + "'.");
            return similar.get(0);
        }
        String advice = "\n\nThe most similar command" + (similar.size() == 1 ? " is" : "s are") + "\n\t"
                + String.join("\n\t", similar);
        throw new GitException(1, refusal + (best <= FARTHEST ? advice : ""));
    }

    /** An edit distance in which a swap is free, a missing letter costs 1, a wrong one 2 and an extra one 3. */
    private static int distance(String typed, String command) {
        int[][] cost = new int[typed.length() + 1][command.length() + 1];
        for (int row = 0; row <= typed.length(); row++) {
            for (int column = 0; column <= command.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = 3 * row + column;
                    continue;
                }
                int least = cost[row - 1][column - 1] + (typed.charAt(row - 1) == command.charAt(column - 1) ? 0 : 2);
                if (row > 1
                        && column > 1
                        && typed.charAt(row - 2) == command.charAt(column - 1)
                        && typed.charAt(row - 1) == command.charAt(column - 2)) {
                    least = Math.min(least, cost[row - 2][column - 2]);
                }
                cost[row][column] = Math.min(least, Math.min(cost[row - 1][column] + 3, cost[row][column - 1] + 1));
            }
        }
        return cost[typed.length()][command.length()];
    }
}
