package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/** Runs the user's editor in the embedded world. */
public record Editor(Context context) {
    /** Edits a file, given by absolute path. If the editor fails, this says so and returns false. */
    public boolean edit(String path) throws IOException {
        return run(command(), path);
    }

    /** Whether the editor leaves every file as it is, without a look. */
    public boolean isIdle() throws IOException {
        return isIdle(command());
    }

    private static boolean isIdle(String command) {
        return command.equals(":") || command.equals("true");
    }

    public String command() throws IOException {
        Configuration config = context.config();
        boolean dumb = context.variable("TERM").orElse("dumb").equals("dumb");
        return context.variable("GIT_EDITOR")
                .or(() -> config.get("core.editor"))
                .or(() -> context.variable("VISUAL").filter(visual -> !dumb))
                .or(() -> context.variable("EDITOR"))
                .orElseThrow(() -> new UnsupportedException("the default editor"));
    }

    /** Edits the to-do list of a rebase. */
    public boolean editSequence(String path) throws IOException {
        Configuration config = context.config();
        String command = context.variable("GIT_SEQUENCE_EDITOR")
                .or(() -> config.get("sequence.editor"))
                .orElse(null);
        return command == null ? edit(path) : run(command, path);
    }

    private boolean run(String command, String path) throws IOException {
        if (isIdle(command)) {
            return true;
        }
        int status = context.shell(
                command,
                List.of(path),
                context.location().map(Location::workTree).orElse(context.directory()),
                Map.of());
        if (status == 126 || status == 127) {
            throw new UnsupportedException("the editor " + command);
        }
        if (status != 0) {
            context.console().error("there was a problem with the editor '" + command + "'");
        }
        return status == 0;
    }
}
