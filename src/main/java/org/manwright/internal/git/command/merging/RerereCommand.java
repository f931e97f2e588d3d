package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git rerere}. */
final class RerereCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--rerere-autoupdate");

    @Override
    public String name() {
        return "rerere";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Rerere rerere = new Rerere(repo);
        String action = arguments.operand(0).orElse("");
        if (!action.matches("|forget|clear|gc|status|remaining|diff")) {
            throw GitException.usage("git rerere " + action);
        }
        List<String> paths = arguments.operands().stream().skip(1).toList();
        if (action.equals("forget") && paths.isEmpty()) {
            repo.console().warning("'git rerere forget' without paths is deprecated");
        }
        if (!rerere.isEnabled()) {
            return 0;
        }
        switch (action) {
            case "" -> rerere.run(Rerere.staging(arguments));
            case "forget" -> rerere.forget(Pathspec.parse(repo, paths));
            case "clear" -> rerere.clear();
            // No record of a session is old enough to expire.
            case "gc" -> repo.config().refuse("gc.rerereResolved", "gc.rerereUnresolved");
            case "diff" -> showProgress(repo, rerere);
            default -> {
                for (String path : action.equals("status") ? rerere.noted().keySet() : rerere.remaining()) {
                    repo.console().println(path);
                }
            }
        }
        return 0;
    }

    private static void showProgress(Repo repo, Rerere rerere) throws IOException {
        for (Map.Entry<String, byte[]> file : rerere.noted().entrySet()) {

            Blob before = new Blob(Blob.FILE, repo.objects().hold(Constants.OBJ_BLOB, file.getValue()));
            Blob after = new Blob(Blob.FILE, repo.objects().hold(Constants.OBJ_BLOB, rerere.working(file.getKey())));
            String patch = new DiffPrinter(repo, DiffOptions.fixed("-p"))
                    .format(Changes.between(Map.of(file.getKey(), before), Map.of(file.getKey(), after), Pathspec.ALL));
            repo.console().println("--- a/" + file.getKey() + "\n+++ b/" + file.getKey());
            for (String line :
                    patch.lines().dropWhile(text -> !text.startsWith("@@")).toList()) {
                repo.console().println(line.startsWith("@@") ? line.substring(0, line.indexOf(" @@") + 3) : line);
            }
        }
    }
}
