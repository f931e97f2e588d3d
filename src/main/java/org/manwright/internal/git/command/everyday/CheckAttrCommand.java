package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Attributes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git check-attr}. */
final class CheckAttrCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-a|--all --stdin --cached -z");

    @Override
    public String name() {
        return "check-attr";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> operands = arguments.operands();
        boolean all = arguments.has("-a");
        boolean piped = arguments.has("--stdin");
        int count = arguments.hasDashes() ? arguments.beforeDashes().size() : all ? 0 : piped ? operands.size() : 1;
        if (all != (count == 0) || count > operands.size() || piped != (count == operands.size())) {
            throw GitException.usage("git check-attr with these arguments");
        }
        boolean nul = arguments.has("-z");
        for (String typed : piped ? context.inputRecords(nul) : operands.subList(count, operands.size())) {
            Map<String, String> states = repo.attributes()
                    .of(
                            Pathspec.fileFromTop(repo, typed),
                            arguments.has("--cached") ? Attributes.Source.INDEX : Attributes.Source.FILES_FIRST);
            for (String name : all ? List.copyOf(states.keySet()) : operands.subList(0, count)) {
                String state = states.getOrDefault(name, "unspecified");
                context.console()
                        .print(
                                nul
                                        ? typed + "\0" + name + "\0" + state + "\0"
                                        : repo.quote(typed) + ": " + name + ": " + state + "\n");
            }
        }
        return 0;
    }
}
