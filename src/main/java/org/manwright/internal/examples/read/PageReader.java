package org.manwright.internal.examples.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.shell.syntax.ShellParser;

/** Walks a page for its examples, in reading order. */
final class PageReader {
    private static final Set<String> SCRIPTS = Set.of("sh", "bash", "shell");
    private static final Set<String> TRANSCRIPTS =
            Set.of("", "console", "shell-session", "shellsession", "sh-session", "terminal", "text", "zsh");

    private final List<Draft> drafts = new ArrayList<>();
    private final List<Block> around = new ArrayList<>();
    private final Consumer<Diagnostic> faults;

    private PageReader(Consumer<Diagnostic> faults) {
        this.faults = faults;
    }

    static List<Draft> read(Page page, Consumer<Diagnostic> faults) {
        PageReader reader = new PageReader(faults);
        reader.visit(page.blocks());
        return reader.drafts;
    }

    private void visit(List<Block> blocks) {
        int index = 0;
        while (index < blocks.size()) {
            Block block = blocks.get(index);
            around.add(block);
            if (block instanceof Verbatim verbatim && verbatim.isCode()) {
                List<Verbatim> parts = parts(verbatim, blocks.subList(index + 1, blocks.size()));
                read(verbatim, lines(parts));
                index += parts.size() - 1;
            }
            visit(block.children());
            around.remove(around.size() - 1);
            index++;
        }
    }

    /** A blank line in a here-document cuts an indented example into several paragraphs. */
    private static List<Verbatim> parts(Verbatim first, List<Block> following) {
        List<Verbatim> parts = new ArrayList<>(List.of(first));
        for (Block block : following) {
            if (first.delimited() || !(block instanceof Verbatim next) || next.delimited() || !endsIncomplete(parts)) {
                break;
            }
            parts.add(next);
        }
        return parts.size() > 1 && endsIncomplete(parts) ? List.of(first) : parts;
    }

    private static boolean endsIncomplete(List<Verbatim> parts) {
        List<Transcript.Entry> entries = new Transcript(lines(parts), false).entries();
        return !entries.isEmpty()
                && ShellParser.isIncomplete(entries.get(entries.size() - 1).text());
    }

    private void read(Verbatim block, List<SourceLine> lines) {
        BlockInfo info = block.info();
        String language = block.language().toLowerCase(Locale.ROOT);
        Transcript transcript = new Transcript(lines, info.attribute("match").contains("exact"));
        boolean script = SCRIPTS.contains(language);
        if (info.attributes().containsKey("file")) {
            String indent = block.delimited() ? "" : Markup.commonIndent(lines);
            String content = lines.isEmpty() ? "" : joined(lines, indent) + "\n";
            add(Draft.Kind.FILE, block, info.position(), "", content);
        } else if (info.roles().contains("output")) {
            readOutput(block, lines);
        } else if (isTranscript(transcript, language, lines)) {
            readTranscript(block, transcript, lines);
        } else if (script) {
            readScript(block, lines);
        }
    }

    static boolean isTranscript(Transcript transcript, String language, List<SourceLine> lines) {
        return transcript.startsWithPrompt()
                || TRANSCRIPTS.contains(language)
                || (SCRIPTS.contains(language) && hasPrompt(lines));
    }

    /** A script may hold a prompt in a here-document, so only comments may come before the first. */
    private static boolean hasPrompt(List<SourceLine> lines) {
        return lines.stream()
                .map(line -> line.text().strip())
                .dropWhile(line -> line.isEmpty() || line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.startsWith("$ "));
    }

    private void readTranscript(Verbatim block, Transcript transcript, List<SourceLine> lines) {
        List<Transcript.Entry> entries = transcript.entries();
        if (entries.isEmpty() && block.info().isHidden()) {
            readScript(block, lines);
        }
        for (int index = 0; index < entries.size(); index++) {
            Transcript.Entry entry = entries.get(index);
            Draft draft = add(Draft.Kind.PROMPTED, block, entry.position(), entry.prompt(), entry.text());
            draft.show(
                    shown(entry.output(), entry.indent()),
                    place(block, entry.last(), entry.indent(), transcript.prompt()));
            if (index < entries.size() - 1) {
                draft.attributes().remove("status");
            }
        }
    }

