package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

/** {@code git cat-file}. */
final class CatFileCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-t -s -e -p --batch[=] --batch-check[=] --batch-all-objects --buffer !--batch-command");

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
        long modes = Stream.of("-t", "-s", "-e", "-p", "--batch", "--batch-check")
                .filter(arguments::has)
                .count();
        if (modes > 1) {
            throw GitException.usage("git cat-file with two modes");
        }
        if (arguments.hasAny("--batch", "--batch-check")) {
            batch(repo, arguments);
            return 0;
        }
        int count = modes == 0 ? 2 : 1;
        String name = arguments.operandsBetween(count, count).get(count - 1);
        Revisions revisions = new Revisions(repo);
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

    private static void batch(Repo repo, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        String format = arguments
                .last("--batch", "--batch-check")
                .map(Arguments.Given::value)
                .orElse("%(objectname) %(objecttype) %(objectsize)");
        List<String> lines = arguments.has("--batch-all-objects")
                ? repo.objects().all().stream().map(ObjectId::name).toList()
                : repo.context().inputRecords(false);
        for (String line : lines) {
            String[] parts = format.contains("%(rest)") ? line.split("[ \t]+", 2) : new String[] {line};
            ObjectId id = new Revisions(repo).resolve(parts[0]).orElse(null);
            if (id == null || !repo.objects().has(id)) {
                repo.console().println(parts[0] + " missing");
                continue;
            }
            byte[] content = repo.objects().bytes(id);
            repo.console()
                    .println(Fields.expand(
                            format,
                            Map.of(
                                    "objectname",
                                    id.name(),
                                    "objecttype",
                                    repo.objects().typeName(id),
                                    "objectsize",
                                    String.valueOf(content.length),
                                    "rest",
                                    parts.length > 1 ? parts[1] : "")));
            if (arguments.has("--batch")) {
                repo.console().write(content);
                repo.console().println("");
            }
        }
    }
}
