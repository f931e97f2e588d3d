package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/** The prepared messages of a merge and of a squash. */
record MergeMessage(Repo repo, Arguments arguments, RevCommit head, List<MergeHead> heads) {
    private static final int LOGGED = 20;
    private static final List<String> KINDS = List.of("branch", "remote-tracking branch", "tag", "commit");

    /** The message, without its final newline. */
    String text() throws IOException {
        String given = String.join("\n\n", arguments.values("-m"));
        String file = arguments.value("-F").orElse(null);
        if (file != null) {
            given = repo.disk()
                    .text(repo.context().absolute(file))
                    .orElseThrow(() -> new GitException(129, "error: could not read file '" + file + "'"));
        }
        boolean own = arguments.hasAny("-m", "-F");
        int logged = logLength();
        StringBuilder text = new StringBuilder(own ? given : title());
        if (!own || logged > 0) {
            text.append(tagMessages());
        }
        for (MergeHead merged : logged > 0 ? heads : List.<MergeHead>of()) {
            text.append(shortLog(merged, logged));
        }
        return text.toString();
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

    private String shortLog(MergeHead merged, int limit) throws IOException {
        List<RevCommit> commits = new Ancestry(repo)
                .range(List.of(merged.commit()), List.of(head)).stream()
                        .filter(commit -> commit.getParentCount() < 2)
                        .toList();
        String origin = origin(merged);
        String description = merged.kind().equals("branch") && repo.config().flag("merge.branchdesc", false)
                ? repo.config().get("branch." + origin + ".description").orElse("")
                : "";
        boolean cut = commits.size() > limit;
        return "\n\n* " + origin + ":" + (cut ? " (" + commits.size() + " commits)" : "")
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
