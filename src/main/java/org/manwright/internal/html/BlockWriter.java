package org.manwright.internal.html;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.model.Admonition;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.BlockVisitor;
import org.manwright.internal.model.Break;
import org.manwright.internal.model.Container;
import org.manwright.internal.model.Contents;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Equation;
import org.manwright.internal.model.Heading;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Quote;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Verbatim;

/** Writes blocks. Headings take their rank from their depth, so no rank is skipped. */
final class BlockWriter implements BlockVisitor {
    private final Tags out;
    private final PageSetting setting;
    private final SpanWriter spans;
    private final ListWriter lists;
    private int rank = 2;

    BlockWriter(Tags out, PageSetting setting, SpanWriter spans) {
        this.out = out;
        this.setting = setting;
        this.spans = spans;
        lists = new ListWriter(out, setting, spans, this);
    }

    void write(List<Block> blocks) {
        for (Block block : blocks) {
            if (!block.info().isHidden()) {
                block.accept(this);
            }
        }
    }

    /** Opens the element that stands for a block. */
    Tags open(String name, String classes, BlockInfo info) {
        return out.open(name, HtmlWriter.classes(classes, info.roles())).id(info.id());
    }

    void title(String name, BlockInfo info) {
        if (!info.title().isEmpty()) {
            out.open(name, "title").text(info.caption());
            spans.prose(info.title().spans());
            out.closeLine();
        }
    }

    void permalink(@Nullable String id) {
        if (id != null) {
            out.open("a", "permalink")
                    .attribute("href", out.fragment(id))
                    .attribute("aria-label", "Permalink")
                    .close();
        }
    }

    @Override
    public void section(Section block) {
        out.open("section", HtmlWriter.classes("", block.info().roles()));
        headline(block.info(), "");
        rank++;
        write(block.children());
        if (block.kind() == Section.Kind.INDEX) {
            index();
        }
        rank--;
        out.closeLine();
    }

    void index() {
        new BookIndex(setting.page()).write(out, spans);
    }

    @Override
    public void heading(Heading block) {
        headline(block.info(), HtmlWriter.classes("discrete", block.info().roles()));
    }

    private void headline(BlockInfo info, String classes) {
        out.open("h" + Math.min(rank, 6), classes).id(info.id()).text(info.caption());
        spans.literal(info.title().spans());
        permalink(info.id());
        out.closeLine();
    }

    @Override
    public void paragraph(Paragraph block) {
        title("p", block.info());
        open("p", "", block.info());
        lists.term(block.text(), false);
        out.closeLine();
    }

    @Override
    public void verbatim(Verbatim block) {
        new VerbatimWriter(out, spans, this)
                .write(block, setting.marks().get(block.info().position()));
    }

    @Override
    public void container(Container block) {
        String kind = switch (block.kind()) {
            case OPEN -> "open";
            case EXAMPLE -> "example";
            case SIDEBAR -> "aside";
            case ABSTRACT -> "abstract";
            case PART_INTRO -> "part-intro";
        };
        if (block.info().hasOption("collapsible")) {
            open("details", kind, block.info()).flag("open", block.info().hasOption("open"));
            if (block.info().title().isEmpty()) {
                out.open("summary", "title").text("Details").close();
            }
            title("summary", block.info());
        } else {
            open("div", kind, block.info());
            title("p", block.info());
        }
        write(block.children());
        out.closeLine();
    }

    @Override
    public void admonition(Admonition block) {
        open("div", "admonition " + block.name(), block.info()).attribute("role", "note");
        out.open("p", "label").text(block.label()).close();
        title("p", block.info());
        write(block.children());
        out.closeLine();
    }

    @Override
    public void quote(Quote block) {
        title("p", block.info());
        open("blockquote", "", block.info());
        write(block.children());
        if (!block.attribution().isEmpty() || !block.citation().isEmpty()) {
            out.open("p", "attribution").text("\u2014 ");
            spans.prose(block.attribution().spans());
            if (!block.citation().isEmpty()) {
                out.text(block.attribution().isEmpty() ? "" : ", ").open("cite");
                spans.prose(block.citation().spans());
                out.close();
            }
            out.close();
        }
        out.closeLine();
    }

    @Override
    public void itemList(ItemList block) {
        lists.items(block);
    }

    @Override
    public void definitionList(DefinitionList block) {
        lists.definitions(block);
    }

    @Override
    public void qanda(Qanda block) {
        lists.questions(block);
    }

    @Override
    public void table(Table block) {
        new TableWriter(out, this).write(block);
    }

    @Override
    public void media(Media block) {
        String align = block.info().attribute("align");
        open("figure", align.isEmpty() ? "" : "text-" + align, block.info());
        if (block.kind() == Media.Kind.IMAGE) {
            spans.image(block.picture());
        } else {
            player(block);
        }
        title("figcaption", block.info());
        out.closeLine();
    }

    /** A video on a hosting service becomes a link, since its player would come from another host. */
    private void player(Media block) {
        Picture picture = block.picture();
        Optional<String> hosted = HtmlWriter.hostedVideo(block);
        Optional<String> source = hosted.or(() -> setting.links().media(picture.target(), picture.position()));
        if (source.isEmpty()) {
            out.open("span", "missing").text(picture.target()).close();
            return;
        }
        if (hosted.isPresent()) {
            out.open("a").attribute("href", source.get()).text(source.get()).close();
            return;
        }
        out.open(block.kind() == Media.Kind.VIDEO ? "video" : "audio").attribute("src", source.get());
        out.attribute("width", picture.width())
                .attribute("height", picture.height())
                .attribute("preload", "none");
        out.flag("controls", true).flag("loop", block.info().hasOption("loop"));
        out.open("a")
                .attribute("href", source.get())
                .text(picture.target())
                .close()
                .close();
    }

    @Override
    public void breakMark(Break block) {
        if (block.newPage()) {
            open("div", "page-break", block.info()).closeLine();
        } else {
            open("hr", "", block.info()).closeVoid();
        }
    }

    @Override
    public void passthrough(Passthrough block) {
        title("p", block.info());
        out.anchor(block.info().id())
                .markup(new ForeignMarkup(block.markup())
                        .withAddresses(url ->
                                setting.links().passedThrough(url, block.info().position()))
                        .withIds(out::claim)
                        .markup())
                .text("\n");
    }

    @Override
    public void equation(Equation block) {
        title("p", block.info());
        open("pre", "equation", block.info());
        spans.formula(block.formula());
        out.closeLine();
    }

    /** The layout shows the contents of every page, beside the text. */
    @Override
    public void contents(Contents block) {
        out.anchor(block.info().id());
    }
}
