package org.manwright.internal.git.revision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The revisions, ranges and paths on a command line such as that of {@code log} or {@code diff}. */
public record Selection(List<Tip> tips, Pathspec paths, boolean named) {
    public static final Options OPTIONS = Options.exact(
            "--all --branches[=] --tags[=] --remotes[=] --glob= --exclude= --reflog --stdin --not --bisect --ignore-missing --single-worktree --end-of-options");
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\.\\.\\.?)(.*)");
    private static final Pattern PARENTS = Pattern.compile("(.+)\\^(@|!|-(?!0+$)\\d{0,3})");

    /**
     * One end of the selection. {@code A..B} gives A excluded and then B. {@code A...B} gives the merge bases excluded,
     * then A as the left side, then B.
     *
     * @param name as it was typed
     */
    public record Tip(String name, ObjectId id, boolean excluded, boolean left) {}

    /** Without {@code --}, the paths start at the first word that is no revision, and must exist. */
    public static Selection parse(Repo repo, Arguments arguments) throws IOException {
        return parse(repo, arguments, option -> false);
    }

    /** Takes a test for the options that the command reads by itself. Only those may follow a path. */
    public static Selection parse(Repo repo, Arguments arguments, Predicate<Arguments.Given> own) throws IOException {
        List<Tip> tips = new ArrayList<>();
        List<String> words = arguments.beforeDashes();
        List<String> paths = new ArrayList<>();
        List<String> excludes = new ArrayList<>();
        boolean negated = false;
        boolean named = false;
        for (int position = 0; position <= words.size(); position++) {
            for (Arguments.Given option : arguments.given()) {
                if (option.position() == position && !paths.isEmpty() && !own.test(option)) {
                    throw misplaced(option.word());
                } else if (option.position() == position && option.is("--not")) {
                    negated = !negated;
                } else if (option.position() == position && option.is("--exclude")) {
                    excludes.add(option.valueOr(""));
                } else if (option.position() == position
                        && option.name().matches("--(all|branches|tags|remotes|glob|reflog|stdin|bisect)")) {
                    tips.addAll(ofOption(repo, option, excludes, negated));
                    excludes.clear();
                    named = true;
                }
            }
            if (position < words.size()) {
                String word = words.get(position);
                List<Tip> found = paths.isEmpty()
                        ? tips(repo, word.equals("..") && arguments.hasDashes() ? "HEAD.." : word, negated)
                                .orElse(null)
                        : null;
                if (found == null && paths.isEmpty() && arguments.has("--ignore-missing")) {
                    named = true;
                    continue;
                }
                checkWord(repo, word, found != null, arguments.hasDashes(), paths.isEmpty());
                if (found == null) {
                    paths.add(word);
                } else {
                    tips.addAll(found);
                    named = true;
                }
            }
        }
        paths.addAll(arguments.afterDashes());
        return new Selection(tips, Pathspec.parse(repo, paths), named);
    }

    private static GitException misplaced(String option) {
        return GitException.fatal("option '" + option + "' must come before non-option arguments");
    }

    private static void checkWord(Repo repo, String word, boolean revision, boolean dashes, boolean first)
            throws IOException {
        if (!revision && (dashes || word.startsWith("^"))) {
            throw GitException.fatal("bad revision '" + word + "'");
        }
        if (revision) {
            checkRevision(repo, word, dashes);
        } else {
            checkPath(repo, word, first);
        }
    }

    /** Dies if a revision could be a path as well, with no {@code --} to tell. */
    public static void checkRevision(Repo repo, String word, boolean dashes) throws IOException {
        if (!dashes && isFile(repo, word)) {
            throw Revisions.ambiguous(word, "both revision and filename");
        }
    }

    private static boolean isFile(Repo repo, String word) throws IOException {
        return repo.hasWorkTree()
                && !word.isEmpty()
                && repo.context()
                        .exists(
                                word.startsWith(":/")
                                        ? Disk.join(repo.top(), word.substring(2))
                                        : word.replaceFirst("^:[!^]", ""));
    }

    /** Dies unless a word can be a path without {@code --} before it. The first such word might have been meant as a revision. */
    public static void checkPath(Repo repo, String word, boolean first) throws IOException {
        if (word.startsWith("-")) {
            throw misplaced(word);
        }
        if (!isFile(repo, word) && !Pathspec.hasWildcard(word) && !word.startsWith(":(")) {
            if (first && word.matches(":(\\P{Alnum}.*)?")) {
                // A colon before punctuation may be the magic of a pathspec.
                throw Revisions.neither(word);
            }
            throw first
                    ? Revisions.reporting(repo).unknown(word)
                    : GitException.fatal(
                            word
                                    + ": no such path in the working tree.\nUse 'git <command> -- <path>...' to specify paths that do not exist locally.");
        }
    }

    private static List<Tip> ofOption(Repo repo, Arguments.Given option, List<String> excludes, boolean negated)
            throws IOException {
        List<Tip> tips = new ArrayList<>();
        if (option.is("--stdin")) {
            for (String line : new String(repo.context().stdin().readAllBytes(), UTF_8)
                    .lines()
                    .takeWhile(text -> !text.isEmpty())
                    .toList()) {
                tips.addAll(tips(repo, line, false)
                        .orElseThrow(() -> new UnsupportedException("the line '" + line + "' for --stdin")));
            }
        } else if (option.is("--bisect")) {
            if (repo.read("BISECT_TERMS")
                    .filter(terms -> !terms.equals("bad\ngood\n"))
                    .isPresent()) {
                throw new UnsupportedException("--bisect with other terms");
            }
            repo.refs().list("refs/bisect/").forEach((ref, id) -> {
                if (!ref.startsWith("refs/bisect/skip")) {
                    tips.add(new Tip(ref, id, negated == ref.endsWith("/bad"), false));
                }
            });
        } else if (option.is("--reflog")) {
            for (String ref : Stream.concat(
                            Stream.of(Constants.HEAD), repo.refs().list(Constants.R_REFS).keySet().stream())
                    .toList()) {
                int first = tips.size();
                for (ReflogEntry entry : repo.refs().reflog(ref)) {
                    Stream.of(entry.after(), entry.before())
                            .filter(id -> !id.equals(ObjectId.zeroId()))
                            .forEach(id -> tips.add(first, new Tip("", id, negated, false)));
                }
            }
        } else {
            tips.addAll(refs(repo, option, excludes, negated));
            if (option.is("--all")) {
                repo.head().ifPresent(head -> tips.add(new Tip(Constants.HEAD, head, negated, false)));
            }
        }
        return tips;
    }

    /** The refs of an option such as {@code --all} or {@code --branches}, less those that match an excluded glob. */
    public static List<Tip> refs(Repo repo, Arguments.Given option, List<String> excludes, boolean negated)
            throws IOException {
        boolean whole = option.is("--all") || option.is("--glob");
        String folder = whole
                ? Constants.R_REFS
                : option.is("--branches")
                        ? Constants.R_HEADS
                        : Constants.R_REFS + option.name().substring(2) + "/";
        String glob = option.valueOr("*").replaceFirst(whole ? "^refs/" : "^", "");
        Pattern pattern = Patterns.glob(
                folder + (Pathspec.hasWildcard(glob) ? glob : glob.replaceFirst("/?$", "/*")), false, false);
        List<Tip> tips = new ArrayList<>();
        repo.refs().list(folder).forEach((ref, id) -> {
            String name = whole ? ref : ref.substring(folder.length());
            if (pattern.matcher(ref).matches()
                    && excludes.stream()
                            .noneMatch(exclude -> Patterns.glob(exclude, false, false)
                                    .matcher(name)
                                    .matches())) {
                tips.add(new Tip(name, id, negated, false));
            }
        });
        return tips;
    }

    /** The ends that one word stands for, if it is a revision or a range. */
    public static Optional<List<Tip>> tips(Repo repo, String word, boolean negated) throws IOException {
        return tips(Revisions.reporting(repo), word, negated);
    }

    public static Optional<List<Tip>> tips(Revisions revisions, String word, boolean negated) throws IOException {
        Repo repo = revisions.repo();
        Matcher range = RANGE.matcher(word);
        Optional<List<Tip>> ends =
                range.matches() && !word.equals("..") ? range(revisions, range, negated) : Optional.empty();
        if (ends.isPresent()) {
            return ends;
        }
        Matcher parents = PARENTS.matcher(word);
        if (parents.matches()) {
            ObjectId id = revisions.resolve(parents.group(1)).orElse(null);
            return id != null && repo.peel(id) instanceof RevCommit commit
                    ? parents(commit, new Tip(parents.group(1), id, negated, false), parents.group(2))
                    : Optional.empty();
        }
        String name = word.startsWith("^") ? word.substring(1) : word;
        ObjectId id = revisions.resolve(name).orElse(null);
        if (id != null && !repo.objects().has(id)) {
            throw GitException.fatal("bad object " + name);
        }
        return id == null
                ? Optional.empty()
                : Optional.of(List.of(new Tip(name, id, negated != word.startsWith("^"), false)));
    }

    private static Optional<List<Tip>> range(Revisions revisions, Matcher range, boolean negated) throws IOException {
        Repo repo = revisions.repo();
        String fromName = range.group(1).isEmpty() ? Constants.HEAD : range.group(1);
        String toName = range.group(3).isEmpty() ? Constants.HEAD : range.group(3);
        ObjectId from = revisions.resolve(fromName).orElse(null);
        ObjectId to = from == null ? null : revisions.resolve(toName).orElse(null);
        if (from == null || to == null) {
            return Optional.empty();
        }
        boolean symmetric = range.group(2).length() == 3;
        if (!repo.objects().has(from) || !repo.objects().has(to)) {
            throw GitException.fatal(
                    (symmetric ? "Invalid symmetric difference expression " : "Invalid revision range ")
                            + range.group());
        }
        List<Tip> tips = new ArrayList<>();
        if (symmetric) {
            new Ancestry(repo)
                    .mergeBases(from, to)
                    .forEach(base -> tips.add(new Tip(base.name(), base, !negated, false)));
        }
        tips.add(new Tip(fromName, from, symmetric == negated, symmetric));
        tips.add(new Tip(toName, to, negated, false));
        return Optional.of(tips);
    }

    private static Optional<List<Tip>> parents(RevCommit commit, Tip itself, String suffix) {
        int only = suffix.startsWith("-") ? suffix.length() == 1 ? 1 : Integer.parseInt(suffix.substring(1)) : 0;
        List<Tip> tips = new ArrayList<>();
        for (int number = 1; number <= commit.getParentCount(); number++) {
            if (only == 0 || only == number) {
                tips.add(new Tip(
                        itself.name + "^" + number,
                        commit.getParent(number - 1),
                        suffix.equals("@") == itself.excluded,
                        false));
            }
        }
        if (!suffix.equals("@")) {
            tips.add(itself);
        }
        return only > commit.getParentCount() ? Optional.empty() : Optional.of(tips);
    }

    /** This selection, or {@code HEAD} if no revision was named. On an unborn branch, the command dies. */
    public Selection orHead(Repo repo) throws IOException {
        if (named) {
            return this;
        }
        String branch = Refs.shorten(repo.refs().leaf(Constants.HEAD));
        RevCommit head = repo.head()
                .orElseThrow(
                        () -> GitException.fatal("your current branch '" + branch + "' does not have any commits yet"));
        return new Selection(List.of(new Tip(Constants.HEAD, head, false, false)), paths, true);
    }

    /** The commits at the tips that pass a test. Trees and blobs are left out. */
    public List<RevCommit> commits(Repo repo, Predicate<Tip> test) throws IOException {
        List<RevCommit> commits = new ArrayList<>();
        for (Tip tip : tips) {
            if (test.test(tip) && repo.peel(tip.id) instanceof RevCommit commit) {
                commits.add(commit);
            }
        }
        return commits;
    }
}
