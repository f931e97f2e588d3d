package org.manwright.internal.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.Config;
import org.manwright.internal.config.SourceConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.text.FileFailure;
import org.manwright.internal.text.Glob;

/** Finds the files of a manual, and tells man pages, books, articles and fragments apart. */
public final class Discovery {
    private static final Set<String> GENERATED_FOLDERS = Set.of("_build", "node_modules");

    private final Path root;
    private final SourceConfig config;
    private final SourceFiles files;
    private final Boundary boundary;
    private final Path output;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    public Discovery(Path root, SourceConfig config, SourceFiles files, Boundary boundary, Path output) {
        this.root = root;
        this.config = config;
        this.files = files;
        this.boundary = boundary;
        this.output = output;
    }

    /** Each source is a folder to search, or a file that is a page whatever it holds. */
    public SourceTree discover(List<Path> sources) {
        Set<Path> found = new TreeSet<>();
        Set<Path> named = new HashSet<>();
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                list(source, Integer.MAX_VALUE, found);
            } else {
                named.add(source);
            }
        }
        found.addAll(named);
        Map<String, PageSource> pages = new TreeMap<>();
        List<Path> fragments = new ArrayList<>();
        for (Path file : found) {
            try {
                classify(file, named.contains(file))
                        .ifPresentOrElse(page -> add(page, pages), () -> fragments.add(file));
            } catch (RefusalException e) {
                diagnostics.add(e.diagnostic());
            }
        }
        List<Diagnostic> reported = List.copyOf(diagnostics);
        List<PageSource> all = new ArrayList<>(pages.values());
        if (!named.isEmpty()) {
            all.addAll(siblings(found));
        }
        List<PageSource> manPages =
                all.stream().filter(page -> page.kind() == PageKind.MAN_PAGE).toList();
        return new SourceTree(root, List.copyOf(pages.values()), manPages, fragments, Era.of(all), reported);
    }

    /** A page that is built alone keeps the dialect and the command lists of its folder. */
    private List<PageSource> siblings(Set<Path> found) {
        Set<Path> others = new TreeSet<>();
        list(root, 1, others);
        others.removeAll(found);
        List<PageSource> siblings = new ArrayList<>();
        for (Path file : others) {
            try {
                classify(file, false).ifPresent(siblings::add);
            } catch (RefusalException e) {
                // Nobody asked for this file, so its faults are not reported.
            }
        }
        return siblings;
    }

    private void add(PageSource page, Map<String, PageSource> pages) {
        PageSource other = pages.putIfAbsent(page.path(), page);
        if (other != null) {
            diagnostics.add(Diagnostic.error(
                    page.titlePosition(),
                    "duplicate-page",
                    "this page and " + other.file().path().getFileName() + " would be written to the same file",
                    "Rename one of them, or list it under source.exclude in " + Config.FILE_NAME + "."));
        }
    }

    private Optional<PageSource> classify(Path path, boolean named) {
        if (!named && Files.isSymbolicLink(path)) {
            boundary.require(path, new Position(path, 0));
        }
        String name = relative(path);
        requireUsableName(path, name);
        SourceFile file = files.read(path);
        Opening opening = files.opening(file);
        PageKind configured = configuredKind(name);
        if (!named
                && (Glob.anyMatches(config.fragments(), name)
                        || (configured == null
                                && opening.title().isEmpty()
                                && opening.mail().isEmpty()))) {
            return Optional.empty();
        }
        String pagePath = name.replaceFirst("(?<=[^/])\\.[^./0-9][^./]*$", "");
        PageKind kind = configured != null ? configured : kind(pagePath, file, opening);
        return Optional.of(new PageSource(
                pagePath, file, opening, kind, named || configured != null || kind == PageKind.MAN_PAGE));
    }

    /** Java 17 can list such a file, and then cannot name its output. */
    private static void requireUsableName(Path path, String name) {
        try {
            Objects.requireNonNull(path.resolveSibling(name));
        } catch (InvalidPathException e) {
            throw new RefusalException(
                    new Position(path, 0),
                    "encoding",
                    "the file's name cannot be written in this locale's encoding",
                    "Set LC_ALL=C.UTF-8, as the manwright launcher does.");
        }
    }

    private @Nullable PageKind configuredKind(String name) {
        if (Glob.anyMatches(config.manPages(), name)) {
            return PageKind.MAN_PAGE;
        }
        if (Glob.anyMatches(config.books(), name)) {
            return PageKind.BOOK;
        }
        return Glob.anyMatches(config.articles(), name) ? PageKind.ARTICLE : null;
    }

    private static PageKind kind(String path, SourceFile file, Opening opening) {
        return switch (opening.doctype()) {
            case "manpage" -> PageKind.MAN_PAGE;
            case "book" -> PageKind.BOOK;
            case "article" -> PageKind.ARTICLE;
            default -> {
                if (opening.isManPage(file)) {
                    yield PageKind.MAN_PAGE;
                }
                yield ("/" + path).endsWith("/user-manual") ? PageKind.BOOK : PageKind.ARTICLE;
            }
        };
    }

    /** Hidden and generated files and folders hold no sources. */
    public static boolean passesOver(String name) {
        return name.startsWith(".") || GENERATED_FOLDERS.contains(name);
    }

    private void list(Path folder, int depth, Set<Path> found) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (passesOver(name)
                        || (!config.exclude().isEmpty() && Glob.anyMatches(config.exclude(), relative(entry)))) {
                    continue;
                }
                if (config.extensions().contains(SourceFile.extensionOf(entry))
                        && !name.equals(CommandList.FILE_NAME)
                        && Files.isRegularFile(entry)) {
                    found.add(entry);
                } else if (depth > 1 && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !entry.equals(output)) {
                    list(entry, depth - 1, found);
                }
            }
        } catch (IOException e) {
            diagnostics.add(Diagnostic.error(
                    new Position(folder, 0),
                    "unreadable-file",
                    "the folder cannot be read: " + FileFailure.reason(e),
                    "Check that you may read it, or list it under source.exclude in " + Config.FILE_NAME + "."));
        }
    }

    private String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
