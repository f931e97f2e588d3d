package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.diff.Hunks;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.History;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.revision.ShownNotes;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Pairs the commits of two versions of a series, oldest first, as git-range-diff(1) describes. */
record RangeDiff(Repo repo, List<RevCommit> before, List<RevCommit> after) {
    static final int USUAL_FACTOR = 60;
    static final int MAILED_FACTOR = 999;
    private static final int FORBIDDEN = 1 << 16;
    private static final Pattern HEADING = Pattern.compile(" ## (.*) ##|.?@@ (.*)");

    /** A commit in words: its author and message, and its changes without line numbers. */
    private record Patch(String about, String changes) {
        String whole() {
            return about + (changes.isEmpty() ? "" : "\n") + changes;
        }

        /** What pairing goes by: the changes, or the words of a commit that changes nothing. */
        String substance() {
            return changes.isEmpty() ? about : changes;
        }
    }

    static List<RevCommit> commits(Repo repo, String range) throws IOException {
        Arguments walk = OptionParser.parse(
                "range-diff", History.OPTIONS, List.of("--no-merges", "--reverse", "--date-order", range, "--"));
        return new History(repo, walk, Selection.parse(repo, walk)).commits();
    }

    String format(Arguments arguments, int usualFactor) throws IOException {
        repo.config().allowOnly("diff", List.of("tool", "guitool", "colorMoved", "colorMovedWS", "wsErrorHighlight"));
        ShownNotes notes = ShownNotes.of(repo, arguments, usualFactor == USUAL_FACTOR);
        List<Patch> old = patches(before, notes);
        List<Patch> fresh = patches(after, notes);
        List<Integer> partners = pair(old, fresh, arguments.number("--creation-factor", usualFactor));
        StringBuilder text = new StringBuilder();
        int left = 0;
        for (int right = 0; right <= after.size(); right++) {
            for (; left < before.size() && partners.indexOf(left) < right; left++) {
                text.append(partners.contains(left) || arguments.has("--right-only") ? "" : heading(left, '<', -1));
            }
            int partner = right < after.size() ? partners.get(right) : -1;
            if (partner >= 0) {
                String changes = compare(
                        old.get(partner).whole(),
                        fresh.get(right).whole(),
                        arguments.declares("--left-only") ? arguments.number("--unified", 3) : 3);
                text.append(heading(partner, changes.isEmpty() ? '=' : '!', right))
                        .append(arguments.has("--no-patch") ? "" : changes.indent(4));
            } else if (right < after.size() && !arguments.has("--left-only")) {
                text.append(heading(-1, '>', right));
            }
        }
        return text.toString();
    }

    private String heading(int left, char sign, int right) throws IOException {
        RevCommit shown = left < 0 ? after.get(right) : before.get(left);
        return side(before, left, shown) + " " + sign + " " + side(after, right, shown) + " " + Messages.subject(shown)
                + "\n";
    }

    private String side(List<RevCommit> commits, int index, RevCommit shown) throws IOException {
        int width = String.valueOf(1 + Math.max(before.size(), after.size())).length();
        return String.format("%" + width + "s:  ", index < 0 ? "-" : index + 1)
                + (index < 0 ? "-".repeat(repo.abbreviate(shown).length()) : repo.abbreviate(commits.get(index)));
    }

    /** For each new patch, the index of the old one that it stands for, or -1. Equal changes pair off first. */
    private List<Integer> pair(List<Patch> old, List<Patch> fresh, int factor) {
        List<Integer> twins = new ArrayList<>();
        for (Patch patch : fresh) {
            twins.add(IntStream.range(0, old.size())
                    .filter(at -> !twins.contains(at) && old.get(at).substance().equals(patch.substance()))
                    .max()
                    .orElse(-1));
        }
        int size = old.size() + fresh.size();
        long[][] costs = new long[size][size];
        for (int right = 0; right < size; right++) {
            repo.context().checkDeadline();
            for (int left = 0; left < size; left++) {
                boolean hasOld = left < old.size();
                boolean hasNew = right < fresh.size();
                if ((hasOld && twins.contains(left)) || (hasNew && twins.get(right) >= 0)) {
                    costs[right][left] = hasNew && twins.get(right) == left ? 0 : FORBIDDEN;
                } else if (hasOld && hasNew) {
                    costs[right][left] = compare(
                                    old.get(left).substance(), fresh.get(right).substance(), 3)
                            .lines()
                            .count();
                } else if (hasOld || hasNew) {
                    costs[right][left] = (hasOld ? old.get(left) : fresh.get(right))
                                    .changes
                                    .lines()
                                    .count()
                            * factor
                            / 100;
                }
            }
        }
        return new Assignment(costs)
                .columns().stream()
                        .limit(fresh.size())
                        .map(left -> left < old.size() ? left : -1)
                        .toList();
    }

