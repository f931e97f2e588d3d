package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.html.ForeignMarkup;
import org.manwright.internal.index.Definition;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.text.Digest;

/** All that a page's HTML takes from outside, found without writing it. */
final class Survey {
    private final Page page;
    private final Atlas atlas;
    private final PageLinks links;
    private final StringBuilder outcomes = new StringBuilder();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Set<String> languages;
    private final Set<String> mentions = new TreeSet<>();
    private final String key;
    private boolean vouched = true;

    Survey(Page page, String digest, Atlas atlas, Attachments attachments) {
        this.page = page;
        this.atlas = atlas;
        links = new PageLinks(atlas, attachments, page, Sheet.fileOf(page), faults::add);
        PageMaterial material = atlas.index().derived(page, PageMaterial.class, PageMaterial::new);
        languages = material.languages;
        material.spans.forEach(this::span);
        material.passthroughs.forEach(
                block -> foreign(block.markup(), block.info().position()));
        material.codes.forEach(this::code);
        material.words.forEach(this::mentions);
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

    private void span(Span span) {
        if (span instanceof Span.PageLink link) {
            note(links.page(link));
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
        if (mentions(code)) {
            outcomes.append(code);
            note(links.code(code));
        }
    }

    /** Whether the word names a key or a variable, which the page then mentions. */
    private boolean mentions(String word) {
        List<Definition> named = atlas.definitions().named(word);
        if (!named.isEmpty()) {
            mentions.add(Atlas.url(named.get(0)));
        }
        return !named.isEmpty();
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
