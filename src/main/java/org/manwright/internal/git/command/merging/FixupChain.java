package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Repo;

/** The squashes and fixups that are being melded into {@code HEAD}, and the message that they add up to. */
record FixupChain(Repo repo, RebaseState state) {
    private static final String STEPS = "current-fixups";
    private static final String COMBINED = "message-squash";
    private static final String PLAIN = "message-fixup";

    int length() throws IOException {
        return state.lines(STEPS).size();
    }

    boolean hasSquash() throws IOException {
        return state.lines(STEPS).stream().anyMatch(line -> line.startsWith("squash"));
    }

    /** All the messages, with those that are dropped commented out. */
    String combined() throws IOException {
        return state.text(COMBINED);
    }

    /** The one message that is left when there were only fixups. */
    Optional<String> plain() throws IOException {
        return repo.read(state.path(PLAIN));
    }

    /** Adds a step. Its message is passed in as it would be committed alone. */
    void extend(Step step, String completed) throws IOException {
        String comment = Messages.commentPrefix(repo.config());
        String message = step.subject().getFullMessage();
        boolean squash = step.verb() == Step.Verb.SQUASH;
        boolean replaces = !step.flag().isEmpty() && !hasSquash();
        int number = length() + 2;
        String earlier = number > 2
                ? combined().replaceFirst("\\A" + Pattern.quote(comment) + ".*\n", "")
                : comment + " This is the 1st commit message:\n\n"
                        + state.head().getFullMessage();
        String added;
        if (!squash && step.flag().isEmpty()) {
            added = comment + " The commit message #" + number + " will be skipped:\n\n"
                    + Messages.commented(message, comment);
            if (number == 2) {
                state.write(PLAIN, state.head().getFullMessage());
            }
        } else {
            boolean marked = message.startsWith("amend!")
                    || ((squash || hasSquash()) && message.matches("(?s)(squash|fixup)!.*"));
            int cut = !marked ? 0 : message.contains("\n\n") ? message.indexOf("\n\n") + 1 : message.length();
            String kept = (replaces ? completed : message).substring(cut);
            added = comment + " This is the commit message #" + number + ":\n\n"
                    + Messages.commented(message.substring(0, cut), comment) + kept;
            if (replaces && (number == 2 || state.has(PLAIN))) {
                state.write(PLAIN, kept.replaceFirst("\\A\n+", ""));
            } else {
                state.delete(PLAIN);
            }
        }
        state.write(
                COMBINED,
                comment + " This is a combination of " + number + " commits.\n"
                        + (replaces ? skipped(earlier, comment) : earlier) + "\n" + added);
        state.write(
                STEPS,
                (number > 2 ? state.text(STEPS) + "\n" : "") + step.verb().word() + " "
                        + step.subject().name());
    }

    /** Comments out each message that was to be kept. */
    private static String skipped(String messages, String comment) {
        String start = Pattern.quote(comment) + " ";
        Pattern kept = Pattern.compile(
                "(?ms)^" + start + "This is the (1st commit message|commit message #\\d+):\n\n(.*?)(?=^\n" + start
                        + "(This is the|The) commit message #|\\z)");
        return kept.matcher(messages)
                .replaceAll(found ->
                        Matcher.quoteReplacement(comment + " The " + found.group(1) + " will be skipped:\n\n"
                                + found.group(2)
                                        .lines()
                                        .map(line -> line.startsWith(comment)
                                                ? line + "\n"
                                                : Messages.commented(line + "\n", comment))
                                        .collect(Collectors.joining())));
    }

    /** Leaves out the last step, which was skipped. */
    void shorten() throws IOException {
        List<String> steps = state.lines(STEPS);
        state.write(STEPS, String.join("\n", steps.subList(0, steps.size() - 1)));
        state.write(COMBINED, state.head().getFullMessage());
    }

    void end() throws IOException {
        state.delete(STEPS, COMBINED, PLAIN);
    }
}
