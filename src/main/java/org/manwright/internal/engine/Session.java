package org.manwright.internal.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** One shell and its home folder. Closing it ends all that it started and removes its files. */
public interface Session extends Closeable {
    /** The most output that one command may print. */
    int OUTPUT_LIMIT = 8 << 20;

    /**
     * Runs shell text with an empty stdin. {@code $?} starts as the previous command's status.
     *
     * @param clock the author and committer date, in seconds since the epoch, unless the example has set its own
     */
    Outcome run(String command, long clock, Duration timeout) throws IOException;

    /** Writes a file, and the folders above it, at a path relative to the shell's working directory. */
    void writeFile(String path, String content) throws IOException;

    /** Whether the shell would find a program of this name. */
    boolean hasProgram(String name) throws IOException;

    /** The host folder that is {@code HOME}. Once a command has run, links in and beside it may lead anywhere. */
    Path home();

    /** Leaves the files in place when the session closes, and returns the host folder that is {@code HOME}. */
    Path keep();
}
