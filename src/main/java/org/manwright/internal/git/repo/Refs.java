package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/** A repository's refs and their logs, by full name. Every update goes through here, so it is logged as Git logs it. JGit's RefDirectory exists only in a FileRepository (see {@link ObjectStore}), and reads a ref that is a link from the host. Its RefWriter starts {@code packed-refs} with another header than Git. */
public final class Refs {
    private static final String SYMBOLIC = "ref: ";
    private static final int MAX_DEPTH = 5;
    private static final Pattern ILLEGAL =
            Pattern.compile("[\\x00-\\x20\\x7f~^:?*\\[\\\\]|\\.\\.|@\\{|//|(^|/)\\.|\\.lock(/|$)|[./]$|^/|^@?$");
    private final Context context;
    private final Location location;
    private final Disk disk;

    Refs(Context context, Location location) {
        this.context = context;
        this.location = location;
        this.disk = context.disk();
    }

    /** The rules of git-check-ref-format(1), with one-level names allowed. */
    public static boolean isValidName(String name) {
        return !ILLEGAL.matcher(name).find();
    }

    /** A name without its {@code refs/heads/}, {@code refs/tags/} or {@code refs/remotes/}. */
    public static String shorten(String name) {
        return name.replaceFirst("^refs/(heads|tags|remotes)/", "");
    }

    /** What a symbolic ref points at directly. */
    public Optional<String> target(String name) throws IOException {
        return loose(name)
                .filter(text -> text.startsWith(SYMBOLIC))
                .map(text -> text.substring(SYMBOLIC.length()).strip());
    }

