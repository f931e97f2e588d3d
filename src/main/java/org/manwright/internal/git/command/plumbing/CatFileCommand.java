package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git cat-file}. */
final class CatFileCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-t -s -e -p --batch[=] --batch-check[=] --batch-command[=] --batch-all-objects --buffer --unordered --follow-symlinks -z -Z --textconv --filters --path= --allow-unknown-type");

    @Override
    public String name() {
        return "cat-file";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        long modes = Stream.of(
                        "-t",
                        "-s",
                        "-e",
                        "-p",
                        "--textconv",
                        "--filters",
                        "--batch",
                        "--batch-check",
                        "--batch-command")
                .filter(arguments::has)
                .count();
        if (modes > 1) {
            throw GitException.usage("git cat-file with two modes");
        }
        if (arguments.hasAny(CatFileBatch.MODES)) {
            new CatFileBatch(repo, arguments).run();
            return 0;
        }
        if (arguments.hasAny("--batch-all-objects", "--buffer", "--unordered", "--follow-symlinks", "-z", "-Z")) {
            throw GitException.usage("a batch option of git cat-file without a batch mode");
        }
        int count = modes == 0 ? 2 : 1;
        String name = arguments.operandsBetween(count, count).get(count - 1);
        Revisions revisions = Revisions.reporting(repo);
        ObjectId id = revisions.resolve(name).orElse(null);
        GitException invalid = GitException.fatal("Not a valid object name " + name);
        if (id == null) {
            throw name.contains(":") && !name.startsWith(":/") ? revisions.unknown(name) : invalid;
        }
        ObjectStore objects = repo.objects();
        if (arguments.has("-e")) {
            return objects.has(id) ? 0 : 1;
        }
        if (!objects.has(id)) {
            throw arguments.has("-p")
                    ? invalid
                    : GitException.fatal(
                            modes == 0
                                    ? "git cat-file " + name + ": bad file"
                                    : "git cat-file: could not get object info");
        }
        if (arguments.hasAny("--textconv", "--filters", "--path")) {
            refuseConversion(repo, arguments, name, id);
        }
        if (arguments.hasAny("-t", "-s")) {
            context.console()
                    .println(arguments.has("-t") ? objects.typeName(id) : String.valueOf(objects.bytes(id).length));
        } else if (arguments.has("-p") && objects.typeName(id).equals("tree")) {
            new LsTreeCommand().run(context, new LsTreeCommand().parse(List.of("--full-tree", id.name())));
        } else {
            context.console()
                    .write(objects.bytes(
                            modes == 0 ? peelTo(repo, id, arguments.operands().get(0), name) : id));
        }
        return 0;
    }

    private static ObjectId peelTo(Repo repo, ObjectId start, String type, String name) throws IOException {
        HashObjectCommand.typeCode(type);
        ObjectId id = start;
        while (!repo.objects().typeName(id).equals(type)) {
            RevObject object = repo.parse(id);
            if (object instanceof RevTag tag) {
                id = tag.getObject();
            } else if (object instanceof RevCommit commit) {
                id = commit.getTree();
            } else {
                throw GitException.fatal("git cat-file " + name + ": bad file");
            }
        }
        return id;
    }

    /** These options print a file as it is, unless something converts it. */
    private static void refuseConversion(Repo repo, Arguments arguments, String name, ObjectId id) throws IOException {
        boolean converted = repo.config().settings().stream()
                        .anyMatch(setting ->
                                setting.key().matches("diff\\..*\\.textconv|filter\\..*|core\\.(autocrlf|eol)"))
                || repo.has("info/attributes")
                || repo.index().paths().stream().anyMatch(path -> path.endsWith(Constants.DOT_GIT_ATTRIBUTES))
                || repo.disk().exists(repo.top() + "/" + Constants.DOT_GIT_ATTRIBUTES);
        if (converted
                || !arguments.hasAny("--textconv", "--filters")
                || !repo.objects().typeName(id).equals("blob")
                || !(name.contains(":") || arguments.has("--path"))) {
            throw new UnsupportedException("git cat-file's conversion of " + name);
        }
    }
}
