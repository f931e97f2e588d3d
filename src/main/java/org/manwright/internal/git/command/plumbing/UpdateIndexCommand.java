package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git update-index}. An option acts on the paths after it. */
final class UpdateIndexCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-q --add --remove --force-remove --replace --refresh --really-refresh --unmerged --ignore-missing --cacheinfo= --info-only --chmod= --assume-unchanged --skip-worktree --index-info --stdin -z -g|--again --verbose !--index-version !--unresolve");

    @Override
    public String name() {
        return "update-index";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** Joins the three words of the older {@code --cacheinfo MODE ID PATH}. */
    @Override
    public Arguments parse(List<String> words) {
        List<String> joined = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int count = at > 0
                            && words.get(at - 1).equals("--cacheinfo")
                            && !words.get(at).contains(",")
                            && at + 2 < words.size()
                    ? 3
                    : 1;
            joined.add(String.join(",", words.subList(at, at + count)));
            at += count;
        }
        return OptionParser.parse(name(), OPTIONS, joined);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        arguments.allowValues("--chmod", "+x", "-x");
        IndexUpdating updating = new IndexUpdating(repo);
        List<String> paths = arguments.operands();
        int done = 0;
        boolean stale = false;
        for (Arguments.Given option : arguments.given()) {
            for (; done < option.position(); done++) {
                updating.update(paths.get(done));
            }
            updating.remember(option);
            switch (option.name()) {
                case "--refresh", "--really-refresh" -> stale |= updating.refresh(option.is("--really-refresh"));
                case "--cacheinfo" -> updating.addGiven(option.valueOr(""));
                case "--index-info" -> updating.addListed(context.inputRecords(arguments.has("-z")));
                case "--again" -> {
                    updating.again(Pathspec.orHere(repo, paths.subList(done, paths.size())));
                    done = paths.size();
                }
                default -> {}
            }
        }
        for (String path : Stream.concat(
                        paths.stream().skip(done),
                        arguments.has("--stdin") ? context.inputRecords(arguments.has("-z")).stream() : Stream.empty())
                .toList()) {
            updating.update(path);
        }
        repo.saveIndex();
        return stale ? 1 : 0;
    }
}
