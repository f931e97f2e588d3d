package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Selection;

/** The entries that {@code --walk-reflogs} lists. Several logs are interleaved by time. */
record ReflogWalk(Repo repo) {
    private static final Pattern SELECTOR = Pattern.compile("(.*)@\\{(?!-|(?i:u|upstream|push)})([^}]+)}");

    List<String> loggedRefs() throws IOException {
        List<String> refs = new ArrayList<>();
        for (String ref : Stream.concat(Stream.of(Constants.HEAD), repo.refs().list(Constants.R_REFS).keySet().stream())
                .toList()) {
            if (repo.refs().hasLog(ref)) {
                refs.add(ref);
            }
        }
        return refs;
    }

    /** With {@code dated}, entries are named by their time unless the user asked for one by number. */
    List<LogEntry> entries(Selection selection, Pretty pretty, boolean dated) throws IOException {
        List<Deque<LogEntry>> logs = new ArrayList<>();
        for (Selection.Tip tip : selection.tips()) {
            if (tip.excluded()) {
                throw GitException.fatal("cannot walk reflogs for " + tip.name());
            }
            logs.add(log(tip.name(), pretty, dated));
        }
        List<LogEntry> entries = new ArrayList<>();
        logs.removeIf(Deque::isEmpty);
        while (!logs.isEmpty()) {
            entries.add(Collections.max(
                            logs,
                            Comparator.comparing(
                                    log -> Objects.requireNonNull(log.element().visit())
                                            .entry()
                                            .who()
                                            .getWhenAsInstant()))
                    .remove());
            logs.removeIf(Deque::isEmpty);
        }
        return entries;
    }

    private Deque<LogEntry> log(String word, Pretty pretty, boolean dated) throws IOException {
        RefNames names = new RefNames(repo);
        Matcher parts = SELECTOR.matcher(word);
        String start = parts.matches() ? parts.group(2) : "";
        String name = parts.matches() ? parts.group(1) : word;
        name = name.isEmpty() ? repo.refs().leaf(Constants.HEAD) : names.interpret(name);
        List<String> candidates = names.candidates(name);
        String ref =
                candidates.contains(Constants.R_HEADS + name) && !repo.refs().hasLog(candidates.get(0))
                        ? Constants.R_HEADS + name
                        : names.expand(name).orElse(null);
        Deque<LogEntry> log = new ArrayDeque<>();
        if (ref == null) {
            return log;
        }
        String shown =
                List.of(name, Constants.R_REFS + name, Constants.R_HEADS + name).contains(ref) ? name : ref;
        boolean byNumber = start.matches("\\d{1,8}");
        Instant until = byNumber || start.isEmpty()
                ? Instant.MAX
                : new DateParser(repo.context()).approximate(start).toInstant();
        List<ReflogEntry> all =
                repo.refs().reflog(repo.refs().hasLog(ref) ? ref : repo.refs().leaf(ref));
        for (int index = byNumber ? Integer.parseInt(start) : 0; index < all.size(); index++) {
            ReflogEntry entry = all.get(index);
            if ((!log.isEmpty() || !entry.who().getWhenAsInstant().isAfter(until))
                    && repo.objects().has(entry.after())
                    && repo.parse(entry.after()) instanceof RevCommit commit) {
                String selector = "@{"
                        + (!byNumber && (dated || !start.isEmpty()) ? pretty.date(entry.who()) : String.valueOf(index))
                        + "}";
                log.add(new LogEntry(
                        commit, "", new LogEntry.Visit(shown + selector, names.shorten(shown) + selector, entry)));
            }
        }
        return log;
    }
}
