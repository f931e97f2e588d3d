package org.manwright.internal.text;

/** Text that calls a watcher as it is read, which is the only way to stop a regular expression that backtracks. */
public final class WatchedText implements CharSequence {
    /** How many characters are read between two calls of the watcher. */
    public static final int INTERVAL = 4096;

    private final String text;
    private final Runnable watcher;
    private int reads;

    /** The watcher ends a search by throwing. */
    public WatchedText(String text, Runnable watcher) {
        this.text = text;
        this.watcher = watcher;
    }

    @Override
    public char charAt(int index) {
        if (++reads % INTERVAL == 0) {
            watcher.run();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
