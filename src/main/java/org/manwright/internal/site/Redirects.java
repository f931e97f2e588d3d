package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.index.Urls;
import org.manwright.internal.output.Output;

/** Pages at old addresses that send the reader on. */
final class Redirects {
    private final List<SiteConfig.Redirect> redirects = new ArrayList<>();

    Redirects(List<SiteConfig.Redirect> configured, Atlas atlas, Consumer<Diagnostic> faults) {
        for (SiteConfig.Redirect redirect : configured) {
            String fault = fault(redirect, atlas);
            if (fault.isEmpty()) {
                redirects.add(redirect);
            } else {
                faults.accept(Diagnostic.warning(
                        redirect.position(), "dead-link", fault, "Correct the redirect, or remove it."));
            }
        }
        redirects.forEach(redirect -> atlas.claim(redirect.from()));
    }

    private static String fault(SiteConfig.Redirect redirect, Atlas atlas) {
        if (atlas.has(redirect.from())) {
            return "the site has a page " + redirect.from() + ", which a redirect would hide";
        }
        Address address = Address.of(redirect.to());
        String file = address.fileFrom("");
        boolean alive = atlas.has(file)
                && (address.fragment().isEmpty()
                        || atlas.sheet(file)
                                .map(sheet -> atlas.hasId(sheet, address.fragment()))
                                .orElse(true));
        return alive || SiteConfig.isWebAddress(redirect.to())
                ? ""
                : "the site has no '" + redirect.to() + "' to redirect to";
    }

    boolean has(String file) {
        return redirects.stream().anyMatch(redirect -> redirect.from().equals(file));
    }

    List<Output> outputs(Layout layout) {
        return redirects.stream()
                .map(redirect -> layout.bare(redirect.from(), "redirect.ftlh", view(redirect, layout)))
                .toList();
    }

    private static Views.Redirect view(SiteConfig.Redirect redirect, Layout layout) {
        if (SiteConfig.isWebAddress(redirect.to())) {
            return new Views.Redirect(Urls.repair(redirect.to()), Urls.repair(redirect.to()));
        }
        Address address = Address.of(redirect.to());
        String file = address.fileFrom("");
        return new Views.Redirect(
                Urls.between(redirect.from(), "") + Atlas.url(file, address.fragment()), layout.canonical(file));
    }
}
