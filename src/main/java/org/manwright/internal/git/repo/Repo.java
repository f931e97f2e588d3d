package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * An open repository, good for one command.
 *
 * <p>JGit's own file layer reads the host's configuration, starts processes and follows links wherever they lead, all
 * through JVM-wide state. So the files are read through {@link Disk}, and JGit's parsers, walks and merges work on
 * {@link #objects()}.
 */
public final class Repo {
    private final Context context;
    private final Location location;
    private final ObjectStore objects;
    private final Refs refs;
    private final RevWalk parser;
    private final Attributes attributes = new Attributes(this);
    private @Nullable Index index;

    public Repo(Context context, Location location) {
        this.context = context;
        this.location = location;
        this.objects = new ObjectStore(context.disk(), location.gitDirectory());
        this.refs = new Refs(context, location);
        this.parser = new RevWalk(objects);
    }

    public Context context() {
        return context;
    }

    public Console console() {
        return context.console();
    }

    public Disk disk() {
        return context.disk();
    }

    public Configuration config() throws IOException {
        return context.config();
    }

    /** The repository's own configuration file. Call {@link Context#reloadConfig} to see an edit. */
    public ConfigFile configFile() {
        return new ConfigFile(disk(), path("config"), location.shownAs() + "/config");
    }

    public Location location() {
        return location;
    }

    public ObjectStore objects() {
        return objects;
    }

    public Refs refs() {
        return refs;
    }

    /** The absolute path of a file in the Git directory. */
    public String path(String name) {
        return location.gitDirectory() + "/" + name;
    }

    /** A state file of the Git directory, such as {@code MERGE_MSG}. */
    public Optional<String> read(String name) throws IOException {
        return disk().text(path(name));
    }

    public void write(String name, String text) throws IOException {
        disk().write(path(name), text);
    }

    public boolean has(String name) throws IOException {
        return disk().host(path(name)).toFile().exists();
    }

    public void delete(String... names) throws IOException {
        for (String name : names) {
            disk().delete(path(name));
        }
    }

    public boolean hasWorkTree() {
        return location.workTree() != null;
    }

    /** The working tree. Without one, the command dies. */
    public WorkTree workTree() {
        String top = location.workTree();
        if (top == null) {
            throw GitException.fatal("this operation must be run in a work tree");
        }
        return new WorkTree(this, top);
    }

    /** The folder in which hooks and the editor run. */
    public String top() {
        return Objects.requireNonNullElse(location.workTree(), location.gitDirectory());
    }

    /** The current folder's path from the top of the working tree: empty, or ending in a slash. */
    public String prefix() {
        String here = context.directory() + "/";
        return hasWorkTree() && here.startsWith(top() + "/") ? here.substring(top().length() + 1) : "";
    }

    /** A path from the top of the working tree, as seen from the current folder. */
    public String relative(String path) {
        String base = prefix();
        StringBuilder up = new StringBuilder();
        while (!path.startsWith(base)) {
            base = base.substring(0, base.lastIndexOf('/', base.length() - 2) + 1);
            up.append("../");
        }
        String relative = up + path.substring(base.length());
        return relative.isEmpty() ? "./" : relative;
    }

    public String quote(String path) throws IOException {
        return Quoting.path(path, config().flag("core.quotePath", true));
    }

    /** A path that ends a record of plumbing output: quoted before a newline, or as it is before a NUL. */
    public String terminated(String path, boolean nul) throws IOException {
        return nul ? path + "\0" : quote(path) + "\n";
    }

    public String indexPath() {
        return context.variable("GIT_INDEX_FILE")
                .map(file -> Disk.join(top(), file))
                .orElse(path("index"));
    }

    /** The index, read once. Changes to it are kept by {@link #saveIndex}. */
    public Index index() throws IOException {
        if (index == null) {
            index = IndexFile.read(disk(), indexPath());
        }
        return index;
    }

    public void saveIndex() throws IOException {
        requireUnlockedIndex();
        IndexFile.write(disk(), indexPath(), index());
    }

    /** Saves the index, unless there is no index file yet and nothing to put into one. */
    public void saveIndexUnlessBlank() throws IOException {
        if (!index().paths().isEmpty() || disk().exists(indexPath())) {
            saveIndex();
        }
    }

    /** Stores the trees of the index. Git notes them in the index file, and so makes one if there is none. */
    public ObjectId storeIndexTree() throws IOException {
        ObjectId tree = index().writeTree(objects());
        if (!disk().exists(indexPath()) || index().paths().isEmpty()) {
            index().cacheTree();
            saveIndex();
        }
        return tree;
    }

    public void requireUnlockedIndex() throws IOException {
        if (disk().isFile(indexPath() + ".lock")) {
            throw new UnsupportedException("a locked index");
        }
    }

    public Attributes attributes() {
        return attributes;
    }

    /** Drops the index and configuration held in memory, after another program may have changed them. */
    public void reload() {
        index = null;
        attributes.forget();
        context.reloadConfig();
    }

    /** The commit that {@code HEAD} names, unless its branch is unborn. */
    public Optional<RevCommit> head() throws IOException {
        ObjectId id = refs.resolve(Constants.HEAD).orElse(null);
        return id == null ? Optional.empty() : Optional.of(commit(id));
    }

    /** The tree of {@code HEAD}, which is the empty tree on an unborn branch. */
    public ObjectId headTree() throws IOException {
        return head().<ObjectId>map(RevCommit::getTree).orElse(ObjectStore.EMPTY_TREE);
    }

    /** Parses a commit, peeling tags. Its parents need parsing in turn. */
    public RevCommit commit(AnyObjectId id) throws IOException {
        return parser.parseCommit(id);
    }

    public RevObject parse(AnyObjectId id) throws IOException {
        return parser.parseAny(id);
    }

    /** The object that is left when tags are peeled off. */
    public RevObject peel(AnyObjectId id) throws IOException {
        return parser.peel(parser.parseAny(id));
    }

    /** The files of a tree, commit or tag, by path. */
    public NavigableMap<String, Blob> files(AnyObjectId treeish) throws IOException {
        NavigableMap<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
        try (TreeWalk walk = new TreeWalk(objects)) {
            walk.addTree(parser.parseTree(treeish));
            walk.setRecursive(true);
            while (walk.next()) {
                files.put(walk.getPathString(), new Blob(walk.getRawMode(0), walk.getObjectId(0)));
            }
        }
        return files;
    }

    /** The shortest unique form of an id that {@code core.abbrev} allows. */
    public String abbreviate(AnyObjectId id) throws IOException {
        Setting setting = config().last("core.abbrev")
                .filter(set -> !set.text().equals("auto"))
                .orElse(null);
        return abbreviate(id, setting == null ? 7 : setting.truth().orElse(true) ? (int) setting.asNumber() : 40);
    }

    /** An id as {@code --abbrev[=N]} asks for it: whole when the option is absent. */
    public String abbreviate(AnyObjectId id, Arguments arguments) throws IOException {
        if (!arguments.has("--abbrev") || arguments.number("--abbrev", 1) == 0) {
            return id.name();
        }
        return arguments.value("--abbrev").isPresent()
                ? abbreviate(id, arguments.number("--abbrev", 0))
                : abbreviate(id);
    }

    public String abbreviate(AnyObjectId id, int length) throws IOException {
        return objects.abbreviate(id, Math.max(4, Math.min(40, length))).name();
    }
}
