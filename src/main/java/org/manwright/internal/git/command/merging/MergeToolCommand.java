package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git mergetool}, with a tool that {@code mergetool.NAME.cmd} defines. */
final class MergeToolCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("-t|--tool= -y|--no-prompt --prompt --no-gui");

    @Override
    public String name() {
        return "mergetool";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.config().allowOnly("mergetool", List.of("prompt", "keepBackup"));
        Optional<String> configured = repo.config().get("merge.tool");
        String name = arguments
                .value("--tool")
                .or(() -> configured)
                .orElseThrow(() -> new UnsupportedException("guessing a merge tool"));
        Pathspec paths = Pathspec.parse(repo, arguments.operands());
        Rerere rerere = new Rerere(repo);
        List<String> conflicts = arguments.operands().isEmpty() && repo.has("MERGE_RR") && rerere.isEnabled()
                ? rerere.remaining()
                : repo.index().unmerged().stream().filter(paths::matches).toList();
        if (conflicts.isEmpty()) {
            repo.console().println("No files need merging");
            return 0;
        }
        if (repo.config().get("mergetool." + name + ".cmd").isEmpty()) {
            throw new UnsupportedException("the merge tool " + name);
        }
        boolean prompts = arguments
                .last("-y", "--prompt")
                .map(use -> use.is("--prompt"))
                .orElse(repo.config().flag("mergetool.prompt", false));
        MergeTool tool = new MergeTool(repo, name, prompts);
        repo.console().println("Merging:\n" + String.join("\n", conflicts));
        int status = 0;
        for (int index = 0; index < conflicts.size(); index++) {
            if (!tool.resolve(conflicts.get(index))) {
                status = 1;
                if (index + 1 < conflicts.size() && !tool.confirms("Continue merging other unresolved paths")) {
                    break;
                }
            } else {
                status = 0;
            }
        }
        return status;
    }
}
