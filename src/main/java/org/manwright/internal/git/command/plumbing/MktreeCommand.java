package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.TreeFormatter;
import org.eclipse.jgit.util.QuotedString;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git mktree}. */
final class MktreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-z --missing --batch");
    private static final Pattern ENTRY = Pattern.compile("([0-7]{1,6}) (\\w+) ([0-9a-f]{40})\t(.+)");

    @Override
    public String name() {
        return "mktree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        ObjectStore objects = context.repo().objects();
        List<String> lines = new ArrayList<>();
        for (String line : context.inputRecords(arguments.has("-z"))) {
            if (!line.isEmpty()) {
                lines.add(line);
            } else if (arguments.has("--batch")) {
                write(context, objects, arguments, lines);
                lines.clear();
            } else {
                throw GitException.fatal("input format error: (blank line only valid in batch mode)");
            }
        }
        if (!lines.isEmpty() || !arguments.has("--batch")) {
            write(context, objects, arguments, lines);
        }
        return 0;
    }

    private static void write(Context context, ObjectStore objects, Arguments arguments, List<String> lines)
            throws IOException {
        // A tree sorts as if its name ended in a slash.
        Map<String, Blob> entries = new TreeMap<>(Index.PATH_ORDER);
        for (String line : lines) {
            Matcher fields = ENTRY.matcher(line);
            if (!fields.matches()) {
                throw GitException.fatal("input format error: " + line);
            }
            HashObjectCommand.typeCode(fields.group(2));
            if (!fields.group(1).matches("0?40000|100644|100755|120000|160000")) {
                throw new UnsupportedException("the tree entry " + line);
            }
            Blob blob = new Blob(Integer.parseInt(fields.group(1), 8), ObjectId.fromString(fields.group(3)));
            String name = arguments.has("-z") ? fields.group(4) : QuotedString.GIT_PATH.dequote(fields.group(4));
            check(objects, name, blob, fields.group(2), arguments.has("--missing") || blob.mode() == Blob.GITLINK);
            if (entries.put(blob.mode() == Blob.TREE ? name + "/" : name, blob) != null) {
                throw new UnsupportedException("a tree with two entries named " + name);
            }
        }
        TreeFormatter tree = new TreeFormatter();
        entries.forEach((name, blob) -> tree.append(name.replace("/", ""), FileMode.fromBits(blob.mode()), blob.id()));
        context.console()
                .println(objects.insert(Constants.OBJ_TREE, tree.toByteArray()).name());
        context.console().flush();
    }

    private static void check(ObjectStore objects, String name, Blob blob, String type, boolean mayBeMissing)
            throws IOException {
        if (!type.equals(blob.typeName())) {
            throw GitException.fatal("entry '" + name + "' object type (" + type + ") doesn't match mode type ("
                    + blob.typeName() + ")");
        }
        String entry = "entry '" + name + "' object " + blob.id().name();
        if (!objects.has(blob.id()) && !mayBeMissing) {
            throw GitException.fatal(entry + " is unavailable");
        }
        if (objects.has(blob.id()) && !objects.typeName(blob.id()).equals(type)) {
            throw GitException.fatal(
                    entry + " is a " + objects.typeName(blob.id()) + " but specified type was (" + type + ")");
        }
        if (name.contains("/")) {
            throw GitException.fatal("path " + name + " contains slash");
        }
    }
}
