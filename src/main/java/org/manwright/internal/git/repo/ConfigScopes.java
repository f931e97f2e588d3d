package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.ConfigIncludes;
import org.manwright.internal.git.config.ConfigKey;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** Finds the configuration file of each scope, and the settings given with {@code -c} or in the environment. */
public record ConfigScopes(Context context) {
    /** The variable in which {@code -c} settings reach this command and those it starts. */
    public static final String PARAMETERS = "GIT_CONFIG_PARAMETERS";

    private static final String WORD = "'((?:[^']|'\\\\'')*+)'";
    private static final Pattern PARAMETER = Pattern.compile(WORD + "=(?:" + WORD + ")?");

    public ConfigFile file(String path) {
        return new ConfigFile(context.disk(), context.absolute(path), path);
    }

    public ConfigFile system() {
        return file(context.variable("GIT_CONFIG_SYSTEM").orElse(World.SYSTEM_GIT_CONFIG));
    }

    /** The global file that is written: the XDG one only if it alone exists. */
    public ConfigFile global() throws IOException {
        List<ConfigFile> files = globals();
        ConfigFile home = files.get(files.size() - 1);
        return !context.disk().isFile(home.path())
                        && context.disk().isFile(files.get(0).path())
                ? files.get(0)
                : home;
    }

    /** A file in the user's XDG folder for Git. */
    public String userFile(String name) {
        return context.variable("XDG_CONFIG_HOME")
                        .filter(path -> !path.isEmpty())
                        .orElse(context.home() + "/.config") + "/git/" + name;
    }

    private List<ConfigFile> globals() {
        return context.variable("GIT_CONFIG_GLOBAL")
                .map(path -> List.of(file(path)))
                .orElseGet(() -> List.of(file(userFile("config")), file(context.home() + "/.gitconfig")));
    }

    public Optional<ConfigFile> local() throws IOException {
        return context.location()
                .map(at -> new ConfigFile(
                        context.disk(),
                        at.gitDirectory() + "/config",
                        at.shownAs().equals(".") ? "config" : at.shownAs() + "/config"));
    }

    public ConfigIncludes includes() throws IOException {
        String gitDirectory = context.location().map(Location::gitDirectory).orElse("");
        String head = gitDirectory.isEmpty()
                ? ""
                : context.disk().text(gitDirectory + "/HEAD").orElse("").strip();
        String onBranch = "ref: " + Constants.R_HEADS;
        return new ConfigIncludes(
                context.home(), gitDirectory, head.startsWith(onBranch) ? head.substring(onBranch.length()) : "", null);
    }

    public Configuration read(boolean followIncludes) throws IOException {
        Configuration first = read(followIncludes, includes().withRemoteUrls(List.of()));
        if (first.settings().stream().noneMatch(ConfigIncludes::asksForRemotes)) {
            return first;
        }
        return read(
                followIncludes,
                includes()
                        .withRemoteUrls(first.subsections("remote").stream()
                                .flatMap(remote -> first.values("remote." + remote + ".url").stream())
                                .toList()));
    }

    private Configuration read(boolean followIncludes, ConfigIncludes includes) throws IOException {
        Map<String, List<ConfigFile>> scopes = new LinkedHashMap<>();
        if (context.variable("GIT_CONFIG_NOSYSTEM").orElse("").matches("|0|false|no|off")) {
            scopes.put("system", List.of(system()));
        }
        scopes.put("global", globals());
        scopes.put("local", local().stream().toList());
        List<Setting> settings = new ArrayList<>();
        for (Map.Entry<String, List<ConfigFile>> scope : scopes.entrySet()) {
            for (ConfigFile file : scope.getValue()) {
                settings.addAll(followIncludes ? includes.read(file, scope.getKey()) : file.settings(scope.getKey()));
            }
        }
        settings.addAll(followIncludes ? includes.expand(file("config"), commandLine(), 0) : commandLine());
        return new Configuration(settings);
    }

    private List<Setting> commandLine() {
        List<Setting> settings = new ArrayList<>();
        int count = context.variable("GIT_CONFIG_COUNT")
                .filter(text -> text.matches("\\d{1,4}"))
                .map(Integer::parseInt)
                .orElse(0);
        for (int index = 0; index < count; index++) {
            settings.add(setting(required("GIT_CONFIG_KEY_" + index), required("GIT_CONFIG_VALUE_" + index)));
        }
        Matcher parameter = PARAMETER.matcher(context.variable(PARAMETERS).orElse(""));
        while (parameter.find()) {
            String value = parameter.group(2);
            settings.add(setting(
                    parameter.group(1).replace("'\\''", "'"), value == null ? null : value.replace("'\\''", "'")));
        }
        return settings;
    }

    private String required(String name) {
        return context.variable(name).orElseThrow(() -> new UnsupportedException("GIT_CONFIG_COUNT without " + name));
    }

    private static Setting setting(String key, @Nullable String value) {
        if (key.isEmpty()) {
            throw new GitException(128, "error: empty config key\nfatal: unable to parse command-line config");
        }
        try {
            return new Setting(ConfigKey.parse(key, false).canonical(), value, "command", "command line:");
        } catch (GitException invalid) {
            throw new GitException(128, invalid.text() + "\nfatal: unable to parse command-line config");
        }
    }
}
