package org.manwright.internal.asciidoc;

import java.util.List;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Text;
import org.manwright.internal.source.Opening;
import org.manwright.internal.source.PageSource;

/** Reads what a page says about itself: its title, its header and a man page's NAME section. */
final class HeaderReader {
    private final PageContext page;
    private final PageSource source;
    private final RubyValue attributes;

    HeaderReader(PageContext page, PageSource source) {
        this.page = page;
        this.source = source;
        attributes = page.document().field("@attributes");
    }

    /** A file without a title goes by its mail subject or its name. */
    Text title() {
        RubyValue header = page.document().field("@header");
        if (!header.isSet()) {
            return Text.of(source.opening().mail().stream()
                    .filter(field -> field.name().equalsIgnoreCase("subject")
                            && !field.value().isEmpty())
                    .map(Header.Field::value)
                    .findFirst()
                    .orElse(source.path().substring(source.path().lastIndexOf('/') + 1)));
        }
        List<SourceLine> line = List.of(
                new SourceLine(source.titlePosition(), header.field("@title").text()));
        return source.kind() == PageKind.MAN_PAGE
                ? new Text(Text.of(name(attributes.get("doctitle"))).spans(), line)
                : page.text(header.call("title").text(), line);
    }

    Header header() {
        List<Header.Author> authors = page.document().call("authors").list().stream()
                .map(author -> new Header.Author(page.plain(author.call("name")), page.plain(author.call("email"))))
                .toList();
        int contents =
                attributes.get("toc").isSet() ? attributes.get("toclevels").number(2) : 0;
        return new Header(
                authors,
                value("revnumber"),
                value("revdate"),
                value("revremark"),
                value("lang"),
                value("description"),
                source.opening().mail(),
                contents);
    }

    ManHeading man(Text title) {
        Opening.ManTitle parts =
                Opening.ManTitle.of(title.plain()).orElseGet(() -> new Opening.ManTitle(title.plain(), "1"));
        Text purpose = Text.EMPTY;
        List<String> names = List.of(parts.name());
        if (attributes.get("manpurpose").isSet()) {
            String typed = attributes.get("manpurpose").text();
            page.lines().seekNear(line -> line.contains(" - "));
            purpose = page.text(
                    page.document().call("apply_subs", typed).text(),
                    page.lines().paragraphHere());
            names = attributes.get("mannames").list().stream()
                    .map(this::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
        String label = value("manname-title");
        String labelId = value("manname-id");
        // A title in capitals follows the custom of roff, and the NAME line has the spelling that man looks for.
        String spelled = names.contains(parts.name())
                ? parts.name()
                : names.stream()
                        .filter(parts.name()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(parts.name());
        return new ManHeading(
                spelled,
                parts.section(),
                names.isEmpty() ? List.of(parts.name()) : names,
                purpose,
                label.isEmpty() ? "NAME" : label,
                labelId.isEmpty() ? "_name" : labelId,
                value("manmanual"),
                value("mansource"),
                value("manversion"));
    }

    /** A name keeps its hyphens and underscores, and loses a font that wraps all of it. */
    private String name(RubyValue value) {
        return page.plain(value).strip().replace("\\-", "-").replaceFirst("^([*`])(.+)\\1", "$2");
    }

    private String value(String name) {
        return page.plain(attributes.get(name));
    }
}
