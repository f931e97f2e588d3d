package org.manwright.internal.lint;

/** Rules about a block and the lines around it. */
interface BlockCheck {
    void check(Placed placed);
}
