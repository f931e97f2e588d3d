package org.manwright.internal.git;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.manwright.internal.git.config.Colours;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.shell.process.UnsupportedException;

/** Stops a command among settings that are not implemented, or whose values Git rejects. */
final class SettingChecks {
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
            "core.abbrev",
            "(?i)auto|no|off|false|[4-9]|[1-3]\\d|40",
            "push.default",
            "nothing|matching|simple|upstream|tracking|current",
            "branch.autosetuprebase",
            "never|local|remote|always",
            "core.compression",
            "-1|\\d",
            "core.bigfilethreshold",
            "(?i)\\d+[mg]|\\d{3,}k|\\d{6,}");

    private static final Set<String> SWITCHES = Set.of(
            "core.filemode", "core.ignorecase", "core.quotepath", "core.symlinks", "core.trustctime", "core.bare");

    /** The switches that have further values. Not every command reads them, so that a bad one is refused. */
    private static final Map<String, String> CHOICES = Map.of(
            "color.ui",
            "auto|always|never",
            "core.safecrlf",
            "warn",
            "core.logallrefupdates",
            "always",
            "branch.autosetupmerge",
            "always|inherit|simple",
            "diff.renames",
            "copy|copies");

    /** The keys that cannot stand without a value. */
    private static final Pattern TEXTS = Pattern.compile(
            "(user|author|committer)\\.(name|email)|core\\.(editor|excludesfile|attributesfile|hookspath|commentchar)|commit\\.(template|cleanup)|init\\.defaultbranch|alias\\..*");

    private static final Pattern COLOUR_SLOTS = Pattern.compile("color\\.(status|branch|diff|decorate|grep)\\..*");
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

    private SettingChecks() {}

    static void check(Configuration config, String command) {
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
            if (COLOUR_SLOTS.matcher(key).matches() && command.matches("status|commit|branch|diff|log|show|grep")) {
                Colours.escape(setting.text().replaceAll("\\b(default|reset)\\b", "normal"));
            }
            boolean encoding = key.startsWith("i18n.") && !setting.text().matches("(?i)utf-?8");
            if (forced
                    || isFaulty(setting)
                    || encoding
                    || (key.equals("core.symlinks") && !setting.asBoolean())
                    || key.startsWith("extensions.")
                    || key.startsWith("hook.")) {
                throw new UnsupportedException("the config key " + key);
            }
        }
    }

    private static boolean isFaulty(Setting setting) {
        String key = setting.key();
        if (CHECKED.containsKey(key)) {
            return !setting.text().matches(CHECKED.get(key));
        }
        if (CHOICES.containsKey(key) || key.startsWith("advice.")) {
            return setting.truth().isEmpty()
                    && !setting.text().toLowerCase(Locale.ROOT).matches(CHOICES.getOrDefault(key, ""));
        }
        return setting.value() == null && TEXTS.matcher(key).matches();
    }
}
