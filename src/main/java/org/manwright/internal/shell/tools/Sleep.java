package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code sleep}: waits, but not past the command's deadline. */
final class Sleep extends Tool {
    private static final Pattern INTERVAL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([smh]?)");
    private static final long NAP = TimeUnit.MILLISECONDS.toNanos(20);

    Sleep() {
        super("sleep", "");
    }

    @Override
    void run(Call call) throws IOException {
        double seconds = 0;
        for (String operand : call.required("operand")) {
            Matcher interval = INTERVAL.matcher(operand);
            if (!interval.matches()) {
                throw call.unsupported(operand);
            }
            seconds += Double.parseDouble(interval.group(1)) * Math.pow(60, "smh".indexOf(interval.group(2)));
        }
        long start = System.nanoTime();
        long length = (long) (seconds * 1e9);
        for (long left = length; left > 0; left = length - (System.nanoTime() - start)) {
            call.world().checkDeadline();
            LockSupport.parkNanos(Math.min(left, NAP));
        }
    }
}
