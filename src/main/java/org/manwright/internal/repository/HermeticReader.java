package org.manwright.internal.repository;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Hides the host from JGit, which would run git to find the system's config, read the user's, and time the file system
 * with probe files inside the repository. JGit has one reader for the whole JVM, and this is the only one that is set.
 */
final class HermeticReader extends SystemReader.Delegate {
    static {
        SystemReader.setInstance(new HermeticReader(SystemReader.getInstance()));
        // A walk through history reads all over a pack, of which JGit would keep 10 MiB in windows of 8 KiB.
        WindowCacheConfig packs = new WindowCacheConfig();
        packs.setPackedGitLimit(128L * WindowCacheConfig.MB);
        packs.setPackedGitWindowSize(64 * WindowCacheConfig.KB);
        packs.setExposeStatsViaJmx(false);
        packs.install();
    }

    private HermeticReader(SystemReader host) {
        super(host);
    }

    static void install() {
        // Loading the class has done it, once.
    }

    @Override
    public @Nullable String getenv(String name) {
        return null;
    }

    @Override
    public FileBasedConfig openUserConfig(@Nullable Config parent, FS files) {
        return new Unstored(parent, files);
    }

    @Override
    public FileBasedConfig openSystemConfig(@Nullable Config parent, FS files) {
        return new Unstored(parent, files);
    }

    @Override
    public FileBasedConfig openJGitConfig(@Nullable Config parent, FS files) {
        return new Unstored(parent, files);
    }

    /** Has no file. It knows the timestamp resolution of every file system, so that JGit measures none. */
    private static final class Unstored extends FileBasedConfig {
        Unstored(@Nullable Config parent, FS files) {
            super(parent, null, files);
        }

        @Override
        public void load() {
            // There is nothing to read.
        }

        @Override
        public void save() {
            // There is nowhere to write.
        }

        @Override
        public boolean isOutdated() {
            return false;
        }

        @Override
        public @Nullable String getString(String section, @Nullable String subsection, String name) {
            return section.equals("filesystem") ? "1 milliseconds" : super.getString(section, subsection, name);
        }
    }
}
