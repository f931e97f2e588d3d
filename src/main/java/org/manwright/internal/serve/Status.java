package org.manwright.internal.serve;

import com.google.gson.Gson;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The outcome of the latest build, which browsers wait on. Safe for several threads. */
final class Status {
    /** Tells this run from an earlier one on the same port. */
    private final String run = Long.toString(System.nanoTime(), Character.MAX_RADIX);

    private Report report = new Report("", "", false, "");
    private int builds;

    /**
     * What {@code live.js} reads.
     *
     * @param build names the build
     * @param site names the last build that changed a file
     * @param faults the diagnostics, as a terminal shows them
     */
    record Report(String build, String site, boolean failed, String faults) {
        String json() {
            return new Gson().toJson(this);
        }
    }

    synchronized Report current() {
        return report;
    }

    synchronized void publish(boolean siteChanged, boolean failed, String faults) {
        String build = run + "-" + ++builds;
        report = new Report(build, siteChanged || builds == 1 ? build : report.site(), failed, faults);
        notifyAll();
    }

    /** Returns as soon as the latest build is another than this one, or else when the time is up. */
    synchronized Report after(String build, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (report.build().equals(build) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return report;
    }
}
