package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** A list of refspecs, some of which may be negative. */
record Mappings(List<RefSpec> specs, List<RefSpec> excluded) {
    static Mappings parse(List<String> words) {
        List<RefSpec> specs = new ArrayList<>();
        List<RefSpec> excluded = new ArrayList<>();
        for (String word : words) {
            if (word.isEmpty()) {
                continue;
            }
            if (!Stream.of(word.replaceFirst("^[+^]", "").split(":", 2)).allMatch(Mappings::isName)) {
                throw invalid(word);
            }
            try {
                if (word.startsWith("^")) {
                    excluded.add(new RefSpec(word.substring(1), RefSpec.WildcardMode.ALLOW_MISMATCH));
                } else {
                    specs.add(
                            new RefSpec(word.replaceFirst("^(\\+?):", "$1HEAD:").replaceFirst(":$", "")));
                }
            } catch (IllegalArgumentException malformed) {
                throw invalid(word);
            }
        }
        return new Mappings(specs, excluded);
    }

    /** Whether one side of a refspec is well formed. */
    static boolean isName(String side) {
        return side.matches("@?") || Refs.isValidName(side.replaceFirst("\\*", "x"));
    }

    static GitException invalid(String spec) {
        return GitException.fatal("invalid refspec '" + spec + "'");
    }

    /** Operands, among which {@code tag NAME} is short for that tag's refspec. */
    static List<String> expandTags(List<String> words, String ifNameless) {
        List<String> expanded = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("tag") && !rest.hasNext()) {
                throw GitException.fatal(ifNameless);
            }
            String tag = word.equals("tag") ? Constants.R_TAGS + rest.next() : null;
            expanded.add(tag == null ? word : tag + ":" + tag);
        }
        return expanded;
    }

    boolean excludes(String source) {
        return excluded.stream().anyMatch(spec -> spec.matchSource(source));
    }

    /** The first refspec that stores this ref, made exact. */
    Optional<RefSpec> forSource(String source) {
        return specs.stream()
                .filter(spec -> spec.getSource() != null
                        && spec.getDestination() != null
                        && spec.matchSource(source)
                        && !excludes(source))
                .findFirst()
                .map(spec -> spec.expandFromSource(source));
    }

    /** The refs that would be stored in this one. */
    List<String> sourcesOf(String destination) {
        return specs.stream()
                .filter(spec ->
                        spec.getSource() != null && spec.getDestination() != null && spec.matchDestination(destination))
                .map(spec -> spec.expandFromDestination(destination).getSource())
                .filter(source -> !excludes(source))
                .toList();
    }

    /** The local refs whose sources are all gone. */
    List<String> stale(Repo repo, Set<String> offered) throws IOException {
        List<String> stale = new ArrayList<>();
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            List<String> sources = sourcesOf(ref);
            if (!sources.isEmpty()
                    && sources.stream().noneMatch(offered::contains)
                    && repo.refs().target(ref).isEmpty()) {
                stale.add(ref);
            }
        }
        return stale;
    }
}
