package org.manwright.internal.engine.system;

import java.io.IOException;
import java.util.Optional;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Session;

/** Real {@code bash} and the real programs. */
public final class SystemEngine implements Engine {
    private static final String REMEDY = " Install bubblewrap (Debian and Ubuntu: apt install bubblewrap) and allow"
            + " unprivileged user namespaces, or pass --no-sandbox to run the examples with your own rights.";

    private final Enclosure enclosure;
    private boolean tried;
    private Optional<String> obstacle = Optional.empty();

    private SystemEngine(Enclosure enclosure) {
        this.enclosure = enclosure;
    }

    /**
     * Runs under bubblewrap.
     *
     * @param hostPath the {@code PATH} on which to look for bubblewrap
     */
    public static SystemEngine sandboxed(ProjectFolders folders, String hostPath) {
        return new SystemEngine(new Bubblewrap(folders, hostPath));
    }

    /** Runs with the user's rights, in a temporary home folder. */
    public static SystemEngine unconfined(ProjectFolders folders, String hostPath) {
        return new SystemEngine(new Unconfined(folders, hostPath));
    }

    @Override
    public String name() {
        return "system";
    }

    @Override
    public Session open() throws IOException {
        return BashSession.open(enclosure);
    }

    /** Why no session can start on this machine, and what to do about it. */
    public synchronized Optional<String> obstacle() {
        if (!tried) {
            tried = true;
            try {
                open().close();
            } catch (IOException failure) {
                obstacle = Optional.of(
                        enclosure instanceof Bubblewrap
                                ? "there is no sandbox: " + failure.getMessage() + "." + REMEDY
                                : "bash does not start: " + failure.getMessage() + ". Install bash.");
            }
        }
        return obstacle;
    }
}
