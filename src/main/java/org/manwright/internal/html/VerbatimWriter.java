package org.manwright.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.examples.read.SessionLines;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Writes listings. In a shell session, prompts, commands and output are told apart, so that commands can be copied. */
final class VerbatimWriter {

    private final Tags out;
    private final SpanWriter spans;
    private final BlockWriter blocks;

    VerbatimWriter(Tags out, SpanWriter spans, BlockWriter blocks) {
        this.out = out;
        this.spans = spans;
        this.blocks = blocks;
    }

    void write(Verbatim block, @Nullable ExampleMark mark) {
        blocks.open("div", block.isCode() ? "listing" : block.kind().name().toLowerCase(Locale.ROOT), block.info());
        blocks.title("p", block.info());
        out.anchor(mark == null ? null : mark.id());
        List<Integer> prompts = promptLengths(block);
        boolean session = !prompts.isEmpty();
        out.open("pre", session ? "session" : "");
        if (session) {
            session(lines(block.text().spans()), prompts);
        } else if (block.isCode()) {
            out.open(
                    "code",
                    block.language().isEmpty()
                            ? ""
                            : "language-" + block.language().toLowerCase(Locale.ROOT));
            spans.literal(block.text().spans());
            out.close();
        } else {
            spans.literal(block.text().spans());
        }
        out.close();
        if (mark != null) {
            out.open("p", "verdict").attribute("data-verdict", mark.verdict().label());
            out.open("b")
                    .text(mark.label())
                    .close()
                    .text(mark.reason().isEmpty() ? "" : ": " + mark.reason())
                    .close();
        }
        out.closeLine();
    }

    static List<Integer> promptLengths(Verbatim block) {
        if (!block.isCode()
                || block.info().attributes().containsKey("file")
                || block.info().roles().contains("output")) {
            return List.of();
        }
        List<Span> typed = block.text().spans().stream()
                .filter(span -> !(span instanceof Span.Callout))
                .toList();
        return SessionLines.promptLengths(Span.plain(typed), block.language().toLowerCase(Locale.ROOT));
    }

    private void session(List<List<Span>> lines, List<Integer> prompts) {
        for (int i = 0; i < lines.size(); i++) {
            List<Span> line = lines.get(i);
            int prompt = i < prompts.size() ? prompts.get(i) : SessionLines.OUTPUT;
            out.text(i == 0 ? "" : "\n");
            if (prompt > 0
                    && !line.isEmpty()
                    && line.get(0) instanceof Span.Plain start
                    && start.text().length() >= prompt) {
                out.open("span", "prompt")
                        .text(start.text().substring(0, prompt))
                        .close();
                line.set(0, new Span.Plain(start.text().substring(prompt)));
            }
            out.open(prompt == SessionLines.OUTPUT ? "samp" : "kbd");
            spans.literal(line);
            out.close();
        }
    }

    private static List<List<Span>> lines(List<Span> content) {
        List<List<Span>> lines = new ArrayList<>();
        lines.add(new ArrayList<>());
        for (Span span : content) {
            if (span instanceof Span.Plain plain) {
                String[] parts = plain.text().split("\n", -1);
                for (int i = 0; i < parts.length; i++) {
                    if (i > 0) {
                        lines.add(new ArrayList<>());
                    }
                    lines.get(lines.size() - 1).addAll(Text.of(parts[i]).spans());
                }
            } else {
                lines.get(lines.size() - 1).add(span);
            }
        }
        return lines;
    }
}
