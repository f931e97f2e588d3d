package org.manwright.internal.git.command.merging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.PatchMerge;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** A rebase by the {@code apply} backend, which applies each commit as a patch. It keeps the files of {@code git am}. */
record RebaseApply(Repo repo, RebaseState state) {
    private static final String MESSAGE = "final-commit";
    private static final Pattern MAIL = Pattern.compile("From ([0-9a-f]{40}) ");

    int start(List<RevCommit> commits, Arguments arguments) throws IOException {
        for (int number = 1; number <= commits.size(); number++) {
            String id = commits.get(number - 1).name();
            repo.context()
                    .shell(
                            "git format-patch -k --stdout --full-index --no-renames -1 " + id + " >",
                            List.of(repo.path(state.path(mail(number)))),
                            repo.top(),
                            Map.of());
            if (state.text(mail(number)).isEmpty()) {
                state.set(mail(number), "From " + id + " ");
            }
        }
        state.mark("rebasing", true);
        state.set("last", String.valueOf(commits.size()));
        for (Map.Entry<String, Boolean> flag : Map.of(
                        "quiet",
                        arguments.has("-q"),
                        "sign",
                        arguments.has("--signoff"),
                        "threeway",
                        true,
                        "utf8",
                        true,
                        "keep",
                        false,
                        "messageid",
                        false)
                .entrySet()) {
            state.set(flag.getKey(), flag.getValue() ? "t" : "f");
        }
        for (String empty : List.of("scissors", "quoted-cr", "rewritten")) {
            state.write(empty, "");
        }
        List<String> options = new ArrayList<>();
        arguments.value("-C").ifPresent(lines -> options.add("-C" + lines));
        arguments.value("--whitespace").ifPresent(action -> options.add("--whitespace=" + action));
        options.addAll(arguments.has("--ignore-whitespace") ? List.of("--ignore-whitespace") : List.of());
        state.write(
                "apply-opt",
                options.stream().map(option -> " " + Quoting.shell(option)).collect(Collectors.joining())
                        + (options.isEmpty() ? "" : "\n"));
        return run(1, new Clock(arguments.has("--ignore-date"), arguments.has("--committer-date-is-author-date")));
    }

    /** The options about dates, which Git forgets at a stop. */
    private record Clock(boolean resetsAuthor, boolean followsAuthor) {
        static final Clock USUAL = new Clock(false, false);
    }

    private static String mail(int number) {
        return String.format("%04d", number);
    }

    private int number(String name) throws IOException {
        if (!state.value(name).matches("\\d{1,9}")) {
            throw new UnsupportedException("a damaged " + state.path(name));
        }
        return Integer.parseInt(state.value(name));
    }

    private int run(int first, Clock clock) throws IOException {
        for (int number = first; number <= number("last"); number++) {
            Matcher origin = MAIL.matcher(state.text(mail(number)));
            if (!origin.lookingAt()) {
                throw new UnsupportedException("a damaged " + state.path(mail(number)));
            }
            state.set("next", String.valueOf(number));
            state.set("abort-safety", state.head().name());
            if (!take(repo.commit(ObjectId.fromString(origin.group(1))), number, clock)) {
                return 1;
            }
        }
        repo.delete("REBASE_HEAD", "AUTO_MERGE");
        if (!state.text("rewritten").isEmpty()) {
            new Hooks(repo).run("post-rewrite", List.of("rebase"), state.text("rewritten"), Map.of());
        }
        state.returnToBranch();
        state.autostash().apply();
        state.remove();
        return 0;
    }

    /** Says whether the rebase may go on. */
    private boolean take(RevCommit commit, int number, Clock clock) throws IOException {
        String patch = new DiffPrinter(repo, DiffOptions.fixed("-p", "--full-index", "--binary"))
                .format(Changes.of(repo, commit, Pathspec.ALL));
        state.write("patch", patch);
        state.set("original-commit", commit.name());
        state.saveAuthor(commit.getAuthorIdent());
        state.write(
                MESSAGE,
                state.value("sign").equals("t")
                        ? Messages.signOff(commit.getFullMessage(), new Identities(repo.context()).committer())
                        : commit.getFullMessage());
        repo.write("REBASE_HEAD", commit.name() + "\n");
        if (patch.isEmpty()) {
            return stop("Patch is empty.");
        }
        if (new Hooks(repo).run("applypatch-msg", shown(MESSAGE)) != 0) {
            return false;
        }
        say("Applying: " + subject());
        List<String> options = Quoting.words(state.value("apply-opt"));
        byte[] bytes = patch.getBytes(UTF_8);
        if (!Applier.applyAll(
                repo,
                Stream.concat(options.stream(), Stream.of("--index", "--quiet")).toList(),
                bytes,
                shown("patch"))) {
            if (!new PatchMerge(repo, options, isQuiet()).merge(bytes, shown("patch"), subject())) {
                repo.console().hint("Use 'git am --show-current-patch=diff' to see the failed patch");
                return stop("Patch failed at " + mail(number) + " " + subject());
            }
            if (new LocalChanges(repo).staged().isEmpty()) {
                say("No changes -- Patch already applied.");
                return true;
            }
        }
        return commit(clock);
    }

    private boolean commit(Clock clock) throws IOException {
        if (new Hooks(repo).run("pre-applypatch") != 0) {
            return false;
        }
        RevCommit original = state.commit("original-commit");
        PersonIdent author =
                clock.resetsAuthor ? state.atPresent(original.getAuthorIdent()) : original.getAuthorIdent();
        RevCommit made = new Commits(clock.followsAuthor ? state.committingAs(author) : repo)
                .create(repo.index().writeTree(repo.objects()), List.of(state.head()), author, state.text(MESSAGE));
        new Commits(repo).advance(made, state.action("pick"));
        state.append("rewritten", original.name() + " " + made.name());
        new Hooks(repo).run("post-applypatch");
        return true;
    }

    int resume() throws IOException {
        say("Applying: " + subject());
        if (new LocalChanges(repo).staged().isEmpty()) {
            stop(
                    "No changes - did you forget to use 'git add'?\nIf there is nothing left to stage, chances are that something else\nalready introduced the same changes; you might want to skip this patch.");
            return 1;
        }
        new Rerere(repo).run(Optional.empty());
        repo.delete("AUTO_MERGE");
        return commit(Clock.USUAL) ? run(number("next") + 1, Clock.USUAL) : 1;
    }

    /** Goes on from a working tree that has been reset. */
    int skip() throws IOException {
        state.append(
                "rewritten", state.value("original-commit") + " " + state.head().name());
        return run(number("next") + 1, Clock.USUAL);
    }

    private boolean stop(String reason) throws IOException {
        repo.console().println(reason);
        RebasePick.advise(repo);
        return false;
    }

    private String shown(String name) {
        return repo.location().shownAs() + "/" + state.path(name);
    }

    private String subject() throws IOException {
        return state.text(MESSAGE).lines().findFirst().orElse("");
    }

    private boolean isQuiet() throws IOException {
        return state.value("quiet").equals("t");
    }

    private void say(String line) throws IOException {
        if (!isQuiet()) {
            repo.console().println(line);
        }
    }
}
