package org.manwright.internal.shell.process;

import java.io.IOException;
import java.nio.file.Path;

/** The file system of one session: a temporary folder of the host, which examples see as {@code /}. */
public interface World {
    String HOME = "/home/user";
    String SYSTEM_GIT_CONFIG = "/etc/gitconfig";

    /** The host file for a path of the example, with every symbolic link followed inside the world. */
    Path resolve(String directory, String path) throws IOException;

    /** As {@link #resolve}, but a link in the last component is not followed. */
    Path resolveLink(String directory, String path) throws IOException;

    /** The absolute path by which the example knows a host file of this world. */
    String display(Path file);

    /** Throws {@link UnsupportedException} for a file of a real system, such as one in /etc, which is unknown here. */
    void requireModelled(Path file);

    /** Whether a host path lies in this world once the host has followed its links. */
    boolean contains(Path file);

    /** Counts bytes about to be written to disk, and throws {@link LimitException} past the quota. */
    void charge(long bytes);

    /** Throws {@link LimitException} once the running command is out of time. Long loops call it. */
    void checkDeadline();
}
