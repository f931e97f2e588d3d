package org.manwright.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Verbatim;

/** Writes listings. In a shell session, prompts, commands and output are told apart, so that commands can be copied. */
final class VerbatimWriter {
    private static final String PROMPT = "$ ";
    private static final String CONTINUATION = "> ";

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
        boolean session = isSession(block);
        out.open("pre", session ? "session" : "");
        if (session) {
            session(lines(block.text().spans()));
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
            out.open("p", "verdict").attribute("data-verdict", mark.verdict());
            out.open("b")
                    .text(mark.label())
                    .close()
                    .text(mark.reason().isEmpty() ? "" : " " + mark.reason())
                    .close();
        }
        out.closeLine();
    }

    static boolean isSession(Verbatim block) {
        return block.isCode()
                && block.text().source().stream()
                        .anyMatch(line -> line.text().stripLeading().startsWith(PROMPT));
    }

    private void session(List<List<Span>> lines) {
        boolean inCommand = false;
        String command = "";
        for (int i = 0; i < lines.size(); i++) {
            List<Span> line = lines.get(i);
            String start = !line.isEmpty() && line.get(0) instanceof Span.Plain plain ? plain.text() : "";
            String bare = start.stripLeading();
            boolean continued = inCommand && command.endsWith("\\");
            boolean prompted = (!continued && bare.startsWith(PROMPT)) || (inCommand && bare.startsWith(CONTINUATION));
            inCommand = prompted || continued;
            out.text(i == 0 ? "" : "\n");
            if (prompted) {
                int end = start.length() - bare.length() + PROMPT.length();
                out.open("span", "prompt").text(start.substring(0, end)).close();
                line.set(0, new Span.Plain(start.substring(end)));
            }
            out.open(inCommand ? "kbd" : "samp");
            spans.literal(line);
            out.close();
            command = Span.plain(line);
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
                    lines.get(lines.size() - 1).add(new Span.Plain(parts[i]));
                }
            } else {
                lines.get(lines.size() - 1).add(span);
            }
        }
        return lines;
    }
}