    /** The ref that is left when symbolic refs are followed. It need not exist. */
    public String leaf(String name) throws IOException {
        String leaf = name;
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            String target = target(leaf).orElse(null);
            if (target == null) {
                break;
            }
            leaf = target;
        }
        return leaf;
    }

    /** The full name of the current branch, unless {@code HEAD} is detached. */
    public Optional<String> currentBranch() throws IOException {
        return Optional.of(leaf(Constants.HEAD)).filter(name -> !name.equals(Constants.HEAD));
    }

    public Optional<ObjectId> resolve(String name) throws IOException {
        String leaf = name;
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            String text = loose(leaf).orElse(null);
            if (text == null) {
                return Optional.ofNullable(packed().get(leaf));
            }
            if (!text.startsWith(SYMBOLIC)) {
                return Optional.of(text.substring(0, Math.min(40, text.length())))
                        .filter(ObjectId::isId)
                        .map(ObjectId::fromString);
            }
            leaf = text.substring(SYMBOLIC.length()).strip();
        }
        return Optional.empty();
    }

    public boolean exists(String name) throws IOException {
        return resolve(name).isPresent();
    }

    /** The refs under a folder such as {@code refs/} or {@code refs/heads/}, in order. */
    public NavigableMap<String, ObjectId> list(String folder) throws IOException {
        NavigableMap<String, ObjectId> refs = new TreeMap<>(Index.PATH_ORDER);
        refs.putAll(packed());
        refs.keySet().removeIf(name -> !name.startsWith(folder));
        collect(folder, refs);
        return refs;
    }

    private void collect(String folder, Map<String, ObjectId> refs) throws IOException {
        context.checkDeadline();
        for (String child : disk.list(path(folder))) {
            String name = folder + child;
            if (disk.isDirectory(path(name))) {
                collect(name + "/", refs);
            } else {
                ObjectId id = resolve(name).orElse(null);
                if (id != null) {
                    refs.put(name, id);
                } else if (isRefName(name) && target(name).isEmpty()) {
                    throw new UnsupportedException("the broken ref " + name);
                }
            }
        }
    }

    /** Moves a ref, or the one it points at. The log of {@code HEAD} follows the current branch. */
    public void update(String name, AnyObjectId id, String message) throws IOException {
        String leaf = leaf(name);
        ObjectId old = resolve(leaf).orElse(ObjectId.zeroId());
        if (!AnyObjectId.isEqual(old, id)) {
            write(leaf, id.name());
            log(leaf, old, id, message);
        }
        if (!leaf.equals(name)) {
            log(name, old, id, message);
        } else if (currentBranch().filter(leaf::equals).isPresent()) {
            log(Constants.HEAD, old, id, message);
        }
    }

    /** Moves a ref itself, even if it is symbolic. This is how {@code HEAD} is detached. */
    public void detach(String name, AnyObjectId id, String message) throws IOException {
        if (target(name).isEmpty()) {
            update(name, id, message);
            return;
        }
        ObjectId old = resolve(name).orElse(ObjectId.zeroId());
        write(name, id.name());
        log(name, old, id, message);
    }

    /** Makes a symbolic ref. It is logged if there is a message and the target exists. */
    public void link(String name, String target, @Nullable String message) throws IOException {
        ObjectId old = resolve(name).orElse(ObjectId.zeroId());
        write(name, SYMBOLIC + target);
        ObjectId id = resolve(target).orElse(null);
        if (message != null && id != null) {
            log(name, old, id, message);
        }
    }

    /** Deletes a ref itself, with its log. */
    public void delete(String name) throws IOException {
        if (!isRefName(name)) {
            throw new UnsupportedException("deleting the ref " + name);
        }
        deleteFile("", name);
        deleteFile("logs/", name);
        if (packed().containsKey(name)) {
            String line = "(?m)^[0-9a-f]{40} " + Pattern.quote(name) + "\\n(\\^[0-9a-f]{40}\\n)?";
            disk.write(
                    path("packed-refs"),
                    disk.text(path("packed-refs")).orElse("").replaceFirst(line, ""));
        }
    }

    /** Writes a ref's file without logging: an id, or {@code ref: } and a name. */
    public void write(String name, String value) throws IOException {
        if (!isRefName(name)) {
            throw new UnsupportedException("writing the ref " + name);
        }
        if (!disk.isFile(path(name))) {
            String blocker = conflict(name).orElse(null);
            if (blocker != null) {
                throw GitException.fatal(
                        "cannot lock ref '" + name + "': '" + blocker + "' exists; cannot create '" + name + "'");
            }
            disk.delete(path(name));
        }
        disk.write(path(name), value + "\n");
    }

    /** The ref that stands in the way of a new one, as {@code a} does of {@code a/b}. */
    public Optional<String> conflict(String name) throws IOException {
        for (String above = Disk.parent(name); above.contains("/"); above = Disk.parent(above)) {
            if (exists(above)) {
                return Optional.of(above);
            }
        }
        return list(name + "/").keySet().stream().findFirst();
    }

    /** Moves refs into {@code packed-refs}, with what their tags lead to. Symbolic refs stay as they are. */
    public void pack(Map<String, ObjectId> refs) throws IOException {
        Map<String, ObjectId> all = new TreeMap<>(Index.PATH_ORDER);
        all.putAll(packed());
        for (Map.Entry<String, ObjectId> ref : refs.entrySet()) {
            if (!isRefName(ref.getKey())) {
                throw new UnsupportedException("writing the ref " + ref.getKey());
            }
            if (target(ref.getKey()).isEmpty()) {
                all.put(ref.getKey(), ref.getValue());
                deleteFile("", ref.getKey());
            }
        }
        StringBuilder text = new StringBuilder("# pack-refs with: peeled fully-peeled sorted \n");
        for (Map.Entry<String, ObjectId> ref : all.entrySet()) {
            ObjectId peeled = context.repo().peel(ref.getValue());
            text.append(ref.getValue().name() + " " + ref.getKey() + "\n"
                    + (peeled.equals(ref.getValue()) ? "" : "^" + peeled.name() + "\n"));
        }
        disk.write(path("packed-refs"), text.toString());
    }

    private void deleteFile(String root, String name) throws IOException {
        if (disk.isFile(path(root + name))) {
            disk.delete(path(root + name));
        }
        disk.pruneEmpty(Disk.parent(path(root + name)), path(root + name.replaceFirst("^(refs/[^/]+)/.*", "$1")));
    }

    public boolean hasLog(String name) throws IOException {
        return isRefName(name) && disk.isFile(path("logs/" + name));
    }

    /** A ref's log, newest first, so that entry n is <code>name@{n}</code>. */
    public List<ReflogEntry> reflog(String name) throws IOException {
        List<ReflogEntry> entries = new ArrayList<>();
        disk.text(path("logs/" + name))
                .orElse("")
                .lines()
                .forEach(line -> ReflogEntry.parse(line).ifPresent(entries::add));
        Collections.reverse(entries);
        return entries;
    }

    /** Replaces a log, given newest first. An empty one makes a ref logged that otherwise would not be. */
    public void writeReflog(String name, List<ReflogEntry> entries) throws IOException {
        StringBuilder text = new StringBuilder();
        entries.forEach(entry -> text.insert(0, entry.line()));
        disk.write(path("logs/" + name), text.toString());
    }

    /** Appends to a ref's log, if it has one or should. */
    public void log(String name, AnyObjectId before, AnyObjectId after, String message) throws IOException {
        Configuration config = context.config();
        boolean always = config.get("core.logAllRefUpdates").orElse("").equals("always");
        boolean usual = name.matches("HEAD|refs/(heads|remotes|notes)/.*");
        if (always
                || (usual && config.flag("core.logAllRefUpdates", !config.flag("core.bare", false)))
                || hasLog(name)) {
            disk.append(
                    path("logs/" + name),
                    new ReflogEntry(before.copy(), after.copy(), new Identities(context).committer(), message).line());
        }
    }

    /** Whether a name may be stored: one under {@code refs/}, or one in capitals like {@code HEAD}. */
    public static boolean isRefName(String name) {
        return name.startsWith("refs/") ? isValidName(name) : name.matches("[A-Z_]+");
    }

    private Optional<String> loose(String name) throws IOException {
        return isValidName(name) ? disk.text(path(name)) : Optional.empty();
    }

    private Map<String, ObjectId> packed() throws IOException {
        Map<String, ObjectId> refs = new HashMap<>();
        disk.text(path("packed-refs"))
                .orElse("")
                .lines()
                .filter(line -> line.length() > 41 && ObjectId.isId(line.substring(0, 40)))
                .forEach(line -> refs.put(line.substring(41), ObjectId.fromString(line.substring(0, 40))));
        return refs;
    }

    private String path(String name) {
        return location.gitDirectory() + "/" + name;
    }
}
