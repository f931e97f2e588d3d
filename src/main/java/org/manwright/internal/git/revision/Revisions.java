package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.AbbreviatedObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.cli.RegexFaults;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Finds the object that a revision names. JGit's resolver needs its own repository layer and lacks half of this grammar.
 *
 * <pre>
 * revision = ":/" regex | ":" [stage ":"] path | object [":" path]
 * object   = name ["@{" (count | date) "}"] {"^" [count] | "~" [count] | "^{" [type | "/" regex] "}"}
 * name     = id | ref | describe-output | "@" | "@{-" count "}" | [branch] "@{upstream}"
 * </pre>
 *
 * @param doubts what to do about a doubtful name
 */
public record Revisions(Repo repo, Doubts doubts) {
    private static final Pattern WITH_PATH = Pattern.compile("((?:[^:{]|\\{[^}]*})*+):(.*)");
    private static final Pattern STEP = Pattern.compile("(.+)([~^])(\\d{0,9})");
    private static final Pattern PEEL = Pattern.compile("(.+)\\^\\{(.*)}");
    private static final Pattern LOGGED = Pattern.compile("(.*)@\\{(?!-|(?i:u|upstream|push)})([^}]+)}");
    private static final Pattern HEX = Pattern.compile("(?:.+-g)?([0-9a-fA-F]{4,40})");

    /** Git prints its warnings once for each look-up, and commands differ in how often they look a name up. */
    public enum Doubts {
        /** For a command whose look-ups have not been counted. */
        REFUSE,
        REPORT,
        /** For a second look at a name, or a quiet one. */
        IGNORE
    }

    public Revisions(Repo repo) {
        this(repo, Doubts.REFUSE);
    }

    /** For a command that looks a name up just where Git does. */
    public static Revisions reporting(Repo repo) {
        return new Revisions(repo, Doubts.REPORT);
    }

    public static Revisions quiet(Repo repo) {
        return new Revisions(repo, Doubts.IGNORE);
    }

    private void warn(String line) throws IOException {
        if (doubts == Doubts.REFUSE) {
            throw new UnsupportedException("git's report \"" + line + "\"");
        }
        if (doubts == Doubts.REPORT) {
            repo.console().report(line);
        }
    }

    /** The object, if the text names one. A whole id is taken on trust. */
    public Optional<ObjectId> resolve(String text) throws IOException {
        if (text.startsWith(":/") && text.length() > 2) {
            return search(new Ancestry(repo).allTips(true), text.substring(2));
        }
        return WITH_PATH.matcher(text).matches()
                ? file(text).map(file -> file.getValue().id())
                : object(text);
    }

    /** The path and the entry that a revision such as {@code HEAD:README} or {@code :2:README} names. */
    public Optional<Map.Entry<String, Blob>> file(String text) throws IOException {
        Matcher parts = WITH_PATH.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean staged = parts.group(1).isEmpty() && parts.group(2).matches("[0-3]:.*");
        String path = fromTop(parts.group(2).substring(staged ? 2 : 0));
        if (parts.group(1).isEmpty()) {
            return repo.index()
                    .get(path, staged ? text.charAt(1) - '0' : 0)
                    .map(entry -> Map.entry(path, entry.blob()));
        }
        ObjectId tree = peel(parts.group(1), object(parts.group(1)).orElse(null), "tree")
                .orElse(null);
        if (tree == null || path.isEmpty()) {
            return Optional.ofNullable(tree).map(id -> Map.entry(path, new Blob(Blob.TREE, id)));
        }
        if (path.startsWith("/") || path.contains("//")) {
            return Optional.empty();
        }
        try (TreeWalk walk = TreeWalk.forPath(repo.objects(), path, tree)) {
            return walk == null || (path.endsWith("/") && !walk.isSubtree())
                    ? Optional.empty()
                    : Optional.of(Map.entry(walk.getPathString(), new Blob(walk.getRawMode(0), walk.getObjectId(0))));
        }
    }

    /** The commit that the text names or tags. */
    public Optional<RevCommit> commit(String text) throws IOException {
        return commit(resolve(text).orElse(null));
    }

