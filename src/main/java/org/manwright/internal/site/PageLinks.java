package org.manwright.internal.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.html.Links;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** Resolves the references of one page for one file that shows some of it. */
final class PageLinks implements Links {
    private static final int DEFINITION_LENGTH = 320;
    private static final List<String> SCRIPTS = List.of("javascript:", "vbscript:", "data:");

    private final Atlas atlas;
    private final Attachments attachments;
    private final Page page;
    private final String file;
    private final Consumer<Diagnostic> faults;
    private final @Nullable Sheet sheet;

    PageLinks(Atlas atlas, Attachments attachments, Page page, String file, Consumer<Diagnostic> faults) {
        this.atlas = atlas;
        this.attachments = attachments;
        this.page = page;
        this.file = file;
        this.faults = faults;
        sheet = atlas.sheet(file).orElse(null);
    }

    @Override
    public Optional<String> page(Span.PageLink link) {
        return atlas.index()
                .resolve(link)
                .map(target -> Urls.between(file, Sheet.fileOf(target)))
                .or(() -> atlas.index()
                        .externalUrl(link)
                        .filter(url -> !isScript(url))
                        .map(Urls::repair));
    }

    @Override
    public Optional<Destination> reference(Span.CrossReference reference) {
        return atlas.index()
                .resolve(page, reference)
                .map(target -> new Destination(
                        place(target.page(), target.id()),
                        target.label(),
                        atlas.definitions()
                                .of(target.page())
                                .glossaryTerm(target.id())
                                .map(term -> term.summary(DEFINITION_LENGTH))
                                .orElse("")));
    }

    /** A reader who goes by chapters stays with chapters. */
    private String place(Page target, String id) {
        boolean byChapter = sheet != null
                && sheet.kind() != Sheet.Kind.WHOLE
                && target.path().equals(page.path());
        return url(
                byChapter
                        ? atlas.chapter(target, id).map(Sheet::file).orElse(Sheet.fileOf(target))
                        : Sheet.fileOf(target),
                id);
    }

    private String url(String target, String id) {
        return id.isEmpty()
                ? Urls.between(file, target)
                : (target.equals(file) ? "" : Urls.between(file, target)) + "#" + Urls.encode(id);
    }

    @Override
    public Optional<String> code(String code) {
        List<Definition> found = atlas.definitions().named(code);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Definition nearest = found.stream()
                .filter(definition -> definition.page().path().equals(page.path()))
                .findFirst()
                .orElse(found.get(0));
        return Optional.of(place(nearest.page(), nearest.anchor()));
    }

    @Override
    public Optional<String> address(String url, Position position) {
        if (isScript(url)) {
            return refuse(Diagnostic.warning(
                    position,
                    "unsafe-link",
                    "a link may not run a script, so it is printed as text",
                    "Link to a page instead."));
        }
        if (Address.isForeign(url)) {
            return Optional.of(Urls.repair(url));
        }
        Address address = Address.of(url);
        String path = address.fileFrom(Sheet.fileOf(page));
        Optional<Sheet> target = atlas.sheet(path).or(() -> source(path));
        if (target.isPresent()) {
            return inside(target.get(), address.fragment(), position);
        }
        if (atlas.has(path) || path.startsWith("../")) {
            return Optional.of(url(path, "") + Urls.repair(address.query()) + fragment(address));
        }
        Optional<String> attached =
                path.startsWith(".") || path.contains("/.") ? Optional.empty() : attachments.take(path);
        return attached.map(place -> url(place, address.fragment()))
                .or(() -> refuse(Diagnostic.warning(
                        position,
                        "dead-link",
                        "the site has no page or file '" + path + "'",
                        Spelling.likely(path, atlas.files())
                                .map(near -> "Did you mean '" + Urls.between(Sheet.fileOf(page), near) + "'?")
                                .orElse("Give its path from this page's folder, or a full URL."))));
    }

    private static String fragment(Address address) {
        return address.fragment().isEmpty() ? "" : "#" + Urls.encode(address.fragment());
    }

    /** A link to a page's source file, as written for a code host, means the page. */
    private Optional<Sheet> source(String path) {
        return atlas.index()
                .page(path.substring(0, Math.max(0, path.lastIndexOf('.'))))
                .filter(found -> path.endsWith(String.valueOf(found.file().getFileName())))
                .map(Sheet::whole);
    }

    private Optional<String> inside(Sheet target, String id, Position position) {
        if (id.isEmpty() || atlas.hasId(target, id)) {
            return Optional.of(target.kind() == Sheet.Kind.WHOLE ? place(target.page(), id) : url(target.file(), id));
        }
        return refuse(Diagnostic.warning(
                position,
                "dead-link",
                "there is no anchor '" + id + "' in " + target.file(),
                Spelling.likely(id, atlas.index().anchors(target.page()).keySet())
                        .map(near -> "Did you mean '" + near + "'?")
                        .orElse("Put [[" + id + "]] above the place that is meant.")));
    }

    @Override
    public Optional<String> media(String target, Position position) {
        if (Address.isForeign(target)) {
            return target.startsWith("data:image/") ? Optional.of(target) : address(target, position);
        }
        String path = Urls.resolve(Sheet.fileOf(page), Address.of(target).path());
        Optional<String> place = atlas.has(path) ? Optional.of(path) : attachments.take(path);
        if (place.isEmpty() && attachments.exists(path)) {
            faults.accept(Diagnostic.error(
                    position,
                    "outside-source",
                    "'" + target + "' lies outside the source folder and its repository's work tree",
                    "Move it inside, or name its folder with -I on the command line."));
            return Optional.empty();
        }
        return place.map(found -> url(found, ""))
                .or(() -> refuse(Diagnostic.warning(
                        position,
                        "missing-image",
                        "there is no file '" + target + "'",
                        "Give its path from this page's folder, or set :imagesdir:.")));
    }

    @Override
    public String passedThrough(String url, Position position) {
        if (isScript(url) && !url.startsWith("data:image/")) {
            return address(url, position).orElse("#");
        }
        if (Address.isForeign(url) || url.isEmpty() || url.startsWith("#")) {
            return url;
        }
        // The check of the written site reports it, if it is dead.
        return new PageLinks(atlas, attachments, page, file, fault -> {})
                .address(url, position)
                .orElse(url);
    }

    /** Browsers ignore white space and control characters in a scheme. */
    private static boolean isScript(String url) {
        StringBuilder scheme = new StringBuilder();
        for (int i = 0; i <= url.indexOf(':'); i++) {
            if (url.charAt(i) > ' ') {
                scheme.append(Character.toLowerCase(url.charAt(i)));
            }
        }
        return SCRIPTS.contains(scheme.toString());
    }

    private Optional<String> refuse(Diagnostic fault) {
        faults.accept(fault);
        return Optional.empty();
    }
}
