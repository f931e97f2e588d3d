package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    public boolean isActive() {
        return arguments.hasAny("--contains", "--no-contains", "--merged", "--no-merged", "--points-at");
    }

    /** Those of the refs that pass. A wrong name in an option is fatal even if there are no refs. */
    public List<String> select(Collection<String> refs) throws IOException {
        Map<String, List<ObjectId>> named = new HashMap<>();
        for (Arguments.Given option : arguments.given()) {
            if (option.value() != null && option.name().matches("--(no-)?(contains|merged)|--points-at")) {
                named.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(object(option));
            }
        }
        List<String> selected = new ArrayList<>();
        for (String ref : refs) {
            ObjectId id = repo.refs().resolve(ref).orElseThrow();
            boolean passes = true;
            for (Map.Entry<String, List<ObjectId>> test : named.entrySet()) {
                passes &= passes(id, test.getKey(), test.getValue());
            }
            if (passes) {
                selected.add(ref);
            }
        }
        return selected;
    }

    private boolean passes(ObjectId id, String option, List<ObjectId> others) throws IOException {
        RevObject peeled = repo.peel(id);
        if (option.equals("--points-at")) {
            return others.contains(id)
                    || others.contains(peeled)
                    || (repo.parse(id) instanceof RevTag tag && others.contains(tag.getObject()));
        }
        if (!(peeled instanceof RevCommit commit)) {
            return false;
        }
        Ancestry ancestry = new Ancestry(repo);
        boolean related = false;
        for (ObjectId other : others) {
            related |=
                    option.endsWith("merged") ? ancestry.isAncestor(commit, other) : ancestry.isAncestor(other, commit);
        }
        return related != option.startsWith("--no-");
    }

    private ObjectId object(Arguments.Given option) throws IOException {
        String name = option.valueOr("");
        boolean merged = option.name().endsWith("merged");
        String complaint = "malformed object name " + (option.is("--points-at") ? "'" + name + "'" : name);
        Revisions revisions = Revisions.reporting(repo);
        ObjectId id = revisions
                .resolve(name)
                .orElseThrow(
                        () -> merged ? GitException.fatal(complaint) : new GitException(129, "error: " + complaint));
        return option.is("--points-at")
                ? id
                : revisions
                        .commit(id.name())
                        .orElseThrow(() -> new GitException(
                                129,
                                merged
                                        ? "error: option `" + option.name().substring(2) + "' must point to a commit"
                                        : "error: no such commit " + name));
    }
}
