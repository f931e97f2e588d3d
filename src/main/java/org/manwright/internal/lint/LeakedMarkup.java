package org.manwright.internal.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Style;

/** Finds the markup that had no effect, and so is printed. */
record LeakedMarkup(Outline outline, Consumer<Diagnostic> faults) implements PassageCheck {
    private static final String DOUBLE_IT =
            "Close it with no space before the mark. Next to a letter, or after ; : } and <, double both marks.";
    private static final Pattern ESCAPE_TALK =
            Pattern.compile("(?i)backslash|escap|regular expression|regex|quot(e|ing)|shell|windows");
    private static final Pattern PATTERN_TALK = Pattern.compile("(?i)glob|pattern|match|wildcard|asterisk|pointer");
    private static final Pattern TORN_CODE =
            Pattern.compile("\\w`\\w+[\\s,.][^`]*`|^[^`]*\\w[\\s,.]+\\(?`[^`\\s][^`]*$");

    /** The shape's first character is the one that should have been markup. */
    private record Leak(String needle, Pattern shape, String remedy) {
        Leak(String needle, String shape, String remedy) {
            this(needle, Pattern.compile(shape), remedy);
        }
    }

    private static final List<Leak> LEAKS = List.of(
            new Leak(
                    "`",
                    "`(?:(?<=[\\w\ufffc>*/.\\]}=-]`)|(?=[\\w\ufffc<*/.$%\\[{:-]))",
                    DOUBLE_IT + " Write a backtick itself as {backtick}."),
            new Leak("*", "\\*(?<![\\w*/.\\\\]\\*)\\*?[-\\w\ufffc<][^*]{0,80}?(?<![/.\\s-])\\*(?![./*])", DOUBLE_IT),
            new Leak(
                    "*",
                    "\\*(?<!\\S\\*)(?:\\*[A-Za-z]{2}|--?[a-z]|[A-Za-z][-\\w]+(?=[\\s,:]))",
                    DOUBLE_IT + " Write an asterisk itself as {asterisk}."),
            new Leak(
                    "_",
                    "_(?<![\\w/.$*-]_)(?:<[\\w-]+>|[A-Za-z][A-Za-z-]+_(?:e?s|ed|ing)?(?!\\w)|[a-z]+(?: [a-z]+){0,4} _(?!\\S))",
                    DOUBLE_IT),
            new Leak("_", "_(?<=[a-z]>_)(?![\\w<])", DOUBLE_IT),
            new Leak(
                    "\\",
                    "\\\\(?<![\\\\]\\\\)(?:[*_#^~+{}\\[\\]]|--)",
                    "Remove the backslash: it escapes only what would otherwise be markup."),
            new Leak(
                    ":",
                    "(?<![\\w-])(?:link|xref|image|mailto):(?:[\\w./#-]+[./#@]\\w|[\\w-]+\\[)|\\b(?:footnote|pass|stem):\\w*\\[",
                    "Write the macro as name:target[text], with both brackets and no space in the target."),
            new Leak(":", "\\b(?:kbd|btn):\\[|\\bmenu:\\w+\\[", "Set :experimental: in the header to use this macro."),
            new Leak(
                    ":",
                    "\\b(?:include|ifdef|ifndef|ifeval|endif|image|toc)::(?!\\s+[a-z]+ )|\\b(?:include|ifn?def|endif):[^\\s:\\[]*\\[",
                    "Write the directive as name::target[], alone on its line and not indented."),
            new Leak("<<", "<<(?<![<\\w]<<)[a-z_][\\w-]+(?:,|>(?!>))", "Write the reference as <<id>> or <<id,text>>."),
            new Leak(
                    "[[",
                    "\\[\\[(?<!\\S\\[\\[)\\w[\\w .-]*]](?!\\S)",
                    "An id starts with a letter or _, and has no spaces."),
            new Leak(
                    "](",
                    "\\[[\\w\ufffc][^\\[\\]]{0,80}]\\((?:\ufffc|https?:|#|[\\w./-]+\\.(?:md|html|adoc))",
                    "This is Markdown. Write the link as link:target[text]."));

    @Override
    public void check(Passage passage) {
        if (passage.kind() == Passage.Kind.LISTING) {
            return;
        }
        Set<Position> reported = new HashSet<>();
        for (Leak leak : LEAKS) {
            if (passage.prose().contains(leak.needle()) && !isTheSubject(passage, leak)) {
                leak.shape()
                        .matcher(passage.prose())
                        .results()
                        .filter(found -> !passage.isEscaped(found.start()) && !isLiteral(passage, leak, found.start()))
                        .findFirst()
                        .filter(found -> reported.add(passage.position(found.start())))
                        .ifPresent(found -> faults.accept(Rule.LEAKED_MARKUP.warning(
                                passage.position(found.start()),
                                "the markup in " + Wording.quoted(passage.around(found.start(), found.end()))
                                        + " is printed as typed",
                                leak.remedy())));
            }
        }
        for (Rendering.Run run : passage.runs()) {
            if (run.is(Style.CODE) && passage.text(run).contains("`")) {
                checkCode(passage, run, reported);
            }
        }
    }

    /** A passage about patterns or escapes shows their characters on purpose. */
    private static boolean isTheSubject(Passage passage, Leak leak) {
        return switch (leak.needle()) {
            case "\\" -> ESCAPE_TALK.matcher(passage.shown()).find();
            case "*" -> PATTERN_TALK.matcher(passage.shown()).find();
            case "[[" -> passage.kind() != Passage.Kind.PROSE;
            default -> false;
        };
    }

    /** An asterisk in a quotation or after a type is a glob or a pointer. A backtick that always ends a word is a part of it. */
    private boolean isLiteral(Passage passage, Leak leak, int index) {
        if (leak.needle().equals("`")) {
            String word = passage.wordBefore(index).replaceFirst("^\\(", "");
            return word.matches("\\w+")
                    && outline.lines()
                                    .filter(line -> line.text().contains(word + "`")
                                            && line.text().indexOf('`')
                                                    == line.text().lastIndexOf('`'))
                                    .limit(3)
                                    .count()
                            == 3;
        }
        return leak.needle().equals("*")
                && (!passage.enclosures(index).isEmpty()
                        || passage.shown()
                                .substring(Math.max(0, index - 40), index)
                                .matches("(?s).*\\b(char|void|int|struct \\w+|\\w+_t) "));
    }

    /** A backtick that failed to close the code lets it run on to the next one. */
    private void checkCode(Passage passage, Rendering.Run run, Set<Position> reported) {
        String code = passage.text(run);
        int index = run.start() + code.indexOf('`');
        if (TORN_CODE.matcher(code).find()
                && !passage.isEscaped(index)
                && reported.add(passage.position(run.start()))) {
            faults.accept(Rule.LEAKED_MARKUP.warning(
                    passage.position(run.start()),
                    "the code " + Wording.quoted(code) + " runs on past a backtick, which is printed",
                    DOUBLE_IT));
        }
    }
}
