package org.manwright.internal.git.repo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.shell.process.UnsupportedException;

/** Attributes and line-ending conversion are not implemented, so this refuses files on which they could act. */
final class Conversions {
    private Conversions() {}

    static void refuse(Repo repo, String path, byte[] content, boolean writing) throws IOException {
        if (path.equals(Constants.DOT_GIT_ATTRIBUTES) || path.endsWith("/" + Constants.DOT_GIT_ATTRIBUTES)) {
            throw new UnsupportedException(path);
        }
        Setting autoCrlf = repo.config().last("core.autocrlf").orElse(null);
        if (autoCrlf != null && autoCrlf.truth().orElse(!writing && new String(content, ISO_8859_1).contains("\r\n"))) {
            throw new UnsupportedException("the config key core.autocrlf");
        }
    }
}
