package org.manwright.internal.html;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.select.NodeFilter;

/** HTML that an author wrote by hand. It is parsed and printed again, so that it cannot unbalance the page. */
public final class ForeignMarkup {
    private static final List<String> ADDRESSES = List.of("href", "src");

    private final Element body;

    public ForeignMarkup(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings()
                .prettyPrint(false)
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml);
        body = document.body();
        // No end tag can close this element.
        body.getElementsByTag("plaintext").tagName("pre");
        // XML allows no "--" in a comment, and readers lose nothing.
        body.filter((node, depth) ->
                node instanceof Comment ? NodeFilter.FilterResult.REMOVE : NodeFilter.FilterResult.CONTINUE);
    }

    /** Replaces the address of each link and embedded file. */
    public ForeignMarkup withAddresses(UnaryOperator<String> change) {
        for (String name : ADDRESSES) {
            body.getElementsByAttribute(name).forEach(element -> element.attr(name, change.apply(element.attr(name))));
        }
        return this;
    }

    /** Removes the ids that the test refuses. */
    ForeignMarkup withIds(Predicate<String> claim) {
        for (Element element : body.getElementsByAttribute("id")) {
            if (!claim.test(element.id())) {
                element.removeAttr("id");
            }
        }
        return this;
    }

    /** The text of the first heading, or empty. */
    public String title() {
        Element heading = body.selectFirst("h1");
        return heading == null ? "" : heading.text();
    }

    public Markup markup() {
        return new Markup(body.html());
    }

    /** Passes one tag of an inline passthrough through {@link #withAddresses} and {@link #withIds}. */
    static String startTag(String tag, UnaryOperator<String> change, Predicate<String> claim) {
        if (!tag.contains("=")) {
            return tag;
        }
        Element element =
                new ForeignMarkup(tag).withAddresses(change).withIds(claim).body.firstElementChild();
        return element == null
                ? tag
                : "<" + element.tagName() + element.attributes().html() + (tag.endsWith("/>") ? "/>" : ">");
    }
}
