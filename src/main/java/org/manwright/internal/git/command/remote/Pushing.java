package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.transport.RefSpec;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;

/** The sending side of one push: its checks, its hook and its report. */
record Pushing(Remote remote, Endpoint other, Arguments arguments) {
    private static final String UNSEEN = "remote ref updated since checkout";
    /** The reasons for a refusal, in the order of the numbers that a failed atomic push gives them. */
    private static final List<String> REFUSALS =
            List.of("non-fast-forward", "already exists", "", "fetch first", "needs force", "stale info", "", UNSEEN);

    private static final int FIRST_REFUSAL = 2;

    static String failure(String url) {
        return "failed to push some refs to '" + url + "'";
    }

    /** Says whether all went well. With {@code follow}, the pushed branches get upstreams. */
    boolean run(List<Pushed> wanted, boolean follow) throws IOException {
        Repo repo = remote.repo();
        List<Pushed> updates = new ArrayList<>();
        for (Pushed update : wanted) {
            updates.add(update.refused(update.isUpToDate() ? "" : objection(update), false));
        }
        if (!arguments.has("--no-verify") && !hookAllows(updates)) {
            repo.console().error(failure(other.url()));
            return false;
        }
        if (updates.isEmpty() && other.repo().refs().list(Constants.R_REFS).isEmpty()) {
            throw new GitException(
                    1,
                    "No refs in common and none specified; doing nothing.\nPerhaps you should specify a branch.\nfatal: the remote end hung up unexpectedly\nerror: "
                            + failure(other.url()));
        }
        List<String> options =
                arguments.has("-o") ? arguments.values("-o") : repo.config().values("push.pushOption");
        if (!options.isEmpty() && !other.repo().config().flag("receive.advertisePushOptions", false)) {
            throw GitException.fatal(
                    "the receiving end does not support push options\nfatal: the remote end hung up unexpectedly");
        }
        if (arguments.has("--atomic")) {
            failTogether(updates);
        }
        if (!arguments.has("-n") && updates.stream().anyMatch(Pushed::stands)) {
            new Receiving(other.repo(), other, repo).receive(updates, arguments.has("--atomic"), options);
            other.relay(repo.console());
        }
        boolean fine = updates.stream().noneMatch(Pushed::isRefused);
        if (!arguments.has("-q") || !fine) {
            report(updates);
        }
        for (Pushed update : updates) {
            if (follow && !update.isRefused()) {
                follow(update);
            }
            if (!arguments.has("-n") && !update.isRefused()) {
                track(update);
            }
        }
        if (fine && arguments.has("--porcelain")) {
            repo.console().println("Done");
        } else if (fine && !arguments.has("-q") && updates.stream().noneMatch(Pushed::stands)) {
            repo.console().report("Everything up-to-date");
        }
        if (!fine) {
            repo.console().error(failure(other.url()));
            PushAdvice.give(repo, updates);
        }
        return fine;
    }

    private void failTogether(List<Pushed> updates) throws IOException {
        Pushed failed = updates.stream().filter(Pushed::isRefused).findFirst().orElse(null);
        if (failed != null) {
            int code = FIRST_REFUSAL + REFUSALS.indexOf(failed.refusal());
            remote.repo().console().error("atomic push failed for ref " + failed.destination() + ". status: " + code);
            updates.replaceAll(update -> update.stands() ? update.refused("atomic push failed", false) : update);
        }
    }

    /** Whether the local branch has ever contained what the push would overwrite. */
    private boolean hasSeen(Pushed update) throws IOException {
        Repo repo = remote.repo();
        List<ObjectId> tips = repo.refs().reflog(repo.refs().leaf(update.source())).stream()
                .map(ReflogEntry::after)
                .toList();
        return update.creates()
                || new Ancestry(repo).range(List.of(update.before()), tips).isEmpty();
    }

    private String objection(Pushed update) throws IOException {
        Repo repo = remote.repo();
        ObjectId leased = lease(update);
        if (update.force() || arguments.has("-f")) {
            return "";
        }
        if (update.before().equals(leased)) {
            boolean checks = arguments.flag("--force-if-includes", repo.config().flag("push.useForceIfIncludes", false))
                    && arguments.values("--force-with-lease").stream().noneMatch(value -> value.contains(":"));
            return checks && !hasSeen(update) ? UNSEEN : "";
        }
        if (leased != null) {
            return "stale info";
        }
        if (update.creates() || update.deletes()) {
            return "";
        }
        if (update.destination().startsWith(Constants.R_TAGS)) {
            return "already exists";
        }
        if (!repo.objects().has(update.before())) {
            return "fetch first";
        }
        return !update.rewinds(repo)
                ? ""
                : repo.peel(update.before()) instanceof RevCommit && repo.peel(update.after()) instanceof RevCommit
                        ? "non-fast-forward"
                        : "needs force";
    }

