package org.manwright.internal.examples.run;

import org.manwright.internal.engine.Outcome;

/**
 * What a command or a whole script did.
 *
 * @param lapse how a script went wrong before its last line; empty if it did not
 */
record Reply(Outcome outcome, String lapse) {
    boolean ranToItsEnd() {
        return outcome.ending() != Outcome.Ending.STOPPED && outcome.ending() != Outcome.Ending.UNSUPPORTED;
    }
}
