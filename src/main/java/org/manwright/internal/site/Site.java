package org.manwright.internal.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.config.Format;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Result;
import org.manwright.internal.html.ExampleMark;
import org.manwright.internal.html.ForeignMarkup;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;

/** The website of a manual. Making one plans it; the content of a file is made only when its output is asked for it. */
public final class Site {
    private static final String SITEMAP = "sitemap.xml";

    private final Manual manual;
    private final Project project;
    private final SiteConfig config;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Atlas atlas;
    private final Theme theme;
    private final OwnFiles own;
    private final Attachments attachments;
    private final boolean generatesFrontPage;
    private final boolean generatesNotFound;
    private final String pageIndex;
    private final Optional<OptionListing> options;
    private final List<ReferencePage> references;
    private final Verdicts verdicts;
    private final Redirects redirects;
    private final Surveys surveys;
    private final Navigation navigation;

    public Site(Manual manual) {
        this(manual, List.of());
    }

    /** Each example shows its verdict among the results. */
    public Site(Manual manual, List<Result> results) {
        this.manual = manual;
        project = manual.project();
        config = project.config().site();
        atlas = new Atlas(manual.index(Format.HTML));
        theme = new Theme(project, diagnostics::add);
        own = new OwnFiles(project, atlas, diagnostics::add);
        attachments = new Attachments(project);
        generatesFrontPage = atlas.claim(Atlas.FRONT_PAGE);
        generatesNotFound = atlas.claim(Layout.NOT_FOUND);
        atlas.claim(IndexFile.NAME);
        if (!config.url().isEmpty()) {
            atlas.claim(SITEMAP);
        }
        pageIndex = atlas.reserve("command-index");
        options = OptionListing.of(atlas);
        references = ReferencePage.of(atlas);
        verdicts = new Verdicts(atlas, results);
        redirects = new Redirects(config.redirects(), atlas, diagnostics::add);
        surveys = new Surveys(manual, atlas, attachments);
        surveys.all().forEach(survey -> diagnostics.addAll(survey.faults()));
        navigation = new Navigation(atlas, config, pageIndex);
    }

