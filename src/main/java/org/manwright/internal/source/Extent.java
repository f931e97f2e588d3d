package org.manwright.internal.source;

import java.util.List;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;

/** How much a page holds, with its includes. */
record Extent(long characters, long lines, long includes) {
    static final Extent ONE_INCLUDE = new Extent(0, 0, 1);
    private static final long SIZE_LIMIT = 64L << 20;
    private static final int LINE_LIMIT = 2_000_000;
    private static final int INCLUDE_LIMIT = 20_000;

    static Extent of(SourceFile file) {
        return new Extent(file.text().length(), file.text().lines().count(), 0);
    }

    static Extent ofInclude(List<SourceLine> lines) {
        return new Extent(
                lines.stream().mapToLong(line -> line.text().length() + 1L).sum(), lines.size(), 1);
    }

    Extent plus(Extent other) {
        return new Extent(characters + other.characters, lines + other.lines, includes + other.includes);
    }

    /** Throws {@link RefusalException} past a limit. */
    void check(Position position) {
        if (characters > SIZE_LIMIT) {
            throw refusal(position, "the page with its includes is larger than 64 MiB");
        }
        if (lines > LINE_LIMIT) {
            throw refusal(position, "the page with its includes has more than " + LINE_LIMIT + " lines");
        }
        if (includes > INCLUDE_LIMIT) {
            throw refusal(position, "the page has more than " + INCLUDE_LIMIT + " includes");
        }
    }

    private static RefusalException refusal(Position position, String message) {
        return new RefusalException(position, "limit", message, "Split it into several pages.");
    }
}
