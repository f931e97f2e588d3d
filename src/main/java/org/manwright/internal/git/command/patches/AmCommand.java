package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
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
        -3|--3way -s|--signoff -k|--keep --keep-non-patch --keep-cr -c|--scissors -q|--quiet -u|--utf8 --empty= --committer-date-is-author-date -n|--no-verify --no-gpg-sign
        -r|--resolved|--continue --allow-empty --skip --abort --quit --show-current-patch[=] !--ignore-date !--interactive
        """).and(Applier.SHARED);
    private static final String SAVED_OPTIONS = AmSession.FOLDER + "options";

    @Override
    public String name() {
        return "am";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** Some of the options, spelled so that they can be parsed again. */
    static List<String> words(Arguments arguments, Predicate<Arguments.Given> wanted) {
        return arguments.given().stream()
                .filter(wanted)
                .map(use -> use.negated()
                        ? ("--no-" + use.name().substring(2)).replace("no-no-", "")
                        : use.name()
                                + (use.value() == null ? "" : (use.name().startsWith("--") ? "=" : "") + use.value()))
                .toList();
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config().allowOnly("am", List.of("threeWay"));
        repo.config().refuse("commit.gpgSign", "mailinfo.scissors");
        arguments.allowValues("--empty", "stop", "drop", "keep");
        arguments.allowValues("--show-current-patch", "diff", "raw");
        String resumption = arguments
                .last("--continue", "--allow-empty", "--skip", "--abort", "--quit", "--show-current-patch")
                .map(Arguments.Given::name)
                .orElse("");
        if (Operation.rebasesByPatches(repo)) {
            throw new UnsupportedException("git am during a rebase");
        }
        if (Operation.AM.inProgress(repo)) {
            if (resumption.isEmpty() || !arguments.operands().isEmpty()) {
                throw GitException.fatal("previous rebase directory "
                        + repo.location().shownAs() + "/rebase-apply still exists but mbox given.");
            }
            return resume(repo, arguments, resumption);
        }
        if (!resumption.isEmpty()) {
            throw GitException.fatal("Resolve operation not in progress, we are not resuming.");
        }
        List<String> mails = new ArrayList<>();
        for (String file : arguments.operands().isEmpty() ? List.of("-") : arguments.operands()) {
            String mailbox = read(repo, file);
            if (!Mail.isMailbox(mailbox) && !mailbox.isEmpty()) {
                if (!mails.isEmpty() || file.equals("-")) {
                    throw new UnsupportedException("git am of input that is no mail");
                }
                throw new GitException(128, "Patch format detection failed.");
            }
            mails.addAll(Mail.split(arguments.has("--keep-cr") ? mailbox : mailbox.replace("\r\n", "\n")));
        }
        repo.write(SAVED_OPTIONS, String.join("\n", words(arguments, use -> true)));
        return new AmSession(repo, arguments).start(mails);
    }

    private static String read(Repo repo, String file) throws IOException {
        String path = repo.context().absolute(file);
        if (repo.disk().isDirectory(path)) {
            throw new UnsupportedException("git am of a mail folder");
        }
        byte[] bytes = file.equals("-")
                ? repo.context().stdin().readAllBytes()
                : repo.disk()
                        .read(path)
                        .orElseThrow(() ->
                                GitException.fatal("could not open '" + (file.startsWith("/") ? "" : repo.prefix())
                                        + file + "' for reading: No such file or directory"));
        String text = new String(bytes, UTF_8);
        if (!Arrays.equals(bytes, text.getBytes(UTF_8))) {
            throw new UnsupportedException("a mail that is not UTF-8");
        }
        return text;
    }

    private static int resume(Repo repo, Arguments arguments, String how) throws IOException {
        if (arguments.given().size() > 1) {
            throw new UnsupportedException("git am " + how + " with other options");
        }
        AmSession session = new AmSession(
                repo,
                OptionParser.parse(
                        "am",
                        OPTIONS,
                        repo.read(SAVED_OPTIONS).orElse("").lines().toList()));
        return switch (how) {
            case "--skip" -> session.skip();
            case "--abort" -> session.abort();
            case "--quit" -> {
                repo.delete(AmSession.FOLDER);
                yield 0;
            }
            case "--show-current-patch" -> {
                repo.console()
                        .print(
                                arguments.value(how).orElse("").equals("diff")
                                        ? repo.read(AmSession.PATCH).orElse("")
                                        : session.currentMail());
                yield 0;
            }
            default -> session.resume(how.equals("--allow-empty"));
        };
    }
}
