package org.manwright.internal.engine.system;

import java.nio.file.Path;
import java.util.List;

/**
 * The folders of the host that examples may read.
 *
 * @param path those that go before the system's on {@code PATH}
 * @param readable others, such as the libraries of the programs on that path
 */
public record ProjectFolders(List<Path> path, List<Path> readable) {
    public static final ProjectFolders NONE = new ProjectFolders(List.of(), List.of());
}
