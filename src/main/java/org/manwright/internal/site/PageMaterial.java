package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.html.HtmlWriter;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** What in a page may lead outside it. This depends on the page alone, so it outlasts changes to the others. */
final class PageMaterial {
    /** Links, references, pictures and tags, in reading order. */
    final List<Span> spans = new ArrayList<>();

    final List<Passthrough> passthroughs = new ArrayList<>();
    final Set<String> languages = new TreeSet<>();
    /** The code spans that could name a config key or a variable. */
    final Set<String> codes = new LinkedHashSet<>();
    /** The words that could. */
    final Set<String> words = new HashSet<>();

    private final Set<String> linkedPages = new HashSet<>();

    PageMaterial(Page page) {
        spans(page.title().spans());
        if (page.man() != null) {
            spans(page.man().purpose().spans());
        }
        blocks(page.blocks());
    }

    private void blocks(List<Block> blocks) {
        for (Block block : blocks) {
            if (block.info().isHidden()) {
                continue;
            }
            if (block instanceof Media media && HtmlWriter.hostedVideo(media).isEmpty()) {
                spans.add(new Span.InlineImage(media.picture()));
            } else if (block instanceof Passthrough passthrough) {
                passthroughs.add(passthrough);
            } else if (block instanceof Verbatim verbatim) {
                languages.add(HtmlWriter.language(verbatim));
            }
            spans(block.info().title().spans());
            for (Text text : block.texts()) {
                spans(text.spans());
            }
            blocks(block.children());
        }
    }

    private void spans(List<Span> all) {
        for (Span span : all) {
            if (span instanceof Span.Plain plain) {
                words(plain.text(), '.');
                words(plain.text(), '_');
                continue;
            }
            if (span instanceof Span.Styled styled) {
                if (HtmlWriter.mayName(styled)) {
                    codes.add(styled.plain());
                }
            } else if (!(span instanceof Span.PageLink link) || linkedPages.add(link.macro() + link.plain())) {
                spans.add(span);
            }
            spans(span.children());
        }
    }

    /** A key or a variable is mentioned even where it is not marked up. Either has its joint between two letters. */
    private void words(String text, char joint) {
        for (int at = text.indexOf(joint, 1); at > 0 && at + 1 < text.length(); at = text.indexOf(joint, at + 1)) {
            if (Character.isLetter(text.charAt(at + 1))) {
                int start = at;
                while (start > 0 && isInName(text.charAt(start - 1))) {
                    start--;
                }
                int end = at;
                for (; at < text.length() && isInName(text.charAt(at)); at++) {
                    end = text.charAt(at) == '.' ? end : at + 1;
                }
                words.add(text.substring(start, end));
            }
        }
    }

    private static boolean isInName(char letter) {
        return Character.isLetterOrDigit(letter) || "._-<>".indexOf(letter) >= 0;
    }
}
