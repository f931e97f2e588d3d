package org.manwright.internal.examples.run;

/** Which engines run the examples. */
public enum EngineMode {
    /** The embedded one, and the system for a session that meets something unsupported. */
    AUTO,
    EMBEDDED,
    SYSTEM,
    /** Each of them, and a command fails where they differ. */
    BOTH
}
