package org.manwright;

import java.nio.file.Path;
import java.util.List;

/** The outcome of a build, a verification or a lint. */
public interface Report {
    /** In the order of their files and lines. */
    List<Finding> findings();

    /** The files of a build, whether or not they had to be written; otherwise empty. */
    List<Path> files();

    /** The commands of a verification; otherwise empty. */
    List<Example> examples();

    /** Whether no finding is an error and no example failed or was blocked. A verification also needs an example. */
    boolean succeeded();
}
