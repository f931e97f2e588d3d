package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;

/**
 * A commit to merge, with the words that describe it in the message.
 *
 * @param label what conflict markers and the reflog call it
 * @param id the commit, or the tag that was named
 * @param kind {@code branch}, {@code remote-tracking branch}, {@code tag} or {@code commit}; empty for a remote's HEAD
 * @param name the name in its quotes
 * @param source the repository that it was fetched from, or nothing
 */
record MergeHead(String label, ObjectId id, RevCommit commit, String kind, String name, String source) {
    private static final Pattern FETCHED =
            Pattern.compile("([0-9a-f]{40})\t\t(?:(?:(branch|tag|remote-tracking branch) )?('.*?') of )?(.*)");
    private static final Pattern ANCESTOR = Pattern.compile("(.*?)(\\^+|~\\d*)");

    /** The heads that the operands stand for. {@code FETCH_HEAD} alone stands for all that were fetched for merging. */
    static List<MergeHead> parse(Repo repo, List<String> operands) throws IOException {
        if (operands.equals(List.of("FETCH_HEAD")) && repo.has("FETCH_HEAD")) {
            return fetched(repo, repo.read("FETCH_HEAD").orElse(""));
        }
        List<MergeHead> heads = new ArrayList<>();
        for (String operand : operands) {
            heads.add(named(repo, operand.equals("-") ? "@{-1}" : operand));
        }
        return heads;
    }

    /** The heads that are marked for merging in a list like {@code FETCH_HEAD}. */
    static List<MergeHead> fetched(Repo repo, String list) throws IOException {
        List<MergeHead> heads = new ArrayList<>();
        for (String line : list.lines().toList()) {
            Matcher fields = FETCHED.matcher(line);
            if (fields.matches()) {
                ObjectId id = ObjectId.fromString(fields.group(1));
                String name = Objects.requireNonNullElse(fields.group(3), "");
                String kind = Objects.requireNonNullElse(fields.group(2), name.isEmpty() ? "" : "commit");
                heads.add(new MergeHead(
                        id.name(),
                        id,
                        repo.commit(id),
                        kind,
                        name,
                        fields.group(4).equals(".") ? "" : fields.group(4)));
            }
        }
        return heads;
    }

    private static MergeHead named(Repo repo, String label) throws IOException {
        Revisions revisions = Revisions.reporting(repo);
        ObjectId id = revisions.resolve(label).orElse(null);
        if (id == null) {
            throw unknown(repo, label);
        }
        if (!(repo.peel(id) instanceof RevCommit commit)) {
            repo.console()
                    .error(label + ": expected commit type, but the object dereferences to "
                            + Constants.typeString(repo.peel(id).getType()) + " type");
            throw unknown(repo, label);
        }
        // Git looks the name up again for the message, and so warns twice of an ambiguous one.
        if (repo.head().isPresent()
                && !new Ancestry(repo).isAncestor(commit, repo.head().get())) {
            revisions.resolve(label);
        }
        RefNames names = new RefNames(repo);
        String name = names.interpret(label);
        String ref = names.expand(name).orElse("");
        ref = ref.isEmpty() ? ref : repo.refs().leaf(ref);
        String quoted = "'" + (name.equals(label) ? name : Refs.shorten(name)) + "'";
        String kind = ref.startsWith(Constants.R_HEADS)
                ? "branch"
                : ref.startsWith(Constants.R_REMOTES)
                        ? "remote-tracking branch"
                        : ref.startsWith(Constants.R_TAGS) || !id.equals(commit) ? "tag" : "commit";
        Matcher ancestor = ANCESTOR.matcher(name);
        if (ancestor.matches() && repo.refs().exists(Constants.R_HEADS + ancestor.group(1))) {
            kind = "branch";
            quoted = "'" + ancestor.group(1) + "'" + (ancestor.group(2).matches("~0+") ? "" : " (early part)");
        }
        return new MergeHead(label, id, commit, kind, quoted, "");
    }

    private static GitException unknown(Repo repo, String label) throws IOException {
        List<String> similar = repo.refs().list(Constants.R_REMOTES).keySet().stream()
                .filter(ref -> ref.substring(ref.lastIndexOf('/') + 1).equals(label))
                .map(Refs::shorten)
                .toList();
        String advice = similar.isEmpty()
                ? ""
                : "\n\nDid you mean " + (similar.size() == 1 ? "this" : "one of these") + "?\n\t"
                        + String.join("\n\t", similar);
        return new GitException(1, "merge: " + label + " - not something we can merge" + advice);
    }
}
