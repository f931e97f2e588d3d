package org.manwright.internal.history;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.config.HistoryConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.GitRepository;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.repository.Revision;
import org.manwright.internal.site.Edition;
import org.manwright.internal.site.Site;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.Glob;

/** Adds to a website what its repository knows: last changes, source links, the feed and the sites of other versions. */
public final class Editions {
    static final String CACHE_PREFIX = "version-";

    private final Project project;
    private final HistoryConfig config;
    private final Scratch scratch;
    private final Consumer<Diagnostic> faults;
    private final List<Output> outputs = new ArrayList<>();
    private final Edition main;

    private record Revisions(List<Revision> all) {}

    /** @param scratch must stay open until the outputs are written */
    public Editions(Manual manual, Site site, Scratch scratch, Consumer<Diagnostic> faults) {
        project = manual.project();
        config = project.config().history();
        this.scratch = scratch;
        this.faults = faults;
        main = project.git()
                .flatMap(git -> project.facts().map(facts -> plan(manual, site, git, facts)))
                .orElse(Edition.ONLY);
    }

    /** For the site of the files as they are now. */
    public Edition main() {
        return main;
    }

    /** The feed, and the files of the other versions. */
    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    private Edition plan(Manual manual, Site site, GitFolder git, RepositoryFacts facts) {
        Revision head = new Revision(config.links().branch().orElse(facts.branch()), false, facts.commit());
        PageChanges changes = new PageChanges(manual, config, git, facts.home(), head);
        boolean whole = project.options().isWholeManual();
        Optional<Feed> feed = whole ? Feed.of(project, changes) : Optional.empty();
        feed.map(Feed::output).ifPresent(outputs::add);
        List<OldSite> others = whole && !config.versions().names().isEmpty() ? oldSites(git, facts) : List.of();
        if (whole && project.options().cached()) {
            keepOnlyCachesOf(others);
        }
        return new Edition("", changes.histories(), versions(site, others), feed.isPresent() ? Feed.FILE : "");
    }

    private List<Edition.Version> versions(Site site, List<OldSite> others) {
        List<Edition.Version> versions =
                new ArrayList<>(List.of(new Edition.Version(config.versions().current(), "", site.pages())));
        Map<OldSite, OldSite.Plan> plans = new LinkedHashMap<>();
        for (OldSite other : others) {
            OldSite.Plan plan = other.plan();
            if (!plan.fault().isEmpty()) {
                warn(
                        "version " + other.revision().name() + " " + plan.fault(),
                        (plan.files().isEmpty()
                                        ? "If this clone is partial, use a full one"
                                        : "If it lacks generated files, name their folder with -I")
                                + ". Otherwise take the version out of history.versions.");
            }
            if (!plan.files().isEmpty()) {
                plans.put(other, plan);
                versions.add(new Edition.Version(other.revision().name(), other.prefix(), new TreeSet<>(plan.pages())));
            }
        }
        String key = Digest.ofParts(versions);
        plans.forEach((other, plan) -> outputs.addAll(other.outputs(plan, versions, key)));
        return plans.isEmpty() ? List.of() : versions;
    }

    private List<OldSite> oldSites(GitFolder git, RepositoryFacts facts) {
        List<Glob> names = config.versions().names();
        List<Revision> all = project.options()
                .memo("revisions", Digest.ofParts(git.stamp(), names), Revisions.class)
                .or(() -> GitRepository.tryRead(
                        git, repository -> new Revisions(repository.revisions(name -> Glob.anyMatches(names, name)))))
                .map(Revisions::all)
                .orElse(List.of());
        for (Glob pattern : names) {
            if (!git.isShallow() && all.stream().map(Revision::name).noneMatch(pattern::matches)) {
                warn("no tag or branch matches '" + pattern.pattern() + "'", "Fetch it, or remove the pattern.");
            }
        }
        String surroundings = surroundings(git, facts);
        Set<String> taken = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparing(Revision::tag)
                        .thenComparing(Comparator.comparing(
                                        (Revision revision) -> revision.commit().instant())
                                .thenComparing(Revision::name)
                                .reversed()))
                .limit(config.versions().most())
                .map(revision -> new OldSite(project, revision, prefix(revision.name(), taken), surroundings, scratch))
                .toList();
    }

    /** A folder's name that is the same in a URL, and differs from the others on any file system. */
    private static String prefix(String name, Set<String> taken) {
        String folder = name.replaceAll("[^A-Za-z0-9._+-]", "-");
        while (!taken.add(folder.toLowerCase(Locale.ROOT))) {
            folder += "_";
        }
        return "versions/" + folder + "/";
    }

    private String surroundings(GitFolder git, RepositoryFacts facts) {
        ProjectOptions options = project.options();
        List<Path> files = new ArrayList<>(options.includeFolders());
        files.addAll(project.lookFiles());
        options.rubyExtensions()
                .forEach(name -> files.add(options.workingDirectory().resolve(name)));
        return Digest.ofParts(
                git.workTree().relativize(project.root()),
                git.isShallow(),
                facts.project(),
                facts.home(),
                options.attributes(),
                options.environment().getOrDefault("SOURCE_DATE_EPOCH", ""),
                config,
                project.config().site(),
                files.stream().map(FileStamp::ofTree).toList());
    }

    private void keepOnlyCachesOf(List<OldSite> sites) {
        Set<Path> kept = sites.stream().map(OldSite::cacheFolder).collect(Collectors.toSet());
        try (DirectoryStream<Path> folders =
                Files.newDirectoryStream(project.options().cacheFolder(), CACHE_PREFIX + "*")) {
            for (Path folder : folders) {
                if (!kept.contains(folder)) {
                    Scratch.delete(folder);
                }
            }
        } catch (IOException e) {
            // What stays behind only takes room.
        }
    }

    private void warn(String message, String remedy) {
        faults.accept(Diagnostic.warning(config.versions().position(), "version", message, remedy));
    }
}
