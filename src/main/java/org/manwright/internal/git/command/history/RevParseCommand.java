package org.manwright.internal.git.command.history;

import java.io.IOException;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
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
    public int run(Context context, Arguments arguments) throws IOException {
        return new RevParsing(context.repo(), arguments).run();
    }
}
