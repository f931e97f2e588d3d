package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Reachable;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.shell.process.UnsupportedException;

/** One fetch from one remote: moves the objects, updates the refs, and reports. */
final class Fetching {
    /** The options that {@code fetch} and {@code pull} share. */
    static final Options OPTIONS = Options.of(
            "-q|--quiet -v|--verbose --all -a|--append -f|--force -t|--tags -p|--prune --dry-run --set-upstream --unshallow --no-progress --no-auto-gc --no-write-commit-graph");

    private static final String ALL_TAGS = "refs/tags/*:refs/tags/*";
    private static final int NARROWEST_COLUMN = 10;
    /** A name widens the column only if it and its local name together are shorter than this. */
    private static final int ROOM_FOR_NAMES = 55;

    private final Remote remote;
    private final Repo repo;
    private final Arguments arguments;
    private final String action;
    private final Endpoint other;
    private final FetchPlan plan;
    private final boolean dry;
    private int column = NARROWEST_COLUMN;
    private boolean headed;
    private boolean failed;

    /** The action starts each reflog message. */
    Fetching(Remote remote, Arguments arguments, String action) throws IOException {
        this.remote = remote;
        this.repo = remote.repo();
        this.arguments = arguments;
        this.action = action;
        this.dry = arguments.has("--dry-run");
        repo.config().allowOnly("fetch", List.of("prune", "pruneTags", "parallel", "recurseSubmodules", "fsckObjects"));
        if (recordsHeads() && !arguments.has("--append")) {
            repo.write(Constants.FETCH_HEAD, "");
        }
        this.other = remote.open();
        this.plan = new FetchPlan(remote, other.refs());
    }

    private boolean recordsHeads() {
        return !dry && arguments.flag("--write-fetch-head", true);
    }

    private boolean isOn(String option, String key) throws IOException {
        return arguments.flag(
                option, repo.config().flag(remote.key(key), repo.config().flag("fetch." + key, false)));
    }

    /** Takes the refspecs of the command line, and returns the exit status. */
    int run(List<String> words) throws IOException {
        boolean prunes = isOn("--prune", "prune");
        List<String> texts = new ArrayList<>(words.isEmpty() ? remote.values("fetch") : words);
        if (prunes && isOn("--prune-tags", "pruneTags")) {
            texts.add(ALL_TAGS);
        }
        Mappings specs = Mappings.parse(texts);
        List<Fetched> refs = words.isEmpty() ? plan.configured(specs) : plan.named(specs);
        String tagging = arguments.has("-n")
                ? "--no-tags"
                : arguments
                        .last("--tags")
                        .map(use -> use.negated() ? "--no-tags" : "--tags")
                        .orElse(repo.config().get(remote.key("tagOpt")).orElse(""));
        boolean follows = tagging.isEmpty() && specs.specs().stream().anyMatch(spec -> spec.getDestination() != null);
        if (tagging.equals("--tags")) {
            refs.addAll(plan.expand(Mappings.parse(List.of(ALL_TAGS)), Fetched.Role.NOT_FOR_MERGE));
        }
        if (follows) {
            refs.addAll(tagsOn(refs));
        }
        refs.sort(Comparator.comparing(Fetched::role));
        Set<String> stored = dropRepeats(refs);
        String current = repo.refs().leaf(Constants.HEAD);
        if (stored.contains(current) && repo.hasWorkTree() && !arguments.has("--update-head-ok")) {
            throw GitException.fatal(
                    "refusing to fetch into branch '" + current + "' checked out at '" + repo.top() + "'");
        }
        measure(refs);
        for (String ref : prunes ? specs.stale(repo, plan.offered().keySet()) : List.<String>of()) {
            report('-', "[deleted]", "(none)", ref, "");
            if (!dry) {
                repo.refs().delete(ref);
            }
        }
        if (arguments.has("--unshallow")) {
            unshallow();
        }
        take(refs);
        if (follows && !failed) {
            take(tagsOn(refs));
        }
        if (arguments.has("--set-upstream") && !failed) {
            setUpstream(refs);
        }
        if (words.isEmpty() && !dry) {
            createRemoteHead(specs);
        }
        return failed ? 1 : 0;
    }

    /** Keeps the first ref for each destination, and returns the destinations. */
    private static Set<String> dropRepeats(List<Fetched> refs) {
        Map<String, String> sources = new HashMap<>();
        refs.removeIf(ref -> {
            String earlier = ref.destination() == null ? null : sources.putIfAbsent(ref.destination(), ref.source());
            if (earlier != null && !earlier.equals(ref.source())) {
                if (ref.role() == Fetched.Role.UNLISTED) {
                    throw new UnsupportedException("git's warning that " + ref.destination() + " tracks another ref");
                }
                throw GitException.fatal(
                        "Cannot fetch both " + earlier + " and " + ref.source() + " to " + ref.destination());
            }
            return earlier != null;
        });
        return sources.keySet();
    }

    /** The missing tags that point at these refs, or at something that is here already. */
    private List<Fetched> tagsOn(List<Fetched> refs) throws IOException {
        List<Fetched> tags = new ArrayList<>();
        for (Map.Entry<String, ObjectId> tag :
                other.repo().refs().list(Constants.R_TAGS).entrySet()) {
            ObjectId target = other.repo().peel(tag.getValue());
            boolean near = repo.objects().has(target)
                    || refs.stream()
                            .anyMatch(ref -> ref.id().equals(target) || ref.id().equals(tag.getValue()));
            if (near
                    && !repo.refs().exists(tag.getKey())
                    && refs.stream().noneMatch(ref -> tag.getKey().equals(ref.destination()))) {
                tags.add(plan.fetched(tag.getKey(), tag.getKey(), false, Fetched.Role.NOT_FOR_MERGE));
            }
        }
        return tags;
    }

