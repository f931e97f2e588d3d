package org.manwright.internal.serve;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.manwright.internal.config.Format;

/** The files of the written site, by the path of a URL. */
record SiteFiles(Path output) {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "json", "application/json",
            "xml", "application/xml",
            "atom", "application/atom+xml",
            "svg", "image/svg+xml",
            "wasm", "application/wasm");

    /** Empty unless it lies in the site once its links are followed. */
    Optional<Path> find(String path) {
        try {
            Path site = output.toRealPath().resolve(Format.HTML.label());
            Path file = site.resolve(path.replaceFirst("^/+", "")).normalize();
            return file.startsWith(site)
                    ? Optional.of(file.toRealPath()).filter(real -> real.startsWith(site))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    static String type(String name) {
        String known = TYPES.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        return known != null
                ? known
                : Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream");
    }
}
