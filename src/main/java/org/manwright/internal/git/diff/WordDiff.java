package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.shell.process.UnsupportedException;

/** The body of a hunk under {@code --word-diff}. */
record WordDiff(Pattern word, String mode, DiffColours colours) {
    static Optional<WordDiff> of(DiffOptions options) {
        Arguments arguments = options.arguments();
        String mode = arguments
                .last("--word-diff", "--color-words")
                .map(use -> use.is("--color-words") ? "color" : use.valueOr("plain"))
                .orElse(arguments.has("--word-diff-regex") ? "plain" : "none");
        if (mode.equals("none")) {
            return Optional.empty();
        }
        if (mode.equals("porcelain") && options.colours().on()) {
            throw new UnsupportedException("--word-diff=porcelain in colour");
        }
        Pattern word = arguments
                .last("--word-diff-regex", "--color-words")
                .map(Arguments.Given::value)
                .or(() -> arguments.value("--word-diff-regex"))
                .or(() -> options.config().get("diff.wordRegex"))
                .map(regex -> Patterns.regex(regex, true, false))
                .orElse(Pattern.compile("\\S+"));
        return Optional.of(new WordDiff(word, mode, options.colours()));
    }

    String context(String line) {
        return mode.equals("porcelain") ? " " + line + "\n~\n" : colours.line(DiffColours.Slot.CONTEXT, line);
    }

    /** Takes whole lines. The white space between unchanged words is that of the new text. */
    String change(String before, String after) {
        if (after.isEmpty()) {
            return styled(before, '-');
        }
        List<MatchResult> old = words(before);
        List<MatchResult> fresh = words(after);
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (Edit edit : new LineDiff(false, false).diff(RawTextComparator.DEFAULT, asLines(old), asLines(fresh))) {
            int start = edit.getLengthB() > 0
                    ? fresh.get(edit.getBeginB()).start()
                    : edit.getBeginB() == 0
                            ? 0
                            : fresh.get(edit.getBeginB() - 1).end();
            int end = edit.getLengthB() > 0 ? fresh.get(edit.getEndB() - 1).end() : start;
            text.append(styled(after.substring(at, start), ' '));
            if (edit.getLengthA() > 0) {
                text.append(styled(
                        before.substring(
                                old.get(edit.getBeginA()).start(),
                                old.get(edit.getEndA() - 1).end()),
                        '-'));
            }
            text.append(styled(after.substring(start, end), '+'));
            at = end;
        }
        return text + styled(after.substring(at), ' ');
    }

    /** No word goes past the end of its line. */
    private List<MatchResult> words(String text) {
        List<MatchResult> words = new ArrayList<>();
        for (int start = 0; start < text.length(); start = text.indexOf('\n', start) + 1) {
            word.matcher(text)
                    .region(start, text.indexOf('\n', start))
                    .results()
                    .filter(found -> found.end() > found.start())
                    .forEach(words::add);
        }
        return words;
    }

    private static RawText asLines(List<MatchResult> words) {
        return new RawText(words.stream()
                .map(found -> found.group() + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    private String styled(String text, char sign) {
        return Arrays.stream(text.split("\n", -1))
                .map(part -> part.isEmpty() ? "" : marked(part, sign))
                .collect(Collectors.joining(mode.equals("porcelain") ? "~\n" : "\n"));
    }

    private String marked(String words, char sign) {
        if (mode.equals("porcelain")) {
            return sign + words + "\n";
        }
        DiffColours.Slot slot =
                sign == '-' ? DiffColours.Slot.OLD : sign == '+' ? DiffColours.Slot.NEW : DiffColours.Slot.CONTEXT;
        String text =
                sign == ' ' || mode.equals("color") ? words : sign == '-' ? "[-" + words + "-]" : "{+" + words + "+}";
        return colours.start(slot).isEmpty() ? text : colours.paint(slot, text);
    }
}
