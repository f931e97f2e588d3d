package org.manwright.internal.engine;

/**
 * How a command ended.
 *
 * @param output stdout and stderr, merged
 * @param detail for an ending other than {@code COMPLETED} and {@code EXITED}: the program, option or limit concerned
 */
public record Outcome(Ending ending, int status, String output, String detail) {
    public enum Ending {
        /** It ran to its end, and the shell is ready for the next command. */
        COMPLETED,
        /** A program that it named does not exist, whatever the final status was. The shell goes on. */
        NOT_FOUND,
        /** It ended the shell, as {@code exit} does. */
        EXITED,
        /** It was stopped at a limit on time, output, depth or disk use. The session is over. */
        STOPPED,
        /** The engine does not implement something that it needs. The session is over. */
        UNSUPPORTED
    }
}
