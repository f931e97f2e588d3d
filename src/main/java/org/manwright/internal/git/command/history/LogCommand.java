package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git log}, and {@code git whatchanged}, which is a raw log of the commits that changed something. */
record LogCommand(String name) implements GitCommand {
    @Override
    public Options options() {
        return name.equals("log")
                ? Log.OPTIONS
                : Options.exact("--i-still-use-this").and(Log.OPTIONS);
    }

    @Override
    public Arguments parse(List<String> words) {
        return LogWords.parse(name(), options(), words);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (name.equals("whatchanged") && !arguments.has("--i-still-use-this")) {
            throw new UnsupportedException("git whatchanged without --i-still-use-this, which newer releases refuse");
        }
        Log log = name.equals("log")
                ? Log.porcelain(repo, arguments, "off")
                : Log.porcelain(repo, arguments, "off", DiffOptions.Format.RAW).changesOnly();
        return log.walk(LogWords.select(repo, arguments));
    }
}
