package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The mails that {@code git format-patch} writes for some commits, oldest first. */
record PatchSeries(Repo repo, Arguments arguments, List<RevCommit> commits) {
    private static final int WIDTH = 72;
    private static final String VERSION = GitCommand.RELEASE;

    boolean hasCover() throws IOException {
        boolean configured = repo.config().get("format.coverLetter").orElse("").equals("auto")
                ? commits.size() > 1
                : repo.config().flag("format.coverLetter", false);
        return arguments.flag("--cover-letter", configured);
    }

    int number(int index) {
        return arguments.number("--start-number", 1) + index;
    }

    private String tag(int number) throws IOException {
        if (arguments.has("-k")) {
            return "";
        }
        String prefix = (arguments.has("--rfc") ? "RFC " : "")
                + arguments
                        .value("--subject-prefix")
                        .orElse(repo.config().get("format.subjectPrefix").orElse("PATCH"))
                + arguments.value("-v").map(version -> " v" + version).orElse("");
        boolean automatic = repo.config().get("format.numbered").orElse("auto").equals("auto");
        boolean numbered = arguments
                .last("-n", "-N")
                .map(use -> use.is("-n"))
                .orElse(
                        automatic
                                ? commits.size() > 1 || hasCover()
                                : repo.config().flag("format.numbered", false));
        String total = String.valueOf(number(commits.size() - 1));
        String tag = (prefix + (numbered ? String.format(" %0" + total.length() + "d/%s", number, total) : "")).strip();
        return tag.isEmpty() ? "" : "[" + tag + "] ";
    }

    private String headers(RevCommit commit, PersonIdent sender, String subject, boolean eightBit) throws IOException {
        StringBuilder text = new StringBuilder("From "
                + (arguments.has("--zero-commit") ? ObjectId.zeroId() : commit).name() + " Mon Sep 17 00:00:00 2001\n");
        arguments
                .value("--in-reply-to")
                .map(id -> "<" + id.replaceAll("^[\\s<]+|[\\s>]+$", "") + ">\n")
                .ifPresent(id -> text.append("In-Reply-To: " + id + "References: " + id));
        text.append(MailHeaders.from(sender) + "Date: " + new Dates(repo.context()).format(sender, "rfc") + "\n"
                + subject + (eightBit ? MailHeaders.EIGHT_BIT : ""));
        for (String field : List.of("To", "Cc")) {
            String key = field.toLowerCase(Locale.ROOT);
            List<String> addresses = Stream.concat(
                            repo.config().values("format." + key).stream(), arguments.values("--" + key).stream())
                    .toList();
            text.append(addresses.isEmpty() ? "" : field + ": " + String.join(",\n    ", addresses) + "\n");
        }
        return text + "\n";
    }

    /** The mail for one commit, which is empty if the commit changes nothing. */
    String patch(int index) throws IOException {
        RevCommit commit = commits.get(index);
        String message = commit.getFullMessage();
        if (arguments.flag("--signoff", repo.config().flag("format.signOff", false))) {
            message = Messages.signOff(message, new Identities(repo.context()).committer());
        }
        String subject = Messages.subject(message);
        if (subject.isEmpty() || (arguments.has("-k") && !message.startsWith(subject))) {
            throw new UnsupportedException("mailing a commit whose subject is not one line");
        }
        String body = Messages.body(message)
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining())
                .replaceFirst("\n+\\z", "\n");
        List<Change> changes = Changes.of(repo, commit, Pathspec.ALL);
        if (changes.isEmpty()) {
            return "";
        }

        String stat =
                arguments.has("--no-stat") ? "" : diff(changes, DiffOptions.Format.STAT, DiffOptions.Format.SUMMARY);
        return headers(
                        commit,
                        commit.getAuthorIdent(),
                        MailHeaders.subject(tag(number(index)), subject),
                        !MailHeaders.isAscii(message))
                + body
                + (stat.isEmpty() ? "" : "---\n" + stat) + "\n" + diff(changes, DiffOptions.Format.PATCH)
                + ending(index == 0 && !hasCover());
    }

    private String diff(List<Change> changes, DiffOptions.Format... formats) throws IOException {
        repo.config().refuse("diff.noPrefix");
        DiffOptions options = new DiffOptions(
                arguments, DiffOptions.porcelain(repo, arguments).config(), EnumSet.copyOf(List.of(formats)));
        return new DiffPrinter(repo, options).format(options.refine(repo, changes), WIDTH);
    }

    String cover() throws IOException {
        RevCommit last = commits.get(commits.size() - 1);
        if (repo.config().subsections("branch").stream().anyMatch(described(repo.config()))) {
            throw new UnsupportedException("a cover letter from a branch's description");
        }
        boolean eightBit =
                commits.stream().anyMatch(commit -> !MailHeaders.isAscii(new String(commit.getRawBuffer(), UTF_8)));
        StringBuilder text = new StringBuilder(headers(
                        last,
                        new Identities(repo.context()).committer(),
                        MailHeaders.subject(tag(0), "*** SUBJECT HERE ***"),
                        eightBit)
                + "*** BLURB HERE ***\n\n");
        commits.stream()
                .collect(Collectors.groupingBy(
                        commit -> commit.getAuthorIdent().getName(), TreeMap::new, Collectors.toList()))
                .forEach((author, own) -> {
                    text.append(author + " (" + own.size() + "):\n");
                    own.forEach(commit -> text.append(MailHeaders.wrapped(
                                    "  ",
                                    Messages.subject(commit).replaceFirst("^\\[PATCH[^]]*]\\s*", ""),
                                    "    ",
                                    WIDTH))
                            .append('\n'));
                    text.append('\n');
                });
        List<RevCommit> bases = bases();
        if (bases.size() == 1) {
            text.append(diff(
                            Changes.between(repo.files(bases.get(0)), repo.files(last), Pathspec.ALL),
                            DiffOptions.Format.STAT,
                            DiffOptions.Format.SUMMARY))
                    .append('\n');
        }
        return text + ending(true);
    }

    private static Predicate<String> described(Configuration config) {
        return branch -> config.get("branch." + branch + ".description").isPresent();
    }

    private List<RevCommit> bases() {
        return commits.stream()
                .flatMap(commit -> Stream.of(commit.getParents()))
                .filter(parent -> !commits.contains(parent))
                .distinct()
                .toList();
    }

    private String ending(boolean first) throws IOException {
        String base = "";
        String named = arguments.value("--base").orElse(null);
        if (first && named != null) {
            if (!new Revisions(repo).commit(named).stream().toList().equals(bases())) {
                throw new UnsupportedException("a --base that is not the parent of the series");
            }
            base = "\nbase-commit: " + bases().get(0).name() + "\n";
        }
        String signature = arguments
                .last("--signature")
                .map(use -> use.valueOr(""))
                .orElse(repo.config().get("format.signature").orElse(VERSION));
        return base + (signature.isEmpty() ? "" : "-- \n" + signature + (signature.endsWith("\n") ? "\n" : "\n\n"));
    }
}