    private List<Patch> patches(List<RevCommit> commits, ShownNotes notes) throws IOException {
        DiffOptions options = DiffOptions.fixed("-p", "-M");
        List<Patch> patches = new ArrayList<>();
        for (RevCommit commit : commits) {
            StringJoiner files = new StringJoiner("\n");
            for (Change change : options.refine(repo, Changes.of(repo, commit, Pathspec.ALL))) {
                String patch = new DiffPrinter(repo, options).format(List.of(change));
                String body = Pattern.compile("(?m)^@@ .*? @@(.*)")
                        .matcher(patch.replaceFirst("(?s)^.*?(\n(?=@@ |Binary files )|\\z)", ""))
                        .replaceAll(hunk -> Matcher.quoteReplacement(
                                "@@" + (hunk.group(1).isEmpty() ? "" : " " + change.path() + ":" + hunk.group(1))));
                files.add(" ## " + title(change) + " ##\n"
                        + body.replaceAll("(?m)^\\\\ ", " \\\\ ")
                                .replaceFirst("^Binary files (a/)?(.*) and (b/)?", " Binary files $2 and "));
            }
            String message = commit.getFullMessage()
                    .strip()
                    .lines()
                    .map(line -> ("    " + line).stripTrailing() + "\n")
                    .collect(Collectors.joining());
            if (message.contains("\t")) {
                throw new UnsupportedException("a range diff of a message with tabs");
            }
            patches.add(new Patch(
                    " ## Metadata ##\nAuthor: " + Pretty.expand(repo, commit, "%aN <%aE>")
                            + "\n\n ## Commit message ##\n" + message
                            + notes.headed(commit)
                                    .replaceAll("(?m)^(Notes.*):$", "\n ## $1 ##")
                                    .replaceAll("(?m)[ \t]+$", ""),
                    files.toString()));
        }
        return patches;
    }

    private static String title(Change change) {
        if (!change.before().exists() || !change.after().exists()) {
            return change.path() + (change.after().exists() ? " (new)" : " (deleted)");
        }
        return (change.isMoved() ? change.oldPath() + " => " : "")
                + change.path()
                + (change.before().mode() == change.after().mode()
                        ? ""
                        : " (mode change " + change.before().octalMode() + " => "
                                + change.after().octalMode() + ")");
    }

    /** A diff whose hunks are headed by the part of the patch that they are in. */
    private static String compare(String one, String another, int context) {
        DiffOptions options = DiffOptions.fixed("-U" + context);
        RawText first = new RawText(one.getBytes(UTF_8));
        RawText second = new RawText(another.getBytes(UTF_8));
        StringBuilder text = new StringBuilder();
        for (List<Edit> hunk : new Hunks(first, second, options)
                .group(options.algorithm().diff(options.comparator(), first, second))) {
            int at = Math.max(0, hunk.get(0).getBeginA() - context);
            text.append("@@"
                    + IntStream.range(0, at)
                            .mapToObj(line -> HEADING.matcher(first.getString(line)))
                            .filter(Matcher::matches)
                            .map(heading -> " " + Objects.requireNonNullElse(heading.group(1), heading.group(2)))
                            .reduce("", (earlier, later) -> later)
                    + "\n");
            for (Edit edit : hunk) {
                text.append(lines(' ', first, at, edit.getBeginA())
                        + lines('-', first, edit.getBeginA(), edit.getEndA())
                        + lines('+', second, edit.getBeginB(), edit.getEndB()));
                at = edit.getEndA();
            }
            text.append(lines(' ', first, at, Math.min(first.size(), at + context)));
        }
        return text.toString();
    }

    private static String lines(char sign, RawText text, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(line -> sign + text.getString(line) + "\n")
                .collect(Collectors.joining());
    }
}
