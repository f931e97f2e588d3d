package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/** The questions about one file's hunks, answered from standard input. */
final class HunkDialogue {

    private final Context context;
    private final HunkPicker.Wording wording;
    private final List<OfferedHunk> hunks;
    /** For each hunk y, n, or a space while it is undecided. */
    private final StringBuilder answers;

    private int current;
    private boolean shown;

    HunkDialogue(Context context, HunkPicker.Wording wording, List<OfferedHunk> hunks) {
        this.context = context;
        this.wording = wording;
        this.hunks = new ArrayList<>(hunks);
        this.answers = new StringBuilder(" ".repeat(hunks.size()));
    }

    /** Asks until every hunk is decided. It returns false if the user quit, or the input ended. */
    boolean run() throws IOException {
        while (current >= 0) {
            String answer = ask();
            if (answer == null || answer.equalsIgnoreCase("q")) {
                return false;
            }
            if (!answer.isEmpty()) {
                obey(answer);
            }
        }
        return true;
    }

    List<OfferedHunk> hunks(boolean chosen) {
        return IntStream.range(0, hunks.size())
                .filter(at -> (answers.charAt(at) == 'y') == chosen)
                .mapToObj(hunks::get)
                .toList();
    }

    private @Nullable String ask() throws IOException {
        OfferedHunk hunk = hunks.get(current);
        char earlier = answers.charAt(current);
        String question = (shown ? "" : hunk.text()) + "(" + (current + 1) + "/" + hunks.size() + ") " + wording.verb()
                + " " + hunk.kind().words + wording.place() + (earlier == ' ' ? "" : " (was: " + earlier + ")")
                + " [" + String.join(",", letters().split("", 0)) + "]? ";
        shown = true;
        return context.ask(question).orElse(null);
    }

    private String letters() {
        OfferedHunk hunk = hunks.get(current);
        boolean others = undecided(1) >= 0;
        boolean editable = hunk.kind() == OfferedHunk.Kind.HUNK || hunk.kind() == OfferedHunk.Kind.ADDITION;
        return "ynqad" + (hunks.size() == 1 ? "" : others ? "kKjJg/" : "KJg/") + (hunk.canSplit() ? "s" : "")
                + (editable ? "e" : "") + "pP?";
    }

    private void obey(String answer) throws IOException {
        String command = answer.matches("[YNAD]") ? answer.toLowerCase(Locale.ROOT) : answer;
        if (command.equals("s") && !hunks.get(current).canSplit()) {
            context.console().println("Sorry, cannot split this hunk");
            return;
        }
        switch (letters().contains(command) ? command : "") {
            case "y", "n" -> {
                answers.setCharAt(current, command.charAt(0));
                current = undecided(1);
            }
            case "a", "d" -> {
                answers.replace(
                        current,
                        hunks.size(),
                        answers.substring(current).replace(' ', command.equals("a") ? 'y' : 'n'));
                current = answers.indexOf(" ");
            }
            case "j", "k" -> current = undecided(command.equals("j") ? 1 : -1);
            case "J", "K" -> current = Math.floorMod(current + (command.equals("J") ? 1 : -1), hunks.size());
            case "s" -> {
                List<OfferedHunk> parts = hunks.remove(current).split();
                hunks.addAll(current, parts);
                answers.replace(current, current + 1, " ".repeat(parts.size()));
                context.console().println("Split into " + parts.size() + " hunks.");
            }
            case "p" -> {}
            default -> throw new UnsupportedException("the answer " + answer + " about a hunk");
        }
        shown = false;
    }

    /** The nearest other undecided hunk in a direction, rolling over at the end, or -1. */
    private int undecided(int step) {
        return IntStream.range(1, hunks.size())
                .map(distance -> Math.floorMod(current + step * distance, hunks.size()))
                .filter(at -> answers.charAt(at) == ' ')
                .findFirst()
                .orElse(-1);
    }
}
