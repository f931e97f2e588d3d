package org.manwright.internal.git.command.merging;

import java.util.List;
import java.util.stream.IntStream;
import org.manwright.internal.git.format.Messages;

/**
 * The message of a commit into which others are squashed or fixed up.
 *
 * @param first the message that it had before
 */
record MeldedMessage(String first, List<Step> steps, String comment) {
    /** Whether the user gets to edit it when the last step is in. */
    boolean needsEditing() {
        return squashesBefore(steps.size())
                || steps.get(steps.size() - 1).flag().equals("-c");
    }

    private boolean squashesBefore(int end) {
        return steps.subList(0, end).stream().anyMatch(step -> step.verb() == Step.Verb.SQUASH);
    }

    /** The last {@code fixup -C} that replaces the messages before it, or -1. */
    private int replacing() {
        return IntStream.range(0, steps.size())
                .filter(index -> !steps.get(index).flag().isEmpty() && !squashesBefore(index))
                .max()
                .orElse(-1);
    }

    /** The message when there were only fixups. */
    String plain() {
        String message =
                replacing() < 0 ? first : steps.get(replacing()).subject().getFullMessage();
        return replacing() >= 0 && message.startsWith("amend!") ? Messages.body(message) : message;
    }

    /** All the messages, with those that are dropped commented out. */
    String combined() {
        StringBuilder text =
                new StringBuilder(comment + " This is a combination of " + (steps.size() + 1) + " commits.\n");
        text.append(
                replacing() < 0
                        ? comment + " This is the 1st commit message:\n\n" + first
                        : comment + " The 1st commit message will be skipped:\n\n"
                                + Messages.commented(first, comment));
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            String message = step.subject().getFullMessage();
            if (index < replacing()
                    || (step.verb() == Step.Verb.FIXUP && step.flag().isEmpty())) {
                text.append("\n" + comment + " The commit message #" + (index + 2) + " will be skipped:\n\n"
                        + Messages.commented(message, comment));
            } else {
                boolean marked = message.startsWith("amend!")
                        || (squashesBefore(index + 1) && message.matches("(?s)(squash|fixup)!.*"));
                int cut = !marked ? 0 : message.contains("\n\n") ? message.indexOf("\n\n") + 1 : message.length();
                text.append("\n" + comment + " This is the commit message #" + (index + 2) + ":\n\n"
                        + Messages.commented(message.substring(0, cut), comment) + message.substring(cut));
            }
        }
        return text.toString();
    }
}
