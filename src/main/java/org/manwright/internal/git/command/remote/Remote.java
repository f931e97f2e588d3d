package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.transport.RefSpec;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The settings of a remote. A name that has none is taken as a URL. */
record Remote(Repo repo, String name) {
    static final String ORIGIN = "origin";

    static List<Remote> all(Repo repo) throws IOException {
        return repo.config().subsections("remote").stream()
                .map(name -> new Remote(repo, name))
                .toList();
    }

    /** The remote of the current branch, or else the only one, or else {@code origin}. */
    static Remote usual(Repo repo) throws IOException {
        List<Remote> all = all(repo);
        return new Remote(
                repo,
                branchSetting(repo, "remote").stream()
                        .reduce((earlier, later) -> later)
                        .orElse(all.size() == 1 ? all.get(0).name : ORIGIN));
    }

    /** The values of a key in the current branch's section. */
    static List<String> branchSetting(Repo repo, String key) throws IOException {
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        return branch == null ? List.of() : repo.config().values("branch." + branch + "." + key);
    }

    String key(String setting) {
        return "remote." + name + "." + setting;
    }

    boolean isConfigured() throws IOException {
        return repo.config().subsections("remote").contains(name);
    }

    List<String> values(String setting) throws IOException {
        return repo.config().values(key(setting));
    }

    private List<String> plainUrls() throws IOException {
        return values("url").isEmpty() ? List.of(name) : values("url");
    }

    List<String> urls() throws IOException {
        return rewritten(plainUrls());
    }

    List<String> pushUrls() throws IOException {
        if (!values("pushurl").isEmpty()) {
            return rewritten(values("pushurl"));
        }
        Configuration config = repo.config();
        List<String> special = plainUrls().stream()
                .flatMap(url -> Endpoint.rewrite(config, url, "pushInsteadOf").stream())
                .toList();
        return special.isEmpty() ? urls() : special;
    }

    private List<String> rewritten(List<String> urls) throws IOException {
        Configuration config = repo.config();
        return urls.stream()
                .map(url -> Endpoint.rewrite(config, url, "insteadOf").orElse(url))
                .toList();
    }

    Source source() throws IOException {
        refuseUnusual();
        return Source.open(repo.context(), repo.top(), urls().get(0));
    }

    Endpoint open(String url) throws IOException {
        refuseUnusual();
        return Endpoint.open(repo.context(), repo.top(), url);
    }

    private void refuseUnusual() throws IOException {
        repo.config().refuse(key("uploadpack"), key("receivepack"), key("vcs"), key("promisor"));
        if (repo.has("remotes") || !repo.disk().list(repo.path("branches")).isEmpty()) {
            throw new UnsupportedException("remotes that are defined in files");
        }
    }

    Mappings fetchSpecs() throws IOException {
        return Mappings.parse(values("fetch"));
    }

    /** The full name of a branch's remote-tracking ref in the usual layout. */
    String tracking(String branch) {
        return Constants.R_REMOTES + name + "/" + branch;
    }

    /** The usual refspec for a branch, which may be a pattern. */
    String specFor(String branch) {
        return new RefSpec()
                .setForceUpdate(true)
                .setSourceDestination(Constants.R_HEADS + branch, tracking(branch))
                .toString();
    }
}
