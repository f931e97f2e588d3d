package org.manwright.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import org.manwright.internal.index.Urls;

/** A relative URL, taken apart. The path and the fragment are decoded. */
record Address(String path, String query, String fragment) {
    static Address of(String url) {
        int hash = url.indexOf('#');
        String front = hash < 0 ? url : url.substring(0, hash);
        int mark = front.indexOf('?');
        return new Address(
                decode(mark < 0 ? front : front.substring(0, mark)),
                mark < 0 ? "" : front.substring(mark),
                hash < 0 ? "" : decode(url.substring(hash + 1)));
    }

    /** Whether the URL leaves the choice of host or top folder to others. */
    static boolean isForeign(String url) {
        return url.startsWith("/") || (url.indexOf(':') > 0 && Urls.isAbsolute(url));
    }

    /** The file that it names, seen from another. A folder stands for its front page. */
    String fileFrom(String file) {
        if (path.isEmpty()) {
            return file;
        }
        boolean folder = path.endsWith("/") || path.equals(".") || path.endsWith("..");
        return Urls.resolve(file, folder ? path + "/" + Atlas.FRONT_PAGE : path);
    }

    private static String decode(String text) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
