package org.manwright.internal.git.command.merging;

/** How a step of a rebase that makes a commit ended. */
enum StepOutcome {
    DONE,
    /** Its change is in the index, with conflicts or not, and no commit was made. */
    STOPPED,
    /** The commit was made, and its new message was refused. */
    NOT_REWORDED,
    /** It could not be carried out, and is to be tried again. */
    OBSTRUCTED
}