    /** The value that {@code --force-with-lease} expects a ref to have, if it covers that ref. */
    private @Nullable ObjectId lease(Pushed update) throws IOException {
        for (String value : arguments.values("--force-with-lease").stream()
                .sorted(Comparator.comparing(String::isEmpty))
                .toList()) {
            String[] parts = value.split(":", 2);
            if (value.isEmpty() || RefNames.spellings(parts[0]).contains(update.destination())) {
                if (parts.length > 1 && !parts[1].isEmpty()) {
                    return new Revisions(remote.repo())
                            .resolve(parts[1])
                            .orElseThrow(() -> new GitException(
                                    129, "error: cannot parse expected object name '" + parts[1] + "'"));
                }
                return remote.repo()
                        .refs()
                        .resolve(parts.length > 1 ? "" : trackingRef(update).orElse(""))
                        .orElse(ObjectId.zeroId());
            }
        }
        return null;
    }

    private Optional<String> trackingRef(Pushed update) throws IOException {
        return remote.fetchSpecs().forSource(update.destination()).map(RefSpec::getDestination);
    }

    private boolean hookAllows(List<Pushed> updates) throws IOException {
        String input = updates.stream()
                .filter(update ->
                        !update.isUpToDate() && !update.refusal().matches("non-fast-forward|stale info|" + UNSEEN))
                .map(update -> update.source() + " " + update.after().name() + " " + update.destination() + " "
                        + update.before().name() + "\n")
                .collect(Collectors.joining());
        return new Hooks(remote.repo()).run("pre-push", List.of(remote.name(), other.url()), input, Map.of()) == 0;
    }

    private void report(List<Pushed> updates) throws IOException {
        boolean porcelain = arguments.has("--porcelain");
        List<String> lines = new ArrayList<>();
        for (Pushed update : updates.stream()
                .sorted(Comparator.comparingInt(update -> update.isUpToDate() ? 0 : update.isRefused() ? 2 : 1))
                .toList()) {
            if (!update.isUpToDate() || porcelain || arguments.has("-v")) {
                lines.add(line(update, porcelain));
            }
        }
        if (!lines.isEmpty()) {
            String text = "To " + other.url() + "\n" + String.join("\n", lines);
            if (porcelain) {
                remote.repo().console().println(text);
            } else {
                remote.repo().console().report(text);
            }
        }
        if (porcelain && updates.stream().anyMatch(Pushed::isRefused)) {
            remote.repo().console().println("Done");
        }
    }

    private String line(Pushed update, boolean porcelain) throws IOException {
        Repo repo = remote.repo();
        String destination = update.destination();
        char flag = update.isRefused()
                ? '!'
                : update.isUpToDate()
                        ? '='
                        : update.deletes()
                                ? '-'
                                : update.creates()
                                        ? '*'
                                        : update.rewinds(repo) || destination.startsWith(Constants.R_TAGS) ? '+' : ' ';
        String summary = switch (flag) {
            case '!' -> update.refusedThere() ? "[remote rejected]" : "[rejected]";
            case '=' -> "[up to date]";
            case '-' -> "[deleted]";
            case '*' ->
                "[new "
                        + (destination.startsWith(Constants.R_TAGS)
                                ? "tag]"
                                : destination.startsWith(Constants.R_HEADS) ? "branch]" : "reference]");
            default ->
                repo.abbreviate(update.before()) + (flag == '+' ? "..." : "..") + repo.abbreviate(update.after());
        };
        String remark = update.isRefused() ? " (" + update.refusal() + ")" : flag == '+' ? " (forced update)" : "";
        boolean nameless = update.deletes() && (!update.isRefused() || update.refusedThere());
        return porcelain
                ? flag + "\t" + (nameless ? "" : update.source()) + ":" + destination + "\t" + summary + remark
                : RefReport.start(repo, flag, summary)
                        + (nameless ? "" : Refs.shorten(update.source()) + " -> ")
                        + Refs.shorten(destination)
                        + remark;
    }

    private void follow(Pushed update) throws IOException {
        Repo repo = remote.repo();
        String local = repo.refs().leaf(update.source());
        if (!local.startsWith(Constants.R_HEADS) || !update.destination().startsWith(Constants.R_HEADS)) {
            return;
        }
        if (!arguments.has("-n")) {
            new Branches(repo)
                    .follow(
                            Refs.shorten(local),
                            new Upstream(remote.name(), update.destination(), local),
                            arguments.has("-q"));
        } else if (!arguments.has("-q")) {
            repo.console()
                    .println("Would set upstream of '" + Refs.shorten(local) + "' to '"
                            + Refs.shorten(update.destination()) + "' of '" + remote.name() + "'");
        }
    }

    private void track(Pushed update) throws IOException {
        Repo repo = remote.repo();
        String tracking = trackingRef(update).orElse(null);
        if (tracking == null) {
            return;
        }
        if (arguments.has("-v")) {
            repo.console().report("updating local tracking ref '" + tracking + "'");
        }
        if (update.deletes()) {
            repo.refs().delete(tracking);
        } else {
            repo.refs().update(tracking, update.after(), "update by push");
        }
    }
}
