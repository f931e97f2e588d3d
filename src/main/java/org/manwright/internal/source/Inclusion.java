package org.manwright.internal.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;

/**
 * One include directive that was followed. A parsed page stays valid while each gives the same result.
 *
 * @param file null if the target was generated, missing or refused
 * @param digest empty if the target was missing or refused
 */
public record Inclusion(
        Position directive,
        String target,
        String encoding,
        @Nullable Path file,
        String digest) {}
