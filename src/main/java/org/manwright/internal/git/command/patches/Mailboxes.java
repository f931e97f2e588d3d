package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The files, mail folders or standard input from which {@code git am} takes its mails. */
record Mailboxes(Repo repo, Arguments arguments) {
    private static final Pattern SEPARATOR = Pattern.compile("(?m)^(?=From .*\\d\\d:\\d\\d.* \\d{4}\r?$)");
    private static final Pattern MAIL = Pattern.compile("\\s*(From:? |([!-9;-~]+:.*\r?\n([ \\t].*\r?\n)*)+\r?\n)");

    List<String> mails() throws IOException {
        List<String> files = arguments.operands().isEmpty() ? List.of("-") : arguments.operands();
        String first = files.get(0);
        if (!first.equals("-")
                && !isFolder(first)
                && !arguments.has("--patch-format")
                && !MAIL.matcher(read(first)).lookingAt()) {
            throw new GitException(128, "Patch format detection failed.");
        }
        List<String> mails = new ArrayList<>();
        for (String file : files) {
            if (isFolder(file)) {
                for (String part : List.of(file + "/cur/", file + "/new/")) {
                    for (String name : repo.disk().list(repo.context().absolute(part))) {
                        mails.add(read(part + name));
                    }
                }
            } else if (!file.equals("-") && !repo.disk().isFile(repo.context().absolute(file))) {
                throw new GitException(
                        128,
                        "error: cannot stat " + shown(file)
                                + ": No such file or directory\nfatal: Failed to split patches.");
            } else {
                SEPARATOR
                        .splitAsStream(read(file).stripLeading())
                        .filter(mail -> !mail.isBlank())
                        .forEach(mails::add);
            }
        }
        if (!arguments.flag("--keep-cr", repo.config().flag("am.keepCR", false))) {
            mails.replaceAll(mail -> mail.replace("\r\n", "\n"));
        }
        if (arguments.value("--patch-format").orElse("").equals("mboxrd")) {
            mails.replaceAll(mail -> mail.replaceAll("(?m)^>(>*From )", "$1"));
        }
        return mails;
    }

    private boolean isFolder(String file) throws IOException {
        return repo.disk().isDirectory(repo.context().absolute(file));
    }

    private String shown(String file) {
        return (file.startsWith("/") ? "" : repo.prefix()) + file;
    }

    private String read(String file) throws IOException {
        byte[] bytes = file.equals("-")
                ? repo.context().stdin().readAllBytes()
                : repo.disk()
                        .read(repo.context().absolute(file))
                        .orElseThrow(() -> GitException.fatal(
                                "could not open '" + shown(file) + "' for reading: No such file or directory"));
        String text = new String(bytes, UTF_8);
        if (!Arrays.equals(bytes, text.getBytes(UTF_8))) {
            throw new UnsupportedException("a mail that is not UTF-8");
        }
        return text;
    }
}
