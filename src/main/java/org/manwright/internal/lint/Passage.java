package org.manwright.internal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** One text as it is shown, beside the lines that were typed for it. Indexes count shown characters. */
final class Passage {
    /** Aligning takes time by the square of the length, and no paragraph that a person wrote is this long. */
    private static final int LONGEST = 20_000;

    private final Kind kind;
    private final List<SourceLine> source;
    private final Rendering rendering;
    private final String typed;
    private final String shown;
    private final String prose;
    private @Nullable Alignment alignment;

    enum Kind {
        PROSE,
        TERM,
        /** The grammar of a command, in which markup is active. */
        SYNOPSIS,
        /** A listing or a literal block. All of it counts as code. */
        LISTING
    }

    private Passage(Kind kind, List<Span> spans, List<SourceLine> source) {
        this.kind = kind;
        this.source = source;
        rendering = new Rendering(spans, kind == Kind.LISTING);
        typed = source.stream().map(SourceLine::text).collect(Collectors.joining("\n"));
        shown = rendering.shown.toString();
        prose = rendering.prose.toString();
    }

    static void forEach(Page page, Consumer<Passage> action) {
        offer(Kind.PROSE, page.title(), action);
        if (page.man() != null) {
            offer(Kind.PROSE, page.man().purpose(), action);
        }
        Placed.forEach(page, placed -> {
            Block block = placed.block();
            offer(Kind.PROSE, block.info().title(), action);
            if (!(block instanceof Verbatim sample && sample.language().matches("asciidoc|adoc"))) {
                block.texts().forEach(text -> offer(kind(placed), text, action));
            }
        });
    }

    private static Kind kind(Placed placed) {
        Block block = placed.block();
        if (block instanceof Verbatim verbatim && verbatim.kind() != Verbatim.Kind.VERSE) {
            return Kind.LISTING;
        }
        if (block instanceof DefinitionList) {
            return Kind.TERM;
        }
        boolean grammar = block instanceof Verbatim
                || (block instanceof Paragraph paragraph
                        && !Wording.hasFunctionWord(paragraph.text().plain()));
        return grammar && placed.under("SYNOPSIS") ? Kind.SYNOPSIS : Kind.PROSE;
    }

    private static void offer(Kind kind, Text text, Consumer<Passage> action) {
        if (!text.source().isEmpty()) {
            Passage passage = new Passage(kind, text.spans(), text.source());
            if (Math.max(passage.typed.length(), passage.shown.length()) <= LONGEST) {
                action.accept(passage);
            }
        }
    }

    Kind kind() {
        return kind;
    }

    String typed() {
        return typed;
    }

    String shown() {
        return shown;
    }

    /** What is shown, with code and links masked. */
    String prose() {
        return prose;
    }

    List<Rendering.Run> runs() {
        return rendering.runs;
    }

    /** The symbols that Asciidoctor made, as opposed to those that were typed as symbols. */
    List<Rendering.Symbol> replacements() {
        return rendering.symbols.stream()
                .filter(symbol ->
                        (!symbol.spelling().equals("'") || isCode(symbol.start())) && typed.contains(symbol.spelling()))
                .filter(symbol -> isTyped(symbol.start(), symbol.end()))
                .toList();
    }

    boolean isCode(int index) {
        return rendering.code.get(index);
    }

    String text(Rendering.Run run) {
        return shown.substring(run.start(), run.end());
    }

    /** The text of the bold and italic spans, and of the quotation, around an index. */
    List<String> enclosures(int index) {
        List<String> texts = new ArrayList<>();
        for (Rendering.Run run : runs()) {
            if (run.start() <= index && index < run.end() && (run.is(Style.STRONG) || run.is(Style.EMPHASIS))) {
                texts.add(text(run));
            }
        }
        int open = Math.max(shown.lastIndexOf('"', index), shown.lastIndexOf('\u201c', index));
        if (open >= 0 && !Character.isLetterOrDigit(at(open - 1)) && !Character.isWhitespace(at(open + 1))) {
            int close = shown.indexOf(at(open) == '"' ? '"' : '\u201d', index);
            if (close > 0 && !Character.isWhitespace(at(close - 1))) {
                texts.add(shown.substring(open + 1, close));
            }
        }
        return texts;
    }

    boolean startsSpan(int index) {
        return runs().stream().anyMatch(run -> run.start() == index);
    }

    boolean endsSpan(int index) {
        return runs().stream().anyMatch(run -> run.end() == index && run.start() < index);
    }

    /** A space beyond the ends. */
    char at(int index) {
        return index >= 0 && index < shown.length() ? shown.charAt(index) : ' ';
    }

    /** The characters from the last white space up to an index. */
    String wordBefore(int index) {
        int start = index;
        while (!Character.isWhitespace(at(start - 1))) {
            start--;
        }
        return shown.substring(start, index);
    }

    /** The characters from an index up to the next white space. */
    String wordAfter(int index) {
        int end = index;
        while (!Character.isWhitespace(at(end))) {
            end++;
        }
        return shown.substring(index, end);
    }

    /** A range, widened to whole words. */
    String around(int start, int end) {
        return wordBefore(start) + shown.substring(start, end) + wordAfter(end);
    }

    /** A range as it was typed, widened to whole words. */
    String typedAround(int start, int end) {
        int from = Math.min(aligned().origin(start), typed.length());
        int to = Math.max(from, Math.min(aligned().origin(Math.max(start, end - 1)), typed.length()));
        while (from > 0 && !Character.isWhitespace(typed.charAt(from - 1))) {
            from--;
        }
        while (to < typed.length() && !Character.isWhitespace(typed.charAt(to))) {
            to++;
        }
        return typed.substring(from, to);
    }

    /** Whether these characters were typed as they are shown, side by side. */
    boolean isTyped(int start, int end) {
        return IntStream.range(start, end).allMatch(aligned()::isTyped)
                && aligned().origin(end - 1) - aligned().origin(start) == end - 1 - start;
    }

    String eatenBefore(int index) {
        return aligned().eatenBefore(index);
    }

    /** Whether the author asked for this character as it is: by a backslash, an attribute or a passthrough. */
    boolean isEscaped(int index) {
        if (!aligned().isTyped(index) || eatenBefore(index).contains("\\")) {
            return true;
        }
        int origin = aligned().origin(index);
        return Passthroughs.in(typed).stream()
                .anyMatch(through ->
                        through.start() <= origin && origin < through.end() && !shown.contains(through.group()));
    }

    int shownFrom(int typedOffset) {
        return aligned().shownFrom(typedOffset);
    }

    Position position(int index) {
        int origin = aligned().origin(index);
        for (SourceLine line : source) {
            origin -= line.text().length() + 1;
            if (origin < 0) {
                return line.position();
            }
        }
        return source.get(source.size() - 1).position();
    }

    /** Most passages raise no suspicion, and are never aligned. */
    private Alignment aligned() {
        if (alignment == null) {
            alignment = new Alignment(typed, shown);
        }
        return alignment;
    }
}
