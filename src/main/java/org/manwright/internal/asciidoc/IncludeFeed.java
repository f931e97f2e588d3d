package org.manwright.internal.asciidoc;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.source.PageLines;

/** Answers the Ruby reader's include directives. The reader knows each excerpt by a file name that is its number. */
public final class IncludeFeed {
    private static final Pattern CONDITIONAL_ON_FORMAT = Pattern.compile("(?m)^if(n?def|eval)::.*(backend|filetype)");

    private final PageLines lines;
    private final List<String> extensions;
    private final List<PageLines.Excerpt> excerpts = new ArrayList<>();
    private @Nullable RubyValue job;
    private boolean dependsOnFormat;

    /** The arguments of {@code push_include}. */
    public record Push(String text, String key, String path) {}

    IncludeFeed(PageLines lines, List<String> extensions) {
        this.lines = lines;
        this.extensions = extensions;
        excerpts.add(lines.top());
    }

    void attach(RubyValue started) {
        job = started;
    }

    String pageText() {
        return text(lines.top());
    }

    /** Whether some conditional asked which format is being written. */
    boolean dependsOnFormat() {
        return dependsOnFormat;
    }

    /** Returns null where there is nothing to include. */
    public @Nullable Push include(
            String key, int line, String target, String ranges, String tags, String encoding, boolean optional) {
        PageLines.Directive directive = new PageLines.Directive(
                position(key, line), References.decode(target), ranges, tags, encoding, optional);
        PageLines.Excerpt excerpt = lines.include(excerpt(key), directive).orElse(null);
        if (excerpt == null) {
            return null;
        }
        excerpts.add(excerpt);
        String extension = target.substring(target.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String suffix = extensions.contains(extension) || extension.equals("ad") || extension.equals("adoc")
                ? ".adoc"
                : ".text";
        Path folder = Objects.requireNonNull(lines.top().file().getParent());
        String path = folder.relativize(excerpt.file()).toString().replace(File.separatorChar, '/');
        return new Push(text(excerpt), (excerpts.size() - 1) + suffix, path.contains(".") ? path : path + suffix);
    }

    /** Without a key, the line is a running number. */
    Position position(String key, int line) {
        if (!key.isEmpty() || job == null) {
            return excerpt(key).position(line);
        }
        int index = Math.min(line, job.field("@files").size()) - 1;
        return index < 0
                ? lines.top().position(1)
                : excerpt(job.field("@files").at(index).text())
                        .position(job.field("@numbers").at(index).number(1));
    }

    private PageLines.Excerpt excerpt(String key) {
        int number = 0;
        for (int i = 0; i < key.length() && i < 9 && Character.isDigit(key.charAt(i)); i++) {
            number = number * 10 + key.charAt(i) - '0';
        }
        // A Ruby extension may push files of its own.
        return excerpts.get(number < excerpts.size() ? number : 0);
    }

    private String text(PageLines.Excerpt excerpt) {
        StringBuilder text = new StringBuilder();
        for (SourceLine line : excerpt.lines()) {
            text.append(line.text()).append('\n');
            dependsOnFormat |= line.text().startsWith("if")
                    && CONDITIONAL_ON_FORMAT.matcher(line.text()).find();
        }
        return text.toString();
    }
}
