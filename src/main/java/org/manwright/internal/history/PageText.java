package org.manwright.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Admonition;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockVisitor;
import org.manwright.internal.model.Break;
import org.manwright.internal.model.Container;
import org.manwright.internal.model.Contents;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Equation;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.Heading;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Quote;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/**
 * A page as readers see it, in lines that suit a comparison: a sentence each, whatever the line breaks of the source,
 * and with includes, attributes and conditionals resolved.
 */
final class PageText implements BlockVisitor {
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?<=[.!?][)\"\u201d]?)(?<!\\be\\.g\\.|\\bi\\.e\\.) (?=[^\\p{Ll}])");
    private static final String STEP = "    ";

    private final SpanText spans;
    private final List<Line> lines = new ArrayList<>();
    private String indent = "";
    private String marker = "";
    private String section = "";
    private String term = "";

    /**
     * One line.
     *
     * @param lead its indentation and list marker
     * @param place the section and the term that it stands under
     * @param prose whether it may be wrapped
     */
    record Line(String lead, String text, String place, boolean prose) {
        String whole() {
            return lead + text;
        }
    }

    private PageText(Page page, ManualIndex index) {
        spans = new SpanText(page, index);
    }

    static List<Line> of(Page page, ManualIndex index) {
        PageText text = new PageText(page, index);
        Header header = page.header();
        text.prose("= " + text.spans.of(page.title()));
        header.authors()
                .forEach(author ->
                        text.prose(author.name() + (author.email().isEmpty() ? "" : " <" + author.email() + ">")));
        Stream.of(header.version(), header.date(), header.remark()).forEach(text::prose);
        header.mail().forEach(field -> text.prose(field.name() + ": " + field.value()));
        ManHeading man = page.man();
        if (man != null) {
            text.title(1, man.label());
            text.prose(String.join(", ", man.names()) + " - " + text.spans.of(man.purpose()));
        }
        text.blocks(page.blocks());
        return text.lines;
    }

    private void blocks(List<Block> blocks) {
        for (Block block : blocks) {
            if (!block.info().isHidden()) {
                gap();
                if (!(block instanceof Section
                        || block instanceof Heading
                        || block.info().title().isEmpty())) {
                    prose("." + titleOf(block));
                }
                block.accept(this);
            }
        }
    }

    @Override
    public void section(Section block) {
        title(block.level(), titleOf(block));
        blocks(block.children());
    }

    @Override
    public void heading(Heading block) {
        title(block.level(), titleOf(block));
    }

    @Override
    public void paragraph(Paragraph block) {
        prose(spans.of(block.text()));
    }

    @Override
    public void verbatim(Verbatim block) {
        String text = block.kind() == Verbatim.Kind.VERSE
                ? spans.of(block.text())
                : block.text().plain();
        text.lines().forEach(line -> add("| " + line, false));
    }

    @Override
    public void container(Container block) {
        if (block.kind() == Container.Kind.OPEN) {
            blocks(block.children());
        } else {
            nested("  ", () -> blocks(block.children()));
        }
    }

    @Override
    public void admonition(Admonition block) {
        nested(block.label().toUpperCase(Locale.ROOT) + ": ", () -> blocks(block.children()));
    }

    @Override
    public void quote(Quote block) {
        nested("> ", () -> {
            blocks(block.children());
            block.texts().stream().filter(text -> !text.isEmpty()).forEach(text -> prose("\u2014 " + spans.of(text)));
        });
    }

    @Override
    public void itemList(ItemList block) {
        for (int i = 0; i < block.items().size(); i++) {
            ItemList.Item item = block.items().get(i);
            String check = switch (item.check()) {
                case ABSENT -> "";
                case UNCHECKED -> "[ ] ";
                case CHECKED -> "[x] ";
            };
            gap();
            nested(
                    (block.marker().isOrdered() ? block.number(i) + ". " : "\u2022 ") + check,
                    () -> blocks(item.blocks()));
        }
    }

    @Override
    public void definitionList(DefinitionList block) {
        block.entries().forEach(entry -> entry(entry.terms(), entry.blocks()));
    }

    @Override
    public void qanda(Qanda block) {
        block.entries().forEach(entry -> entry(entry.questions(), entry.answer()));
    }

    @Override
    public void table(Table block) {
        for (Table.Row row : block.rows()) {
            if (row.cells().stream()
                    .allMatch(cell ->
                            cell.blocks().size() < 2 && cell.blocks().stream().allMatch(Paragraph.class::isInstance))) {
                prose(row.cells().stream()
                        .map(cell -> cell.blocks().isEmpty()
                                ? ""
                                : spans.of(cell.blocks().get(0).texts().get(0)))
                        .collect(Collectors.joining(" | ", "| ", " |")));
            } else {
                row.cells().forEach(cell -> nested("| ", () -> blocks(cell.blocks())));
                gap();
            }
        }
    }

    @Override
    public void media(Media block) {
        prose(SpanText.picture(block.picture()));
    }

    @Override
    public void breakMark(Break block) {
        prose(block.newPage() ? "" : "* * *");
    }

    @Override
    public void passthrough(Passthrough block) {
        prose(block.text());
    }

    @Override
    public void equation(Equation block) {
        prose(block.formula().source());
    }

    @Override
    public void contents(Contents block) {
        // It repeats the headings.
    }

    private void entry(List<Text> terms, List<Block> description) {
        String outer = term;
        gap();
        term = outer.isEmpty() && !terms.isEmpty()
                ? terms.get(terms.size() - 1).plain().replace('\n', ' ')
                : outer;
        terms.forEach(text -> prose(spans.of(text)));
        nested(STEP, () -> blocks(description));
        term = outer;
    }

    /** Numbers are left out, or one new chapter would change every later heading. */
    private String titleOf(Block block) {
        return spans.of(block.info().title());
    }

    private void title(int level, String title) {
        gap();
        section = title.replace('\n', ' ');
        add("=".repeat(level + 1) + " " + section, true);
    }

    /** The first line inside starts with the marker, and the others are indented as far. */
    private void nested(String opening, Runnable content) {
        String outer = indent;
        marker = (marker.isEmpty() ? indent : marker) + opening;
        indent += " ".repeat(opening.length());
        content.run();
        indent = outer;
        marker = "";
    }

    private void prose(String text) {
        for (String line : text.split(SpanText.BREAK, -1)) {
            SENTENCE_END
                    .splitAsStream(line.replaceAll("\\s+", " ").strip())
                    .filter(sentence -> !sentence.isEmpty())
                    .forEach(sentence -> add(sentence, true));
        }
    }

    private void gap() {
        if (marker.isEmpty()
                && !lines.isEmpty()
                && !lines.get(lines.size() - 1).text().isEmpty()) {
            lines.add(new Line("", "", place(), false));
        }
    }

    private void add(String text, boolean prose) {
        lines.add(new Line(marker.isEmpty() ? indent : marker, text.replace(SpanText.BREAK, ""), place(), prose));
        marker = "";
    }

    private String place() {
        return section.isEmpty() || term.isEmpty() ? section + term : section + " > " + term;
    }
}
