package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;

/** {@code git update-server-info}. */
final class UpdateServerInfoCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-f|--force");

    @Override
    public String name() {
        return "update-server-info";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.operandsBetween(0, 0);
        update(context.repo());
        return 0;
    }

    /** Lists the refs and the packs, for a server that cannot. */
    static void update(Repo repo) throws IOException {
        StringBuilder refs = new StringBuilder();
        for (Map.Entry<String, ObjectId> ref :
                repo.refs().list(Constants.R_REFS).entrySet()) {
            refs.append(ref.getValue().name() + "\t" + ref.getKey() + "\n");
            if (repo.parse(ref.getValue()) instanceof RevTag tag) {
                refs.append(repo.peel(tag).name() + "\t" + ref.getKey() + "^{}\n");
            }
        }
        repo.write("info/refs", refs.toString());
        repo.write(
                "objects/info/packs",
                repo.disk().list(repo.path("objects/pack")).stream()
                                .filter(name -> name.endsWith(".pack"))
                                .map(name -> "P " + name + "\n")
                                .collect(Collectors.joining())
                        + "\n");
    }
}
