package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Repo;

/** The options of a pick or revert, by their keys in {@code sequencer/opts}, where they last until the sequence ends. */
record PickOptions(Configuration saved) {
    private static final String FILE = "sequencer/opts";
    private static final String SECTION = "options.";

    static PickOptions of(Arguments arguments) {
        List<Setting> settings = new ArrayList<>();
        for (String option : List.of(
                "no-commit",
                "edit",
                "allow-empty",
                "allow-empty-message",
                "keep-redundant-commits",
                "signoff",
                "record-origin",
                "allow-ff")) {
            if (arguments.has(
                    option.equals("record-origin") ? "-x" : option.equals("allow-ff") ? "--ff" : "--" + option)) {
                settings.add(setting(option, "true"));
            }
        }
        arguments
                .value("--empty")
                .filter(value -> !value.equals("stop"))
                .ifPresent(value -> settings.add(setting(value + "-redundant-commits", "true")));
        if (arguments.has("--mainline") && arguments.number("--mainline", 0) < 1) {
            throw GitException.usage("--mainline without a parent's number");
        }
        for (String option : List.of("mainline", "strategy-option")) {
            arguments.values("--" + option).forEach(value -> settings.add(setting(option, value)));
        }
        return new PickOptions(new Configuration(settings));
    }

    private static Setting setting(String key, String value) {
        return new Setting(SECTION + key, value, "command", "");
    }

    static PickOptions read(Repo repo) throws IOException {
        return new PickOptions(new Configuration(repo.read(FILE)
                .orElse("")
                .lines()
                .map(line -> line.strip().split(" = ", 2))
                .filter(parts -> parts.length == 2)
                .map(parts -> setting(parts[0], parts[1]))
                .toList()));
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

    List<String> strategyOptions() {
        return saved.values(SECTION + "strategy-option");
    }
}