    private void readScript(Verbatim block, List<SourceLine> lines) {
        List<SourceLine> body =
                lines.stream().dropWhile(line -> line.text().isBlank()).toList();
        if (!body.isEmpty()) {
            String text = joined(body, Markup.commonIndent(body)).stripTrailing();
            add(Draft.Kind.SCRIPT, block, body.get(0).position(), "", text);
        }
    }

    private void readOutput(Verbatim block, List<SourceLine> lines) {
        BlockInfo info = block.info();
        String session = info.attribute("session");
        Optional<Draft> previous = drafts.stream()
                .filter(draft -> draft.isCommand()
                        && (session.isEmpty() || draft.session().equals(session)))
                .reduce((first, second) -> second);
        if (previous.isEmpty()) {
            faults.accept(Diagnostic.error(
                    info.position(),
                    "example-output",
                    "no command comes before this output",
                    "Put the block after an example, or remove role=output."));
            return;
        }
        String indent = block.delimited() ? "" : Markup.commonIndent(lines);
        Position after = lines.isEmpty()
                ? info.position()
                : new Position(
                        lines.get(0).position().file(), lines.get(0).position().line() - 1);
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).text().isBlank()) {
            end--;
        }
        previous.get().show(shown(lines.subList(0, end), indent), place(block, after, indent, null));
        previous.get().attributes().putAll(info.attributes());
    }

    private Draft add(Draft.Kind kind, Verbatim block, Position position, String prompt, String text) {
        List<Section> sections = around.stream()
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .toList();
        Draft draft = new Draft(kind, block.info(), position, prompt, text, sections);
        drafts.add(draft);
        return draft;
    }

    private ShownOutput.Place place(Verbatim block, Position after, String indent, @Nullable Pattern prompt) {
        return new ShownOutput.Place(
                after,
                indent,
                prompt,
                block.delimited(),
                around.stream().anyMatch(Table.class::isInstance),
                around.stream().map(outer -> outer.info().position()).toList());
    }

    private static List<SourceLine> lines(List<Verbatim> parts) {
        List<SourceLine> lines = new ArrayList<>();
        for (Verbatim part : parts) {
            if (!lines.isEmpty()) {
                Position start = part.info().position();
                lines.add(new SourceLine(new Position(start.file(), start.line() - 1), ""));
            }
            lines.addAll(lines(part));
        }
        return lines;
    }

    /** The lines as typed. In a block that substitutes attributes, a line with a reference is as readers see it. */
    private static List<SourceLine> lines(Verbatim block) {
        List<SourceLine> source = block.text().source();
        List<String> seen = Span.plain(block.text().spans().stream()
                        .filter(span -> !(span instanceof Span.Callout))
                        .toList())
                .lines()
                .toList();
        if (!block.info().attribute("subs").matches(".*(?<!-)\\b(attributes|normal)\\b.*")
                || seen.size() != source.size()) {
            return source;
        }
        return IntStream.range(0, source.size())
                .mapToObj(index -> source.get(index).text().contains("{")
                        ? new SourceLine(
                                source.get(index).position(),
                                Markup.indentOf(source.get(index).text())
                                        + seen.get(index).strip())
                        : source.get(index))
                .toList();
    }

    private static List<ShownOutput.Line> shown(List<SourceLine> lines, String indent) {
        return lines.stream()
                .map(line -> new ShownOutput.Line(
                        line,
                        Markup.output(Markup.dedent(line.text(), indent)),
                        line.text().substring(Markup.calloutsAt(line.text()))))
                .toList();
    }

    private static String joined(List<SourceLine> lines, String indent) {
        return lines.stream()
                .map(line -> Markup.text(Markup.dedent(line.text(), indent)))
                .collect(Collectors.joining("\n"));
    }
}
