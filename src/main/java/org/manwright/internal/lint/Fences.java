package org.manwright.internal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.source.Delimiter;

/** Finds the delimiters that were meant to open a block, and close one. */
record Fences(Outline outline, Consumer<Diagnostic> faults) implements BlockCheck {
    private static final Pattern PREFACE = Pattern.compile("\\+|\\[[a-zA-Z.#%][^\\[\\]]*]|\\.\\p{Lu}.*");

    @Override
    public void check(Placed placed) {
        Position opener = placed.position();
        String fence = outline.text(opener, 0);
        boolean verbatim = placed.block() instanceof Verbatim;
        if (!Delimiter.is(fence) || placed.block() instanceof Paragraph || placed.block() instanceof Table) {
            return;
        }
        Optional<Position> closer = verbatim ? outline.repetition(opener) : closer(placed.block(), fence);
        if (closer.isEmpty() || !looksLikeOpener(closer.get(), verbatim)) {
            return;
        }
        Optional<SourceLine> nearMiss = placed.block().texts().stream()
                .flatMap(text -> text.source().stream())
                .filter(line -> line.text().length() > 1
                        && line.text().strip().startsWith(fence.substring(0, 2))
                        && Delimiter.isRow(line.text().strip()))
                .filter(line -> outline.text(line.position(), 1).matches("\\+?"))
                .findFirst();
        if (nearMiss.isPresent()) {
            faults.accept(Rule.NESTED_BLOCK.warning(
                    opener,
                    "line " + nearMiss.get().position().line()
                            + " differs from this delimiter, so the block runs on to line "
                            + closer.get().line(),
                    "Close it with a line exactly like this one, of the same length."));
            return;
        }
        String from = opener.file().equals(closer.get().file())
                ? "line " + opener.line()
                : opener.file().getFileName() + ":" + opener.line();
        faults.accept(Rule.NESTED_BLOCK.warning(
                closer.get(),
                "this delimiter closes the block from " + from + ", and opens none",
                fence.equals("--")
                        ? "Open blocks do not nest. Remove the outer pair, or close the outer block first."
                        : "Close the outer block first, or give the inner one longer delimiters."));
    }

    /** The block may end in a file that it includes, so the search starts from its last line. */
    private Optional<Position> closer(Block block, String fence) {
        List<Position> last = new ArrayList<>(List.of(block.info().position()));
        Block.walk(
                block.children(),
                child -> child.texts().stream()
                        .flatMap(text -> text.source().stream())
                        .forEach(line -> last.set(0, line.position())));
        Position end = last.get(0);
        return IntStream.rangeClosed(1, 8)
                .filter(offset -> outline.text(end, offset).equals(fence))
                .mapToObj(offset -> Outline.moved(end, offset))
                .findFirst()
                .filter(found -> !outline.startsBlock(found))
                .or(() -> outline.repetition(block.info().position()));
    }

    private boolean looksLikeOpener(Position closer, boolean verbatim) {
        String above = outline.text(closer, -1);
        String below = outline.text(closer, 1);
        Optional<Position> next = outline.repetition(closer);
        if (next.isEmpty() || below.equals("+") || Delimiter.is(below) || below.matches("(endif|ifn?def)::.*|//.*")) {
            return false;
        }
        if (PREFACE.matcher(above).matches() && (!verbatim || above.startsWith("[source") || !below.isEmpty())) {
            return !below.isEmpty() || !above.equals("+") || looksLikeCloser(next.get());
        }
        return (above.isEmpty() || (above.endsWith(":") && Wording.hasFunctionWord(above)))
                && !below.isEmpty()
                && looksLikeCloser(next.get());
    }

    private boolean looksLikeCloser(Position fence) {
        String above = outline.text(fence, -1);
        return !above.isEmpty()
                && !above.endsWith(":")
                && !PREFACE.matcher(above).matches()
                && (outline.text(fence, 1).matches("\\+?") || Delimiter.is(outline.text(fence, 1)));
    }
}
