package org.manwright.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;

/** Supplies one page's lines to the parser, include by include, within the limits. */
public final class PageLines {
    static final int DEPTH_LIMIT = 64;

    private final Includes includes;
    private final Consumer<Diagnostic> faults;
    private final List<Inclusion> inclusions = new ArrayList<>();
    private final Excerpt top;
    private final SourceFile file;
    private final boolean oldDialect;
    private volatile Extent extent;

    /**
     * The lines that one directive brought in.
     *
     * @param identity the file and the part of it, to recognise a cycle by
     */
    public record Excerpt(@Nullable Excerpt parent, Path file, String identity, List<SourceLine> lines) {
        /** The parser adds lines around an include with a level offset; they count as its first or last. */
        public Position position(int line) {
            return lines.isEmpty()
                    ? new Position(file, 1)
                    : lines.get(Math.max(0, Math.min(line, lines.size()) - 1)).position();
        }

        List<Excerpt> chain() {
            List<Excerpt> chain = new ArrayList<>();
            for (Excerpt link = this; link != null; link = link.parent()) {
                chain.add(0, link);
            }
            return chain;
        }
    }

    /** An include directive. Attributes that it lacks are empty. */
    public record Directive(
            Position position, String target, String lines, String tags, String encoding, boolean optional) {}

    public PageLines(PageSource page, Includes includes, boolean oldDialect, Consumer<Diagnostic> faults) {
        this.oldDialect = oldDialect;
        file = page.file();
        this.includes = includes;
        this.faults = faults;
        page.file().warnings().forEach(faults);
        top = new Excerpt(null, page.file().path(), page.file().path().toString(), page.lines(oldDialect));
        extent = Extent.of(file);
    }

    /** Throws {@link RefusalException} at once if the includes are bound to pass a limit, which may take long to reach. */
    public void checkForecast() {
        new IncludeForecast(includes).check(file);
    }

    /** How many characters the page has so far. Another thread may ask. */
    public long size() {
        return extent.characters();
    }

    public Excerpt top() {
        return top;
    }

    public List<Inclusion> inclusions() {
        return List.copyOf(inclusions);
    }

    /** Reports a target that cannot be had, and throws {@link RefusalException} past a limit. */
    public Optional<Excerpt> include(Excerpt parent, Directive directive) {
        Position position = directive.position();
        Inclusion record = new Inclusion(position, directive.target(), directive.encoding(), null, "");
        Excerpt excerpt = null;
        try {
            Includes.Found found = includes.find(directive.target(), directive.encoding(), position)
                    .orElse(null);
            if (found instanceof Includes.Found.Stored stored) {
                SourceFile part = stored.file();
                record = new Inclusion(position, directive.target(), directive.encoding(), part.path(), part.digest());
                part.warnings().forEach(faults);
                List<SourceLine> chosen = select(part.lines(), directive);
                excerpt = new Excerpt(
                        parent,
                        part.path(),
                        part.path() + directive.lines() + directive.tags(),
                        holdsMarkup(part) ? OlderMarkup.rewrite(chosen, oldDialect) : chosen);
            } else if (found instanceof Includes.Found.Generated generated) {
                record = new Inclusion(position, directive.target(), directive.encoding(), null, generated.digest());
                excerpt = new Excerpt(parent, position.file(), directive.target(), generated.lines());
            } else if (!directive.optional()) {
                faults.accept(includes.missing(directive.target(), position));
            }
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
        }
        inclusions.add(record);
        Extent grown = extent.plus(Extent.ofInclude(excerpt == null ? List.of() : excerpt.lines()));
        extent = grown;
        checkLimits(excerpt == null ? parent : excerpt, position);
        return Optional.ofNullable(excerpt);
    }

    private List<SourceLine> select(List<SourceLine> lines, Directive directive) {
        if (!directive.lines().isBlank()) {
            return LineSelection.select(lines, directive.lines(), directive.position());
        }
        return directive.tags().isBlank()
                ? lines
                : new TagSelection(directive.tags()).select(lines, directive.position(), faults);
    }

    private void checkLimits(Excerpt excerpt, Position position) {
        List<Excerpt> chain = excerpt.chain();
        // A file may include itself once under a conditional that the second pass skips.
        List<Excerpt> repeats = chain.stream()
                .filter(link -> link.identity().equals(excerpt.identity()))
                .toList();
        if (repeats.size() > 2) {
            int start = chain.stream().map(Excerpt::identity).toList().indexOf(excerpt.identity());
            String cycle = chain.subList(start, start + (chain.size() - 1 - start) / 2 + 1).stream()
                    .map(link -> String.valueOf(link.file().getFileName()))
                    .collect(Collectors.joining(" -> "));
            throw new RefusalException(
                    position, "include-cycle", "the includes form a cycle: " + cycle, "Remove one of these includes.");
        }
        if (chain.size() - 1 > DEPTH_LIMIT) {
            throw new RefusalException(
                    position,
                    "limit",
                    "includes are nested more than " + DEPTH_LIMIT + " deep",
                    "Include the files from one page instead of from each other.");
        }
        extent.check(position);
    }

    private boolean holdsMarkup(SourceFile part) {
        return part.extension().equals(file.extension()) || part.extension().equals("adoc");
    }
}
