package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** Gives a clone its objects: by copying files, by borrowing them, or as a fetch would. */
record CloneObjects(Repo repo, Source source, Depth depth) {
    /** Takes the context of the command, and says whether the source's files are used as they are. */
    boolean isLocal(Context caller, String url) throws IOException {
        Arguments arguments = depth.arguments();
        boolean local = source instanceof Endpoint && !url.contains(":") && arguments.flag("--local", true);
        for (String option : List.of("--depth", "--shallow-since", "--shallow-exclude")) {
            if (local && arguments.has(option)) {
                repo.console().warning(option + " is ignored in local clones; use file:// instead.");
            }
        }
        if (source instanceof Endpoint other && other.repo().has("shallow")) {
            if (arguments.flag("--reject-shallow", caller.config().flag("clone.rejectShallow", false))) {
                throw GitException.fatal("source repository is shallow, reject to clone.");
            }
            if (local && (depth.limits() || arguments.has("--local"))) {
                throw new UnsupportedException("a local clone of a shallow repository with --local or a depth");
            }
            local = false;
        }
        if (!local && arguments.has("--local")) {
            repo.console().warning("--local is ignored");
        }
        if (!local && arguments.has("--progress")) {
            throw new UnsupportedException("the progress of a transfer");
        }
        return local;
    }

    /** Notes the repositories that {@code --reference} names as places to borrow from. */
    void borrow(Context caller) throws IOException {
        for (Arguments.Given use : depth.arguments().given()) {
            if (use.is("--reference") || use.is("--reference-if-able")) {
                Endpoint lender = Endpoint.find(caller, caller.directory(), use.valueOr(""))
                        .orElseThrow(() -> new UnsupportedException("git clone --reference to what is no repository"));
                lend(lender.repo());
            }
        }
    }

    private void lend(Repo lender) throws IOException {
        repo.disk().append(repo.path(ObjectStore.ALTERNATES), lender.path("objects") + "\n");
        repo.objects().rescanPacks();
    }

    void take(List<ObjectId> tips, boolean local) throws IOException {
        if (source instanceof Endpoint other && local) {
            if (depth.arguments().has("--shared")) {
                lend(other.repo());
            } else {
                new Transfer(other.repo(), repo).copyFiles("objects");
            }
            if (!depth.arguments().has("-q")) {
                repo.console().report("done.");
            }
        } else {
            source.send(repo, tips, depth);
        }
        if (depth.arguments().has("--dissociate") && repo.has(ObjectStore.ALTERNATES)) {
            Reachable.from(repo, tips, List.of()).packInto(repo);
            for (ObjectId id : repo.objects().loose()) {
                repo.objects().deleteLoose(id);
            }
            repo.delete(ObjectStore.ALTERNATES);
            new Subcommand(repo).run("update-server-info");
        }
    }
}
