package org.manwright.internal.shell.tools;

/** Takes paths apart as text. */
final class PathNames {
    private PathNames() {}

    /** The path without slashes at its end, unless it is the root. */
    static String trimmed(String path) {
        int end = path.length();
        while (end > 1 && path.charAt(end - 1) == '/') {
            end--;
        }
        return path.substring(0, end);
    }

    static String base(String path) {
        String trimmed = trimmed(path);
        return trimmed.equals("/") ? trimmed : trimmed.substring(trimmed.lastIndexOf('/') + 1);
    }

    static String parent(String path) {
        String trimmed = trimmed(path);
        int slash = trimmed.lastIndexOf('/');
        return slash < 0 ? "." : trimmed(trimmed.substring(0, slash + 1));
    }
}
