package org.manwright.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.cache.Memo;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.output.FolderLock;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.repository.Revision;
import org.manwright.internal.site.Edition;
import org.manwright.internal.site.Site;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.FileFailure;

/** The site of one tag or branch. Its list of files is cached, so that a build which changes none does not read it. */
final class OldSite {
    private final Project today;
    private final GitFolder git;
    private final Revision revision;
    private final String prefix;
    private final Scratch scratch;
    private final String key;
    private @Nullable Loaded loaded;
    private @Nullable Map<String, Output> contents;

    /**
     * What the other sites need to know of this one.
     *
     * @param pages from the top of this site
     * @param files from the output folder; none if it cannot be built
     * @param fault why not, or what it lacks; else empty
     */
    record Plan(List<String> pages, List<String> files, String fault) {}

    private record Loaded(Manual manual, Site site, Map<String, Edition.History> histories) {}

    /** @param surroundings a digest of all that it takes from today's files and options */
    OldSite(Project today, Revision revision, String prefix, String surroundings, Scratch scratch) {
        this.today = today;
        git = today.git().orElseThrow();
        this.revision = revision;
        this.prefix = prefix;
        this.scratch = scratch;
        key = Digest.ofParts(revision, prefix, surroundings);
    }

    Revision revision() {
        return revision;
    }

    String prefix() {
        return prefix;
    }

    /** Holds the plan and the parsed pages. A branch keeps it as it moves. */
    Path cacheFolder() {
        return today.options().cacheFolder().resolve(Editions.CACHE_PREFIX + Digest.ofParts(prefix));
    }

    Plan plan() {
        Memo<Plan> memo = options().memo("plan", key, Plan.class);
        return inOwnFolder(() -> memo.read().orElseGet(() -> {
            try {
                Loaded site = load();
                List<String> files = site.site().outputs(edition(site, List.of())).stream()
                        .map(Output::path)
                        .toList();
                return memo.write(new Plan(List.copyOf(site.site().pages()), files, lostContent(site.manual())));
            } catch (IOException e) {
                return new Plan(List.of(), List.of(), "is left out: " + FileFailure.reason(e));
            } catch (UsageException e) {
                return new Plan(
                        List.of(),
                        List.of(),
                        "is left out, as its " + Config.FILE_NAME + " is not valid: " + e.getMessage());
            }
        }));
    }

    List<Output> outputs(Plan plan, List<Edition.Version> versions, String versionsKey) {
        String outputKey = Digest.ofParts(key, versionsKey);
        return plan.files().stream()
                .map(file -> new Output(
                        file, outputKey, () -> output(file, versions).content().get()))
                .toList();
    }

    private synchronized Output output(String file, List<Edition.Version> versions) {
        if (contents == null) {
            try {
                Loaded site = load();
                contents = site.site().outputs(edition(site, versions)).stream()
                        .collect(Collectors.toMap(Output::path, output -> output));
            } catch (IOException e) {
                throw new EnvironmentException(
                        "cannot read " + revision.name() + " from the repository: " + FileFailure.reason(e)
                                + ". Check it with 'git fsck'.",
                        e);
            }
        }
        return Objects.requireNonNull(contents.get(file), file);
    }

    private Edition edition(Loaded site, List<Edition.Version> versions) {
        return new Edition(prefix, site.histories(), versions, "");
    }

    private Loaded load() throws IOException {
        if (loaded == null) {
            RepositoryFacts facts = today.facts().orElseThrow().at(revision);
            Project project = OldSources.copy(git, today.root(), revision.commit(), options(), scratch)
                    .map(copy -> new Project(copy, facts, today))
                    .filter(old -> !old.tree().pages().isEmpty())
                    .orElseThrow(() -> new IOException("it has no manual"));
            Manual manual = project.load();
            loaded = new Loaded(
                    manual,
                    new Site(manual),
                    new PageChanges(manual, today.config().history(), git, facts.home(), revision).histories());
        }
        return loaded;
    }

    private ProjectOptions options() {
        return today.options().withOutput(cacheFolder(), today.options().cached());
    }

    /** Makes the folder as the main cache is made, with no link in it. */
    private Plan inOwnFolder(Supplier<Plan> work) {
        if (!Files.isDirectory(cacheFolder(), LinkOption.NOFOLLOW_LINKS)
                && today.options().cached()) {
            Scratch.delete(cacheFolder());
        }
        return FolderLock.holding(options().cacheFolder(), options().cached(), () -> {}, work);
    }

    private static String lostContent(Manual manual) {
        List<Diagnostic> errors =
                manual.diagnostics().stream().filter(Diagnostic::isError).toList();
        return errors.isEmpty()
                ? ""
                : "lacks content: "
                        + errors.get(0)
                                .position()
                                .display(manual.project().options().top()) + ": "
                        + errors.get(0).message() + (errors.size() > 1 ? ", and " + (errors.size() - 1) + " more" : "");
    }
}
