package org.manwright.internal.git.command.everyday;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.config.Colours;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.ConfigKey;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.config.UrlSettings;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** The actions of {@code git config}, on the file and with the type and display that its options choose. */
record ConfigRequest(Context context, Arguments arguments) {
    private static final int NOTHING_SET = 5;

    int list() throws IOException {
        ConfigFile file = readsText() ? null : chosenFile().orElse(null);
        if (file != null && context.disk().read(file.path()).isEmpty()) {
            throw GitException.fatal("unable to read config file '" + file.shownAs() + "': No such file or directory");
        }
        if (!type().isEmpty()) {
            throw new UnsupportedException("git config --list with a type");
        }
        List<Setting> listed = new ArrayList<>();
        try {
            if (file == null || arguments.has("--includes")) {
                listed.addAll(settings());
            } else {
                file.read(chosenScope(), listed::add);
            }
        } finally {
            // What precedes a bad line is listed too.
            for (Setting setting : listed) {
                print(setting, setting.value(), "=");
            }
        }
        return 0;
    }

    int get(String key, boolean regexp, @Nullable String valuePattern, boolean all, boolean showNames)
            throws IOException {
        if (!type().matches("|path|bool|int|bool-or-int|bool-or-str|color|expiry-date")) {
            throw unknownType();
        }
        Predicate<String> named = regexp
                ? Patterns.regex(foldCase(key), true, false).asPredicate()
                : ConfigKey.parse(key, false).canonical()::equals;
        Predicate<String> matching = matcher(valuePattern);
        List<Setting> found = settings().stream()
                .filter(setting -> named.test(setting.key()) && matching.test(setting.text()))
                .toList();
        for (Setting setting : found) {
            // A value that is overridden must be of the type too.
            typed(setting);
        }
        if (found.isEmpty()) {
            found =
                    arguments
                            .value("--default")
                            .map(value -> new Setting(key, value, "command", "command line:"))
                            .stream()
                            .toList();
        }
        for (Setting setting : all || found.isEmpty() ? found : found.subList(found.size() - 1, found.size())) {
            print(
                    setting,
                    type().equals("path")
                            ? new ConfigScopes(context).includes().expandHome(setting.text())
                            : typed(setting),
                    showNames ? " " : null);
        }
        return found.isEmpty() ? 1 : 0;
    }

    /** Takes a key or a whole section. */
    int getForUrl(String name, String url) throws IOException {
        String wanted = name.toLowerCase(Locale.ROOT);
        List<Setting> found = UrlSettings.best(settings(), wanted.replaceFirst("\\..*", ""), url).stream()
                .filter(setting -> !wanted.contains(".") || setting.key().equals(wanted))
                .toList();
        for (Setting setting : found) {
            print(setting, typed(setting), wanted.contains(".") ? null : " ");
        }
        return found.isEmpty() ? 1 : 0;
    }

    int getColour(String key, String fallback) throws IOException {
        context.console()
                .print(Colours.escape(new Configuration(settings()).get(key).orElse(fallback)));
        return 0;
    }

    /** Says whether a kind of output is coloured: by the status, or in words if told whether there is a terminal. */
    int getColourSwitch(String key, @Nullable String terminal) throws IOException {
        Configuration config = new Configuration(settings());
        String choice = config.get(key).or(() -> config.get("color.ui")).orElse("auto");
        if ("true".equals(terminal)
                && !choice.matches("always|never|false")
                && !context.variable("TERM").orElse("dumb").equals("dumb")) {
            throw new UnsupportedException("git config --get-colorbool for a terminal");
        }
        if (terminal != null) {
            context.console().println(String.valueOf(choice.equals("always")));
        }
        return terminal != null || choice.equals("always") ? 0 : 1;
    }

    /** A key pattern is matched in lower case, except for its subsection. */
    private static String foldCase(String pattern) {
        return pattern.contains(".") ? ConfigKey.canonical(pattern) : pattern.toLowerCase(Locale.ROOT);
    }

    int set(String key, String value, @Nullable String valuePattern, boolean all) throws IOException {
        ConfigFile file = fileToChange(key, valuePattern);
        String stored = stored(key, value);
        if (!all && isAmbiguous(file, key, valuePattern)) {
            if (valuePattern == null) {

                context.console()
                        .error("cannot overwrite multiple values with a single value\n       Use "
                                + (arguments.subcommand().isEmpty()
                                        ? "a regexp, --add or --replace-all"
                                        : "--value=<pattern>, --append or --all")
                                + " to change " + key + ".");
            }
            return NOTHING_SET;
        }
        file.replace(key, matcher(valuePattern), stored);
        return 0;
    }

