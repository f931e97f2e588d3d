package org.manwright.internal.roff;

/** How blocks are set apart and indented: with macros on the page, or with line breaks in a table's cell. */
sealed interface Layout permits MacroLayout, CellLayout {
    /** Starts a block. */
    void separate();

    /** The next block follows with no space above it. */
    void tighten();

    void indented(int width, Runnable content);

    /** Starts an item whose marker hangs in the margin. Its first paragraph follows at once. */
    void hang(String marker, int width);

    void verbatim(boolean code, Runnable content);
}
