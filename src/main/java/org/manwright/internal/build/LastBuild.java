package org.manwright.internal.build;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.asciidoc.AsciidocRuntime;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.cache.Memo;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.output.OutputFolder;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.text.Digest;

/**
 * Answers for a build when no file that the last one read or wrote has been touched since. Without it the answer is the
 * same, but every source is read and every page planned to find that out.
 */
public final class LastBuild {
    private final ProjectOptions options;
    private final Path root;
    private final Memo<Stored> memo;
    private final Instant began = Instant.now();

    /** What the user is told of a build. */
    public record Summary(int pages, List<Diagnostic> diagnostics, boolean strict) {}

    private record Stored(
            List<String> extensions,
            List<Path> others,
            String inputs,
            String sourceBytes,
            List<String> files,
            String outputs,
            Summary summary) {}

    /** Make it before any source is read. The request is whatever else decides the result, such as the formats. */
    public LastBuild(ProjectOptions options, String request) {
        this.options = options;
        root = Project.rootOf(options);
        Optional<Path> workTree = GitFolder.workTree(root, options.top());
        Optional<GitFolder> git = workTree.flatMap(top -> GitFolder.of(top, options.top()));
        String key = Digest.ofParts(
                request,
                root,
                options.sources(),
                options.output(),
                options.attributes(),
                options.includeFolders(),
                options.environment().getOrDefault("SOURCE_DATE_EPOCH", ""),
                workTree,
                git.map(GitFolder::stamp));
        memo = new Memo<>(
                options.cacheFolder().resolve("last-build"),
                options.cached() && options.rubyExtensions().isEmpty(),
                key,
                Stored.class);
    }

    /** Where a source has plainly been edited, this starts the parser, which the build will need. */
    public Optional<Summary> ifUntouched() {
        Stored last = memo.read().orElse(null);
        if (last == null) {
            return Optional.empty();
        }
        Snapshot now = snapshot(last.extensions(), last.others());
        if (!last.sourceBytes().equals(Long.toString(now.sourceBytes()))) {
            AsciidocRuntime.startShared();
        }
        boolean untouched =
                last.inputs().equals(Long.toString(now.sum())) && last.outputs().equals(outputs(last.files()));
        return untouched ? Optional.of(last.summary()) : Optional.empty();
    }

    /** The caller still holds the output folder. */
    public void record(Manual manual, Build build, Build.Result result, Summary summary) {
        // Whether a page meets a limit on time depends on the machine too.
        if (!memo.enabled()
                || summary.diagnostics().stream().anyMatch(fault -> fault.rule().equals("limit"))) {
            return;
        }
        Inputs inputs = Inputs.of(options).with(manual.project()).with(manual, build.inputs());
        List<Path> others = List.copyOf(inputs.others());
        Snapshot snapshot = snapshot(inputs.extensions(), others);
        if (snapshot.wasSettledAt(began)) {
            memo.write(new Stored(
                    inputs.extensions(),
                    others,
                    Long.toString(snapshot.sum()),
                    Long.toString(snapshot.sourceBytes()),
                    result.files(),
                    outputs(result.files()),
                    summary));
        }
    }

    private Snapshot snapshot(List<String> extensions, List<Path> others) {
        return new Snapshot(new Inputs(root, options.output(), extensions, new HashSet<>(others), Optional.empty()));
    }

    private String outputs(List<String> files) {
        StringBuilder stamps = new StringBuilder(FileStamp.of(OutputFolder.manifest(options.cacheFolder())));
        files.forEach(file ->
                stamps.append(FileStamp.of(options.output().resolve(file))).append('\n'));
        return Digest.ofParts(stamps);
    }
}