    int add(String key, String value) throws IOException {
        fileToChange(key, null).add(key, stored(key, value));
        return 0;
    }

    int unset(String key, @Nullable String valuePattern, boolean all) throws IOException {
        ConfigFile file = fileToChange(key, valuePattern);
        return ((!all && isAmbiguous(file, key, valuePattern)) || !file.unset(key, matcher(valuePattern)))
                ? NOTHING_SET
                : 0;
    }

    int renameSection(String section, @Nullable String newName) throws IOException {
        if (newName != null && !newName.matches("[A-Za-z0-9-]+(\\..*)?")) {
            throw new GitException(255, "error: invalid section name: " + newName);
        }
        if (!fileToChange(section, null).renameSection(section, newName)) {
            throw GitException.fatal("no such section: " + section);
        }
        return 0;
    }

    int edit() throws IOException {
        ConfigFile file = fileToWrite();
        if (context.disk().read(file.path()).isEmpty()) {
            if (!arguments.has("--global")) {
                throw new UnsupportedException("git config --edit on a new file");
            }
            PersonIdent user = new Identities(context).committer();
            context.disk()
                    .write(
                            file.path(),
                            "# This is Git's per-user configuration file.\n[user]\n# Please adapt and uncomment the following lines:\n#\tname = "
                                    + user.getName() + "\n#\temail = " + user.getEmailAddress() + "\n");
        }
        new Editor(context).edit(file.path());
        return 0;
    }

    private boolean isAmbiguous(ConfigFile file, String key, @Nullable String valuePattern) throws IOException {
        String canonical = ConfigKey.parse(key, true).canonical();
        boolean several = new Configuration(file.settings("local"))
                        .values(canonical).stream()
                                .filter(matcher(valuePattern))
                                .count()
                > 1;
        if (several) {
            context.console().warning(canonical + " has multiple values");
        }
        return several;
    }

    private Predicate<String> matcher(@Nullable String pattern) {
        if (pattern == null && arguments.has("--fixed-value")) {
            throw GitException.usage("git config --fixed-value without a pattern");
        }
        if (pattern == null) {
            return value -> true;
        }
        if (arguments.has("--fixed-value")) {
            return pattern::equals;
        }
        return pattern.startsWith("!")
                ? Patterns.regex(pattern.substring(1), true, false)
                        .asPredicate()
                        .negate()
                : Patterns.regex(pattern, true, false).asPredicate();
    }

    private String type() {
        return arguments
                .last("--type", "--bool", "--int", "--bool-or-int", "--bool-or-str", "--expiry-date", "--path")
                .filter(use -> !use.negated())
                .map(use -> use.valueOr(use.name().substring(2)))
                .orElse("");
    }

    private String stored(String key, String value) {
        String canonical = typed(new Setting(key, value, "command", ""));
        return canonical == null || type().matches("color|expiry-date") ? value : canonical;
    }

    private @Nullable String typed(Setting setting) {
        return switch (type()) {
            case "", "path" -> setting.value();
            case "bool" -> String.valueOf(setting.asBoolean());
            case "int" -> String.valueOf(setting.asNumber());
            case "bool-or-int" ->
                setting.text().matches("(?i)true|yes|on|false|no|off|")
                        ? String.valueOf(setting.asBoolean())
                        : String.valueOf(setting.asNumber());
            case "bool-or-str" -> setting.truth().map(String::valueOf).orElse(setting.text());
            case "color" -> Colours.escape(setting.text());
            case "expiry-date" ->
                setting.text().equals("never")
                        ? "0"
                        : String.valueOf(exactDate(setting.text()).toEpochSecond());
            default -> throw unknownType();
        };
    }

    private OffsetDateTime exactDate(String text) {
        if (!text.matches("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d.*")) {
            throw new UnsupportedException("the expiry date " + text + ", which depends on the clock");
        }
        return new DateParser(context).exact(text);
    }

    /** Prints a value, after its key if there is a separator. */
    private void print(Setting setting, @Nullable String value, @Nullable String separator) throws IOException {
        boolean nul = arguments.has("-z");
        String tab = nul ? "\0" : "\t";
        StringBuilder line = new StringBuilder();
        line.append(arguments.has("--show-scope") ? setting.scope() + tab : "")
                .append(arguments.has("--show-origin") ? setting.origin() + tab : "");
        line.append(separator == null ? "" : setting.key());
        if (value != null && !arguments.has("--name-only")) {
            line.append(separator == null ? "" : nul ? "\n" : separator).append(value);
        }
        context.console().print(line.append(nul ? '\0' : '\n'));
    }

    private boolean readsText() {
        return arguments.has("--blob") || arguments.value("--file").orElse("").equals("-");
    }

