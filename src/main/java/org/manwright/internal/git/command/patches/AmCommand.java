package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git am}. */
final class AmCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
            -3|--3way -s|--signoff -k|--keep --keep-non-patch --keep-cr -c|--scissors -q|--quiet -u|--utf8 --empty= -m|--message-id
            --committer-date-is-author-date --ignore-date -n|--no-verify --no-gpg-sign --patch-format= --quoted-cr= --rerere-autoupdate
            -r|--resolved|--continue --allow-empty --skip --abort --quit --retry --show-current-patch[=] !--interactive !--resolvemsg
            """).and(Applier.SHARED);
    private static final Set<String> RESUMPTIONS =
            Set.of("--continue", "--allow-empty", "--skip", "--abort", "--quit", "--retry", "--show-current-patch");

    @Override
    public String name() {
        return "am";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** The options for one patch: those of the command line on top of the saved ones, or for later patches, below them. */
    static Arguments effective(AmState state, Arguments typed, boolean typedWins) throws IOException {
        List<String> own = typed.given().stream()
                .filter(use -> typedWins || !Applier.SHARED.declared().contains(use.option()))
                .map(Arguments.Given::spelled)
                .toList();
        List<String> saved = state.savedOptions();
        return OptionParser.parse(
                "am",
                OPTIONS,
                (typedWins ? Stream.concat(saved.stream(), own.stream()) : Stream.concat(own.stream(), saved.stream()))
                        .toList());
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config().allowOnly("am", List.of("threeWay", "keepCR", "messageId"));
        repo.config().refuse("commit.gpgSign", "mailinfo.quotedCR");
        requireValue(arguments, "--empty", "stop|drop|keep");
        requireValue(arguments, "--show-current-patch", "diff|raw");
        requireValue(arguments, "--patch-format", "mbox|mboxrd|stgit|stgit-series|hg");
        arguments.allowValues("--patch-format", "mbox", "mboxrd");
        arguments.allowValues("--quoted-cr", "nowarn", "warn");
        List<String> resumptions = arguments.given().stream()
                .map(Arguments.Given::name)
                .filter(RESUMPTIONS::contains)
                .distinct()
                .toList();
        if (resumptions.size() > 1) {
            throw new GitException(
                    129,
                    "error: options '" + resumptions.get(1) + "' and '" + resumptions.get(0)
                            + "' cannot be used together");
        }
        AmState state = new AmState(repo);
        if (Operation.AM.inProgress(repo)) {
            if (resumptions.isEmpty() || !arguments.operands().isEmpty()) {
                throw GitException.fatal(
                        "previous rebase directory " + state.shown("rebase-apply") + " still exists but mbox given.");
            }
            return resume(state, arguments, resumptions.get(0));
        }
        if (Operation.rebasesByPatches(repo)) {
            throw new UnsupportedException("git am during a rebase");
        }
        if (!resumptions.isEmpty()) {
            throw GitException.fatal("Resolve operation not in progress, we are not resuming.");
        }
        state.create(new Mailboxes(repo, arguments).mails(), arguments);
        return new AmSession(state, effective(state, arguments, false)).start();
    }

    private static void requireValue(Arguments arguments, String option, String known) {
        arguments.value(option).filter(value -> !value.matches(known)).ifPresent(value -> {
            throw new GitException(129, "error: invalid value for '" + option + "': '" + value + "'");
        });
    }

    private static int resume(AmState state, Arguments arguments, String how) throws IOException {
        Repo repo = state.repo();
        AmSession session = new AmSession(state, effective(state, arguments, true));
        AmSession later = new AmSession(state, effective(state, arguments, false));
        if (arguments.has("--signoff") && repo.has(AmState.MESSAGE)) {
            repo.write(
                    AmState.MESSAGE, session.signed(repo.read(AmState.MESSAGE).orElse("")));
        }
        switch (how) {
            case "--abort" -> session.abort();
            case "--quit" -> repo.delete(AmState.FOLDER);
            case "--show-current-patch" ->
                repo.console()
                        .print((arguments.value(how).orElse("").equals("diff")
                                        ? repo.read(AmState.PATCH)
                                        : state.currentMail())
                                .orElseThrow(() ->
                                        new UnsupportedException("the current patch before git am has read one")));
            default -> {
                switch (how) {
                    case "--skip" -> session.discardStaged();
                    case "--retry" -> session.retry();
                    default -> session.resume(how.equals("--allow-empty"));
                }
                state.moveOn(state.number("next") + 1);
                return later.run();
            }
        }
        return 0;
    }
}
