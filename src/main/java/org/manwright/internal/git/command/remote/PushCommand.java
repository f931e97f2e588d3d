package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git push}. */
final class PushCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-v|--verbose -q|--quiet --repo= --all|--branches --mirror -d|--delete --tags -n|--dry-run --porcelain -f|--force --force-with-lease[=] -u|--set-upstream --prune --no-verify --follow-tags --atomic --no-progress --force-if-includes --thin --recurse-submodules= !--signed -o|--push-option=");

    private static final String NO_DESTINATION = """
            No configured push destination.
            Either specify the URL from the command-line or configure a remote repository using

                git remote add <name> <url>

            and then push using the remote name

                git push <name>

            To push to multiple remotes at once, configure a remote group using

                git config remotes.<groupname> "<remote1> <remote2>"

            and then push using the group name

                git push <groupname>
            """;

    @Override
    public String name() {
        return "push";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.refuseBoth("-q", "-v");
        Repo repo = context.repo();
        repo.config()
                .allowOnly(
                        "push",
                        List.of(
                                "default",
                                "followTags",
                                "autoSetupRemote",
                                "pushOption",
                                "useForceIfIncludes",
                                "recurseSubmodules",
                                "negotiate"));
        arguments.allowValues("--recurse-submodules", "check", "on-demand", "no");
        List<String> modes = Stream.of("--delete", "--tags", "--all", "--mirror")
                .filter(arguments::has)
                .map(option -> "'" + option.replace("--all", "--all/--branches") + "'")
                .toList();
        if (modes.size() == 2) {
            throw GitException.fatal("options " + String.join(" and ", modes) + " cannot be used together");
        }
        if (arguments.operand(0).filter(String::isEmpty).isPresent()) {
            throw GitException.fatal("bad repository ''");
        }
        Remote remote = remote(repo, arguments);
        if (remote.isConfigured()
                || repo.config().get("remotes." + remote.name()).isEmpty()) {
            return push(remote, arguments);
        }
        int status = 0;
        for (Remote member : FetchCommand.groups(repo, List.of(remote.name()))) {
            if (!arguments.has("-q")) {
                context.console().println("Pushing to " + member.name());
                context.console().flush();
            }
            int own;
            try {
                own = push(member, arguments);
            } catch (GitException failure) {
                context.console().report(failure.text());
                own = 1;
            }
            if (own != 0) {
                context.console().error("could not push to " + member.name());
                status = 1;
            }
        }
        return status;
    }

    private static int push(Remote remote, Arguments arguments) throws IOException {
        Repo repo = remote.repo();
        List<String> words =
                Mappings.expandTags(arguments.operands().stream().skip(1).toList(), "tag shorthand without <tag>");
        boolean mirror = arguments.has("--mirror") || repo.config().flag(remote.key("mirror"), false);
        if (Stream.of(arguments.has("--all"), mirror, arguments.has("--tags"), arguments.has("-d"))
                        .filter(chosen -> chosen)
                        .count()
                > 1) {
            throw new UnsupportedException("git push with several of --all, --mirror, --tags and --delete");
        }
        if (arguments.has("-d") && words.isEmpty()) {
            throw GitException.fatal("--delete doesn't make sense without any refs");
        }
        if ((mirror || arguments.has("--all")) && !words.isEmpty()) {
            throw GitException.fatal((mirror ? "--mirror" : "--all") + " can't be combined with refspecs");
        }
        List<String> specs = new ArrayList<>();
        for (String word : words) {
            specs.add(complete(remote, word, arguments.has("-d")));
        }
        if (mirror || arguments.hasAny("--all", "--tags")) {
            specs.add(
                    mirror
                            ? "+refs/*:refs/*"
                            : arguments.has("--all") ? "refs/heads/*:refs/heads/*" : "refs/tags/*:refs/tags/*");
        }
        if (specs.isEmpty()) {
            specs.addAll(remote.values("push"));
        }
        boolean follow = arguments.has("-u") || (specs.isEmpty() && setsUpByItself(repo));
        if (specs.isEmpty()) {
            specs.add(usualSpec(remote));
        }
        int status = 0;
        for (String url : remote.pushUrls()) {
            if (arguments.has("-v")) {
                repo.console().report("Pushing to " + url);
            }
            PushPlan.checkSources(repo, specs, url);
            Endpoint other = remote.open(url);
            List<Pushed> updates = new PushPlan(repo, other)
                    .match(
                            specs,
                            mirror || arguments.has("--prune"),
                            arguments.flag("--follow-tags", repo.config().flag("push.followTags", false)));
            if (!new Pushing(remote, other, arguments).run(updates, follow)) {

                status = 1;
            }
        }
        return status;
    }

    private static Remote remote(Repo repo, Arguments arguments) throws IOException {
        Configuration config = repo.config();
        List<String> forBranch = Remote.branchSetting(repo, "pushRemote");
        String name = arguments
                .operand(0)
                .or(() -> arguments.value("--repo"))
                .or(() -> forBranch.stream().findFirst())
                .or(() -> config.get("remote.pushDefault"))
                .orElse(null);
        Remote remote = name == null ? Remote.usual(repo) : new Remote(repo, name);
        if (name == null
                && !remote.isConfigured()
                && Remote.branchSetting(repo, "remote").isEmpty()) {
            throw GitException.fatal(NO_DESTINATION);
        }
        return remote;
    }

    private static String mode(Repo repo) throws IOException {
        return repo.config().get("push.default").orElse("simple").replace("tracking", "upstream");
    }

    private static boolean setsUpByItself(Repo repo) throws IOException {
        return repo.config().flag("push.autoSetupRemote", false)
                && Remote.branchSetting(repo, "merge").isEmpty()
                && !mode(repo).equals("matching");
    }

    /** Gives a lone branch name the destination that the configuration has for it. */
    private static String complete(Remote remote, String word, boolean deleting) throws IOException {
        if (deleting && word.contains(":") && !word.startsWith(Constants.R_TAGS)) {
            throw GitException.fatal("--delete only accepts plain target ref names");
        }
        if (deleting) {
            return ":" + word.replaceFirst(".*:", "");
        }
        String ref = Constants.R_HEADS + word;
        if (!remote.repo().refs().exists(ref)) {
            return word;
        }
        List<String> merges = mode(remote.repo()).equals("upstream")
                ? remote.repo().config().values("branch." + word + ".merge")
                : List.of();
        return Mappings.parse(remote.values("push"))
                .forSource(ref)
                .map(Object::toString)
                .orElse(merges.size() == 1 ? ref + ":" + merges.get(0) : word);
    }

    /** The refspec that {@code push.default} stands for. */
    private static String usualSpec(Remote remote) throws IOException {
        Repo repo = remote.repo();
        String mode = mode(repo);
        if (mode.equals("matching")) {
            return ":";
        }
        if (mode.equals("nothing")) {
            throw GitException.fatal("You didn't specify any refspecs to push, and push.default is \"nothing\".");
        }
        if (!mode.matches("simple|upstream|current")) {
            throw new UnsupportedException("push.default=" + mode);
        }
        String push = "\n\n    git push " + remote.name() + " HEAD";
        String ref = repo.refs()
                .currentBranch()
                .orElseThrow(() -> GitException.fatal(
                        "You are not currently on a branch.\nTo push the history leading to the current (detached HEAD)\nstate now, use"
                                + push + ":<name-of-remote-branch>\n"));
        String branch = Refs.shorten(ref);
        boolean sameRemote = Remote.usual(repo).equals(remote);
        if (mode.equals("upstream") && !sameRemote) {
            throw GitException.fatal("You are pushing to remote '" + remote.name()
                    + "', which is not the upstream of\nyour current branch '" + branch
                    + "', without telling me what to push\nto update which remote branch.");
        }
        if (mode.equals("current") || !sameRemote || setsUpByItself(repo)) {
            return ref + ":" + ref;
        }
        String merge = Remote.branchSetting(repo, "merge").stream()
                .findFirst()
                .orElseThrow(
                        () -> GitException.fatal(
                                "The current branch " + branch
                                        + " has no upstream branch.\nTo push the current branch and set the remote as upstream, use\n\n    git push --set-upstream "
                                        + remote.name() + " " + branch
                                        + "\n\nTo have this happen automatically for branches without a tracking\nupstream, see 'push.autoSetupRemote' in 'git help config'.\n"));
        if (mode.equals("simple") && !merge.equals(ref)) {
            throw GitException.fatal(
                    "The upstream branch of your current branch does not match\nthe name of your current branch.  To push to the upstream branch\non the remote, use"
                            + push + ":" + Refs.shorten(merge)
                            + "\n\nTo push to the branch of the same name on the remote, use" + push + "\n"
                            + (repo.config().get("push.default").isEmpty()
                                    ? "\nTo choose either option permanently, see push.default in 'git help config'.\n"
                                    : "")
                            + "\nTo avoid automatically configuring an upstream branch when its name\nwon't match the local branch, see option 'simple' of branch.autoSetupMerge\nin 'git help config'.\n");
        }
        return ref + ":" + merge;
    }
}