    private List<Setting> textSettings() throws IOException {
        String blob = arguments.value("--blob").orElse(null);
        ObjectId id = blob == null
                ? null
                : new Revisions(context.repo())
                        .resolve(blob)
                        .orElseThrow(() -> new UnsupportedException("git config --blob of the unknown " + blob));
        String text = id == null
                ? context.inputFile("-").orElse("")
                : new String(
                        context.repo().objects().open(id, Constants.OBJ_BLOB).getCachedBytes(), UTF_8);
        try {
            List<Setting> settings =
                    ConfigFile.parse(text, "", "command", blob == null ? "standard input:" : "blob:" + blob);
            if (arguments.flag("--includes", true)
                    && settings.stream().anyMatch(setting -> setting.key().startsWith("include"))) {
                throw new UnsupportedException("includes in a blob or standard input");
            }
            return settings;
        } catch (GitException malformed) {
            throw new UnsupportedException("git's report of bad settings in a blob or standard input");
        }
    }

    private List<Setting> settings() throws IOException {
        if (readsText()) {
            return textSettings();
        }
        ConfigScopes scopes = new ConfigScopes(context);
        ConfigFile file = chosenFile().orElse(null);
        if (file == null) {
            return scopes.read(arguments.flag("--includes", true)).settings();
        }
        return arguments.has("--includes") ? scopes.includes().read(file, chosenScope()) : file.settings(chosenScope());
    }

    private String chosenScope() {
        return arguments
                .last("--global", "--system")
                .map(use -> use.name().substring(2))
                .orElse(arguments.has("--file") ? "command" : "local");
    }

    private Optional<ConfigFile> chosenFile() throws IOException {
        List<String> chosen = Stream.of("--global", "--system", "--local", "--worktree", "--file")
                .filter(arguments::has)
                .toList();
        if (readsText()) {
            throw new UnsupportedException("git config writing to a blob or standard input");
        }
        if (chosen.size() > 1) {
            throw GitException.usage("git config with two files");
        }
        ConfigScopes scopes = new ConfigScopes(context);
        if (context.variable("GIT_CONFIG").isPresent() && (!chosen.isEmpty() || arguments.has("--show-scope"))) {
            throw new UnsupportedException("GIT_CONFIG with another file or --show-scope");
        }
        return chosen.isEmpty()
                ? context.variable("GIT_CONFIG").map(scopes::file)
                : Optional.of(
                        switch (chosen.get(0)) {
                            case "--global" -> scopes.global();
                            case "--system" -> scopes.system();
                            case "--file" -> namedFile(arguments.value("--file").orElse(""));
                            default ->
                                scopes.local()
                                        .orElseThrow(() -> GitException.fatal(
                                                chosen.get(0) + " can only be used inside a git repository"));
                        });
    }

    /** Git has moved to the top of the working tree, and names the file from there. */
    private ConfigFile namedFile(String name) throws IOException {
        String path = context.absolute(name);
        if (context.disk().isDirectory(path) || name.endsWith("/")) {
            throw new UnsupportedException("a folder as the config file " + name);
        }
        String prefix = name.startsWith("/") || context.location().isEmpty()
                ? ""
                : context.repo().prefix();
        return new ConfigFile(context.disk(), path, prefix + name);
    }

    /** The file to change, which must be well formed. A pattern must not meet a key without a value, where Git's releases differ. */
    private ConfigFile fileToChange(String key, @Nullable String valuePattern) throws IOException {
        ConfigFile file = fileToWrite();
        Configuration own;
        try {
            own = new Configuration(file.settings("local"));
        } catch (GitException malformed) {
            throw new UnsupportedException("changing the malformed config file " + file.shownAs());
        }
        if (valuePattern != null && own.all(key).stream().anyMatch(setting -> setting.value() == null)) {
            throw new UnsupportedException("a value pattern for " + key + ", which is set without a value");
        }
        return file;
    }

    private ConfigFile fileToWrite() throws IOException {
        Optional<ConfigFile> local = new ConfigScopes(context).local();
        ConfigFile file = chosenFile().or(() -> local).orElseThrow(() -> GitException.fatal("not in a git directory"));
        if (!context.disk().isDirectory(Disk.parent(file.path()))) {
            if (arguments.hasAny("--unset", "--unset-all", "--rename-section", "--remove-section", "--edit")) {
                throw new UnsupportedException("changing " + file.shownAs() + ", whose folder is missing");
            }
            throw new GitException(
                    255, "error: could not lock config file " + file.shownAs() + ": No such file or directory");
        }
        return file;
    }

    private GitException unknownType() {
        return GitException.fatal("unrecognized --type argument, " + type());
    }
}
