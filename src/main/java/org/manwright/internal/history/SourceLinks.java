package org.manwright.internal.history;

import org.manwright.internal.config.HistoryConfig;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.index.Urls;
import org.manwright.internal.repository.Commit;
import org.manwright.internal.repository.Revision;

/** The addresses of one revision's files and commits on the web. One that is unknown is empty. */
final class SourceLinks {
    private final HistoryConfig.Links config;
    private final String repository;
    private final Forge forge;
    private final Revision revision;

    /** @param revision its name is empty if it is on no branch */
    SourceLinks(HistoryConfig.Links config, String home, Revision revision) {
        this.config = config;
        this.revision = revision;
        repository = config.repository().orElse(home);
        forge = Forge.of(repository);
    }

    String source(String path) {
        return fill(config.source().orElse(forge.source()), path, revision.commit());
    }

    /** Only a branch can be edited. */
    String edit(String path) {
        return revision.tag() || revision.name().isEmpty()
                ? ""
                : fill(config.edit().orElse(forge.edit()), path, revision.commit());
    }

    String commit(Commit commit) {
        return fill(config.commit().orElse(forge.commit()), "", commit);
    }

    private String fill(String template, String path, Commit commit) {
        String url = template.replace("{repository}", repository)
                .replace(
                        "{ref}",
                        encode(revision.name().isEmpty() ? revision.commit().id() : revision.name()))
                .replace("{commit}", commit.id())
                .replace("{path}", encode(path));
        return SiteConfig.isWebAddress(url) ? url : "";
    }

    /** A template may put it in the query, where a plus is a space. */
    private static String encode(String text) {
        return Urls.encode(text).replace("+", "%2B");
    }
}
