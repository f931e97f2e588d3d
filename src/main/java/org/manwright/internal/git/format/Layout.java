package org.manwright.internal.git.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.TextWidth;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Mailmap;

/**
 * What a built-in format prints below the line that names a commit.
 *
 * @param tab the distance between tab stops, or 0 to keep tabs
 * @param subjectTag what a mail has before its subject
 */
record Layout(Pretty pretty, String format, Mailmap mailmap, int tab, String subjectTag) {
    boolean isMail() {
        return format.equals("email") || format.equals("mboxrd");
    }

    String of(RevCommit commit, List<RevCommit> parents) throws IOException {
        if (format.equals("oneline")) {
            return Messages.subject(commit);
        }
        if (isMail()) {
            return mail(commit);
        }
        String message = lines(commit.getFullMessage())
                .takeWhile(line -> !format.equals("short") || !line.isEmpty())
                .map(line -> "    " + expandTabs(line) + "\n")
                .collect(Collectors.joining());
        return (parents.size() > 1 && !format.equals("raw") ? "Merge: " + pretty.ids(parents, true) + "\n" : "")
                + people(commit)
                + (message.isEmpty() ? "" : "\n" + message);
    }

    /** As much about a tagger as the format gives about an author. */
    String tagger(PersonIdent who) {
        return format.equals("oneline") ? "" : person("Tagger", who);
    }

    private static Stream<String> lines(String text) {
        return Stream.of(text.stripTrailing().split("\n", -1))
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty);
    }

    private String mail(RevCommit commit) {
        String message = commit.getFullMessage();
        return person("Author", mailmap.map(commit.getAuthorIdent()))
                + MailHeaders.subject(subjectTag, Messages.subject(message))
                + (MailHeaders.isAscii(message) ? "" : MailHeaders.EIGHT_BIT) + "\n"
                + lines(Messages.body(message))
                        .map(line -> (format.equals("mboxrd") && line.matches(">*From .*") ? ">" : "")
                                + expandTabs(line) + "\n")
                        .collect(Collectors.joining());
    }

    private String people(RevCommit commit) {
        return format.equals("raw")
                ? new String(commit.getRawBuffer(), UTF_8).split("\n\n", 2)[0] + "\n"
                : person("Author", mailmap.map(commit.getAuthorIdent()))
                        + (format.startsWith("full") ? person("Commit", mailmap.map(commit.getCommitterIdent())) : "");
    }

    private String person(String role, PersonIdent who) {
        String name = Identities.nameAndEmail(who) + "\n";
        return switch (format) {
            case "medium" -> role + ": " + name + "Date:   " + pretty.date(who) + "\n";
            case "fuller" -> role + ":     " + name + role + "Date: " + pretty.date(who) + "\n";
            case "email", "mboxrd" -> MailHeaders.from(who) + "Date: " + pretty.date(who, "rfc") + "\n";
            default -> role + ": " + name;
        };
    }

    private String expandTabs(String line) {
        if (tab == 0) {
            return line;
        }
        return Stream.of(line.split("\t", -1))
                .reduce((done, next) -> done + " ".repeat(tab - TextWidth.of(done) % tab) + next)
                .orElse("");
    }
}
