package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The options of a new rebase, with the configuration that stands in for them. */
record RebaseOptions(Repo repo, Arguments arguments) {
    /** Refuses unknown values, and options that exclude each other. */
    void checkValues() throws IOException {
        String empty = arguments.value("--empty").orElse("stop");
        if (empty.equalsIgnoreCase("ask")) {
            repo.console().warning("--empty=ask is deprecated; use '--empty=stop' instead.");
        } else if (!empty.matches("(?i)drop|keep|stop")) {
            throw GitException.fatal(
                    "unrecognized empty type '" + empty + "'; valid values are \"drop\", \"keep\", and \"stop\".");
        }
        String merges = merges().orElse("rebase-cousins");
        if (!merges.matches("(no-)?rebase-cousins")) {
            throw GitException.fatal("Unknown rebase-merges mode: " + merges);
        }
        if (arguments.has("--preserve-merges")) {
            throw GitException.fatal(
                    "--preserve-merges was replaced by --rebase-merges\nNote: Your `pull.rebase` configuration may also be set to 'preserve',\nwhich is no longer supported; use 'merges' instead");
        }
        refuseTogether("--keep-base", "--onto");
        refuseTogether("--keep-base", "--root");
        refuseTogether("--root", "--fork-point");
        for (String trailer : arguments.values("--trailer")) {
            if (!trailer.matches("[\\w-]+: \\S.*")
                    || repo.config().settings().stream()
                            .anyMatch(setting -> setting.key().startsWith("trailer."))) {
                throw new UnsupportedException("rebasing with the trailer " + trailer);
            }
        }
    }

    private void refuseTogether(String one, String other) {
        if (arguments.has(one) && arguments.has(other)) {
            throw GitException.fatal("options '" + one + "' and '" + other + "' cannot be used together");
        }
    }

    void checkCommands() {
        for (String command : arguments.values("--exec")) {
            if (command.contains("\n")) {
                throw GitException.error("exec commands cannot contain newlines");
            }
            if (command.isBlank()) {
                throw GitException.error("empty exec command");
            }
        }
    }

    /** Whether the options or the configuration choose the {@code apply} backend. */
    boolean applies() throws IOException {
        String backend = repo.config().get("rebase.backend").orElse("merge");
        String whitespace = arguments.value("--whitespace").orElse("warn");
        if (!whitespace.matches("warn|nowarn|error|error-all|fix|strip")) {
            throw GitException.fatal("Invalid whitespace option: '" + whitespace + "'");
        }
        if (!arguments.value("-C").orElse("0").matches("\\d+")) {
            throw GitException.fatal("switch `C' expects a numerical value");
        }
        boolean asked = arguments.hasAny("--apply", "--whitespace", "-C");
        boolean merges = arguments.hasAny("-m", "-i");
        if (asked && merges) {
            throw GitException.fatal("apply options and merge options cannot be used together");
        }
        Optional<String> need = needForMerges();
        if (asked && need.isPresent()) {
            throw GitException.fatal(need.get() + " requires the merge backend");
        }
        if (asked) {
            repo.config().refuse("rebase.rebaseMerges", "rebase.updateRefs");
        } else if (!backend.matches("merge|apply")) {
            throw GitException.fatal("Unknown rebase backend: " + backend);
        }
        return asked
                || (backend.equals("apply")
                        && !merges
                        && need.isEmpty()
                        && merges().isEmpty()
                        && !repo.config().flag("rebase.updateRefs", false));
    }

    /** The first option that only the merge backend has. */
    private Optional<String> needForMerges() {
        if (arguments.hasAny("-s", "-X")) {
            return Optional.of("--strategy");
        }
        if (arguments.has("--root") && !arguments.has("--onto")) {
            return Optional.of("--root without --onto");
        }
        return arguments.given().stream()
                .filter(use -> use.name().matches("--(keep-empty|reapply-cherry-picks)")
                        || (!use.negated()
                                && use.name().matches("--(empty|exec|update-refs|rebase-merges|autosquash|trailer)")))
                .map(use -> use.negated() ? use.name().replace("--", "--no-") : use.name())
                .findFirst();
    }

    /** The mode of {@code --rebase-merges}, if merges are kept. */
    Optional<String> merges() throws IOException {
        Arguments.Given given = arguments.last("--rebase-merges").orElse(null);
        if (given != null) {
            return given.negated() ? Optional.empty() : Optional.of(given.valueOr("no-rebase-cousins"));
        }
        return repo.config()
                .last("rebase.rebaseMerges")
                .filter(setting -> setting.truth().orElse(true))
                .map(setting -> setting.truth().isPresent() ? "no-rebase-cousins" : setting.text());
    }

    boolean isForced() {
        return arguments.hasAny(
                "--force-rebase",
                "--no-ff",
                "--signoff",
                "--committer-date-is-author-date",
                "--ignore-date",
                "--trailer");
    }

    /** Writes what the later steps need to know. */
    void save(RebaseState state) throws IOException {
        String empty = arguments
                .value("--empty")
                .orElse(arguments.has("-i") ? "stop" : arguments.hasAny("--exec", "--autosquash") ? "keep" : "drop");
        boolean reschedules =
                arguments.flag("--reschedule-failed-exec", repo.config().flag("rebase.rescheduleFailedExec", false));
        state.mark("interactive", true);
        state.mark("quiet", arguments.has("-q"));
        state.mark("verbose", arguments.has("-v"));
        state.mark("cdate_is_adate", arguments.has("--committer-date-is-author-date"));
        state.mark("ignore_date", arguments.has("--ignore-date"));
        state.mark("drop_redundant_commits", empty.equalsIgnoreCase("drop"));
        state.mark("keep_redundant_commits", empty.equalsIgnoreCase("keep"));
        state.mark((reschedules ? "" : "no-") + "reschedule-failed-exec", true);
        if (arguments.has("--signoff")) {
            state.set("signoff", "--signoff");
        }
        for (String trailer : arguments.values("--trailer")) {
            state.append("trailer", trailer);
        }
        if (arguments.last("--rerere-autoupdate").isPresent()) {
            state.set(
                    "allow_rerere_autoupdate",
                    (arguments.has("--rerere-autoupdate") ? "--" : "--no-") + "rerere-autoupdate");
        }
        List<String> strategyOptions = new ArrayList<>(arguments.values("-X"));
        if (arguments.has("--ignore-whitespace")) {
            strategyOptions.add("ignore-space-change");
        }
        if (arguments.has("-s") || !strategyOptions.isEmpty()) {
            state.set("strategy", arguments.value("-s").orElse("ort"));
        }
        if (!strategyOptions.isEmpty()) {
            state.set("strategy_opts", "\"" + String.join("\" \"", strategyOptions) + "\"");
        }
    }
}