    /** Dead links, missing images and the like. All are known before anything is written. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The HTML files, from the top of the site. */
    public Set<String> pages() {
        return atlas.files().stream()
                .filter(file -> file.endsWith(".html"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The files and folders beyond the pages' sources that the site reads, or would read if they were there. */
    public List<Path> inputs() {
        Set<Path> inputs = new TreeSet<>(attachments.tried());
        inputs.addAll(OwnFiles.candidates(project));
        inputs.addAll(own.files().values());
        inputs.add(Theme.folder(project));
        return List.copyOf(inputs);
    }

    /** Every file, with its path from the output folder. */
    public List<Output> outputs(Edition edition) {
        Layout layout = new Layout(theme, navigation, view(edition), edition, config);
        Documents documents = new Documents(atlas, attachments, navigation, config.autolinks());
        BrowserLibraries libraries = new BrowserLibraries(surveys.all().stream()
                .flatMap(survey -> survey.languages().stream())
                .collect(Collectors.toSet()));
        List<Output> outputs = new ArrayList<>();
        references.forEach(reference -> outputs.add(reference.output(layout, documents, surveys)));
        options.ifPresent(listing -> outputs.add(listing.output(layout)));
        for (Sheet sheet : atlas.sheets()) {
            Survey survey = surveys.of(sheet.page());
            Map<Position, ExampleMark> marks = verdicts.marks(sheet.page());
            Edition.History history = edition.histories().get(sheet.page().path());
            outputs.add(layout.page(
                    sheet.file(),
                    "page.ftlh",
                    Digest.ofParts(survey.key(), String.valueOf(history), marks.values()),
                    sheet,
                    () -> documents.fill(sheet, libraries.scripts(survey.languages()), marks, history)));
        }
        own.files().forEach((name, file) -> outputs.add(ownFile(name, file, layout)));
        outputs.addAll(listings(layout));
        verdicts.output(layout).ifPresent(outputs::add);
        outputs.addAll(redirects.outputs(layout));
        outputs.addAll(SearchData.outputs(atlas, surveys));
        outputs.add(IndexFile.output(atlas, surveys));
        outputs.addAll(theme.outputs());
        outputs.addAll(libraries.outputs());
        attachments.used().forEach((name, file) -> outputs.add(Theme.copy(name, file)));
        // Of two files for one place, the earlier kind wins.
        Set<String> taken = new HashSet<>();
        return outputs.stream()
                .filter(output -> taken.add(output.path()))
                .map(output -> new Output(folder(edition) + output.path(), output.key(), output.content()))
                .toList();
    }

    private static String folder(Edition edition) {
        return Format.HTML.label() + "/" + edition.prefix();
    }

    private List<Entry> indexes() {
        List<Entry> indexes = new ArrayList<>();
        indexes.add(new Entry(
                "All pages",
                Urls.encode(pageIndex),
                Integer.toString(atlas.index().pages().size()),
                false,
                List.of()));
        options.ifPresent(listing -> indexes.add(listing.link()));
        references.forEach(reference -> indexes.add(reference.link()));
        verdicts.link().ifPresent(indexes::add);
        return indexes;
    }

    private Views.SiteView view(Edition edition) {
        Imprint imprint = project.imprint();
        return new Views.SiteView(
                config.title().isEmpty() ? imprint.manual() : config.title(),
                config.description(),
                imprint.source(),
                imprint.date().toString(),
                own.logo().map(Urls::encode).orElse(""),
                config.color(),
                config.darkColor(),
                edition.feed().isEmpty() ? "" : Urls.between(edition.prefix(), edition.feed()),
                // With their sizes, one new option would change every page.
                indexes().stream()
                        .map(index -> new Entry(index.label(), index.url()))
                        .toList(),
                theme.styles(),
                theme.scripts(),
                SearchData.parts(atlas));
    }

    private Output ownFile(String name, Path file, Layout layout) {
        String body = own.bodies().get(name);
        if (body == null) {
            return Theme.copy(name, file);
        }
        return layout.page(name, "plain.ftlh", Digest.ofParts(body), null, () -> {
            ForeignMarkup markup = new ForeignMarkup(body);
            String title = name.equals(Atlas.FRONT_PAGE) ? "" : markup.title();
            return new Layout.Filling(new Views.Cover(title, List.of()), new Views.Plain(markup.markup()));
        });
    }

    private List<Output> listings(Layout layout) {
        List<Entry> categories = navigation.described();
        String key = Digest.ofParts(categories);
        List<Entry> contents = categories.stream()
                .map(category -> new Entry(category.label(), "#" + Urls.encode(category.note())))
                .toList();
        Views.Listing listing = new Views.Listing(categories);
        List<Output> outputs = new ArrayList<>();
        outputs.add(layout.page(
                pageIndex,
                "command-index.ftlh",
                key,
                null,
                () -> new Layout.Filling(new Views.Cover("All pages", contents), listing)));
        if (generatesFrontPage) {
            outputs.add(layout.page(
                    Atlas.FRONT_PAGE,
                    "landing.ftlh",
                    Digest.ofParts(key, indexes()),
                    null,
                    () -> new Layout.Filling(
                            new Views.Cover("", List.of()), new Views.Landing(indexes(), categories))));
        }
        if (generatesNotFound) {
            outputs.add(layout.page(
                    Layout.NOT_FOUND,
                    "not-found.ftlh",
                    key,
                    null,
                    () -> new Layout.Filling(new Views.Cover("Page not found", List.of()), listing)));
        }
        if (!config.url().isEmpty()) {
            List<Entry> pages = pages().stream()
                    .filter(file -> !file.equals(Layout.NOT_FOUND) && !redirects.has(file))
                    .map(file -> new Entry(file, layout.canonical(file)))
                    .toList();
            outputs.add(layout.bare(SITEMAP, "sitemap.ftlx", new Views.Listing(pages)));
        }
        return outputs;
    }

    /**
     * Checks the links of the written site. The links that came from the model were checked while planning, so unless
     * {@code all} is set, only the pages with other markup are parsed.
     */
    public List<Diagnostic> checkLinks(Edition edition, boolean all) {
        boolean everything = all || config.checkAllLinks() || theme.hasOwnTemplates();
        Map<String, List<Path>> sources = new TreeMap<>();
        for (String file : pages()) {
            Optional<Page> page = atlas.sheet(file).map(Sheet::page);
            Path handWritten = own.files().get(file);
            if (everything
                    || handWritten != null
                    || page.filter(found -> !surveys.of(found).isVouched()).isPresent()) {
                sources.put(
                        edition.prefix() + file,
                        page.map(manual::files)
                                .orElse(Stream.ofNullable(handWritten).toList()));
            }
        }
        return new LinkCheck(project.options().output().resolve(Format.HTML.label()))
                .faults(sources, project.options().workers());
    }
}
