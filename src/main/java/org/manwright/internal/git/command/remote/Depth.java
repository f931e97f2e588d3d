package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.CommitFilter;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.shell.process.UnsupportedException;

/** How much history the options of a clone or a fetch ask for. */
record Depth(Arguments arguments) {
    static final Options OPTIONS = Options.of("--depth= --shallow-since= --shallow-exclude=");

    static final Depth WHOLE = new Depth(OptionParser.verbatim("fetch", List.of()));

    /** The commits within the limit, and those of them whose parents are cut off. */
    record Cut(Set<RevCommit> kept, Set<ObjectId> boundary) {}

    /** Ends the command if the options make no sense. */
    static Depth of(Arguments arguments) {
        if (arguments.has("--depth") && arguments.hasAny("--deepen", "--unshallow")) {
            throw GitException.fatal("options "
                    + (arguments.has("--deepen") ? "'--deepen' and '--depth'" : "'--depth' and '--unshallow'")
                    + " cannot be used together");
        }
        String depth = arguments.value("--depth").orElse("1");
        if (!depth.matches("0*[1-9].*")) {
            throw GitException.fatal("depth " + depth + " is not a positive number");
        }
        if (arguments.hasAny("--depth", "--deepen", "--unshallow")
                && arguments.hasAny("--shallow-since", "--shallow-exclude")) {
            throw new UnsupportedException("a depth together with --shallow-since or --shallow-exclude");
        }
        return new Depth(arguments);
    }

    boolean limits() {
        return arguments.hasAny("--depth", "--deepen", "--unshallow", "--shallow-since", "--shallow-exclude");
    }

    /** Takes the wanted commits, and the boundary that the receiver has now. */
    Cut cut(Repo from, List<RevCommit> tips, Set<ObjectId> shallow) throws IOException {
        if (arguments.has("--depth")) {
            return levels(from, tips, number("--depth"));
        }
        List<RevCommit> edge = new ArrayList<>();
        for (ObjectId id : shallow) {
            if (from.objects().has(id)) {
                edge.add(from.commit(id));
            }
        }
        if (arguments.has("--unshallow")) {
            return levels(from, edge, Long.MAX_VALUE);
        }
        if (arguments.has("--deepen")) {
            edge.retainAll(new Ancestry(from).range(tips, List.of()));
            return levels(from, edge, number("--deepen") + 1);
        }
        return limits() ? bounded(from, tips) : new Cut(Set.of(), Set.of());
    }

    private long number(String option) {
        String text = arguments.value(option).orElse("");
        if (!text.matches("\\d{1,10}")) {
            throw GitException.usage(option + "=" + text);
        }
        return Long.parseLong(text);
    }

    private static Cut levels(Repo from, List<RevCommit> tips, long depth) throws IOException {
        Cut cut = new Cut(new HashSet<>(), new HashSet<>());
        List<RevCommit> level = tips;
        for (long reached = 1; reached <= depth && !level.isEmpty(); reached++) {
            List<RevCommit> parents = new ArrayList<>();
            for (RevCommit commit : level) {
                if (cut.kept.add(from.commit(commit))) {
                    parents.addAll(List.of(commit.getParents()));
                    if (reached == depth) {
                        cut.boundary.add(commit);
                    }
                }
            }
            level = parents;
        }
        return cut;
    }

    private Cut bounded(Repo from, List<RevCommit> tips) throws IOException {
        List<ObjectId> excluded = new ArrayList<>();
        for (String name : arguments.values("--shallow-exclude")) {
            excluded.add(from.refs()
                    .resolve(new RefNames(from).expand(name).orElse(""))
                    .orElseThrow(() -> new UnsupportedException("--shallow-exclude of " + name + ", which is no ref")));
        }
        long since = CommitFilter.time(from, arguments, "--shallow-since", Long.MIN_VALUE);
        Set<RevCommit> kept = new HashSet<>(new Ancestry(from).range(tips, excluded));
        kept.removeIf(commit -> commit.getCommitTime() < since);
        if (kept.isEmpty()) {
            throw GitException.fatal(
                    "no commits selected for shallow requests\nfatal: the remote end hung up unexpectedly");
        }
        if (!kept.containsAll(tips)) {
            throw new UnsupportedException("a shallow transfer that leaves out one of its refs");
        }
        return new Cut(
                kept,
                kept.stream()
                        .filter(commit -> !kept.containsAll(List.of(commit.getParents())))
                        .collect(Collectors.toSet()));
    }
}
