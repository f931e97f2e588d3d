package org.manwright.internal.shell.process;

import java.io.IOException;
import java.io.InputStream;

/** The bounds on what one example may hold in the memory of the JVM, which it shares with the whole build. */
public final class Memory {
    /** The most characters in one value, one line, or the words of one command. */
    public static final int TEXT_LIMIT = 16 << 20;

    /** The most words in one command, elements in one array, or lines held at once. */
    public static final int COUNT_LIMIT = 1 << 20;

    private static final long VARIABLES_LIMIT = 4L * TEXT_LIMIT;

    private Memory() {}

    /** Takes the characters that all variables hold together. */
    public static void checkVariables(long total) {
        if (total > VARIABLES_LIMIT) {
            throw new LimitException("held more than " + (VARIABLES_LIMIT >> 20) + " MiB in variables");
        }
    }

    public static void checkText(long length) {
        if (length > TEXT_LIMIT) {
            throw new LimitException("held more than " + (TEXT_LIMIT >> 20) + " MiB of text in memory");
        }
    }

    public static void checkCount(long count) {
        if (count > COUNT_LIMIT) {
            throw new LimitException("held more than " + COUNT_LIMIT + " words or lines in memory");
        }
    }

    public static byte[] readAll(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(TEXT_LIMIT + 1);
        checkText(bytes.length);
        return bytes;
    }
}
