package org.manwright.internal.html;

import java.util.List;
import org.manwright.internal.index.Definition;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Text;

/** Writes the three kinds of list. */
final class ListWriter {
    private final Tags out;
    private final PageSetting setting;
    private final SpanWriter spans;
    private final BlockWriter blocks;

    ListWriter(Tags out, PageSetting setting, SpanWriter spans, BlockWriter blocks) {
        this.out = out;
        this.setting = setting;
        this.spans = spans;
        this.blocks = blocks;
    }

    void items(ItemList list) {
        blocks.title("p", list.info());
        boolean ordered = list.marker().isOrdered();
        blocks.open(ordered ? "ol" : "ul", markerClass(list.marker()), list.info());
        if (ordered) {
            out.attribute("type", numbering(list.marker())).flag("reversed", list.reversed());
            out.attribute("start", list.start() == 1 && !list.reversed() ? "" : Integer.toString(list.start()));
        }
        for (ItemList.Item item : list.items()) {
            boolean task = item.check() != ItemList.Check.ABSENT;
            out.open("li", task ? "task" : "");
            if (task) {
                boolean done = item.check() == ItemList.Check.CHECKED;
                out.open("input").attribute("type", "checkbox").attribute("aria-label", done ? "Done" : "To do");
                out.flag("disabled", true).flag("checked", done).closeVoid();
            }
            blocks.write(item.blocks());
            out.closeLine();
        }
        out.closeLine();
    }

    private static String markerClass(ItemList.Marker marker) {
        return switch (marker) {
            case NONE -> "unmarked";
            case BIBLIOGRAPHY -> "bibliography";
            case CALLOUT -> "callouts";
            case LOWER_GREEK -> "greek";
            case BULLET, ARABIC, LOWER_ALPHA, UPPER_ALPHA, LOWER_ROMAN, UPPER_ROMAN -> "";
        };
    }

    private static String numbering(ItemList.Marker marker) {
        return switch (marker) {
            case LOWER_ALPHA -> "a";
            case UPPER_ALPHA -> "A";
            case LOWER_ROMAN -> "i";
            case UPPER_ROMAN -> "I";
            case BULLET, NONE, BIBLIOGRAPHY, CALLOUT, ARABIC, LOWER_GREEK -> "";
        };
    }

    void definitions(DefinitionList list) {
        blocks.title("p", list.info());
        blocks.open("dl", list.horizontal() ? "horizontal" : "", list.info());
        for (DefinitionList.Entry entry : list.entries()) {
            out.open("div");
            for (Text term : entry.terms()) {
                term(term, true);
            }
            out.open("dd");
            blocks.write(entry.blocks());
            out.close().closeLine();
        }
        out.closeLine();
    }

    /** Writes text with the anchors of what it defines: a term of a list, or else the inside of a paragraph. */
    void term(Text text, boolean listed) {
        List<Definition> defined = setting.definitions().apply(text);
        if (defined.isEmpty() && !listed) {
            spans.prose(text.spans());
            return;
        }
        Definition main = defined.isEmpty() ? null : defined.get(0);
        boolean typed =
                main != null && main.kind() != Definition.Kind.ITEM && main.kind() != Definition.Kind.GLOSSARY_TERM;
        out.open(listed ? "dt" : "span", typed ? "typed" : "").id(main == null ? null : main.anchor());
        defined.forEach(definition -> out.anchor(definition.anchor()));
        spans.literal(text.spans());
        blocks.permalink(main == null ? null : main.anchor());
        out.close();
        if (listed) {
            out.text("\n");
        }
    }

    void questions(Qanda list) {
        blocks.title("p", list.info());
        blocks.open("ol", "qanda", list.info());
        for (Qanda.Entry entry : list.entries()) {
            out.open("li").id(entry.id());
            for (Text question : entry.questions()) {
                out.open("p", "question");
                spans.literal(question.spans());
                blocks.permalink(entry.id());
                out.closeLine();
            }
            blocks.write(entry.answer());
            out.closeLine();
        }
        out.closeLine();
    }
}
