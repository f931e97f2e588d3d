package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;

/** {@code git rev-parse}. Its options act from left to right, on the words that follow them. */
final class RevParseCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("""
            --verify -q|--quiet --short[=] --abbrev-ref[=] --symbolic --symbolic-full-name --not --default= --revs-only
            --no-revs --end-of-options --all --branches[=] --tags[=] --remotes[=] --glob= --exclude= --disambiguate=
            --git-dir --git-common-dir --absolute-git-dir --git-path= --path-format= --show-toplevel --show-prefix --show-cdup
            --is-inside-git-dir --is-inside-work-tree --is-bare-repository --is-shallow-repository --show-object-format
            --show-superproject-working-tree
            """);

    @Override
    public String name() {
        return "rev-parse";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        boolean quoting = words.indexOf("--sq-quote") == 0;
        return quoting
                ? OptionParser.parse(
                                name(),
                                OPTIONS,
                                Stream.concat(Stream.of("--"), words.stream().skip(1))
                                        .toList())
                        .under("--sq-quote")
                : OptionParser.parse(name(), OPTIONS, words);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (arguments.subcommand().equals("--sq-quote")) {
            context.console()
                    .println(arguments.operands().stream()
                            .map(word -> " " + Quoting.shell(word))
                            .collect(Collectors.joining()));
            return 0;
        }
        return new RevParsing(context.repo(), arguments).run();
    }
}
