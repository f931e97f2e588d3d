package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * One line of a rebase's to-do list.
 *
 * @param flag {@code -C} or {@code -c} of a fixup or merge, or nothing
 * @param rest what follows the commit, or the whole argument
 */
record Step(Verb verb, String flag, @Nullable RevCommit commit, String rest) {
    /** The commands, with the letters that abbreviate them. */
    enum Verb {
        PICK("p"),
        REWORD("r"),
        EDIT("e"),
        SQUASH("s"),
        FIXUP("f"),
        DROP("d"),
        EXEC("x"),
        BREAK("b"),
        LABEL("l"),
        RESET("t"),
        MERGE("m"),
        UPDATE_REF("u"),
        NOOP("noop"),
        COMMENT("");

        private final String letter;

        Verb(String letter) {
            this.letter = letter;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        boolean takesCommit() {
            return compareTo(DROP) <= 0;
        }
    }

    private static final Pattern LINE = Pattern.compile("\\s*(\\S+)\\s*((?:(-[Cc])\\s*)?(\\S*)\\s*(.*))");

    static Step of(Verb verb, String argument) {
        return new Step(verb, "", null, argument);
    }

    /** Reads a line, or ends with the error that explains its fault. */
    static Step parse(Repo repo, String line) throws IOException {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches() || line.strip().startsWith(Messages.commentPrefix(repo.config()))) {
            return of(Verb.COMMENT, line);
        }
        Verb verb = Stream.of(Verb.values())
                .filter(known -> known != Verb.COMMENT
                        && (known.word().equals(parts.group(1)) || known.letter.equals(parts.group(1))))
                .findFirst()
                .orElseThrow(() -> GitException.error("invalid command '" + parts.group(1) + "'"));
        String argument = parts.group(2);
        if (verb == Verb.BREAK || verb == Verb.NOOP) {
            if (!argument.isEmpty()) {
                throw new UnsupportedException("the report of the faulty rebase step '" + line + "'");
            }
            return of(verb, "");
        }
        if (argument.isEmpty()) {
            throw GitException.error("missing arguments for " + verb.word());
        }
        String flag = Objects.requireNonNullElse(parts.group(3), "");
        if (!verb.takesCommit() && (verb != Verb.MERGE || flag.isEmpty())) {
            checkName(verb, argument);
            return of(verb, argument);
        }
        String name = flag.isEmpty() || verb == Verb.FIXUP || verb == Verb.MERGE ? parts.group(4) : flag;
        RevCommit commit = new Revisions(repo)
                .commit(name)
                .orElseThrow(() -> GitException.error("could not parse '" + name + "'"));
        Step step = new Step(verb, flag, commit, parts.group(5));
        if (commit.getParentCount() > 1 && verb != Verb.MERGE && verb != Verb.DROP) {
            throw GitException.error(
                    step.melds()
                            ? "cannot squash merge commit into another commit"
                            : "'" + verb.word() + "' does not accept merge commits");
        }
        return step;
    }

    private static void checkName(Verb verb, String name) {
        boolean valid = Refs.isValidName(Constants.R_HEADS + name);
        if (verb == Verb.LABEL && (!valid || name.equals("#"))) {
            throw GitException.error("'" + name + "' is not a valid label");
        }
        if (verb == Verb.UPDATE_REF && !valid) {
            throw GitException.error("'" + name + "' is not a valid refname");
        }
        if (verb == Verb.UPDATE_REF && !name.contains("/")) {
            throw GitException.error("update-ref requires a fully qualified refname e.g. refs/heads/" + name);
        }
    }

    /** Whether it leaves a commit for a fixup to go into. */
    boolean acts() {
        return isCommand() && verb != Verb.DROP && verb != Verb.NOOP;
    }

    RevCommit subject() {
        return Objects.requireNonNull(commit);
    }

    boolean isCommand() {
        return verb != Verb.COMMENT;
    }

    boolean melds() {
        return verb == Verb.SQUASH || verb == Verb.FIXUP;
    }

    /** The line, with a short id for the editor or a whole one for keeping. */
    String format(Repo repo, boolean brief) throws IOException {
        String id = commit == null ? "" : brief ? repo.abbreviate(commit) : commit.name();
        boolean letter = brief && repo.config().flag("rebase.abbreviateCommands", false);
        return Stream.of(letter || !isCommand() ? verb.letter : verb.word(), flag, id, rest)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
