package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** The revisions, ranges and paths on a command line such as that of {@code log} or {@code diff}. */
public record Selection(List<Tip> tips, Pathspec paths, boolean named) {
    public static final Options OPTIONS = Options.exact("--all --branches[=] --tags[=] --remotes[=] --not");
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\.\\.\\.?)(.*)");
    private static final Pattern PARENTS = Pattern.compile("(.+)\\^(@|!|-\\d{0,3})");

    /**
     * One end of the selection. {@code A..B} gives A excluded and then B. {@code A...B} gives the merge bases excluded,
     * then A as the left side, then B.
     *
     * @param name as it was typed
     */
    public record Tip(String name, ObjectId id, boolean excluded, boolean left) {}

    /** Without {@code --}, the paths start at the first word that is no revision, and must exist. */
    public static Selection parse(Repo repo, Arguments arguments) throws IOException {
        List<Tip> tips = new ArrayList<>();
        List<String> words = arguments.beforeDashes();
        List<String> paths = new ArrayList<>();
        boolean negated = false;
        boolean named = false;
        for (int position = 0; position <= words.size(); position++) {
            for (Arguments.Given option : arguments.given()) {
                if (option.position() == position && option.is("--not")) {
                    negated = !negated;
                } else if (option.position() == position && option.name().matches("--(all|branches|tags|remotes)")) {
                    addRefs(repo, option, negated, tips);
                    named = true;
                }
            }
            if (position < words.size()) {
                String word = words.get(position);
                List<Tip> found = paths.isEmpty() ? tips(repo, word, negated).orElse(null) : null;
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

    private static void checkWord(Repo repo, String word, boolean revision, boolean dashes, boolean first)
            throws IOException {
        if (!revision && (dashes || word.startsWith("^"))) {
            throw GitException.fatal("bad revision '" + word + "'");
        }
        boolean file = !dashes
                && repo.hasWorkTree()
                && repo.disk()
                        .exists(
                                word.startsWith(":/")
                                        ? Disk.join(repo.top(), word.substring(2))
                                        : repo.context().absolute(word.replaceFirst("^:[!^]", "")));
        if (revision && file) {
            throw Revisions.ambiguous(word, "both revision and filename");
        }
        if (!revision && !file && !Pathspec.hasWildcard(word) && !word.startsWith(":(")) {
            throw first
                    ? new Revisions(repo).unknown(word)
                    : GitException.fatal(
                            word
                                    + ": no such path in the working tree.\nUse 'git <command> -- <path>...' to specify paths that do not exist locally.");
        }
    }

    private static void addRefs(Repo repo, Arguments.Given option, boolean excluded, List<Tip> tips)
            throws IOException {
        String folder = option.is("--all")
                ? Constants.R_REFS
                : option.is("--branches")
                        ? Constants.R_HEADS
                        : Constants.R_REFS + option.name().substring(2) + "/";
        String glob = option.valueOr("*");
        Pattern pattern = Patterns.glob(
                folder + (Pathspec.hasWildcard(glob) ? glob : glob.replaceFirst("/?$", "/*")), false, false);
        repo.refs().list(folder).forEach((name, id) -> {
            if (pattern.matcher(name).matches()) {
                tips.add(new Tip(option.is("--all") ? name : name.substring(folder.length()), id, excluded, false));
            }
        });
        if (option.is("--all")) {
            repo.head().ifPresent(head -> tips.add(new Tip(Constants.HEAD, head, excluded, false)));
        }
    }

    /** The ends that one word stands for, if it is a revision or a range. */
    public static Optional<List<Tip>> tips(Repo repo, String word, boolean negated) throws IOException {
        Revisions revisions = new Revisions(repo);
        Matcher range = RANGE.matcher(word);
        Optional<List<Tip>> ends =
                range.matches() && !word.equals("..") ? range(repo, range, negated) : Optional.empty();
        if (ends.isPresent()) {
            return ends;
        }
        Matcher parents = PARENTS.matcher(word);
        if (parents.matches()) {
            return revisions
                    .commit(parents.group(1))
                    .flatMap(commit -> parents(commit, parents.group(1), parents.group(2), negated));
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

    private static Optional<List<Tip>> range(Repo repo, Matcher range, boolean negated) throws IOException {
        String fromName = range.group(1).isEmpty() ? Constants.HEAD : range.group(1);
        String toName = range.group(3).isEmpty() ? Constants.HEAD : range.group(3);
        ObjectId from = new Revisions(repo).resolve(fromName).orElse(null);
        ObjectId to = new Revisions(repo).resolve(toName).orElse(null);
        if (from == null || to == null) {
            return Optional.empty();
        }
        boolean symmetric = range.group(2).length() == 3;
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

    private static Optional<List<Tip>> parents(RevCommit commit, String name, String suffix, boolean negated) {
        int only = suffix.startsWith("-") ? suffix.length() == 1 ? 1 : Integer.parseInt(suffix.substring(1)) : 0;
        List<Tip> tips = new ArrayList<>();
        for (int number = 1; number <= commit.getParentCount(); number++) {
            if (only == 0 || only == number) {
                tips.add(new Tip(
                        name + "^" + number, commit.getParent(number - 1), suffix.equals("@") == negated, false));
            }
        }
        if (!suffix.equals("@")) {
            tips.add(new Tip(name, commit, negated, false));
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
