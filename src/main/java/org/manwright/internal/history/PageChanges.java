package org.manwright.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.manwright.internal.config.HistoryConfig;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.internal.repository.ChangeLog;
import org.manwright.internal.repository.Commit;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.GitRepository;
import org.manwright.internal.repository.Revision;
import org.manwright.internal.site.Edition;
import org.manwright.internal.text.Digest;

/** The commits that changed each page of a manual, or a file that it includes. */
final class PageChanges {
    private final Manual manual;
    private final HistoryConfig config;
    private final SourceLinks links;
    private final Map<Path, Optional<String>> paths = new HashMap<>();
    private final Map<String, List<Page>> readers = new TreeMap<>();
    private final ChangeLog log;

    /** A commit, and the pages that it changed. */
    record Change(Commit commit, List<Page> pages) {}

    /** @param config today's, also for the manual of an older revision */
    PageChanges(Manual manual, HistoryConfig config, GitFolder git, String home, Revision revision) {
        this.manual = manual;
        this.config = config;
        links = new SourceLinks(config.links(), home, revision);
        for (Page page : manual.pages()) {
            for (Path file : manual.files(page)) {
                path(file)
                        .ifPresent(path -> readers.computeIfAbsent(path, first -> new ArrayList<>())
                                .add(page));
            }
        }
        Commit start = revision.commit();
        String key = Digest.ofParts(start.id(), readers.keySet(), config.feed(), config.depth());
        // In a shallow clone the oldest commit seems to have written everything.
        log = git.isShallow() || (!config.lastChange() && config.feed() == 0)
                ? ChangeLog.EMPTY
                : manual.project()
                        .options()
                        .memo("changes", key, ChangeLog.class)
                        .or(() -> GitRepository.tryRead(
                                git,
                                repository ->
                                        repository.changes(start, readers.keySet(), config.feed(), config.depth())))
                        .orElse(ChangeLog.EMPTY);
    }

    /** By the page's path. */
    Map<String, Edition.History> histories() {
        Map<String, Commit> last = new HashMap<>();
        for (Change change : changes(config.lastChange() ? Integer.MAX_VALUE : 0)) {
            change.pages().forEach(page -> last.putIfAbsent(page.path(), change.commit()));
        }
        Map<String, Edition.History> histories = new HashMap<>();
        for (Page page : manual.pages()) {
            Commit commit = last.get(page.path());
            String source = path(page.file()).map(links::source).orElse("");
            String edit = path(page.file()).map(links::edit).orElse("");
            if (commit != null) {
                histories.put(
                        page.path(),
                        new Edition.History(
                                commit.day().toString(),
                                commit.author(),
                                commit.subject(),
                                links.commit(commit),
                                source,
                                edit));
            } else if (!(source + edit).isEmpty()) {
                histories.put(page.path(), new Edition.History("", "", "", "", source, edit));
            }
        }
        return histories;
    }

    /** Newest first. */
    List<Change> changes(int most) {
        List<Change> changes = new ArrayList<>();
        for (ChangeLog.Entry entry :
                log.entries().subList(0, Math.min(most, log.entries().size()))) {
            Map<String, Page> pages = new TreeMap<>();
            entry.paths()
                    .forEach(path ->
                            readers.getOrDefault(path, List.of()).forEach(page -> pages.put(page.path(), page)));
            changes.add(new Change(entry.commit(), List.copyOf(pages.values())));
        }
        return changes;
    }

    SourceLinks links() {
        return links;
    }

    /** The path in the repository. That of a symbolic link is its target's, since that is where the text changes. */
    private Optional<String> path(Path file) {
        return paths.computeIfAbsent(file, unknown -> {
            try {
                Path top = manual.project().workTree().orElseThrow().toRealPath();
                return Optional.of(file.toRealPath())
                        .filter(real -> real.startsWith(top))
                        .map(real -> OldSources.slashed(top.relativize(real)));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }
}
