package org.manwright.internal.examples.run;

import org.manwright.internal.engine.Outcome;

/**
 * What a command or a whole script did.
 *
 * @param lapse how a script went wrong before its last line; empty if it did not
 */
record Reply(Outcome outcome, String lapse) {
    /** Why it was no plain success; empty if it was. */
    String fault() {
        return switch (outcome.ending()) {
            case STOPPED, UNSUPPORTED -> outcome.detail();
            case NOT_FOUND -> "the program '" + outcome.detail() + "' was not found";
            case EXITED -> "it ended the shell with status " + outcome.status();
            case COMPLETED ->
                !lapse.isEmpty() || outcome.status() == 0 ? lapse : "it exited with status " + outcome.status();
        };
    }

    boolean ranToItsEnd() {
        return outcome.ending() != Outcome.Ending.STOPPED && outcome.ending() != Outcome.Ending.UNSUPPORTED;
    }
}
