package org.manwright.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Parses written pages, and finds the links to files or fragments that are not there. */
public final class LinkCheck {
    private final Path folder;
    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

    private record Parsed(Set<String> ids, Set<String> links) {}

    /** The folder is the top of the written site. */
    public LinkCheck(Path folder) {
        this.folder = folder;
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
