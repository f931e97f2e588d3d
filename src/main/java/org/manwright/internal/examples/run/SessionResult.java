package org.manwright.internal.examples.run;

import java.nio.file.Path;
import java.util.List;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.SessionPlan;

/**
 * The verdicts of one session.
 *
 * @param kept the home folders that were left on disk, one for each engine that failed
 */
public record SessionResult(SessionPlan plan, List<Result> results, List<Path> kept) {}
