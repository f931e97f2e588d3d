package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Repo;

/** The options with which {@code branch}, {@code tag} and {@code for-each-ref} pick refs by their commits. */
public record RefFilter(Repo repo, Arguments arguments) {
    public static final Options OPTIONS = Options.of("--contains= --no-contains= --merged= --no-merged= --points-at=");

    /** As the last word, these options mean {@code HEAD}. */
    public static List<String> withDefault(List<String> words) {
        boolean bare = !words.isEmpty() && words.get(words.size() - 1).matches("--(no-)?(contains|merged)");
        return bare ? Stream.concat(words.stream(), Stream.of(Constants.HEAD)).toList() : words;
    }

    /** Dies if a filter names no object, even where there is no ref to try it on. */
    public boolean isActive() throws IOException {
        for (String option : List.of("--contains", "--no-contains", "--merged", "--no-merged", "--points-at")) {
            objects(option);
        }
        return arguments.hasAny("--contains", "--no-contains", "--merged", "--no-merged", "--points-at");
    }

    public boolean accepts(ObjectId id) throws IOException {
        RevObject peeled = repo.peel(id);
        List<ObjectId> targets = objects("--points-at");
        if (!targets.isEmpty() && !leadsTo(id, targets)) {
            return false;
        }
        for (String option : List.of("--contains", "--no-contains", "--merged", "--no-merged")) {
            if (arguments.has(option)
                    && (!(peeled instanceof RevCommit commit)
                            || related(commit, option) == option.startsWith("--no-"))) {
                return false;
            }
        }
        return true;
    }

    private boolean leadsTo(ObjectId id, List<ObjectId> targets) throws IOException {
        return targets.contains(id) || (repo.parse(id) instanceof RevTag tag && leadsTo(tag.getObject(), targets));
    }

    private boolean related(RevCommit commit, String option) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        for (ObjectId other : objects(option)) {
            if (option.endsWith("merged") ? ancestry.isAncestor(commit, other) : ancestry.isAncestor(other, commit)) {
                return true;
            }
        }
        return false;
    }

    private List<ObjectId> objects(String option) throws IOException {
        List<ObjectId> ids = new ArrayList<>();
        for (String name : arguments.values(option)) {
            String complaint = "malformed object name " + (option.equals("--points-at") ? "'" + name + "'" : name);
            ids.add(new Revisions(repo)
                    .resolve(name)
                    .orElseThrow(() -> option.endsWith("merged")
                            ? GitException.fatal(complaint)
                            : new GitException(129, "error: " + complaint)));
        }
        return ids;
    }
}
