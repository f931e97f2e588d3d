package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevBlob;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git describe}. */
final class DescribeCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "--all --tags --contains --long --always --first-parent --abbrev[=] --candidates= --exact-match --match= --exclude= --dirty[=] --broken[=] !--debug");

    /** A ref that can describe. Annotated tags rank 2, other tags 1 and the rest 0. */
    private record Label(String name, int rank, long time) {}

    @Override
    public String name() {
        return "describe";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        if (arguments.has("--long") && length(arguments) == 0) {
            throw GitException.fatal("options '--long' and '--abbrev=0' cannot be used together");
        }
        Map<ObjectId, Label> labels = labels(repo, arguments);
        if (labels.isEmpty() && !arguments.hasAny("--always", "--contains")) {
            throw GitException.fatal("No names found, cannot describe anything.");
        }
        boolean marks = arguments.hasAny("--dirty", "--broken") && !arguments.has("--contains");
        if (marks && !arguments.operands().isEmpty()) {
            throw GitException.fatal("option '" + (arguments.has("--dirty") ? "--dirty" : "--broken")
                    + "' and commit-ishes cannot be used together");
        }
        boolean dirty = marks && !repo.files(repo.headTree()).equals(Changes.workingFiles(repo, Pathspec.ALL));
        for (String word : arguments.operands().isEmpty() ? List.of(Constants.HEAD) : arguments.operands()) {
            ObjectId named = new Revisions(repo).resolve(word).orElse(null);
            if (named != null && !arguments.has("--contains") && repo.parse(named) instanceof RevBlob) {
                repo.console().println(describeBlob(repo, arguments, labels, named));
                continue;
            }
            RevCommit commit = new Revisions(repo).commit(word).orElse(null);
            if (commit == null && arguments.has("--contains")) {
                repo.console().report("Could not get sha1 for " + word + ". Skipping.");
            } else if (commit == null) {
                throw GitException.fatal("Not a valid object name " + word);
            } else {
                repo.console()
                        .println(
                                arguments.has("--contains")
                                        ? containing(repo, arguments, commit)
                                        : describe(repo, arguments, labels, commit)
                                                + (dirty
                                                        ? arguments
                                                                .value("--dirty")
                                                                .orElse("-dirty")
                                                        : ""));
            }
        }
        return 0;
    }

    /** The oldest commit of {@code HEAD} that holds a blob, and its path there. */
    private static String describeBlob(Repo repo, Arguments arguments, Map<ObjectId, Label> labels, ObjectId blob)
            throws IOException {
        if (arguments.operands().size() > 1) {
            throw new UnsupportedException("git describe of a blob among other objects, on which releases differ");
        }
        List<RevCommit> history =
                new ArrayList<>(new Ancestry(repo).range(repo.head().stream().toList(), List.of()));
        Collections.reverse(history);
        for (RevCommit commit : history) {
            Optional<String> path = repo.files(commit).entrySet().stream()
                    .filter(file -> file.getValue().id().equals(blob))
                    .map(Map.Entry::getKey)
                    .min(Index.PATH_ORDER);
            if (path.isPresent()) {
                return describe(repo, arguments, labels, commit) + ":" + path.get();
            }
        }
        throw new UnsupportedException("git describe of a blob that HEAD does not reach");
    }

    private static int length(Arguments arguments) {
        return arguments.flag("--abbrev", true) ? arguments.number("--abbrev", -1) : 0;
    }

    private static String id(Repo repo, Arguments arguments, RevCommit commit) throws IOException {
        return length(arguments) < 0
                ? repo.abbreviate(commit)
                : length(arguments) == 0 ? commit.name() : repo.abbreviate(commit, length(arguments));
    }

    private static List<String> refs(Repo repo, Arguments arguments) throws IOException {
        BiPredicate<String, String> matches = (option, ref) -> arguments.values(option).stream()
                .anyMatch(glob -> Patterns.glob(glob, false, false)
                        .matcher(Refs.shorten(ref))
                        .matches());
        return repo.refs().list(arguments.has("--all") ? Constants.R_REFS : Constants.R_TAGS).keySet().stream()
                .filter(ref ->
                        !matches.test("--exclude", ref) && (!arguments.has("--match") || matches.test("--match", ref)))
                .toList();
    }

    private static Map<ObjectId, Label> labels(Repo repo, Arguments arguments) throws IOException {
        Map<ObjectId, Label> labels = new HashMap<>();
        for (String ref : refs(repo, arguments)) {
            RevObject object = repo.parse(repo.refs().resolve(ref).orElseThrow());
            String name = ref.substring((arguments.has("--all") ? Constants.R_REFS : Constants.R_TAGS).length());
            Label label = new Label(name, ref.startsWith(Constants.R_TAGS) ? 1 : 0, 0);
            if (object instanceof RevTag tag) {
                if (!ref.equals(Constants.R_TAGS + tag.getTagName())) {
                    throw new UnsupportedException("git describe with the renamed tag " + name);
                }
                label = new Label(
                        name,
                        2,
                        tag.getTaggerIdent() == null
                                ? 0
                                : tag.getTaggerIdent().getWhenAsInstant().getEpochSecond());
            }
            labels.merge(
                    repo.peel(object),
                    label,
                    (old, fresh) -> fresh.rank > old.rank || fresh.time > old.time ? fresh : old);
        }
        return labels;
    }

    private static String containing(Repo repo, Arguments arguments, RevCommit commit) throws IOException {
        Map<String, String> refs = new LinkedHashMap<>();
        refs(repo, arguments)
                .forEach(ref -> refs.put(
                        ref, ref.replaceFirst(arguments.has("--all") ? "^refs/(heads/)?" : "^refs/tags/", "")));
        String name = new CommitNames(repo, refs).of(commit).orElse(null);
        if (name == null && !arguments.has("--always")) {
            throw GitException.fatal("cannot describe '" + commit.name() + "'");
        }
        return name == null ? repo.abbreviate(commit) : name;
    }

    private static String describe(Repo repo, Arguments arguments, Map<ObjectId, Label> labels, RevCommit commit)
            throws IOException {
        List<RevCommit> history = ancestors(repo, arguments, commit);
        List<RevCommit> labelled = history.stream().filter(labels::containsKey).toList();
        List<RevCommit> usable = labelled.stream()
                .filter(older ->
                        arguments.hasAny("--all", "--tags") || Objects.requireNonNull(labels.get(older)).rank == 2)
                .toList();
        int most = arguments.has("--exact-match") ? 0 : arguments.number("--candidates", 10);
        if (most <= 0 && !usable.contains(commit)) {
            throw GitException.fatal("no tag exactly matches '" + commit.name() + "'");
        }
        if (usable.isEmpty() && arguments.has("--always")) {
            return id(repo, arguments, commit);
        }
        if (usable.isEmpty()) {
            throw GitException.fatal(
                    labelled.isEmpty()
                            ? "No tags can describe '" + commit.name() + "'.\nTry --always, or create some tags."
                            : "No annotated tags can describe '" + commit.name()
                                    + "'.\nHowever, there were unannotated tags: try --tags.");
        }
        RevCommit best = commit;
        int depth = Integer.MAX_VALUE;
        for (RevCommit candidate : usable.subList(0, Math.min(usable.size(), Math.max(1, most)))) {
            int distance =
                    history.size() - ancestors(repo, arguments, candidate).size();
            if (distance < depth) {
                best = candidate;
                depth = distance;
            }
        }
        boolean plain = length(arguments) == 0 || (depth == 0 && !arguments.has("--long"));
        return Objects.requireNonNull(labels.get(best)).name
                + (plain ? "" : "-" + depth + "-g" + id(repo, arguments, commit));
    }

    private static List<RevCommit> ancestors(Repo repo, Arguments arguments, RevCommit commit) throws IOException {
        return arguments.has("--first-parent")
                ? new Ancestry(repo).firstParents(commit)
                : new Ancestry(repo).range(List.of(commit), List.of());
    }
}
