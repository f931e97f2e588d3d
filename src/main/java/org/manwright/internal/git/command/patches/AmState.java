package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The files in {@code rebase-apply/}: the mails, how far {@code git am} has come, and its options. */
record AmState(Repo repo) {
    static final String FOLDER = "rebase-apply/";
    static final String PATCH = FOLDER + "patch";
    static final String MESSAGE = FOLDER + "final-commit";
    static final String DIRTY = FOLDER + "dirtyindex";
    private static final String EXPECTED = FOLDER + "abort-safety";
    private static final String AUTHOR = FOLDER + "author-script";
    private static final Map<String, String> FLAGS =
            Map.of("threeway", "--3way", "quiet", "--quiet", "sign", "--signoff", "messageid", "--message-id");

    void create(List<String> mails, Arguments arguments) throws IOException {
        for (int index = 0; index < mails.size(); index++) {
            repo.write(mailFile(index + 1), mails.get(index));
        }
        for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
            write(
                    flag.getKey(),
                    letter(arguments.flag(flag.getValue(), repo.config().flag("am." + flag.getKey(), false))));
        }
        write("utf8", letter(arguments.flag("--utf8", true)));
        write(
                "keep",
                arguments
                        .last("--keep", "--keep-non-patch")
                        .map(use -> use.is("--keep") ? "t" : "b")
                        .orElse("f"));
        write(
                "scissors",
                arguments.last("--scissors").map(use -> letter(!use.negated())).orElse(""));
        write("quoted-cr", arguments.value("--quoted-cr").orElse(""));
        write(
                "apply-opt",
                applyOptions(arguments).stream()
                        .map(word -> " " + Quoting.shell(word))
                        .collect(Collectors.joining()));
        write("applying", "");
        write("last", String.valueOf(mails.size()));
        moveOn(1);
    }

    private static String letter(boolean on) {
        return on ? "t" : "f";
    }

    static List<String> applyOptions(Arguments arguments) {
        return arguments.given().stream()
                .filter(use -> Applier.SHARED.declared().contains(use.option()))
                .map(Arguments.Given::spelled)
                .toList();
    }

    /** The options that are kept for the whole session, as words. */
    List<String> savedOptions() throws IOException {
        List<String> words = new ArrayList<>(Quoting.words(read("apply-opt")));
        for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
            words.add(
                    read(flag.getKey()).equals("t")
                            ? flag.getValue()
                            : flag.getValue().replace("--", "--no-"));
        }
        if (!read("keep").equals("f")) {
            words.add(read("keep").equals("t") ? "--keep" : "--keep-non-patch");
        }
        if (!read("quoted-cr").isEmpty()) {
            words.add("--quoted-cr=" + read("quoted-cr"));
        }
        if (!read("scissors").isEmpty()) {
            words.add(read("scissors").equals("t") ? "--scissors" : "--no-scissors");
        }
        return words;
    }

    private String read(String name) throws IOException {
        return repo.read(FOLDER + name).orElse("").strip();
    }

    private void write(String name, String line) throws IOException {
        repo.write(FOLDER + name, line.isEmpty() ? "" : line + "\n");
    }

    private static String mailFile(int number) {
        return FOLDER + String.format("%04d", number);
    }

    /** The mail to apply next, which may have been taken away. */
    Optional<String> currentMail() throws IOException {
        return repo.read(mailFile(number("next")));
    }

    int number(String name) throws IOException {
        if (!read(name).matches("\\d{1,9}")) {
            throw new UnsupportedException("a damaged " + FOLDER + name);
        }
        return Integer.parseInt(read(name));
    }

    private String head() throws IOException {
        return repo.head().map(RevCommit::name).orElse("");
    }

    boolean headHasMoved() throws IOException {
        return !repo.read(EXPECTED).orElse("").strip().equals(head());
    }

    void moveOn(int next) throws IOException {
        write("next", String.valueOf(next));
        write("abort-safety", head());
        repo.delete(MESSAGE, AUTHOR);
    }

    /** Writes out the parts of the current mail. */
    void unpack(Mail mail, String subject) throws IOException {
        write(
                "info",
                "Author: " + mail.name() + "\nEmail: " + mail.address() + "\nSubject: " + subject + "\nDate: "
                        + mail.date() + "\n");
        repo.write(FOLDER + "msg", mail.body());
        repo.write(PATCH, mail.patch());
    }

    void prepareCommit(Mail mail, String message) throws IOException {
        repo.write(MESSAGE, message);
        repo.write(
                AUTHOR,
                "GIT_AUTHOR_NAME=" + Quoting.shell(mail.name()) + "\nGIT_AUTHOR_EMAIL=" + Quoting.shell(mail.address())
                        + "\nGIT_AUTHOR_DATE=" + Quoting.shell(mail.date()) + "\n");
    }

    /** The author of the pending commit. A mail without a date is dated now. */
    PersonIdent author(boolean ignoresDate) throws IOException {
        Context context = repo.context();
        for (String assignment : Quoting.words(repo.read(AUTHOR).orElse(""))) {
            String[] parts = assignment.split("=", 2);
            boolean undated = parts[0].equals("GIT_AUTHOR_DATE") && (ignoresDate || assignment.endsWith("="));
            context = context.with(
                    parts[0],
                    undated
                            ? "@" + new Dates(context).format(new Identities(context).committer(), "raw")
                            : parts[parts.length - 1]);
        }
        return new Identities(context).author();
    }

    String shown(String file) {
        return repo.location().shownAs() + "/" + file;
    }
}
