package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/** The prepared messages of a merge and of a squash. */
record MergeMessage(Repo repo, Arguments arguments, RevCommit head, List<MergeHead> heads) {
    private static final int LOGGED = 20;
    private static final List<String> KINDS = List.of("branch", "remote-tracking branch", "tag", "commit");

    /** The message of {@code -m} or {@code -F}. */
    static Optional<String> given(Repo repo, Arguments arguments) throws IOException {
        String file = arguments.value("-F").orElse(null);
        if (file == null) {
            return Optional.of(String.join("\n\n", arguments.values("-m"))).filter(text -> arguments.has("-m"));
        }
        return Optional.of(repo.disk()
                .text(repo.context().absolute(file))
                .orElseThrow(() -> new GitException(129, "error: could not read file '" + file + "'")));
    }

    /** The message, without its final newline. With {@code credits}, comments name the people behind the logged commits. */
    String text(Optional<String> given, boolean credits) throws IOException {
        int logged = logLength();
        StringBuilder text = new StringBuilder(given.isPresent() ? given.get() : title());
        if (given.isEmpty() || logged > 0) {
            text.append(tagMessages());
        }
        for (MergeHead merged : logged > 0 ? heads : List.<MergeHead>of()) {
            List<RevCommit> commits = new Ancestry(repo).range(List.of(merged.commit()), List.of(head));
            text.append("\n\n" + (credits ? credits(commits) : "") + shortLog(merged, commits, logged));
        }
        return text.toString();
    }

    private String credits(List<RevCommit> commits) throws IOException {
        Identities me = new Identities(repo.context());
        Stream<RevCommit> written = commits.stream().filter(commit -> commit.getParentCount() < 2);
        Stream<RevCommit> passed = Stream.concat(
                commits.stream().filter(commit -> commit.getParentCount() > 1),
                commits.stream().filter(commit -> commit.getParentCount() < 2).limit(1));
        return Messages.commented(
                credit("By ", written.map(RevCommit::getAuthorIdent), me.author())
                        + credit("Via ", passed.map(RevCommit::getCommitterIdent), me.committer()),
                Messages.commentPrefix(repo.config()));
    }

    private static String credit(String role, Stream<PersonIdent> people, PersonIdent me) {
        Map<String, Long> counts =
                people.collect(Collectors.groupingBy(PersonIdent::getName, TreeMap::new, Collectors.counting()));
        if (counts.size() < 2) {
            return counts.isEmpty() || counts.containsKey(me.getName())
                    ? ""
                    : role + String.join("", counts.keySet()) + "\n";
        }
        List<String> ranked = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(person -> person.getKey() + " (" + person.getValue() + ")")
                .toList();
        return role + ranked.get(0) + " and " + (ranked.size() == 2 ? ranked.get(1) : "others") + "\n";
    }

    private int logLength() throws IOException {
        if (arguments.last("--log").isPresent()) {
            return arguments.has("--log") ? arguments.number("--log", LOGGED) : 0;
        }
        String setting = repo.config().get("merge.log").orElse("");
        return setting.matches("\\d+")
                ? Integer.parseInt(setting)
                : repo.config().flag("merge.log", false) ? LOGGED : 0;
    }

    private String title() throws IOException {
        // A bare commit is a source of its own, so that two of them are parted by a semicolon.
        Map<String, List<MergeHead>> bySource = heads.stream()
                .collect(Collectors.groupingBy(
                        merged -> merged.kind().equals("commit")
                                        && merged.source().isEmpty()
                                ? merged.name()
                                : merged.source(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        String what = bySource.values().stream().map(MergeMessage::describe).collect(Collectors.joining("; "));
        String branch = arguments
                .value("--into-name")
                .orElse(repo.refs().currentBranch().map(Refs::shorten).orElse(Constants.HEAD));
        List<String> unnamed = repo.config().values("merge.suppressDest");
        unnamed = unnamed.isEmpty()
                ? List.of("main", "master")
                : unnamed.subList(unnamed.lastIndexOf("") + 1, unnamed.size());
        return "Merge " + what
                + (unnamed.stream()
                                .anyMatch(pattern -> Patterns.glob(pattern, true, false)
                                        .matcher(branch)
                                        .matches())
                        ? ""
                        : " into " + branch);
    }

    private static String describe(List<MergeHead> group) {
        List<String> parts = new ArrayList<>();
        for (String kind : KINDS) {
            List<String> names = group.stream()
                    .filter(merged -> merged.kind().equals(kind))
                    .map(MergeHead::name)
                    .toList();
            int last = names.size() - 1;
            if (last == 0) {
                parts.add(kind + " " + names.get(0));
            } else if (last > 0) {
                parts.add(kind + (kind.endsWith("h") ? "es " : "s ") + String.join(", ", names.subList(0, last))
                        + " and " + names.get(last));
            }
        }
        String source = group.get(0).source();
        return parts.isEmpty() ? source : String.join(", ", parts) + (source.isEmpty() ? "" : " of " + source);
    }

    private String tagMessages() throws IOException {
        Map<String, String> messages = new LinkedHashMap<>();
        for (MergeHead merged : heads) {
            if (repo.parse(merged.id()) instanceof RevTag tag) {
                messages.put(origin(merged), tag.getFullMessage().stripTrailing());
            }
        }
        String comment = Messages.commentPrefix(repo.config());
        StringBuilder text = new StringBuilder();
        messages.forEach((origin, message) ->
                text.append("\n\n" + (messages.size() > 1 ? Messages.commented(origin, comment) : "") + message));
        return (messages.size() > 1 ? "\n" : "") + text;
    }

    private static String origin(MergeHead merged) {
        String name = merged.kind().matches("tag|commit") ? merged.kind() + " " + merged.name() : merged.name();
        return merged.source().isEmpty()
                ? name.replaceFirst("^'(.*)'$", "$1")
                : (name.isEmpty() ? "" : name + " of ") + merged.source();
    }

    private String shortLog(MergeHead merged, List<RevCommit> range, int limit) throws IOException {
        List<RevCommit> commits =
                range.stream().filter(commit -> commit.getParentCount() < 2).toList();
        String origin = origin(merged);
        String description = merged.kind().equals("branch") && repo.config().flag("merge.branchdesc", false)
                ? repo.config().get("branch." + origin + ".description").orElse("")
                : "";
        boolean cut = commits.size() > limit;
        return "* " + origin + ":" + (cut ? " (" + commits.size() + " commits)" : "")
                + description.lines().map(line -> "\n  : " + line).collect(Collectors.joining())
                + commits.stream()
                        .limit(limit)
                        .map(commit -> "\n  " + Messages.subject(commit))
                        .collect(Collectors.joining())
                + (cut ? "\n  ..." : "");
    }

    String squashed() throws IOException {
        StringBuilder text = new StringBuilder("Squashed commit of the following:\n");
        Pretty medium = new Pretty(
                repo, OptionParser.parse("log", Pretty.OPTIONS, List.of("--no-decorate", "--date=default")), "medium");
        for (RevCommit commit :
                new Ancestry(repo).range(heads.stream().map(MergeHead::commit).toList(), List.of(head))) {
            text.append('\n').append(medium.format(LogEntry.of(commit)));
        }
        return text.toString();
    }
}
