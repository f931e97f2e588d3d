package org.manwright.internal.git.command.remote;

import java.io.IOException;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.repo.Repo;

/** The table in which {@code fetch} and {@code push} tell what became of each ref. */
final class RefReport {
    private RefReport() {}

    /** The flag and the summary, in a column that fits {@code OLD...NEW}. */
    static String start(Repo repo, char flag, String summary) throws IOException {
        int width = 2 * repo.abbreviate(ObjectId.zeroId()).length() + "...".length();
        return " " + flag + " " + String.format("%-" + width + "s", summary) + " ";
    }
}