    private Optional<RevCommit> commit(@Nullable ObjectId id) throws IOException {
        if (id == null || !repo.objects().has(id)) {
            return Optional.empty();
        }
        if (repo.peel(id) instanceof RevCommit commit) {
            return Optional.of(commit);
        }
        warn("error: object " + id.name() + " is a " + repo.objects().typeName(repo.peel(id)) + ", not a commit");
        return Optional.empty();
    }

    /** The tree that the text names or leads to. */
    public Optional<ObjectId> tree(String text) throws IOException {
        return peel(text, resolve(text).orElse(null), "tree");
    }

    /** The object, or else the death of a command that takes both revisions and paths. */
    public ObjectId require(String text) throws IOException {
        ObjectId id = resolve(text).orElse(null);
        if (id == null) {
            throw unknown(text);
        }
        return id;
    }

    /** Why a word is neither a revision nor a path. */
    public GitException unknown(String text) throws IOException {
        Matcher parts = WITH_PATH.matcher(text);
        if (!parts.matches() || text.startsWith(":/")) {
            if (doubts == Doubts.REPORT) {
                resolve(text);
            }
            return neither(text);
        }
        String revision = parts.group(1);
        // Git does not say again how far a log goes back.
        Revisions again = LOGGED.matcher(revision).matches() ? quiet(repo) : this;
        if (!revision.isEmpty() && again.object(revision).isEmpty()) {
            return GitException.fatal("invalid object name '" + revision + "'.");
        }
        boolean staged = revision.isEmpty() && parts.group(2).matches("[0-3]:.*");
        String typed = parts.group(2).substring(staged ? 2 : 0);
        String path = typed.startsWith(".") ? fromTop(typed) : typed;
        String nested = repo.prefix() + path;
        String place = path.startsWith("/") ? path : repo.top() + "/" + path;
        boolean onDisk = path.endsWith("/")
                ? repo.disk().isDirectory(place)
                : repo.disk().exists(place);
        String reason;
        if (!revision.isEmpty()) {
            reason = onDisk
                    ? path + "' exists on disk, but not in '" + revision + "'"
                    : again.file(revision + ":" + nested).isPresent()
                            ? nested + "' exists, but not '" + path + "'"
                            : path + "' does not exist in '" + revision + "'";
        } else if (repo.index().contains(path)) {
            reason = path + "' is in the index, but not at stage " + (staged ? text.charAt(1) : '0');
        } else {
            reason = repo.index().contains(nested)
                    ? nested + "' is in the index, but not '" + path + "'"
                    : path
                            + (onDisk
                                    ? "' exists on disk, but not in the index"
                                    : "' does not exist (neither on disk nor in the index)");
        }
        return GitException.fatal("path '" + reason);
    }

    static GitException neither(String text) {
        return ambiguous(text, "unknown revision or path not in the working tree.");
    }

    public static GitException ambiguous(String text, String reason) {
        return GitException.fatal(
                "ambiguous argument '" + text + "': " + reason
                        + "\nUse '--' to separate paths from revisions, like this:\n'git <command> [<revision>...] -- [<file>...]'");
    }

    private String fromTop(String path) {
        if (!path.startsWith("./") && !path.startsWith("../")) {
            return path;
        }
        if (!repo.hasWorkTree()) {
            throw GitException.fatal("relative path syntax can't be used outside working tree");
        }
        String found = Pathspec.fileFromTop(repo, path);
        return path.endsWith("/") && !found.isEmpty() ? found + "/" : found;
    }

    private Optional<ObjectId> object(String text) throws IOException {
        Matcher step = STEP.matcher(text);
        if (step.matches()) {
            RevCommit commit = commit(step.group(1)).orElse(null);
            int count = step.group(3).isEmpty() ? 1 : Integer.parseInt(step.group(3));
            boolean sideways = step.group(2).equals("^") && count > 0;
            int parent = sideways ? count - 1 : 0;
            for (int left = sideways ? 1 : count; left > 0 && commit != null; left--) {
                commit = parent < commit.getParentCount() ? repo.commit(commit.getParent(parent)) : null;
            }
            return Optional.ofNullable(commit);
        }
        Matcher peel = PEEL.matcher(text);
        if (peel.matches()) {
            return peel.group(2).startsWith("/")
                    ? search(
                            peel(text, object(peel.group(1)).orElse(null), "commit").stream()
                                    .toList(),
                            peel.group(2).substring(1))
                    : peel(text, object(peel.group(1)).orElse(null), peel.group(2));
        }
        Matcher logged = LOGGED.matcher(text);
        return logged.matches() ? fromLog(logged.group(1), logged.group(2)) : named(new RefNames(repo).interpret(text));
    }

