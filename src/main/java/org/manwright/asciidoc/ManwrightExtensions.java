package org.manwright.asciidoc;

import java.util.List;
import org.asciidoctor.Asciidoctor;
import org.manwright.internal.asciidoc.extension.PageLinkMacro;
import org.manwright.internal.asciidoc.extension.QandaRepair;
import org.manwright.internal.asciidoc.extension.SynopsisBlock;

/** Adds linkgit, qanda and the synopsis style to an AsciidoctorJ of your own. */
public final class ManwrightExtensions {
    private ManwrightExtensions() {}

    /**
     * Registers the extensions for all later conversions. In HTML, a page link leads to {@code PAGE.html} after the
     * {@code relfileprefix} attribute.
     *
     * @param linkMacros names for the link macro beside {@code link<word>}, {@code gitlink} and {@code man}
     */
    public static void register(Asciidoctor asciidoctor, String... linkMacros) {
        asciidoctor
                .javaExtensionRegistry()
                .inlineMacro(new PageLinkMacro(List.of(linkMacros)))
                .treeprocessor(new QandaRepair())
                .block(new SynopsisBlock());
    }
}
