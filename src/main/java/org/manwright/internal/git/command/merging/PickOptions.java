package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.merge.Strategy;
import org.manwright.internal.git.repo.Repo;

/**
 * The options of a pick or revert.
 *
 * @param saved those that last until the sequence ends, by their keys in {@code sequencer/opts}
 * @param refers whether a revert names its commit in the {@code reference} format
 */
record PickOptions(Configuration saved, boolean refers) {
    private static final String FILE = "sequencer/opts";
    private static final String SECTION = "options.";

    static PickOptions of(Repo repo, Arguments arguments) throws IOException {
        String empty = arguments.value("--empty").orElse("stop");
        if (!empty.matches("stop|drop|keep")) {
            throw new GitException(129, "error: invalid value for '--empty': '" + empty + "'");
        }
        if (!arguments.value("--mainline").orElse("1").matches("0*[1-9]\\d{0,8}")) {
            throw new GitException(129, "error: option `mainline' expects a number greater than zero");
        }
        boolean keeps = empty.equals("keep") || arguments.has("--keep-redundant-commits");
        List<Setting> settings = new ArrayList<>();
        BiConsumer<String, Boolean> mark =
                (key, set) -> settings.addAll(set ? List.of(setting(key, "true")) : List.of());
        mark.accept("no-commit", arguments.has("--no-commit"));
        arguments.last("--edit").ifPresent(use -> settings.add(setting("edit", String.valueOf(!use.negated()))));
        mark.accept("allow-empty", keeps || arguments.has("--allow-empty"));
        mark.accept("allow-empty-message", arguments.has("--allow-empty-message"));
        mark.accept("drop-redundant-commits", empty.equals("drop"));
        mark.accept("keep-redundant-commits", keeps);
        mark.accept("signoff", arguments.has("--signoff"));
        mark.accept("record-origin", arguments.has("-x"));
        mark.accept("allow-ff", arguments.has("--ff"));
        for (String option : List.of("mainline", "strategy", "strategy-option")) {
            arguments.values("--" + option).forEach(value -> settings.add(setting(option, value)));
        }
        Rerere.staging(arguments).ifPresent(stages -> settings.add(setting("allow-rerere-auto", stages.toString())));
        if (arguments.has("--cleanup") || repo.config().get("commit.cleanup").isPresent()) {
            settings.add(setting(
                    "default-msg-cleanup",
                    Cleanup.of(repo.config(), arguments.value("--cleanup"), true)
                            .mode()));
        }
        return new PickOptions(
                new Configuration(settings),
                arguments.flag("--reference", repo.config().flag("revert.reference", false)));
    }

    private static Setting setting(String key, String value) {
        return new Setting(SECTION + key, value, "command", "");
    }

    static PickOptions read(Repo repo) throws IOException {
        return new PickOptions(
                new Configuration(repo.read(FILE)
                        .orElse("")
                        .lines()
                        .map(line -> line.strip().split(" = ", 2))
                        .filter(parts -> parts.length == 2)
                        .map(parts -> setting(parts[0], parts[1]))
                        .toList()),
                repo.config().flag("revert.reference", false));
    }

    void save(Repo repo) throws IOException {
        if (!saved.settings().isEmpty()) {
            repo.write(
                    FILE,
                    "[options]\n"
                            + saved.settings().stream()
                                    .map(setting -> "\t" + setting.key().substring(SECTION.length()) + " = "
                                            + setting.text() + "\n")
                                    .collect(Collectors.joining()));
        }
    }

    boolean has(String key) {
        return saved.flag(SECTION + key, false);
    }

    int mainline() {
        return saved.number(SECTION + "mainline", 0);
    }

    Strategy strategy(Repo repo) throws IOException {
        return Strategy.forPicks(
                repo, saved.get(SECTION + "strategy").orElse(""), saved.values(SECTION + "strategy-option"));
    }

    Optional<String> cleanup() {
        return saved.get(SECTION + "default-msg-cleanup");
    }

    Optional<Boolean> staging() {
        return saved.last(SECTION + "allow-rerere-auto").map(Setting::asBoolean);
    }
}
