package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git rev-parse}. Its options act from left to right, on the words that follow them. */
final class RevParseCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("""
            --verify -q|--quiet --short[=] --abbrev-ref[=] --symbolic --symbolic-full-name --not --default= --revs-only
            --no-revs --end-of-options --all --branches[=] --tags[=] --remotes[=] --glob= --exclude= --disambiguate=
            --path-format= --sq --flags --no-flags --after|--since= --before|--until= --local-env-vars --resolve-git-dir=
            """).and(RepositoryFacts.OPTIONS);

    /** Any other word that looks like an option is passed on. */
    private static final Pattern LACKING =
            Pattern.compile("-h|-n|--(help|parseopt|bisect|prefix|sq-quote|exclude-hidden=.*|output-object-format=.*)");

    private static final String LOCAL_VARIABLES = """
            ALTERNATE_OBJECT_DIRECTORIES CONFIG CONFIG_PARAMETERS CONFIG_COUNT OBJECT_DIRECTORY DIR WORK_TREE IMPLICIT_WORK_TREE
            GRAFT_FILE INDEX_FILE NO_REPLACE_OBJECTS REPLACE_REF_BASE PREFIX SHALLOW_FILE COMMON_DIR""";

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
        if (words.indexOf("--parseopt") == 0) {
            return OptionParser.parseLeading(name(), OptionSpec.OPTIONS, words.subList(1, words.size()))
                    .under("--parseopt");
        }
        boolean quoting = words.indexOf("--sq-quote") == 0;
        return quoting
                ? OptionParser.parse(
                                name(),
                                OPTIONS,
                                Stream.concat(Stream.of("--"), words.stream().skip(1))
                                        .toList())
                        .under("--sq-quote")
                : OptionParser.parseKeeping(
                        name(), OPTIONS, words, LACKING.asMatchPredicate().negate());
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (arguments.subcommand().equals("--parseopt")) {
            return OptionSpec.run(context, arguments);
        }
        if (arguments.subcommand().equals("--sq-quote")) {
            context.console()
                    .println(arguments.operands().stream()
                            .map(word -> " " + Quoting.shell(word))
                            .collect(Collectors.joining()));
            return 0;
        }
        if (arguments.hasAny("--local-env-vars", "--resolve-git-dir")) {
            if (arguments.given().size() + arguments.operands().size() > 1) {
                throw new UnsupportedException("git " + arguments.line());
            }
            context.console()
                    .println(
                            arguments.has("--local-env-vars")
                                    ? LOCAL_VARIABLES.replaceAll("\\s+", "\n").replaceAll("\\w+", "GIT_$0")
                                    : gitDirectory(
                                            context,
                                            arguments.value("--resolve-git-dir").orElseThrow()));
            return 0;
        }
        return new RevParsing(context.repo(), arguments).run();
    }

    private static String gitDirectory(Context context, String path) throws IOException {
        if (context.disk().isFile(context.absolute(path))) {
            throw new UnsupportedException("git rev-parse --resolve-git-dir of a file");
        }
        for (String name : List.of("HEAD", "objects", "refs")) {
            if (!context.disk().exists(context.absolute(path + "/" + name))) {
                throw GitException.fatal("not a gitdir '" + path + "'");
            }
        }
        return path;
    }
}
