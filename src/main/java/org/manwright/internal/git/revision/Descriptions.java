package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** Names commits after the nearest tags, as git-describe(1) does. */
public final class Descriptions {
    public static final Options OPTIONS = Options.of(
            "--all --tags --long --always --first-parent --abbrev[=] --candidates= --exact-match --match= --exclude=");

    private static final int ANNOTATED = 2;

    /**
     * A ref that can describe. Annotated tags rank 2, other tags 1 and the rest 0.
     *
     * @param ownName what a tag object calls itself, which is not its ref's name if that was renamed
     */
    private record Label(String name, String ownName, int rank, long time) {}

    private final Repo repo;
    private final Arguments arguments;
    private final Map<ObjectId, Label> labels = new HashMap<>();
    private final Set<Label> reported = new HashSet<>();

    public Descriptions(Repo repo, Arguments arguments) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        if (arguments.has("--long") && length() == 0) {
            throw GitException.fatal("options '--long' and '--abbrev=0' cannot be used together");
        }
        for (String ref : refs()) {
            RevObject object = repo.parse(repo.refs().resolve(ref).orElseThrow());
            String name = ref.substring((arguments.has("--all") ? Constants.R_REFS : Constants.R_TAGS).length());
            Label label = object instanceof RevTag tag
                    ? new Label(
                            name,
                            (arguments.has("--all") ? "tags/" : "") + tag.getTagName(),
                            ANNOTATED,
                            tag.getTaggerIdent() == null
                                    ? 0
                                    : tag.getTaggerIdent().getWhenAsInstant().getEpochSecond())
                    : new Label(name, name, ref.startsWith(Constants.R_TAGS) ? 1 : 0, 0);
            labels.merge(
                    repo.peel(object),
                    label,
                    (old, fresh) -> fresh.rank > old.rank || fresh.time > old.time ? fresh : old);
        }
    }

    /** The refs that the options let through. */
    public List<String> refs() throws IOException {
        BiPredicate<String, String> matches = (option, ref) -> arguments.values(option).stream()
                .anyMatch(glob -> Patterns.glob(glob, false, false)
                        .matcher(Refs.shorten(ref))
                        .matches());
        boolean choosy = arguments.hasAny("--match", "--exclude");
        return repo.refs().list(arguments.has("--all") ? Constants.R_REFS : Constants.R_TAGS).keySet().stream()
                .filter(ref -> !choosy || !Refs.shorten(ref).equals(ref))
                .filter(ref ->
                        !matches.test("--exclude", ref) && (!arguments.has("--match") || matches.test("--match", ref)))
                .toList();
    }

    public boolean isEmpty() {
        return labels.isEmpty();
    }

    private int length() {
        return arguments.flag("--abbrev", true) ? arguments.number("--abbrev", -1) : 0;
    }

    private String id(RevCommit commit) throws IOException {
        return length() < 0
                ? repo.abbreviate(commit)
                : length() == 0 ? commit.name() : repo.abbreviate(commit, length());
    }

    /** The description. Without one, the command dies. */
    public String of(RevCommit commit) throws IOException {
        List<RevCommit> history = ancestors(commit);
        List<RevCommit> labelled = history.stream().filter(labels::containsKey).toList();
        List<RevCommit> usable = labelled.stream()
                .filter(older -> arguments.hasAny("--all", "--tags")
                        || Objects.requireNonNull(labels.get(older)).rank == ANNOTATED)
                .toList();
        int most = arguments.has("--exact-match") ? 0 : arguments.number("--candidates", 10);
        if (most <= 0 && !usable.contains(commit)) {
            throw GitException.fatal("no tag exactly matches '" + commit.name() + "'");
        }
        if (usable.isEmpty() && arguments.has("--always")) {
            return id(commit);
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
            int distance = history.size() - ancestors(candidate).size();
            if (distance < depth) {
                best = candidate;
                depth = distance;
            }
        }
        return text(Objects.requireNonNull(labels.get(best)), depth, commit);
    }

    private String text(Label label, int depth, RevCommit commit) throws IOException {
        boolean renamed = !label.ownName.equals(label.name);
        if (renamed && reported.add(label)) {
            repo.console()
                    .warning("tag '" + label.name + "' is externally known as '"
                            + label.ownName.replaceFirst("^tags/", "") + "'");
        }
        boolean plain = !renamed && (length() == 0 || (depth == 0 && !arguments.has("--long")));
        return label.ownName + (plain ? "" : "-" + depth + "-g" + id(commit));
    }

    private List<RevCommit> ancestors(RevCommit commit) throws IOException {
        return arguments.has("--first-parent")
                ? new Ancestry(repo).firstParents(commit)
                : new Ancestry(repo).range(List.of(commit), List.of());
    }
}
