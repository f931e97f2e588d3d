package org.manwright.internal.examples.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.examples.Result;

/**
 * One session on one engine.
 *
 * @param observed for each result, what the command did; empty where it did not run
 * @param lacking whether this engine lacked something that another may have
 * @param kept the home folder, if it was kept
 */
record Attempt(List<Result> results, List<Optional<Observation>> observed, boolean lacking, Optional<Path> kept) {
    /** What two engines have to agree on. */
    record Observation(int status, List<String> lines) {}
}
