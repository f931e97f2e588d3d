package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;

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

    private static final Pattern LINE = Pattern.compile("\\s*(\\S+)\\s*((?:(-[Cc])\\s+)?(\\S*)\\s*(.*))");

    static Step of(Verb verb, String argument) {
        return new Step(verb, "", null, argument);
    }

    static Step pick(RevCommit commit) {
        return new Step(Verb.PICK, "", commit, "# " + Messages.subject(commit));
    }

    static Optional<Step> parse(Repo repo, String line) throws IOException {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches() || line.strip().startsWith(Messages.commentPrefix(repo.config()))) {
            return Optional.of(of(Verb.COMMENT, line));
        }
        Verb verb = Stream.of(Verb.values())
                .filter(known -> known != Verb.COMMENT
                        && (known.word().equals(parts.group(1)) || known.letter.equals(parts.group(1))))
                .findFirst()
                .orElse(null);
        String flag = Objects.requireNonNullElse(parts.group(3), "");
        if (verb == null || parts.group(2).isEmpty() != (verb == Verb.BREAK || verb == Verb.NOOP)) {
            return Optional.empty();
        }
        if (!verb.takesCommit() && (verb != Verb.MERGE || flag.isEmpty())) {
            return Optional.of(of(verb, parts.group(2)));
        }
        return new Revisions(repo)
                .commit(parts.group(4))
                .filter(commit -> verb == Verb.MERGE || verb == Verb.DROP || commit.getParentCount() < 2)
                .filter(commit -> flag.isEmpty() || verb == Verb.FIXUP || verb == Verb.MERGE)
                .map(commit -> new Step(verb, flag, commit, parts.group(5)));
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
        return Stream.of(isCommand() ? verb.word() : "", flag, id, rest)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
