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

/** The body of a hunk under {@code --word-diff}. */
record WordDiff(Pattern word, boolean porcelain) {
    static Optional<WordDiff> of(DiffOptions options) {
        Arguments arguments = options.arguments();
        arguments.allowValues("--word-diff", "plain", "porcelain", "none");
        String mode = arguments.value("--word-diff").orElse("plain");
        if (!arguments.hasAny("--word-diff", "--word-diff-regex") || mode.equals("none")) {
            return Optional.empty();
        }
        Pattern word = arguments
                .value("--word-diff-regex")
                .or(() -> options.config().get("diff.wordRegex"))
                .map(regex -> Patterns.regex(regex, true, false))
                .orElse(Pattern.compile("\\S+"));
        return Optional.of(new WordDiff(word, mode.equals("porcelain")));
    }

    String context(String line) {
        return porcelain ? " " + line + "\n~\n" : line + "\n";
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
                .map(part -> part.isEmpty()
                        ? ""
                        : porcelain
                                ? sign + part + "\n"
                                : sign == '-' ? "[-" + part + "-]" : sign == '+' ? "{+" + part + "+}" : part)
                .collect(Collectors.joining(porcelain ? "~\n" : "\n"));
    }
}
