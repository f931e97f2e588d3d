package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The plain {@code --format} of {@code ls-files}, {@code ls-tree} and {@code cat-file}: fields in {@code %(...)}. */
final class Fields {
    private static final Pattern TOKEN = Pattern.compile("%\\(([^)]*)\\)|%x([0-7][0-9a-fA-F])|%[%n]");

    private Fields() {}

    static String expand(String template, Map<String, String> fields) {
        return TOKEN.matcher(template).replaceAll(token -> {
            String value = token.group(1) != null
                    ? fields.get(token.group(1))
                    : token.group(2) != null
                            ? Character.toString(Integer.parseInt(token.group(2), 16))
                            : token.group().equals("%n") ? "\n" : "%";
            if (value == null) {
                throw new UnsupportedException("the format " + token.group());
            }
            return Matcher.quoteReplacement(value);
        });
    }

    /** The fields that describe an entry of a tree or the index. */
    static Map<String, String> of(Repo repo, Arguments arguments, Blob blob, String path) throws IOException {
        String size = arguments.hasAny("--long", "--format")
                        && blob.typeName().equals("blob")
                        && repo.objects().has(blob.id())
                ? String.valueOf(repo.objects().bytes(blob.id()).length)
                : "-";
        return new HashMap<>(Map.of(
                "objectmode",
                blob.octalMode(),
                "objecttype",
                blob.typeName(),
                "objectname",
                repo.abbreviate(blob.id(), arguments),
                "objectsize",
                size,
                "objectsize:padded",
                String.format("%7s", size),
                "path",
                arguments.has("-z") ? path : repo.quote(path)));
    }
}
