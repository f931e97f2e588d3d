package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git range-diff}. */
final class RangeDiffCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact(
            "--creation-factor= --left-only --right-only -s|--no-patch -U|--unified[=] --no-color --no-dual-color --no-notes");

    @Override
    public String name() {
        return "range-diff";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(1, 3);
        List<String> ends = Stream.of(words.get(0).split("\\.\\.\\.", -1))
                .map(end -> end.isEmpty() ? Constants.HEAD : end)
                .toList();
        List<String> ranges = words.size() == 3
                ? List.of(words.get(0) + ".." + words.get(1), words.get(0) + ".." + words.get(2))
                : words.size() == 1 && ends.size() == 2
                        ? List.of(ends.get(1) + ".." + ends.get(0), ends.get(0) + ".." + ends.get(1))
                        : words;
        for (String range : ranges) {
            if (ranges.size() != 2
                    || arguments.hasDashes()
                    || Selection.tips(repo, range, false).orElse(List.of()).size() != 2
                    || (words.size() == 2
                            && Selection.tips(repo, range, false).orElseThrow().stream()
                                            .map(Selection.Tip::id)
                                            .distinct()
                                            .count()
                                    == 1)
                    || (arguments.has("--left-only") && arguments.has("--right-only"))) {
                throw GitException.usage("git range-diff " + String.join(" ", words));
            }
        }
        if (arguments.has("--no-patch") && arguments.has("--unified")) {
            throw new UnsupportedException("git range-diff with both -s and -U");
        }
        context.console()
                .print(new RangeDiff(
                                repo, RangeDiff.commits(repo, ranges.get(0)), RangeDiff.commits(repo, ranges.get(1)))
                        .format(arguments, RangeDiff.USUAL_FACTOR));
        return 0;
    }
}