    private Optional<ObjectId> named(String name) throws IOException {
        List<String> refs = new RefNames(repo).candidates(name);
        if (ObjectId.isId(name)) {
            if (!refs.isEmpty()) {
                throw new UnsupportedException("a ref that is named like an object id");
            }
            return Optional.of(ObjectId.fromString(name));
        }
        Matcher hex = HEX.matcher(name);
        Collection<ObjectId> ids =
                hex.matches() ? repo.objects().resolve(AbbreviatedObjectId.fromString(hex.group(1))) : List.of();
        boolean alsoId = ids.size() == 1 && AbbreviatedObjectId.isId(name);
        if (refs.size() + (alsoId ? 1 : 0) > 1 && repo.config().flag("core.warnAmbiguousRefs", true)) {
            warn("warning: refname '" + name + "' is ambiguous.");
        }
        if (!refs.isEmpty()) {
            return repo.refs().resolve(refs.get(0));
        }
        if (ids.size() > 1) {
            throw new UnsupportedException("the ambiguous object id " + name);
        }
        return ids.stream().findFirst();
    }

    private Optional<ObjectId> peel(String text, @Nullable ObjectId id, String type) throws IOException {
        if (id == null || !repo.objects().has(id) || !type.matches("|object|tag|commit|tree|blob")) {
            return Optional.empty();
        }
        RevObject object = type.equals("tag") || type.equals("object") ? repo.parse(id) : repo.peel(id);
        if (type.equals("tree") && object instanceof RevCommit commit) {
            return Optional.of(commit.getTree());
        }
        if (!type.matches("|object") && !type.equals(Constants.typeString(object.getType()))) {
            warn("error: " + text + ": expected " + type + " type, but the object dereferences to "
                    + (object.getType() == Constants.OBJ_BLOB ? "blob" : "tree") + " type");
            return Optional.empty();
        }
        return Optional.of(object);
    }

    private Optional<ObjectId> search(List<? extends ObjectId> tips, String pattern) throws IOException {
        if (RegexFaults.of(pattern, true).isPresent() || pattern.matches("!(?![-!]).*")) {
            return Optional.empty();
        }
        boolean negated = pattern.startsWith("!-");
        Pattern regex = Pattern.compile(
                Patterns.regex(pattern.replaceFirst("^!-|^!(?=!)", ""), true, false)
                        .pattern(),
                Pattern.DOTALL);
        return new Ancestry(repo)
                .range(tips, List.of()).stream()
                        .filter(commit -> regex.matcher(commit.getFullMessage()).find() != negated)
                        .findFirst()
                        .map(ObjectId::copy);
    }

    private Optional<ObjectId> fromLog(String name, String selector) throws IOException {
        String ref = name.isEmpty()
                ? repo.refs().leaf(Constants.HEAD)
                : new RefNames(repo).expand(name).orElse(null);
        List<ReflogEntry> log = ref == null
                ? List.of()
                : repo.refs().reflog(repo.refs().hasLog(ref) ? ref : repo.refs().leaf(ref));
        if (new RefNames(repo).candidates(name).size() > 1) {
            throw new UnsupportedException("the reflog of the ambiguous name " + name);
        }
        if (ref != null && log.isEmpty() && repo.refs().hasLog(ref)) {
            if (selector.equals("0")) {
                return repo.refs().resolve(ref);
            }
            throw GitException.fatal("log for " + ref + " is empty");
        }
        if (ref == null || log.isEmpty() || !DateParser.isDate(selector)) {
            return Optional.empty();
        }
        ReflogLookup.Found found =
                new ReflogLookup(repo, ref, name.isEmpty() ? Refs.shorten(ref) : name, log).find(selector);
        if (!found.warning().isEmpty()) {
            warn("warning: " + found.warning());
        }
        return Optional.of(found.id());
    }
}
