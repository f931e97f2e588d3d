package org.manwright.internal.roff;

/** The layout inside a table's cell, which has lines but no margins. */
final class CellLayout implements Layout {
    private final RoffText out;
    private boolean tight = true;
    private boolean listing;

    CellLayout(RoffText out) {
        this.out = out;
    }

    @Override
    public void separate() {
        out.breakInCell(false);
        if (!tight) {
            out.breakInCell(true);
        }
        tight = false;
        listing = false;
    }

    @Override
    public void tighten() {
        tight = true;
    }

    @Override
    public void indented(int width, Runnable content) {
        content.run();
    }

    @Override
    public void hang(String marker, int width) {
        tight |= listing;
        separate();
        listing = true;
        out.text(marker + " ", Font.ROMAN);
    }

    @Override
    public void verbatim(boolean code, Runnable content) {
        out.mode(RoffText.Mode.VERBATIM);
        content.run();
        out.mode(RoffText.Mode.FILLED);
    }
}
