package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.shell.process.UnsupportedException;

/** One fetch from one remote: moves the objects, updates the refs, and reports. */
final class Fetching {
    /** The options that {@code fetch} and {@code pull} share. */
    static final Options OPTIONS = Options.of("""
            -q|--quiet -v|--verbose --all -a|--append -f|--force -t|--tags -p|--prune --dry-run --set-upstream --unshallow --deepen=
            --update-shallow -k|--keep --refmap= -j|--jobs= --recurse-submodules[=] --no-progress --no-auto-gc|--no-auto-maintenance --no-write-commit-graph
            """).and(Depth.OPTIONS);

    private static final String ALL_TAGS = "refs/tags/*:refs/tags/*";

    private final Remote remote;
    private final Repo repo;
    private final Arguments arguments;
    private final String action;
    private final Depth depth;
    private final Source other;
    private final FetchPlan plan;
    private final FetchReport report;
    private final FetchedRefs locals;
    private final boolean dry;
    private final boolean pulling;

    /** The action starts each reflog message. */
    Fetching(Remote remote, Arguments arguments, String action) throws IOException {
        this.remote = remote;
        this.repo = remote.repo();
        this.arguments = arguments;
        this.action = action;
        this.dry = arguments.has("--dry-run");
        this.pulling = arguments.declares("--rebase");
        this.depth = Depth.of(arguments);
        repo.config()
                .allowOnly(
                        "fetch",
                        List.of(
                                "prune",
                                "pruneTags",
                                "parallel",
                                "recurseSubmodules",
                                "fsckObjects",
                                "output",
                                "all",
                                "writeCommitGraph"));
        if (arguments.has("--unshallow") && !repo.has("shallow")) {
            throw GitException.fatal("--unshallow on a complete repository does not make sense");
        }
        if (recordsHeads() && !arguments.has("--append")) {
            repo.write(Constants.FETCH_HEAD, "");
        }
        this.other = remote.source();
        this.plan = new FetchPlan(remote, other.refs());
        this.report = new FetchReport(repo, arguments, other.shortUrl());
        this.locals = new FetchedRefs(remote, arguments, report);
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
        if (words.isEmpty() && arguments.has("--refmap")) {
            throw GitException.fatal("--refmap option is only meaningful with command-line refspec(s)");
        }
        Mappings specs = Mappings.parse(texts);
        List<Fetched> refs = words.isEmpty()
                ? plan.configured(specs)
                : plan.named(
                        specs,
                        arguments.has("--refmap") ? Mappings.parse(arguments.values("--refmap")) : remote.fetchSpecs());
        String tagging = tagging();
        boolean follows = tagging.isEmpty() && specs.specs().stream().anyMatch(spec -> spec.getDestination() != null);
        if (tagging.equals("--tags")) {
            refs.addAll(plan.expand(Mappings.parse(List.of(ALL_TAGS)), Fetched.Role.NOT_FOR_MERGE));
        }
        if (follows) {
            refs.addAll(tagsOn(refs));
        }
        refs.sort(Comparator.comparing(Fetched::role));
        String current = repo.refs().leaf(Constants.HEAD);
        if (dropRepeats(refs).contains(current)
                && repo.hasWorkTree()
                && !pulling
                && !arguments.has("--update-head-ok")) {
            throw GitException.fatal(
                    "refusing to fetch into branch '" + current + "' checked out at '" + repo.top() + "'");
        }
        report.measure(refs);
        if (prunes) {
            prune(specs);
        }
        other.send(repo, refs.stream().map(Fetched::id).toList(), depth);
        take(refs);
        if (follows && !locals.refusedAny()) {
            // A dry run has stored no tag, so it finds them all again.
            List<Fetched> tags = tagsOn(dry ? List.of() : refs);
            other.send(repo, tags.stream().map(Fetched::id).toList(), Depth.WHOLE);
            take(tags);
        }
        boolean fine = locals.commit(action);
        if (fine && arguments.has("--set-upstream")) {
            setUpstream(refs);
        }
        if (fine && words.isEmpty() && !specs.specs().isEmpty()) {
            new RemoteHead(remote).follow(other, arguments.has("-q"));
        }
        report.print(!locals.refusedAny());
        return fine ? 0 : 1;
    }

