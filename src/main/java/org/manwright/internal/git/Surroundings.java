package org.manwright.internal.git;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** Refuses to run a command among variables, settings or files that would change what any command does. */
final class Surroundings {
    private static final Pattern VARIABLES = Pattern.compile(
            "GIT_((AUTHOR|COMMITTER)_(NAME|EMAIL|DATE)|CONFIG_.*|DIR|WORK_TREE|INDEX_FILE|PREFIX|ADVICE|EDITOR|SEQUENCE_EDITOR|PAGER|REFLOG_ACTION|CEILING_DIRECTORIES|LITERAL_PATHSPECS|MERGE_AUTOEDIT|OPTIONAL_LOCKS|TERMINAL_PROMPT|SSH.*|SSL_.*|ASKPASS|PS1_.*)");
    private static final Pattern GIT_PREFIXED = Pattern.compile(
            "GIT_(TRACE|CURL|OBJECT|ALTERNATE|COMMON|NAMESPACE|DEFAULT|INDEX|TEMPLATE|EXEC|EXTERNAL|DIFF|MERGE|NOTES|GRAFT|SHALLOW|REPLACE|ATTR|TEST|PROGRESS|REDIRECT|REF|PRINT|ALLOW|PROTOCOL|CONFIG|\\w+_PATHSPECS).*");
    private static final List<String> CORE = List.of(
            "repositoryFormatVersion",
            "fileMode",
            "bare",
            "logAllRefUpdates",
            "worktree",
            "editor",
            "pager",
            "abbrev",
            "quotePath",
            "excludesFile",
            "hooksPath",
            "autocrlf",
            "safecrlf",
            "commentChar",
            "compression",
            "preloadIndex",
            "sshCommand",
            "askPass",
            "gitProxy",
            "fscache",
            "longpaths",
            "precomposeUnicode",
            "untrackedCache",
            "trustctime",
            "ignoreCase",
            "whitespace",
            "symlinks",
            "eol",
            "fsmonitor");

    private Surroundings() {}

    static void check(Context context, String command) throws IOException {
        for (String name : context.environment().keySet()) {
            if (GIT_PREFIXED.matcher(name).matches() && !VARIABLES.matcher(name).matches()) {
                throw new UnsupportedException("the variable " + name);
            }
        }
        if (command.equals("config")) {
            return;
        }
        Configuration config = context.config();
        config.allowOnly("core", CORE);
        config.refuse(
                "core.ignoreCase",
                "core.safecrlf",
                "core.fsmonitor",
                "core.repositoryFormatVersion",
                "mailmap.file",
                "mailmap.blob",
                "safe.bareRepository");
        for (Setting setting : config.settings()) {
            String key = setting.key();
            boolean forced = (key.startsWith("color.") || key.startsWith("column."))
                    && setting.text().contains("always");
            boolean encoding = key.startsWith("i18n.") && !setting.text().matches("(?i)utf-?8");
            if (forced
                    || encoding
                    || (key.equals("core.symlinks") && !setting.asBoolean())
                    || key.startsWith("extensions.")
                    || key.startsWith("hook.")) {
                throw new UnsupportedException("the config key " + key);
            }
        }
        if (context.location().isPresent()) {
            for (String name : List.of(
                    "info/attributes",
                    "info/grafts",
                    "refs/replace",
                    "refs/notes",
                    "worktrees",
                    "hooks/reference-transaction",
                    "hooks/post-index-change")) {
                if (context.repo().has(name)) {
                    throw new UnsupportedException("a repository with " + name);
                }
            }
            refuseFile(context, context.repo().top() + "/.gitattributes");
        }
        refuseFile(context, new ConfigScopes(context).userFile("attributes"));
    }

    private static void refuseFile(Context context, String path) throws IOException {
        if (context.disk().isFile(path)) {
            throw new UnsupportedException("the attributes in " + path);
        }
    }
}
