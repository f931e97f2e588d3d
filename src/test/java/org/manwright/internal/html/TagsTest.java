package org.manwright.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Element;

class TagsTest {
    @Provide
    Arbitrary<String> markupLike() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "<",
                                ">",
                                "&",
                                "\"",
                                "'",
                                "]]>",
                                "<!--",
                                "</p>",
                                "<b ",
                                "a=",
                                "<plaintext>",
                                "<td>",
                                "&x;"),
                        Arbitraries.strings().all().ofMaxLength(3))
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static Element parse(Markup markup) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(markup.html().getBytes(UTF_8)))
                .getDocumentElement();
    }

    @Property(seed = "5", tries = 300)
    void anyTextStaysText(@ForAll("markupLike") String text) throws Exception {
        Element written = parse(
                new Tags().open("p").required("title", text).text(text).close().finish());

        assertThat(written.getElementsByTagName("*").getLength()).isZero();
        assertThat(written.getAttributes().getLength()).isOne();
        assertThat(written.getTextContent()).hasSameSizeAs(text);
    }

    @Property(seed = "5", tries = 300)
    void anyPassthroughIsBalanced(@ForAll("markupLike") String html) throws Exception {
        Element written = parse(new Tags()
                .open("div")
                .markup(new ForeignMarkup(html).markup())
                .open("hr")
                .closeVoid()
                .close()
                .finish());

        assertThat(written.getLastChild().getNodeName()).isEqualTo("hr");
    }
}
