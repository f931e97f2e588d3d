package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** Turns the refspecs of a push into changes of refs, by the rules of git-push(1). */
final class PushPlan {
    private static final String UNQUALIFIED = """
The destination you provided is not a full refname (i.e.,
starting with "refs/"). We tried to guess what you meant by:

- Looking for a ref that matches '%s' on the remote side.
- Checking if the <src> being pushed ('%s')
  is a ref in "refs/{heads,tags}/". If so we add a corresponding
  refs/{heads,tags}/ prefix on the remote side.

Neither worked, so we gave up. You must fully qualify the ref.""";

    private final Repo repo;
    private final Source other;
    private final Map<String, ObjectId> ours;
    private final Map<String, ObjectId> theirs;
    private final Map<String, Pushed> updates = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    PushPlan(Repo repo, Source other) throws IOException {
        this.repo = repo;
        this.other = other;
        this.ours = repo.refs().list(Constants.R_REFS);
        this.theirs = other.refs();
        theirs.remove(Constants.HEAD);
    }

    /** Git looks for the sources of the refspecs before it turns to the remote, which need not exist. */
    static void checkSources(Repo repo, List<String> words, String url) throws IOException {
        Map<String, ObjectId> ours = repo.refs().list(Constants.R_REFS);
        List<String> faults = new ArrayList<>();
        for (String word : words) {
            if (word.isEmpty()
                    || !Mappings.isName(word.replaceFirst("^[+^]", "").replaceFirst(".*:", ""))) {
                throw Mappings.invalid(word);
            }
            String typed = isPattern(word) ? "" : typedSource(word.replaceFirst("^\\+", ""));
            List<String> sources = candidates(typed, ours);
            if (sources.size() > 1) {
                faults.add("src refspec " + typed + " matches more than one");
            } else if (!typed.isEmpty()
                    && sources.isEmpty()
                    && new Revisions(repo).resolve(typed).isEmpty()) {
                faults.add("src refspec " + typed + " does not match any");
            }
        }
        failOn(faults, url);
    }

    private static void failOn(List<String> faults, String url) {
        if (!faults.isEmpty()) {
            throw GitException.error(String.join("\nerror: ", faults) + "\nerror: " + Pushing.failure(url));
        }
    }

    private static boolean isPattern(String word) {
        return word.matches("\\+?:|\\^.*|.*\\*.*");
    }

    private static String typedSource(String spec) {
        return spec.replaceFirst(":[^:]*$", "").replaceFirst("^@$", Constants.HEAD);
    }

    /** The changes: first those of refs that exist there, in order, and then the new ones. */
    List<Pushed> match(List<String> words, boolean prune, boolean followTags) throws IOException {
        List<String> patterns = new ArrayList<>();
        for (String word : words) {
            if (isPattern(word)) {
                patterns.add(word);
            } else {
                addExact(word.replaceFirst("^\\+", ""), word.startsWith("+"));
            }
        }
        failOn(faults, other.url());
        addPatterns(patterns, prune);
        if (followTags) {
            addTags();
        }
        return Stream.concat(theirs.keySet().stream(), updates.keySet().stream())
                .distinct()
                .flatMap(ref -> Stream.ofNullable(updates.get(ref)))
                .toList();
    }

    private void add(String source, ObjectId id, String destination, boolean force) {
        if (!Refs.isValidName(destination)) {
            throw new UnsupportedException("pushing to " + destination);
        }
        updates.putIfAbsent(
                destination,
                new Pushed(
                        source,
                        destination,
                        theirs.getOrDefault(destination, ObjectId.zeroId()),
                        id,
                        force,
                        "",
                        false));
    }

    private void addOnce(String source, ObjectId id, String destination, boolean force) {
        if (updates.containsKey(destination)) {
            faults.add("dst ref " + destination + " receives from more than one src");
        }
        add(source, id, destination, force);
    }

    private void addExact(String spec, boolean force) throws IOException {
        int colon = spec.lastIndexOf(':');
        String typed = typedSource(spec);
        List<String> sources = candidates(typed, ours);
        String source = typed.isEmpty() ? Pushed.DELETION : sources.isEmpty() ? typed : sources.get(0);
        ObjectId id = typed.isEmpty() ? ObjectId.zeroId() : new Revisions(repo).require(source);
        String leaf = repo.refs().leaf(source);
        String name = colon < 0 ? leaf : spec.substring(colon + 1);
        List<String> existing = candidates(name, theirs);
        if (existing.size() > 1) {
            faults.add("dst refspec " + name + " matches more than one");
        } else if (!existing.isEmpty() || name.startsWith(Constants.R_REFS)) {
            addOnce(source, id, existing.isEmpty() ? name : existing.get(0), force);
        } else if (typed.isEmpty()) {
            faults.add("unable to delete '" + name + "': remote ref does not exist");
        } else if (leaf.matches("refs/(heads|tags)/.*")) {
            addOnce(
                    source,
                    id,
                    (leaf.startsWith(Constants.R_HEADS) ? Constants.R_HEADS : Constants.R_TAGS) + name,
                    force);
        } else {
            faults.add(UNQUALIFIED.formatted(name, source));
        }
    }

    /** The refs that a name could mean. Branches and tags hide the others. */
    private static List<String> candidates(String name, Map<String, ObjectId> refs) {
        List<String> all =
                RefNames.spellings(name).stream().filter(refs::containsKey).toList();
        List<String> strong =
                all.stream().filter(ref -> !ref.startsWith(Constants.R_REMOTES)).toList();
        return strong.isEmpty() ? all : strong;
    }

    private void addPatterns(List<String> patterns, boolean prune) {
        Mappings mappings = Mappings.parse(patterns.stream()
                .filter(word -> !word.matches("\\+?:"))
                .map(word ->
                        word.contains(":") || word.startsWith("^") ? word : word + ":" + word.replaceFirst("^\\+", ""))
                .toList());
        ours.forEach((ref, id) -> {
            RefSpec spec = mappings.forSource(ref).orElse(null);
            if (spec != null) {
                add(ref, id, spec.getDestination(), spec.isForceUpdate());
            } else if ((patterns.contains(":") || patterns.contains("+:"))
                    && ref.startsWith(Constants.R_HEADS)
                    && theirs.containsKey(ref)
                    && !mappings.excludes(ref)) {
                add(ref, id, ref, patterns.contains("+:"));
            }
        });
        for (String ref : prune ? theirs.keySet() : Set.<String>of()) {
            if (mappings.sourcesOf(ref).stream().anyMatch(source -> !ours.containsKey(source))) {
                add(Pushed.DELETION, ObjectId.zeroId(), ref, false);
            }
        }
    }

    /** Adds the annotated tags of commits that the other side will have. */
    private void addTags() throws IOException {
        List<ObjectId> tips = new ArrayList<>();
        for (ObjectId id : Stream.concat(
                        theirs.values().stream(), updates.values().stream().map(Pushed::after))
                .toList()) {
            if (repo.objects().has(id) && repo.peel(id) instanceof RevCommit commit) {
                tips.add(commit);
            }
        }
        Set<RevObject> reached = new HashSet<>(new Ancestry(repo).range(tips, List.of()));
        for (Map.Entry<String, ObjectId> tag :
                repo.refs().list(Constants.R_TAGS).entrySet()) {
            if (!theirs.containsKey(tag.getKey())
                    && repo.parse(tag.getValue()) instanceof RevTag
                    && reached.contains(repo.peel(tag.getValue()))) {
                add(tag.getKey(), tag.getValue(), tag.getKey(), false);
            }
        }
    }
}
