package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git hook run}. Releases differ on names that are no hook of Git's, so only the usual hooks are run. */
final class HookCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("--ignore-missing !--to-stdin");
    private static final Pattern EVENTS = Pattern.compile(
            "pre-(commit|merge-commit|rebase|push|applypatch|receive)|post-(commit|checkout|merge|rewrite|applypatch|receive|update)|(prepare-commit|commit|applypatch)-msg|update");

    @Override
    public String name() {
        return "hook";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        List<String> words = arguments.beforeDashes();
        if (words.size() != 2
                || !words.get(0).equals("run")
                || !EVENTS.matcher(words.get(1)).matches()) {
            throw new UnsupportedException("git hook " + String.join(" ", words));
        }
        Hooks hooks = new Hooks(context.repo());
        String event = words.get(1);
        int status = hooks.run(event, arguments.afterDashes(), "", Map.of());
        if (status == 0 && !hooks.exists(event) && !arguments.has("--ignore-missing")) {
            throw GitException.error("cannot find a hook named " + event);
        }
        return status;
    }
}
