package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.html.ForeignMarkup;
import org.manwright.internal.html.HtmlWriter;
import org.manwright.internal.index.Definition;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.text.Digest;

/** One pass over a page, without writing it, for all that its HTML takes from outside. */
final class Survey {
    private final Page page;
    private final Atlas atlas;
    private final PageLinks links;
    private final StringBuilder outcomes = new StringBuilder();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Set<String> languages = new TreeSet<>();
    private final Set<String> codes = new HashSet<>();
    private final Set<String> linkedPages = new HashSet<>();
    private final Set<String> mentions = new TreeSet<>();
    private final String key;
    private boolean vouched = true;

    Survey(Page page, String digest, Atlas atlas, Attachments attachments) {
        this.page = page;
        this.atlas = atlas;
        links = new PageLinks(atlas, attachments, page, Sheet.fileOf(page), faults::add);
        spans(page.title().spans());
        if (page.man() != null) {
            spans(page.man().purpose().spans());
        }
        blocks(page.blocks());
        key = Digest.ofParts(digest, outcomes);
    }

    /** Changes with the page, and with where any of its links leads. */
    String key() {
        return key;
    }

    List<Diagnostic> faults() {
        return faults;
    }

    Set<String> languages() {
        return languages;
    }

    /** The main addresses of the config keys and variables that the page names. */
    Set<String> mentions() {
        return mentions;
    }

    /** Whether the model knows the target of each link, so that the written page needs no check. */
    boolean isVouched() {
        return vouched;
    }

    private void blocks(List<Block> blocks) {
        for (Block block : blocks) {
            if (block.info().isHidden()) {
                continue;
            }
            if (block instanceof Media media && HtmlWriter.hostedVideo(media).isEmpty()) {
                picture(media.picture());
            } else if (block instanceof Passthrough passthrough) {
                foreign(passthrough.markup(), block.info().position());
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

    private void spans(List<Span> spans) {
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span instanceof Span.Plain plain) {
                words(plain.text(), '.');
                words(plain.text(), '_');
            } else {
                span(span);
                spans(span.children());
            }
        }
    }

    private void span(Span span) {
        if (span instanceof Span.Styled styled) {
            if (HtmlWriter.mayName(styled)) {
                code(styled.plain());
            }
        } else if (span instanceof Span.PageLink link) {
            if (linkedPages.add(link.macro() + link.plain())) {
                note(links.page(link));
            }
        } else if (span instanceof Span.CrossReference reference) {
            links.reference(reference)
                    .ifPresent(target -> outcomes.append(target.url())
                            .append(target.definition())
                            .append(reference.page().isEmpty() ? "" : target.label()));
            outcomes.append('\n');
        } else if (span instanceof Span.Link link) {
            address(link.url(), link.position());
        } else if (span instanceof Span.InlineImage image) {
            picture(image.picture());
        } else if (span instanceof Span.Tag tag) {
            foreign(tag.markup(), page.position());
        }
    }

    private void code(String code) {
        List<Definition> named = atlas.definitions().named(code);
        if (!named.isEmpty() && codes.add(code)) {
            mentions.add(Atlas.url(named.get(0)));
            outcomes.append(code);
            note(links.code(code));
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
                List<Definition> named = atlas.definitions().named(text.substring(start, end));
                if (!named.isEmpty()) {
                    mentions.add(Atlas.url(named.get(0)));
                }
            }
        }
    }

    private static boolean isInName(char letter) {
        return Character.isLetterOrDigit(letter) || "._-<>".indexOf(letter) >= 0;
    }

    private void picture(Picture picture) {
        note(links.media(picture.target(), picture.position()));
        if (!picture.link().isEmpty()) {
            address(picture.link(), picture.position());
        }
    }

    private void address(String url, Position position) {
        note(links.address(url, position));
        if (!Address.isForeign(url) && url.indexOf('#') > 0) {
            vouched &= atlas.sheet(Address.of(url).fileFrom(Sheet.fileOf(page))).isPresent();
        }
    }

    private void foreign(String markup, Position position) {
        if (markup.contains("=")) {
            new ForeignMarkup(markup).withAddresses(url -> {
                vouched = false;
                outcomes.append(links.passedThrough(url, position));
                return url;
            });
        }
    }

    private void note(Optional<String> url) {
        outcomes.append(url.orElse("")).append('\n');
    }
}
