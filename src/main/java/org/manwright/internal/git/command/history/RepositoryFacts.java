package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.Optional;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;

/**
 * What {@code git rev-parse} tells about the repository itself.
 *
 * @param pathFormat the value of {@code --path-format}, or nothing
 */
record RepositoryFacts(Repo repo, String pathFormat) {
    static final Options OPTIONS = Options.exact("""
            --git-dir --git-common-dir --absolute-git-dir --git-path= --show-toplevel --show-prefix --show-cdup
            --is-inside-git-dir --is-inside-work-tree --is-bare-repository --is-shallow-repository
            --show-object-format[=] --show-ref-format --show-superproject-working-tree --shared-index-path
            """);

    /** The line that answers an option, if any does. */
    Optional<String> of(Arguments.Given option) throws IOException {
        String up = repo.prefix().replaceAll("[^/]+", "..");
        String gitDirectory = repo.location().gitDirectory();
        return Optional.ofNullable(
                switch (option.name()) {
                    case "--git-dir" ->
                        path(
                                up.isEmpty()
                                                || repo.context()
                                                        .variable("GIT_DIR")
                                                        .isPresent()
                                        ? nearPath(up)
                                        : gitDirectory);
                    case "--git-common-dir" -> path(nearPath(up));
                    case "--absolute-git-dir" -> gitDirectory;
                    case "--git-path" -> path(gitPath(option.valueOr(""), up).replaceFirst("^\\./", ""));
                    case "--show-toplevel" -> path(repo.workTree().top());
                    case "--show-prefix" -> repo.prefix();
                    case "--show-cdup" -> inWorkTree() ? up : repo.hasWorkTree() ? repo.top() : null;
                    case "--is-inside-git-dir" -> String.valueOf(isInside(gitDirectory));
                    case "--is-inside-work-tree" -> String.valueOf(inWorkTree());
                    case "--is-bare-repository" ->
                        String.valueOf(!repo.hasWorkTree() && repo.config().flag("core.bare", true));
                    case "--is-shallow-repository" -> String.valueOf(repo.has("shallow"));
                    case "--show-ref-format" -> "files";
                    case "--show-object-format" -> {
                        if (!option.valueOr("storage").matches("storage|input|output")) {
                            throw GitException.fatal("unknown mode for --show-object-format: " + option.value());
                        }
                        yield "sha1";
                    }
                    default -> null;
                });
    }

    private boolean isInside(String folder) {
        return (repo.context().directory() + "/").startsWith(folder + "/");
    }

    private boolean inWorkTree() {
        return repo.hasWorkTree()
                && isInside(repo.top())
                && !isInside(repo.location().gitDirectory());
    }

    /** The Git directory, by a relative path where there is a plain one. */
    private String nearPath(String up) {
        String gitDirectory = repo.location().gitDirectory();
        return repo.context()
                .variable("GIT_DIR")
                .orElse(
                        repo.context().directory().equals(gitDirectory)
                                ? "."
                                : (repo.top() + "/.git").equals(gitDirectory) && inWorkTree()
                                        ? up + ".git"
                                        : gitDirectory);
    }

    private String gitPath(String name, String up) throws IOException {
        String hooks = new Hooks(repo).configuredFolder().orElse(null);
        if (hooks != null && name.matches("hooks(/.*)?")) {
            return (hooks.startsWith("/") ? "" : up) + hooks + name.substring("hooks".length());
        }
        return name.equals("index") && repo.context().variable("GIT_INDEX_FILE").isPresent()
                ? repo.context().variable("GIT_INDEX_FILE").orElseThrow()
                : nearPath(up) + "/" + name;
    }

    private String path(String usual) {
        String absolute = repo.context().absolute(usual);
        if (!pathFormat.equals("relative")) {
            return pathFormat.isEmpty() ? usual : absolute;
        }
        String base = repo.context().directory() + "/";
        StringBuilder up = new StringBuilder();
        while (!(absolute + "/").startsWith(base)) {
            base = base.substring(0, base.lastIndexOf('/', base.length() - 2) + 1);
            up.append("../");
        }
        String relative = up + absolute.substring(Math.min(base.length(), absolute.length()));
        return relative.isEmpty() ? "./" : relative;
    }
}