    private void measure(List<Fetched> refs) throws IOException {
        for (Fetched ref : refs) {
            String destination = ref.destination();
            int width = Refs.shorten(ref.source()).length();
            if (destination != null
                    && width + Refs.shorten(destination).length() < ROOM_FOR_NAMES
                    && (arguments.has("-v") || !repo.refs().resolve(destination).equals(Optional.of(ref.id())))) {
                column = Math.max(column, width);
            }
        }
    }

    private void unshallow() throws IOException {
        if (!repo.has("shallow")) {
            throw GitException.fatal("--unshallow on a complete repository does not make sense");
        }
        Reachable.from(other.repo(), repo.objects().getShallowCommits(), List.of())
                .copyTo(repo);
        repo.delete("shallow");
    }

    private void take(List<Fetched> refs) throws IOException {
        new Transfer(other.repo(), repo).copy(refs.stream().map(Fetched::id).toList());
        for (Fetched ref : refs) {
            if (recordsHeads()) {
                repo.disk().append(repo.path(Constants.FETCH_HEAD), ref.record(other.shortUrl()));
            }
            if (ref.destination() != null) {
                update(ref, ref.destination());
            } else if (dry || recordsHeads()) {
                report('*', ref.kind().isEmpty() ? "branch" : ref.kind(), ref.source(), Constants.FETCH_HEAD, "");
            }
        }
    }

    private void update(Fetched ref, String local) throws IOException {
        ObjectId old = repo.refs().resolve(local).orElse(null);
        boolean force = ref.force() || arguments.has("--force");
        if (ref.id().equals(old)) {
            if (arguments.has("-v")) {
                report('=', "[up to date]", ref.source(), local, "");
            }
        } else if (old != null && local.startsWith(Constants.R_TAGS)) {
            if (force) {
                store(local, ref, "updating tag");
                report('t', "[tag update]", ref.source(), local, "");
            } else {
                reject(ref, local, "would clobber existing tag");
            }
        } else if (old == null) {
            String kind = ref.kind().matches("branch|tag") ? ref.kind() : "ref";
            store(local, ref, "storing " + kind.replace("branch", "head"));
            report('*', "[new " + kind + "]", ref.source(), local, "");
        } else if (new Ancestry(repo).isAncestor(old, ref.id())) {
            store(local, ref, "fast-forward");
            report(' ', repo.abbreviate(old) + ".." + repo.abbreviate(ref.id()), ref.source(), local, "");
        } else if (force) {
            store(local, ref, "forced-update");
            report('+', repo.abbreviate(old) + "..." + repo.abbreviate(ref.id()), ref.source(), local, "forced update");
        } else {
            reject(ref, local, "non-fast-forward");
        }
    }

    private void store(String local, Fetched ref, String how) throws IOException {
        if (repo.refs().conflict(local).isPresent()
                || (local.startsWith(Constants.R_HEADS) && !(repo.parse(ref.id()) instanceof RevCommit))) {
            throw new UnsupportedException("git's report that " + local + " cannot be stored");
        }
        if (!dry) {
            repo.refs().update(local, ref.id(), action + ": " + how);
        }
    }

    private void reject(Fetched ref, String local, String reason) throws IOException {
        failed = true;
        report('!', "[rejected]", ref.source(), local, reason);
    }

    private void report(char flag, String summary, String source, String local, String remark) throws IOException {
        if (arguments.has("-q")) {
            return;
        }
        if (!headed) {
            repo.console().report("From " + other.shortUrl());
            headed = true;
        }
        repo.console()
                .report(RefReport.start(repo, flag, summary) + String.format("%-" + column + "s", Refs.shorten(source))
                        + " -> " + Refs.shorten(local) + (remark.isEmpty() ? "" : "  (" + remark + ")"));
    }

    private void setUpstream(List<Fetched> refs) throws IOException {
        List<Fetched> sources =
                refs.stream().filter(ref -> ref.destination() == null).toList();
        String branch = repo.refs().currentBranch().orElse(null);
        if (branch == null || sources.size() != 1 || !sources.get(0).kind().equals("branch")) {
            throw new UnsupportedException("--set-upstream without one branch on each side");
        }
        new Upstream(remote.name(), sources.get(0).source(), branch).save(repo, Refs.shorten(branch));
    }

    private void createRemoteHead(Mappings specs) throws IOException {
        String mode = repo.config().get(remote.key("followRemoteHEAD")).orElse("create");
        if (!mode.matches("create|never")) {
            throw new UnsupportedException("followRemoteHEAD=" + mode);
        }
        String target = other.headBranch()
                .map(branch -> remote.tracking(Refs.shorten(branch)))
                .orElse(null);
        String head = remote.tracking(Constants.HEAD);
        if (mode.equals("create")
                && target != null
                && !specs.specs().isEmpty()
                && repo.refs().exists(target)
                && repo.refs().target(head).isEmpty()) {
            repo.refs().link(head, target, "fetch");
        }
    }
}
