package org.manwright.internal.git;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.shell.process.UnsupportedException;

/** Refuses to run a command among variables, settings or files that would change what any command does. */
final class Surroundings {
    private static final Pattern VARIABLES = Pattern.compile(
            "GIT_((AUTHOR|COMMITTER)_(NAME|EMAIL|DATE)|CONFIG_.*|DIR|WORK_TREE|INDEX_FILE|PREFIX|NOTES_REF|ADVICE|EDITOR|SEQUENCE_EDITOR|PAGER|REFLOG_ACTION|CEILING_DIRECTORIES|\\w+_PATHSPECS|MERGE_(AUTOEDIT|VERBOSITY)|OPTIONAL_LOCKS|TERMINAL_PROMPT|SSH.*|SSL_.*|ASKPASS|PS1_.*)");
    private static final Pattern GIT_PREFIXED = Pattern.compile(
            "GIT_(TRACE|CURL|OBJECT|ALTERNATE|COMMON|NAMESPACE|DEFAULT|INDEX|TEMPLATE|EXEC|EXTERNAL|DIFF|MERGE|NOTES|GRAFT|SHALLOW|REPLACE|ATTR|TEST|PROGRESS|REDIRECT|REF|PRINT|ALLOW|PROTOCOL|CONFIG|\\w+_PATHSPECS).*");

    private Surroundings() {}

    static void check(Context context, String command) throws IOException {
        for (String name : context.environment().keySet()) {
            if (GIT_PREFIXED.matcher(name).matches()
                    && !name.equals("GIT_CONFIG")
                    && !VARIABLES.matcher(name).matches()) {
                throw new UnsupportedException("the variable " + name);
            }
        }
        if (command.matches("config|version")) {
            return;
        }
        SettingChecks.check(context.config(), command);
        if (context.location().isPresent()) {
            if (command.matches("gc|repack|prune|prune-packed|fsck|count-objects")
                    && context.repo().has(ObjectStore.ALTERNATES)) {
                throw new UnsupportedException("git " + command + " with alternate object directories");
            }
            for (String name : List.of(
                    "info/grafts",
                    "refs/replace",
                    "worktrees",
                    "hooks/reference-transaction",
                    "hooks/post-index-change")) {
                if (context.repo().has(name)) {
                    throw new UnsupportedException("a repository with " + name);
                }
            }
        }
    }
}
