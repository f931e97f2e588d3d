package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Repo;

/** The subject and the words of the mail that introduces a series. */
record CoverLetter(String subject, String blurb) {
    private static final int LONGEST_SUBJECT = 100;

    /** Takes the branch that the series ends on, or nothing. */
    static CoverLetter of(Repo repo, Arguments arguments, String branch) throws IOException {
        String mode = arguments
                .value("--cover-from-description")
                .orElse(repo.config().get("format.coverFromDescription").orElse("message"));
        if (!mode.matches("default|message|subject|auto|none")) {
            throw GitException.fatal(mode + ": invalid cover from description mode");
        }
        String file = arguments.value("--description-file").orElse(null);
        String description = file == null
                ? repo.config().get("branch." + branch + ".description").orElse("")
                : repo.context()
                        .inputFile(file)
                        .orElseThrow(() -> GitException.fatal(
                                "unable to read branch description file '" + file + "': No such file or directory"));
        String subject = Messages.subject(description);
        if (mode.equals("subject")
                ? !description.isEmpty()
                : mode.equals("auto") && !description.isEmpty() && subject.length() <= LONGEST_SUBJECT) {
            return new CoverLetter(subject, Messages.body(description));
        }
        return new CoverLetter(
                "*** SUBJECT HERE ***",
                mode.equals("none") || description.isEmpty() ? "*** BLURB HERE ***" : description);
    }

    /** The subjects of the commits, by author. */
    static String shortlog(List<RevCommit> commits, int width) {
        StringBuilder text = new StringBuilder();
        commits.stream()
                .collect(Collectors.groupingBy(
                        commit -> commit.getAuthorIdent().getName(), TreeMap::new, Collectors.toList()))
                .forEach((author, own) -> {
                    text.append(author + " (" + own.size() + "):\n");
                    own.forEach(commit -> text.append(MailHeaders.wrapped(
                                    "  ",
                                    Messages.subject(commit).replaceFirst("^\\[PATCH[^]]*]\\s*", ""),
                                    "    ",
                                    width))
                            .append('\n'));
                    text.append('\n');
                });
        return text.toString();
    }
}
