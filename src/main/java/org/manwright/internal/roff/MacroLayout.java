package org.manwright.internal.roff;

/** The layout of the page itself. */
final class MacroLayout implements Layout {
    /** Deeper indentation would leave no room on a terminal. */
    private static final int WIDEST_MARGIN = 48;

    private final RoffText out;
    private boolean tight;
    private int margin;

    MacroLayout(RoffText out) {
        this.out = out;
    }

    @Override
    public void separate() {
        if (!tight) {
            out.request(".PP");
        }
        tight = false;
    }

    @Override
    public void tighten() {
        tight = true;
    }

    @Override
    public void indented(int width, Runnable content) {
        int step = margin + width > WIDEST_MARGIN ? 0 : width;
        margin += step;
        out.request(".RS " + step);
        content.run();
        out.request(".RE");
        margin -= step;
        tight = false;
    }

    @Override
    public void hang(String marker, int width) {
        if (tight) {
            out.request(".PD 0");
        }
        out.request(".IP " + Glyphs.argument(marker) + " " + width);
        if (tight) {
            out.request(".PD");
        }
        tight = false;
    }

    @Override
    public void verbatim(boolean code, Runnable content) {
        out.request(code ? ".EX" : ".nf");
        out.mode(RoffText.Mode.VERBATIM);
        content.run();
        out.mode(RoffText.Mode.FILLED);
        out.request(code ? ".EE" : ".fi");
    }
}
