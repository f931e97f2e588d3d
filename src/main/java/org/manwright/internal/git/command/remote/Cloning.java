package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.transport.RefSpec;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.action.Switching;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Fills a new repository from another.
 *
 * @param start the source's ref to check out
 */
record Cloning(Remote remote, Endpoint source, Arguments arguments, String start) {
    /** With {@code local}, the object files are copied as they are. */
    int run(String url, boolean local) throws IOException {
        Repo repo = remote.repo();
        String spec = configure(url);
        Map<String, ObjectId> offered = source.refs();
        if (offered.isEmpty()) {
            repo.console().warning("You appear to have cloned an empty repository.");
        }
        Map<String, ObjectId> refs = new HashMap<>();
        Mappings mappings = Mappings.parse(spec.isEmpty() ? List.of() : List.of(spec));
        offered.forEach((ref, id) ->
                mappings.forSource(ref).map(RefSpec::getDestination).ifPresent(stored -> refs.put(stored, id)));
        ObjectId head = offered.get(start);
        Transfer transfer = new Transfer(source.repo(), repo);
        List<ObjectId> tips =
                Stream.concat(refs.values().stream(), Stream.ofNullable(head)).toList();
        Map<String, ObjectId> tags =
                arguments.has("--no-tags") ? Map.of() : source.repo().refs().list(Constants.R_TAGS);
        if (local) {
            transfer.copyFiles("objects");
            say("done.");
        } else if (arguments.has("--depth") && !tips.isEmpty()) {
            transfer.copyShallow(tips, depth());
        } else if (!tips.isEmpty()) {
            Reachable.from(
                            source.repo(),
                            Stream.concat(tips.stream(), single() ? Stream.empty() : tags.values().stream())
                                    .toList(),
                            List.of())
                    .packInto(repo);
        }
        for (Map.Entry<String, ObjectId> tag : tags.entrySet()) {
            if (repo.objects().has(source.repo().peel(tag.getValue()))) {
                for (RevObject at = source.repo().parse(tag.getValue());
                        at instanceof RevTag annotated;
                        at = source.repo().parse(annotated.getObject())) {
                    repo.objects()
                            .insert(Constants.OBJ_TAG, source.repo().objects().bytes(at));
                }
                refs.put(tag.getKey(), tag.getValue());
            }
        }
        if (!refs.isEmpty()) {
            repo.refs().pack(refs);
        }
        pointHeads(head, "clone: from " + url);
        if (!repo.hasWorkTree() || arguments.has("-n") || offered.isEmpty()) {
            return 0;
        }
        if (head == null) {
            repo.console().warning("remote HEAD refers to nonexistent ref, unable to checkout");
            return 0;
        }
        return checkOut(repo.commit(head));
    }

    private int depth() {
        int depth = arguments.number("--depth", 0);
        if (depth < 1) {
            throw new UnsupportedException("git clone --depth " + depth);
        }
        return depth;
    }

    private boolean single() {
        return arguments.flag("--single-branch", arguments.has("--depth"));
    }

    /** Returns the refspec by which refs are copied, or nothing. */
    private String configure(String url) throws IOException {
        ConfigFile config = remote.repo().configFile();
        for (String setting : arguments.values("-c")) {
            String[] parts = setting.split("=", 2);
            if (parts[0].matches("(?i)(core|remote)\\..*")) {
                throw new UnsupportedException("git clone -c " + parts[0]);
            }
            config.add(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        boolean bare = !remote.repo().hasWorkTree();
        String branches = single() ? Refs.shorten(start) : "*";
        String spec = arguments.has("--mirror")
                ? "+refs/*:refs/*"
                : single() && start.equals(Constants.HEAD)
                        ? ""
                        : single() && start.startsWith(Constants.R_TAGS)
                                ? "+" + start + ":" + start
                                : bare
                                        ? "+refs/heads/" + branches + ":refs/heads/" + branches
                                        : remote.specFor(branches);
        config.set(remote.key("url"), url);
        if (arguments.has("--no-tags") || arguments.has("--mirror")) {
            config.set(remote.key("tagOpt"), "--no-tags");
        }
        if (!spec.isEmpty() && (!bare || arguments.has("--mirror"))) {
            config.set(remote.key("fetch"), spec);
        }
        if (arguments.has("--mirror")) {
            config.set(remote.key("mirror"), "true");
        }
        remote.repo().context().reloadConfig();
        return spec;
    }

    private void pointHeads(@Nullable ObjectId head, String message) throws IOException {
        Repo repo = remote.repo();
        String theirs = source.headBranch().map(Refs::shorten).orElse(null);
        if (theirs != null && repo.hasWorkTree() && repo.refs().exists(remote.tracking(theirs))) {
            repo.refs().link(remote.tracking(Constants.HEAD), remote.tracking(theirs), message);
        }
        if (start.startsWith(Constants.R_HEADS)) {
            repo.refs().link(Constants.HEAD, start, null);
            if (repo.hasWorkTree()) {
                if (head != null) {
                    repo.refs().update(Constants.HEAD, head, message);
                }
                new Branches(repo)
                        .follow(
                                Refs.shorten(start),
                                new Upstream(remote.name(), start, remote.tracking(Refs.shorten(start))),
                                true);
            }
        } else if (head != null) {
            repo.refs().detach(Constants.HEAD, repo.commit(head), message);
        }
    }

    private int checkOut(RevCommit head) throws IOException {
        Repo repo = remote.repo();
        if (repo.refs().currentBranch().isEmpty() && repo.context().advises("detachedHead")) {
            repo.console().report(Switching.detachedAdvice(head.name()));
        }
        Map<String, Blob> files = repo.files(head);
        if (arguments.has("--recursive") && files.containsKey(Constants.DOT_GIT_MODULES)) {
            throw new UnsupportedException("submodules");
        }
        Checkout.force(repo, files);
        return Math.min(
                1, new Hooks(repo).run("post-checkout", ObjectId.zeroId().name(), head.name(), "1"));
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            remote.repo().console().report(line);
        }
    }
}
