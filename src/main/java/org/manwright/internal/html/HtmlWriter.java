package org.manwright.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Writes the body of one HTML file. It is used once. */
public final class HtmlWriter {
    private final Tags out = new Tags();
    private final Footnotes footnotes;
    private final SpanWriter spans;
    private final BlockWriter blocks;

    public HtmlWriter(PageSetting setting) {
        footnotes = new Footnotes(setting.page());
        spans = new SpanWriter(out, setting, footnotes);
        blocks = new BlockWriter(out, setting, spans);
    }

    /** The title of a page or a chapter, with the id that leads to it. */
    public Markup title(@Nullable String id, String caption, Text title) {
        out.anchor(id).text(caption);
        spans.literal(title.spans());
        return out.finish();
    }

    /** The NAME section, whose heading is for screen readers: the title above says the same. */
    public Markup name(ManHeading man) {
        out.open("section", "name").id(man.labelId());
        out.open("h2", "unseen").text(man.label()).close();
        out.open("p")
                .open("span", "names")
                .text(String.join(", ", man.names()) + " - ")
                .close();
        spans.literal(man.purpose().spans());
        return out.close().closeLine().finish();
    }

    /** The blocks, the index if they are its chapter, and then the footnotes of all that this writer wrote. */
    public Markup body(List<Block> content, boolean withIndex) {
        blocks.write(content);
        if (withIndex) {
            blocks.index();
        }
        footnotes.write(out, spans);
        return out.finish();
    }

    /** Blocks that are quoted in another file, where the prefix keeps their ids apart. */
    public Markup excerpt(List<Block> content, String idPrefix) {
        out.prefixIds(idPrefix);
        return body(content, false);
    }

    /** Whether the span is set like a name, which may be that of a config key or a variable. */
    public static boolean mayName(Span.Styled span) {
        return span.style() == Style.CODE || span.style() == Style.EMPHASIS;
    }

    /** The page of a video that a hosting service keeps. */
    public static Optional<String> hostedVideo(Media media) {
        String target = media.picture().target();
        String video = Urls.encode(target.substring(target.lastIndexOf('/') + 1));
        return switch (media.info().attribute("poster")) {
            case "youtube" -> Optional.of("https://www.youtube.com/watch?v=" + video);
            case "vimeo" -> Optional.of("https://vimeo.com/" + video);
            default -> Optional.empty();
        };
    }

    /** The language to highlight a listing in, or empty. */
    public static String language(Verbatim block) {
        return block.language().isEmpty()
                        || !block.isCode()
                        || !VerbatimWriter.promptLengths(block).isEmpty()
                ? ""
                : block.language().toLowerCase(Locale.ROOT);
    }

    static String classes(String own, List<String> roles) {
        return roles.isEmpty() ? own : (own + " " + String.join(" ", roles)).strip();
    }
}
