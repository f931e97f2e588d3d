package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefFilter;
import org.manwright.internal.shell.process.UnsupportedException;

/** Filters, sorts and prints refs, for {@code for-each-ref}, {@code branch} and {@code tag}. */
public record RefListing(Repo repo, Arguments arguments) {
    public static final Options OPTIONS = Options.of("--sort= --format= -i|--ignore-case --omit-empty --color[=]")
            .and(RefFilter.OPTIONS);
    private static final Pattern NUMERIC = Pattern.compile("\\*?(\\w+date|objectsize|numparent)");

    /** Whether a short name matches one of the operands, or there are none. */
    public boolean matchesName(String name) {
        return arguments.operands().isEmpty()
                || arguments.operands().stream()
                        .anyMatch(glob -> Patterns.glob(glob, false, arguments.has("-i"))
                                .matcher(name)
                                .matches());
    }

    /** The refs that pass the filters, in order. The last sort key counts most. */
    public List<String> select(Collection<String> refs, List<String> configuredKeys) throws IOException {
        if (arguments.has("--color") && !arguments.value("--color").orElse("").matches("never|auto")) {
            throw new UnsupportedException("--color");
        }
        List<String> selected = new RefFilter(repo, arguments).select(refs);
        selected.sort(textOrder());
        for (String key : Stream.concat(configuredKeys.stream(), arguments.values("--sort").stream())
                .toList()) {
            sort(selected, key);
        }
        return selected;
    }

    /** Sorts by one key, keeping the order of refs that it does not tell apart. */
    private void sort(List<String> refs, String key) throws IOException {
        String atom = key.replaceFirst("^-?(v(ersion)?:)?", "");
        RefAtoms.requireKnown(atom);
        boolean version = key.matches("-?v(ersion)?:.*");

        Map<String, String> values = new HashMap<>();
        for (String ref : refs) {
            values.put(ref, new RefAtoms(repo, ref).value(atom.matches("\\*?\\w+date") ? atom + ":unix" : atom));
        }
        Comparator<String> order = Comparator.comparing(
                ref -> values.getOrDefault(ref, ""),
                version
                        ? VersionOrder.of(repo.config())
                        : NUMERIC.matcher(atom).matches() ? new VersionOrder(List.of()) : textOrder());
        refs.sort(key.startsWith("-") ? order.reversed() : order);
    }

    private Comparator<String> textOrder() {
        return arguments.has("-i") ? String.CASE_INSENSITIVE_ORDER : Index.PATH_ORDER;
    }

    /** Each ref by {@code --format}, or else by the fallback. */
    public List<String> lines(List<String> refs, String fallback) throws IOException {
        List<String> lines = new ArrayList<>();
        RefFormat format = new RefFormat(
                arguments.value("--format").orElse(fallback),
                arguments
                        .last("--shell", "--perl", "--python", "--tcl")
                        .map(Arguments.Given::name)
                        .orElse(""));
        for (String ref : refs) {
            String line = format.expand(new RefAtoms(repo, ref));
            if (!line.isEmpty() || !arguments.has("--omit-empty")) {
                lines.add(line);
            }
        }
        return lines;
    }
}