    private String tagging() throws IOException {
        return !pulling && arguments.has("-n")
                ? "--no-tags"
                : arguments
                        .last("--tags")
                        .map(use -> use.negated() ? "--no-tags" : "--tags")
                        .orElse(repo.config().get(remote.key("tagOpt")).orElse(""));
    }

    /** Keeps the first ref for each destination, and returns the destinations. */
    private Set<String> dropRepeats(List<Fetched> refs) throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (Iterator<Fetched> rest = refs.iterator(); rest.hasNext(); ) {
            Fetched ref = rest.next();
            String earlier = ref.destination() == null ? null : sources.putIfAbsent(ref.destination(), ref.source());
            if (earlier != null && !earlier.equals(ref.source())) {
                if (ref.role() != Fetched.Role.UNLISTED) {
                    throw GitException.fatal(
                            "Cannot fetch both " + earlier + " and " + ref.source() + " to " + ref.destination());
                }
                repo.console().warning(ref.destination() + " usually tracks " + ref.source() + ", not " + earlier);
            }
            if (earlier != null) {
                rest.remove();
            }
        }
        return sources.keySet();
    }

    /** The missing tags that point at these refs, or at something that is here already. */
    private List<Fetched> tagsOn(List<Fetched> refs) throws IOException {
        List<Fetched> tags = new ArrayList<>();
        for (Map.Entry<String, ObjectId> tag : plan.offered().entrySet()) {
            if (!tag.getKey().startsWith(Constants.R_TAGS)) {
                continue;
            }
            ObjectId target = other.peel(tag.getValue());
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

    private void prune(Mappings specs) throws IOException {
        for (String ref : specs.stale(repo, plan.offered().keySet())) {
            report.add(new FetchReport.Row(
                    '-', "[deleted]", "(none)", ref, repo.refs().resolve(ref).orElseThrow(), ObjectId.zeroId(), ""));
            report.print(true);
            for (String warning : arguments.has("-q") ? List.<String>of() : RemoteHead.dangling(repo, ref, dry)) {
                repo.console().report("   " + warning);
            }
            if (!dry) {
                repo.refs().delete(ref);
            }
        }
    }

    private void take(List<Fetched> refs) throws IOException {
        for (Fetched ref : refs) {
            if (ref.destination() != null) {
                locals.judge(ref, ref.destination());
            } else if (dry || recordsHeads()) {
                report.add(new FetchReport.Row(
                        '*',
                        ref.kind().isEmpty() ? "branch" : ref.kind(),
                        ref.source(),
                        Constants.FETCH_HEAD,
                        ObjectId.zeroId(),
                        ref.id(),
                        ""));
            }
        }
        if (recordsHeads() && !(arguments.has("--atomic") && locals.refusedAny())) {
            repo.disk()
                    .append(
                            repo.path(Constants.FETCH_HEAD),
                            refs.stream()
                                    .map(ref -> ref.record(other.shortUrl()))
                                    .collect(Collectors.joining()));
        }
    }

    private void setUpstream(List<Fetched> refs) throws IOException {
        List<Fetched> sources =
                refs.stream().filter(ref -> ref.destination() == null).toList();
        String branch = repo.refs().currentBranch().orElse(null);
        if (sources.size() != 1) {
            repo.console()
                    .warning(
                            sources.isEmpty()
                                    ? "no source branch found;\nyou need to specify exactly one branch with the --set-upstream option"
                                    : "multiple branches detected, incompatible with --set-upstream");
            return;
        }
        Fetched source = sources.get(0);
        if (branch != null && source.kind().equals("tag")) {
            repo.console().warning("not setting upstream for a remote tag");
        } else if (branch != null
                && (source.kind().equals("branch") || source.source().equals(Constants.HEAD))) {
            new Upstream(remote.name(), source.source(), branch).save(repo, Refs.shorten(branch));
        } else {
            throw new UnsupportedException("--set-upstream without a branch on each side");
        }
    }
}
