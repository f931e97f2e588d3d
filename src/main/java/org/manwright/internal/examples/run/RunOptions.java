package org.manwright.internal.examples.run;

import java.time.Duration;
import org.manwright.internal.index.OptionIndex;

/**
 * How sessions run.
 *
 * @param timeout for a command whose block sets none
 * @param keep whether the files of a session with a fault stay on disk
 */
public record RunOptions(EngineMode mode, OptionIndex index, Duration timeout, int jobs, boolean keep) {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
}
