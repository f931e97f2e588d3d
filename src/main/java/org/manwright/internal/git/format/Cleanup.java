package org.manwright.internal.git.format;

import java.util.Optional;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.Configuration;

/**
 * How a commit message is tidied.
 *
 * @param mode {@code strip}, {@code whitespace}, {@code verbatim} or {@code scissors}
 * @param comment what starts a comment
 */
public record Cleanup(String mode, String comment) {
    private static final String SCISSORS = "------------------------ >8 ------------------------\n";

    /** The comment below which a message is cut off. */
    public static final String CUT =
            SCISSORS + "Do not modify or remove the line above.\nEverything below it will be ignored.\n";

    /** The mode that was given or configured, which may depend on whether the message is edited. */
    public static Cleanup of(Configuration config, Optional<String> given, boolean edited) {
        String mode = given.or(() -> config.get("commit.cleanup")).orElse("default");
        if (!mode.matches("default|strip|whitespace|verbatim|scissors")) {
            throw GitException.fatal("Invalid cleanup mode " + mode);
        }
        return new Cleanup(
                mode.matches("default|scissors") && !edited ? "whitespace" : mode.replace("default", "strip"),
                Messages.commentPrefix(config));
    }

    public boolean cuts() {
        return mode.equals("scissors");
    }

    /** What lies above the scissors. */
    public String cut(String message) {
        int cut = ("\n" + message).indexOf("\n" + comment + " " + SCISSORS);
        return cut < 0 ? message : message.substring(0, cut);
    }

    public String tidy(String message) {
        return mode.equals("verbatim")
                ? message
                : Messages.clean(cuts() ? cut(message) : message, mode.equals("strip") ? comment : null);
    }
}
