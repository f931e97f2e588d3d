package org.manwright.internal.git.command.patches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;

/** The headers of the mails of one series, which are asked for in order. */
final class Envelopes {
    private final Repo repo;
    private final Arguments arguments;
    private final List<String> references = new ArrayList<>();

    Envelopes(Repo repo, Arguments arguments) {
        this.repo = repo;
        this.arguments = arguments;
        arguments.value("--in-reply-to").ifPresent(id -> references.add(id.replaceAll("^[\\s<]+|[\\s>]+$", "")));
    }

    /** The value of an option or of its setting: nothing when it is off, and {@code true} when it is merely on. */
    static String choice(Repo repo, Arguments arguments, String name) throws IOException {
        Optional<String> configured = repo.config()
                .last("format." + name)
                .map(setting -> setting.truth().map(on -> on ? "true" : "").orElse(setting.text()));
        return arguments
                .last("--" + name)
                .map(use -> use.negated() ? "" : use.valueOr("true"))
                .or(() -> configured)
                .orElse("");
    }

    /** Who {@code --from} says sends the mails, or else the given person. The date stays theirs. */
    PersonIdent sender(PersonIdent author) throws IOException {
        String from = choice(repo, arguments, "from");
        if (from.isEmpty()) {
            return author;
        }
        Matcher parts = Pattern.compile("(.*?)\\s*<(.*)>.*")
                .matcher(
                        from.equals("true")
                                ? Identities.nameAndEmail(new Identities(repo.context()).committer())
                                : from);
        if (!parts.matches()) {
            throw GitException.fatal("invalid ident line: " + from);
        }
        return new PersonIdent(parts.group(1), parts.group(2), author.getWhenAsInstant(), author.getZoneId());
    }

    /** Everything up to the subject. */
    String opening(RevCommit commit, boolean cover, PersonIdent sender, String tag, String subject) throws IOException {
        boolean encodes =
                arguments.flag("--encode-email-headers", repo.config().flag("format.encodeEmailHeaders", true));
        String plain = "From: " + Identities.nameAndEmail(sender) + "\n";
        return "From " + (arguments.has("--zero-commit") ? ObjectId.zeroId() : commit).name()
                + " Mon Sep 17 00:00:00 2001\n"
                + thread(cover ? "cover" : commit.name())
                + (encodes || MailHeaders.isAscii(plain) ? MailHeaders.from(sender) : plain)
                + "Date: " + new Dates(repo.context()).format(sender, "rfc") + "\n"
                + (encodes ? MailHeaders.subject(tag, subject) : MailHeaders.plainSubject(tag, subject));
    }

    /** A deep thread makes each mail a reply to the last. In a shallow one, all answer the head of the series. */
    private String thread(String stem) throws IOException {
        String style = choice(repo, arguments, "thread");
        String replies = references.isEmpty()
                ? ""
                : "In-Reply-To: <" + references.get(references.size() - 1) + ">\nReferences: <"
                        + String.join(">\n\t<", references) + ">\n";
        if (style.isEmpty()) {
            return replies;
        }
        PersonIdent committer = new Identities(repo.context()).committer();
        String id = stem + "." + committer.getWhenAsInstant().getEpochSecond() + ".git." + committer.getEmailAddress();
        if (style.equals("deep") || stem.equals("cover") || references.isEmpty()) {
            references.add(id);
        }
        return "Message-ID: <" + id + ">\n" + replies;
    }

    /** The headers that the user adds. */
    String extras() throws IOException {
        List<String> added = values("format.headers", "--add-header");
        StringBuilder text = new StringBuilder();
        added.stream()
                .filter(line -> !line.matches("(?is)(to|cc): .*"))
                .forEach(line -> text.append(line.stripTrailing() + "\n"));
        for (String field : List.of("To", "Cc")) {
            String key = field.toLowerCase(Locale.ROOT);
            List<String> addresses = Stream.concat(
                            added.stream()
                                    .filter(line -> line.matches("(?is)" + key + ": .*"))
                                    .map(line -> line.substring("To: ".length()).strip()),
                            values("format." + key, "--" + key).stream())
                    .toList();
            text.append(addresses.isEmpty() ? "" : field + ": " + String.join(",\n    ", addresses) + "\n");
        }
        return text.toString();
    }

    private List<String> values(String key, String option) throws IOException {
        boolean cleared = arguments.given().stream().anyMatch(use -> use.is(option) && use.negated());
        return Stream.concat(
                        cleared ? Stream.empty() : repo.config().values(key).stream(),
                        arguments.values(option).stream())
                .toList();
    }
}
