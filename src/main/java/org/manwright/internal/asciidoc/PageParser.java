package org.manwright.internal.asciidoc;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jruby.exceptions.RaiseException;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.Text;
import org.manwright.internal.source.Includes;
import org.manwright.internal.source.Inclusion;
import org.manwright.internal.source.PageLines;
import org.manwright.internal.source.PageSource;

/** Parses pages. Safe for several threads. */
public final class PageParser {
    private final AsciidocRuntime runtime;
    private final ParseSettings settings;
    private final Includes includes;

    public PageParser(AsciidocRuntime runtime, ParseSettings settings, Includes includes) {
        this.runtime = runtime;
        this.settings = settings;
        this.includes = includes;
    }

    private record Pass(@Nullable Page page, boolean dependsOnFormat) {}

    public ParsedPage parse(PageSource source) {
        Set<Diagnostic> diagnostics = new TreeSet<>();
        Set<Inclusion> inclusions = new LinkedHashSet<>();
        Pass first = pass(source, "html5", diagnostics, inclusions);
        Map<Format, Page> variants = new EnumMap<>(Format.class);
        if (first.dependsOnFormat()) {
            variants.compute(
                    Format.DOCBOOK,
                    (format, none) ->
                            pass(source, "docbook5", diagnostics, inclusions).page());
            variants.compute(
                    Format.PDF,
                    (format, none) ->
                            pass(source, "pdf", diagnostics, inclusions).page());
            if (source.kind() == PageKind.MAN_PAGE) {
                variants.compute(
                        Format.MAN,
                        (format, none) ->
                                pass(source, "manpage", diagnostics, inclusions).page());
            }
        }
        return new ParsedPage(first.page(), variants, List.copyOf(diagnostics), List.copyOf(inclusions));
    }

    private Pass pass(PageSource source, String backend, Set<Diagnostic> diagnostics, Set<Inclusion> inclusions) {
        PageLines lines = new PageLines(source, includes, settings.oldDialect(), diagnostics::add);
        IncludeFeed feed = new IncludeFeed(lines, settings.extensions());
        RubyValue job = runtime.newJob(feed);
        feed.attach(job);
        job.call("start");
        Watchdog watchdog = new Watchdog(job, settings.timeLimit(), lines::size);
        LineTable table = null;
        try {
            lines.checkForecast();
            RubyValue document = job.call(
                    "load", feed.pageText(), attributes(source), backend, runtime.registry(settings.linkMacros()));
            table = new LineTable(job, feed);
            PageContext context =
                    new PageContext(document, new Marks(job.field("@inlines")), table, settings, diagnostics::add);
            Page page = page(context, source);
            for (RubyValue message : job.field("@messages").list()) {
                RubyValue cursor = message.at(1);
                Position position = cursor.isSet()
                        ? feed.position(
                                cursor.field("@file").text(),
                                cursor.field("@lineno").number(1))
                        : source.titlePosition();
                diagnostics.add(ParserMessages.diagnostic(message.at(0).text(), position));
            }
            return new Pass(page, feed.dependsOnFormat());
        } catch (RaiseException | RefusalException | StackOverflowError | OutOfMemoryError e) {
            diagnostics.add(
                    ParserMessages.refusal(e, table == null ? feed.position("", Integer.MAX_VALUE) : table.entered()));
            return new Pass(null, false);
        } finally {
            watchdog.stop();
            inclusions.addAll(lines.inclusions());
            job.call("finish");
        }
    }

    private static Page page(PageContext context, PageSource source) {
        HeaderReader top = new HeaderReader(context, source);
        Text title = top.title();
        Header header = top.header();
        String doctype = context.document().field("@doctype").text();
        PageKind kind = source.kind() == PageKind.MAN_PAGE
                ? PageKind.MAN_PAGE
                : doctype.equals("book") ? PageKind.BOOK : PageKind.ARTICLE;
        ManHeading man = kind == PageKind.MAN_PAGE ? top.man(title) : null;
        String id = context.document().field("@id").textOrNull();
        return new Page(
                source.path(),
                source.titlePosition(),
                kind,
                id,
                title,
                header,
                man,
                new BlockReader(context).children(context.document()));
    }

    /** A final {@code @} lets a page change the value, and a final {@code !} on the name unsets it. */
    private Map<String, String> attributes(PageSource source) {
        Map<String, Attribute> byName = new LinkedHashMap<>();
        settings.attributes().forEach(attribute -> byName.put(attribute.name(), attribute));
        Map<String, String> attributes = new LinkedHashMap<>();
        byName.forEach((name, attribute) -> attributes.put(
                attribute.value() == null ? name + "!" : name,
                Objects.requireNonNullElse(attribute.value(), "") + (attribute.soft() ? "@" : "")));
        Path file = source.file().path();
        String name = source.path().substring(source.path().lastIndexOf('/') + 1);
        attributes.put("docfile", file.toString());
        attributes.put("docdir", String.valueOf(file.getParent()));
        attributes.put("docname", name);
        attributes.put("docfilesuffix", String.valueOf(file.getFileName()).substring(name.length()));
        attributes.put(
                "doctype",
                switch (source.kind()) {
                    case MAN_PAGE -> "manpage";
                    case BOOK -> "book";
                    case ARTICLE -> source.certain() ? "article" : "article@";
                });
        attributes.put("user-home", ".");
        attributes.put("source-highlighter!", "");
        attributes.put("allow-uri-read!", "");
        return attributes;
    }
}
