package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;

/** {@code git commit-tree}. */
final class CommitTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-p= -m= -F= --no-gpg-sign");

    @Override
    public String name() {
        return "commit-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<ObjectId> parents = new ArrayList<>();
        for (String name : arguments.values("-p")) {
            ObjectId parent = object(repo, name, "commit");
            if (parents.contains(parent)) {
                context.console().error("duplicate parent " + parent.name() + " ignored");
            } else {
                parents.add(parent);
            }
        }
        if (arguments.operands().size() != 1) {
            throw GitException.fatal("must give exactly one tree");
        }
        ObjectId tree = object(repo, arguments.operands().get(0), "tree");
        StringJoiner paragraphs = new StringJoiner("\n");
        for (Arguments.Given option : arguments.given()) {
            String value = option.valueOr("");
            if (option.is("-m")) {
                paragraphs.add(value.isEmpty() || value.endsWith("\n") ? value : value + "\n");
            } else if (option.is("-F")) {
                paragraphs.add(context.inputFile(value)
                        .orElseThrow(() -> GitException.fatal(
                                "could not open '" + value + "' for reading: No such file or directory")));
            }
        }
        String message = paragraphs.length() > 0
                ? paragraphs.toString()
                : context.inputFile("-").orElse("");
        context.console()
                .println(new Commits(repo)
                        .create(tree, parents, new Identities(context).author(), message)
                        .name());
        return 0;
    }

    private static ObjectId object(Repo repo, String name, String type) throws IOException {
        ObjectId id = new Revisions(repo)
                .resolve(name)
                .orElseThrow(() -> GitException.fatal("not a valid object name " + name));
        if (!repo.objects().has(id)) {
            throw GitException.fatal(id.name() + " is not a valid object");
        }
        if (!repo.objects().typeName(id).equals(type)) {
            throw GitException.fatal(id.name() + " is not a valid '" + type + "' object");
        }
        return id;
    }
}
