package org.manwright.internal.git.command;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Context;

/** One Git command. It keeps no state between runs. */
public interface GitCommand {
    /** The release of Git whose behaviour the commands follow. */
    String RELEASE = "2.55.0";

    String name();

    /** Everything that the command implements. Any other option is unsupported. */
    Options options();

    /** Parses the words after the command's name. A command with subcommands or an unusual syntax overrides this. */
    default Arguments parse(List<String> words) {
        return OptionParser.parse(name(), options(), words);
    }

    /** Runs to the end and returns the exit status. */
    int run(Context context, Arguments arguments) throws IOException;
}
