package org.manwright.internal.engine;

import java.io.IOException;

/** A way to run examples. Each session that it opens is a fresh example world. */
public interface Engine {
    /** The name in reports: {@code embedded} or {@code system}. */
    String name();

    Session open() throws IOException;
}
