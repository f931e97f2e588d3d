package org.manwright.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.manwright.internal.cache.Memo;
import org.manwright.internal.cache.Recall;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.work.Timings;
import org.manwright.internal.work.Workers;

/**
 * What the user asked for. Paths are absolute.
 *
 * @param sources folders and files; if there are none, the default under the working directory
 * @param output the output folder, which discovery leaves out
 * @param cached whether parsed pages are kept in the output folder and reused
 * @param top no folder above this one is searched for a repository or a command list
 * @param gate is shown each path that a file names before the disk is asked about it, and may throw
 */
public record ProjectOptions(
        Path workingDirectory,
        List<Path> sources,
        Path output,
        boolean cached,
        List<Attribute> attributes,
        List<Path> includeFolders,
        List<String> rubyExtensions,
        Map<String, String> environment,
        Path top,
        Consumer<Path> gate,
        Workers workers,
        Timings timings,
        Recall recall) {

    public ProjectOptions(
            Path workingDirectory,
            List<Path> sources,
            Path output,
            boolean cached,
            List<Attribute> attributes,
            List<Path> includeFolders,
            List<String> rubyExtensions,
            Map<String, String> environment,
            Path top,
            Consumer<Path> gate,
            Workers workers,
            Timings timings) {
        this(
                workingDirectory,
                sources,
                output,
                cached,
                attributes,
                includeFolders,
                rubyExtensions,
                environment,
                top,
                gate,
                workers,
                timings,
                Recall.NOTHING);
    }

    /** The same options for many builds, each of which finds in memory what the last one worked out. */
    public ProjectOptions recalling() {
        return new ProjectOptions(
                workingDirectory,
                sources,
                output,
                cached,
                attributes,
                includeFolders,
                rubyExtensions,
                environment,
                top,
                gate,
                workers,
                timings,
                new Recall(true));
    }

    public Path cacheFolder() {
        return output.resolve(".cache");
    }

    /** Files that are named one by one are only a part, so the other pages' outputs stay. */
    public boolean isWholeManual() {
        return sources.stream().allMatch(Files::isDirectory);
    }

    /** A value in the cache folder. */
    public <T extends Record> Memo<T> memo(String name, String key, Class<T> type) {
        return new Memo<>(cacheFolder().resolve(name), cached, key, type);
    }

    /** The same options for other sources, such as those of an older revision. Nothing is cached for them. */
    public ProjectOptions withSources(List<Path> others, Path otherTop) {
        return new ProjectOptions(
                workingDirectory,
                others,
                output,
                false,
                attributes,
                includeFolders,
                rubyExtensions,
                environment,
                otherTop,
                gate,
                workers,
                timings);
    }

    /** The same options with another output folder, and so with another cache. */
    public ProjectOptions withOutput(Path other, boolean otherCached) {
        return new ProjectOptions(
                workingDirectory,
                sources,
                other,
                otherCached,
                attributes,
                includeFolders,
                rubyExtensions,
                environment,
                top,
                gate,
                workers,
                timings);
    }
}
