package org.manwright.internal.lint;

/** Rules about inline content. */
interface PassageCheck {
    void check(Passage passage);
}
