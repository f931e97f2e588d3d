package org.manwright.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.work.Workers;

/** Parses written pages, and finds the links to files or fragments that are not there. */
public final class LinkCheck {
    private final Path folder;
    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

    private record Parsed(Set<String> ids, Set<String> links) {}

    /** The folder is the top of the written site. */
    public LinkCheck(Path folder) {
        this.folder = folder;
    }

    /** Checks the pages that the map names. A fault stands at the first of a page's sources that has the address. */
    List<Diagnostic> faults(Map<String, List<Path>> sources, Workers workers) {
        List<String> files = List.copyOf(sources.keySet());
        workers.map(files, this::parse);
        Map<String, Diagnostic> faults = new LinkedHashMap<>();
        sources.forEach((file, madeFrom) -> {
            for (String url : deadLinks(file)) {
                Address address = Address.of(url);
                // A fault in a template shows on every page, and is told once.
                faults.computeIfAbsent(
                        address.fileFrom(file) + "#" + address.fragment(),
                        target -> Diagnostic.warning(
                                lineWith(url, madeFrom)
                                        .or(() -> lineWith(url, List.of(folder.resolve(file))))
                                        .orElse(new Position(folder.resolve(file), 0)),
                                "dead-link",
                                "the link to '" + url + "' in " + file + " leads nowhere",
                                "Correct the address, or remove the link."));
            }
        });
        return List.copyOf(faults.values());
    }

    private static Optional<Position> lineWith(String text, List<Path> files) {
        for (Path file : files) {
            List<String> lines = ConfinedFolder.text(file, fault -> {}).lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                if (lines.get(line).contains(text)) {
                    return Optional.of(new Position(file, line + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** The dead links of one page, as written there. Those that leave the folder are not followed. */
    public List<String> deadLinks(String file) {
        return parse(file).links().stream()
                .filter(url -> isDead(file, Address.of(url)))
                .toList();
    }

    private boolean isDead(String from, Address address) {
        String target = address.fileFrom(from);
        if (target.startsWith("../")) {
            return false;
        }
        if (!parsed.containsKey(target) && !new File(folder.toFile(), target).exists()) {
            return true;
        }
        return target.endsWith(".html")
                && !address.fragment().isEmpty()
                && !address.fragment().equals("top")
                && !parse(target).ids().contains(address.fragment());
    }

    private Parsed parse(String file) {
        return parsed.computeIfAbsent(file, name -> {
            // A page that could not be written has been reported as such.
            Path path = folder.resolve(name);
            Document document =
                    Jsoup.parse(Files.isRegularFile(path) ? new String(ConfinedFolder.read(path), UTF_8) : "");
            Set<String> ids = new HashSet<>();
            Set<String> links = new LinkedHashSet<>();
            for (Element element : document.getAllElements()) {
                if (element.attributesSize() > 0) {
                    ids.add(element.id());
                    ids.add(element.nameIs("a") ? element.attr("name") : "");
                    links.add(element.attr("href"));
                    links.add(element.attr("src"));
                }
            }
            links.removeIf(url -> url.isEmpty() || Address.isForeign(url));
            return new Parsed(ids, links);
        });
    }
}
