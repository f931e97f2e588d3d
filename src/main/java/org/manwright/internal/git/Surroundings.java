package org.manwright.internal.git;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.shell.process.UnsupportedException;

/** Refuses to run a command among variables, settings or files that would change what any command does. */
final class Surroundings {
    private static final Pattern VARIABLES = Pattern.compile(
            "GIT_((AUTHOR|COMMITTER)_(NAME|EMAIL|DATE)|CONFIG_.*|DIR|WORK_TREE|INDEX_FILE|PREFIX|NOTES_REF|ADVICE|EDITOR|SEQUENCE_EDITOR|PAGER|REFLOG_ACTION|CEILING_DIRECTORIES|\\w+_PATHSPECS|MERGE_(AUTOEDIT|VERBOSITY)|OPTIONAL_LOCKS|TERMINAL_PROMPT|SSH.*|SSL_.*|ASKPASS|PS1_.*)");
    private static final Pattern GIT_PREFIXED = Pattern.compile(
            "GIT_(TRACE|CURL|OBJECT|ALTERNATE|COMMON|NAMESPACE|DEFAULT|INDEX|TEMPLATE|EXEC|EXTERNAL|DIFF|MERGE|NOTES|GRAFT|SHALLOW|REPLACE|ATTR|TEST|PROGRESS|REDIRECT|REF|PRINT|ALLOW|PROTOCOL|CONFIG|\\w+_PATHSPECS).*");
    /** The keys of {@code core} that would show in a command's result, and are not implemented. */
    private static final String[] REFUSED = {
        "core.fsmonitor",
        "core.repositoryFormatVersion",
        "core.ignoreStat",
        "core.preferSymlinkRefs",
        "core.sparseCheckout",
        "core.splitIndex",
        "core.notesRef",
        "core.maxTreeDepth",
        "core.commentString",
        "notes.rewriteRef",
        "mailmap.blob",
        "safe.bareRepository",
        "attr.tree"
    };

    /** The keys whose bad values stop every command, with the values that do not. */
    private static final Map<String, String> CHECKED = Map.of(
            "core.abbrev", "(?i)auto|no|off|false|[4-9]|[1-3]\\d|40",
            "push.default", "nothing|matching|simple|upstream|tracking|current",
            "branch.autosetuprebase", "never|local|remote|always",
            "core.bigfilethreshold", "(?i)\\d+[mg]|\\d{3,}k|\\d{6,}");

    private static final Set<String> SWITCHES =
            Set.of("core.filemode", "core.ignorecase", "core.quotepath", "core.symlinks", "core.trustctime");
    private static final Set<String> NEVER_COLOURED = Set.of(
            "init",
            "add",
            "commit",
            "rm",
            "mv",
            "reset",
            "restore",
            "checkout",
            "switch",
            "rev-parse",
            "cat-file",
            "ls-files",
            "ls-tree",
            "describe",
            "remote",
            "clone");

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
        Configuration config = context.config();
        config.refuse(REFUSED);
        for (Setting setting : config.settings()) {
            String key = setting.key();
            if (SWITCHES.contains(key)
                    || (key.equals("core.autocrlf") && !setting.text().equalsIgnoreCase("input"))) {
                setting.asBoolean();
            }
            boolean forced = key.startsWith("color.")
                    && setting.text().equals("always")
                    && !NEVER_COLOURED.contains(command)
                    && !command.equals("diff");
            boolean faulty = CHECKED.containsKey(key) && !setting.text().matches(CHECKED.get(key));
            boolean encoding = key.startsWith("i18n.") && !setting.text().matches("(?i)utf-?8");
            if (forced
                    || faulty
                    || encoding
                    || (key.equals("core.symlinks") && !setting.asBoolean())
                    || key.startsWith("extensions.")
                    || key.startsWith("hook.")) {
                throw new UnsupportedException("the config key " + key);
            }
        }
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
