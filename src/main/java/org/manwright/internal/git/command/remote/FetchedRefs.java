package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/** Stores what a fetch took in local refs, by the rules of git-fetch(1). */
final class FetchedRefs {
    private final Remote remote;
    private final Repo repo;
    private final Arguments arguments;
    private final FetchReport report;
    private final Map<String, Update> updates = new LinkedHashMap<>();
    private boolean refused;
    private boolean blocked;

    private record Update(ObjectId id, String how) {}

    FetchedRefs(Remote remote, Arguments arguments, FetchReport report) {
        this.remote = remote;
        this.repo = remote.repo();
        this.arguments = arguments;
        this.report = report;
    }

    /** Whether a change was against the rules. */
    boolean refusedAny() {
        return refused;
    }

    /** Decides what becomes of one local ref. Nothing is changed before {@link #commit}. */
    void judge(Fetched ref, String local) throws IOException {
        ObjectId old = repo.refs().resolve(local).orElse(null);
        boolean force = ref.force() || arguments.has("--force");
        if (ref.id().equals(old)) {
            if (arguments.has("-v")) {
                row('=', "[up to date]", ref, local, "");
            }
        } else if (old != null && local.startsWith(Constants.R_TAGS)) {
            if (force) {
                store('t', "[tag update]", ref, local, "updating tag");
            } else {
                reject(ref, local, "would clobber existing tag");
            }
        } else if (old == null || !(repo.peel(old) instanceof RevCommit && repo.peel(ref.id()) instanceof RevCommit)) {
            String kind = ref.kind().matches("branch|tag") ? ref.kind() : "ref";
            store('*', "[new " + kind + "]", ref, local, "storing " + kind.replace("branch", "head"));
        } else if (new Ancestry(repo).isAncestor(old, ref.id())) {
            store(' ', repo.abbreviate(old) + ".." + repo.abbreviate(ref.id()), ref, local, "fast-forward");
        } else if (force) {
            store('+', repo.abbreviate(old) + "..." + repo.abbreviate(ref.id()), ref, local, "forced-update");
        } else {
            reject(ref, local, "non-fast-forward");
        }
    }

    private void store(char flag, String summary, Fetched ref, String local, String how) throws IOException {
        boolean real = !arguments.has("--dry-run");
        if (real && local.startsWith(Constants.R_HEADS) && !(repo.parse(ref.id()) instanceof RevCommit)) {
            repo.console().error("trying to write non-commit object " + ref.id().name() + " to branch '" + local + "'");
            refused = true;
        } else if (real && repo.refs().conflict(local).isPresent()) {
            if (!blocked) {
                repo.console()
                        .error("some local refs could not be updated; try running\n 'git remote prune " + remote.name()
                                + "' to remove any old, conflicting branches");
            }
            blocked = true;
        } else {
            if (real) {
                updates.put(local, new Update(ref.id(), how));
            }
            row(flag, summary, ref, local, flag == '+' ? "forced update" : "");
            return;
        }
        row('!', summary, ref, local, "unable to update local ref");
    }

    private void reject(Fetched ref, String local, String reason) throws IOException {
        refused = true;
        row('!', "[rejected]", ref, local, reason);
    }

    private void row(char flag, String summary, Fetched ref, String local, String remark) throws IOException {
        report.add(new FetchReport.Row(
                flag,
                summary,
                ref.source(),
                local,
                repo.refs().resolve(local).orElse(ObjectId.zeroId()),
                ref.id(),
                remark));
    }

    /** Makes the changes, and says whether all were made. The action starts each reflog message. */
    boolean commit(String action) throws IOException {
        boolean fine = !refused && !blocked;
        if (fine || !arguments.has("--atomic")) {
            for (Map.Entry<String, Update> update : updates.entrySet()) {
                repo.refs().update(update.getKey(), update.getValue().id, action + ": " + update.getValue().how);
            }
        }
        return fine;
    }
}
