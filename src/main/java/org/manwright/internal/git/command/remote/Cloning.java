package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.transport.RefSpec;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.action.NewRepository;
import org.manwright.internal.git.action.Switching;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** Fills a new repository from another. */
final class Cloning {
    private final Remote remote;
    private final Source source;
    private final Depth depth;
    private final Arguments arguments;
    /** The source's ref to check out: a branch, which may be unborn, a tag, or a detached {@code HEAD}. */
    private String start = Constants.HEAD;

    Cloning(Remote remote, Source source, Depth depth) {
        this.remote = remote;
        this.source = source;
        this.depth = depth;
        this.arguments = depth.arguments();
    }

    /** Takes the context of the command, and the URL to keep. */
    int run(Context caller, String url) throws IOException {
        Repo repo = remote.repo();
        CloneObjects objects = new CloneObjects(repo, source, depth);
        boolean local = objects.isLocal(caller, url);
        objects.borrow(caller);
        Map<String, ObjectId> offered = source.refs();
        start = chooseStart(offered);
        String spec = configure(url);
        if (offered.isEmpty()) {
            repo.console().warning("You appear to have cloned an empty repository.");
        }
        Map<String, ObjectId> refs = new HashMap<>();
        Mappings mappings = Mappings.parse(List.of(spec));
        offered.forEach((ref, id) ->
                mappings.forSource(ref).map(RefSpec::getDestination).ifPresent(stored -> refs.put(stored, id)));
        ObjectId head = ObjectId.isId(start) ? ObjectId.fromString(start) : offered.get(start);
        Map<String, ObjectId> tags = new HashMap<>(offered);
        tags.keySet().removeIf(ref -> !ref.startsWith(Constants.R_TAGS) || arguments.hasAny("--no-tags", "--revision"));
        objects.take(
                Stream.of(
                                refs.values().stream(),
                                Stream.ofNullable(head),
                                tags.values().stream().filter(tag -> !single()))
                        .flatMap(ids -> ids)
                        .toList(),
                local);
        for (Map.Entry<String, ObjectId> tag : tags.entrySet()) {
            if (repo.objects().has(source.peel(tag.getValue()))) {
                source.send(repo, List.of(tag.getValue()), Depth.WHOLE);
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

    private String chooseStart(Map<String, ObjectId> offered) throws IOException {
        String revision = arguments.value("--revision").orElse(null);
        String wanted = arguments.value("-b").orElse(null);
        if (revision != null) {
            if (arguments.hasAny("-b", "--mirror")) {
                throw GitException.fatal("options '--revision' and '" + (wanted == null ? "--mirror" : "--branch")
                        + "' cannot be used together");
            }
            return ObjectId.isId(revision)
                    ? revision
                    : RefNames.spellings(revision).stream()
                            .filter(offered::containsKey)
                            .findFirst()
                            .orElseThrow(() -> GitException.fatal(
                                    "Remote revision " + revision + " not found in upstream " + remote.name()));
        }
        if (wanted != null) {
            return Stream.of(Constants.R_HEADS + wanted, Constants.R_TAGS + wanted)
                    .filter(offered::containsKey)
                    .findFirst()
                    .orElseThrow(() ->
                            GitException.fatal("Remote branch " + wanted + " not found in upstream " + remote.name()));
        }
        return theirHead();
    }

    /** The branch that the source is on, or that its detached {@code HEAD} is taken for. */
    private String theirHead() throws IOException {
        String usual =
                Constants.R_HEADS + NewRepository.defaultBranch(remote.repo().context());
        List<String> level = source.headBranches();
        return source.target(Constants.HEAD)
                .or(() -> Stream.of(usual, "refs/heads/master")
                        .filter(level::contains)
                        .findFirst())
                .or(() -> level.stream().findFirst())
                .orElse(source.refs().containsKey(Constants.HEAD) ? Constants.HEAD : usual);
    }

    private boolean single() {
        return arguments.flag("--single-branch", depth.limits()) || arguments.has("--revision");
    }

    /** Returns the refspec by which refs are copied, or nothing. */
    private String configure(String url) throws IOException {
        ConfigFile config = remote.repo().configFile();
        for (String setting : arguments.values("-c")) {
            String[] parts = setting.split("=", 2);
            if (parts[0].matches("(?i)core\\.(bare|worktree|symlinks|sparse.*)|(remote|url)\\..*")) {
                throw new UnsupportedException("git clone -c " + parts[0]);
            }
            config.add(parts[0], parts.length > 1 ? parts[1] : "true");
        }
        if (arguments.has("--recursive")) {
            config.add("submodule.active", ".");
        }
        boolean bare = !remote.repo().hasWorkTree();
        String branches = single() ? Refs.shorten(start) : "*";
        String spec = arguments.has("--mirror")
                ? "+refs/*:refs/*"
                : (single() && start.equals(Constants.HEAD)) || arguments.has("--revision")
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
        String theirs = Refs.shorten(theirHead());
        if (source.refs().containsKey(Constants.HEAD)
                && repo.hasWorkTree()
                && repo.refs().exists(remote.tracking(theirs))) {
            repo.refs().link(remote.tracking(Constants.HEAD), remote.tracking(theirs), message);
        }
        if (start.startsWith(Constants.R_HEADS) && !arguments.has("--revision")) {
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
            if (!(repo.parse(head) instanceof RevCommit)) {
                repo.console().warning(start + " " + head.name() + " is not a commit!");
            }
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
        return new Hooks(repo).run("post-checkout", ObjectId.zeroId().name(), head.name(), "1");
    }
}
