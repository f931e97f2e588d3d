package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.Autolink;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.html.ExampleMark;
import org.manwright.internal.html.HtmlWriter;
import org.manwright.internal.html.Markup;
import org.manwright.internal.html.PageSetting;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.PageDefinitions;
import org.manwright.internal.index.Urls;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Container;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Section;

/** Makes the view of each sheet. */
final class Documents {
    private static final int CONTENTS_LEVELS = 2;
    private static final int DESCRIPTION_LENGTH = 160;

    private final Atlas atlas;
    private final Attachments attachments;
    private final Navigation navigation;
    private final List<Autolink> autolinks;

    Documents(Atlas atlas, Attachments attachments, Navigation navigation, List<Autolink> autolinks) {
        this.atlas = atlas;
        this.attachments = attachments;
        this.navigation = navigation;
        this.autolinks = autolinks;
    }

    /** The survey has reported each fault already. */
    private PageLinks links(Page page, String file) {
        return new PageLinks(atlas, attachments, page, file, fault -> {});
    }

    /** The description of a definition, to be shown in another file. */
    Markup excerpt(Definition definition, String file, String id) {
        PageDefinitions defined = atlas.definitions().of(definition.page());
        // The members of a family such as "advice.*" have entries of their own.
        List<Block> blocks = definition.description().stream()
                .filter(block -> !definition.name().endsWith(".*") || !definesKeys(block, defined))
                .toList();
        PageSetting setting = new PageSetting(
                definition.page(), links(definition.page(), file), term -> List.of(), autolinks, Map.of());
        return new HtmlWriter(setting).excerpt(blocks, id + "--");
    }

    private static boolean definesKeys(Block block, PageDefinitions defined) {
        return block.texts().stream()
                        .flatMap(term -> defined.of(term).stream())
                        .anyMatch(definition -> definition.kind() == Definition.Kind.CONFIG_KEY)
                || (block instanceof Container
                        && block.children().stream().anyMatch(child -> definesKeys(child, defined)));
    }

    Layout.Filling fill(
            Sheet sheet, List<String> scripts, Map<Position, ExampleMark> marks, Edition.@Nullable History history) {
        Page page = sheet.page();
        Section section = sheet.section();
        HtmlWriter writer = new HtmlWriter(new PageSetting(
                page, links(page, sheet.file()), atlas.definitions().of(page)::of, autolinks, marks));
        Markup heading = section == null
                ? writer.title(page.id(), page.title().isEmpty() ? page.path() : "", page.title())
                : writer.title(
                        section.info().id(),
                        section.info().caption(),
                        section.info().title());
        Markup lead = page.man() == null ? Markup.NONE : writer.name(page.man());
        Navigation.Neighbours neighbours = navigation.neighbours(sheet);
        Views.Document document = new Views.Document(
                section == null ? page.kind().name().toLowerCase(Locale.ROOT).replace('_', '-') : "chapter",
                heading,
                lead,
                section == null ? fields(page) : List.of(),
                writer.body(sheet.blocks(), section != null && section.kind() == Section.Kind.INDEX),
                Navigation.chapters(sheet, sheet),
                navigation.parent(sheet).orElse(null),
                otherForm(sheet).orElse(null),
                neighbours.previous(),
                neighbours.next(),
                history);
        int levels = Math.max(CONTENTS_LEVELS, page.header().contentsLevels());
        String language = page.header().language().isEmpty()
                ? "en"
                : page.header().language().replace('_', '-');
        return new Layout.Filling(
                new Views.Cover(sheet.title(), description(sheet), language, contents(sheet.blocks(), levels), scripts),
                document);
    }

    private Optional<Entry> otherForm(Sheet sheet) {
        if (sheet.kind() == Sheet.Kind.WHOLE) {
            return atlas.cover(sheet.page()).map(cover -> new Entry("Read by chapter", Urls.encode(cover.file())));
        }
        String id = sheet.section() == null ? null : sheet.section().info().id();
        return Optional.of(new Entry("Read on one page", Atlas.url(Sheet.fileOf(sheet.page()), id == null ? "" : id)));
    }

    private static String description(Sheet sheet) {
        String purpose = sheet.section() == null ? Sheet.purposeOf(sheet.page()) : "";
        return purpose.isEmpty() ? Words.opening(sheet.blocks(), DESCRIPTION_LENGTH) : purpose;
    }

    private static List<Header.Field> fields(Page page) {
        Header header = page.header();
        List<Header.Field> fields = new ArrayList<>(header.mail());
        for (Header.Author author : header.authors()) {
            fields.add(new Header.Field(
                    "Author", author.name() + (author.email().isEmpty() ? "" : " <" + author.email() + ">")));
        }
        fields.add(new Header.Field("Version", header.version()));
        fields.add(new Header.Field("Date", header.date()));
        fields.add(new Header.Field("Remark", header.remark()));
        return fields.stream()
                .filter(field -> !field.value().isBlank())
                .distinct()
                .toList();
    }

    private static List<Entry> contents(List<Block> blocks, int levels) {
        List<Entry> entries = new ArrayList<>();
        for (Block block : levels == 0 ? List.<Block>of() : blocks) {
            BlockInfo info = block.info();
            if (block instanceof Section section && info.id() != null && !info.isHidden()) {
                entries.add(new Entry(
                                Words.squeeze(info.caption() + info.title().plain()), "#" + Urls.encode(info.id()))
                        .with(false, contents(block.children(), section.level() == 0 ? levels : levels - 1)));
            } else if (block instanceof Qanda qanda && !info.isHidden()) {
                qanda.entries()
                        .forEach(entry -> entries.add(new Entry(
                                Words.squeeze(entry.questions().get(0).plain()), "#" + Urls.encode(entry.id()))));
            }
        }
        return entries;
    }
}
