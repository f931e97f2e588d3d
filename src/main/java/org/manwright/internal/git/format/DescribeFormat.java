package org.manwright.internal.git.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Descriptions;

/** The field {@code %(describe:OPTIONS)}. */
public final class DescribeFormat {
    private DescribeFormat() {}

    /** The description of a commit, which is empty if it has none, unless an option is unknown. */
    public static Optional<String> expand(Repo repo, RevCommit commit, String text) throws IOException {
        FieldOptions options = FieldOptions.parse(
                        text, "tags" + FieldOptions.SWITCH + "|abbrev=\\d{1,4}|(match|exclude)=.+")
                .orElse(null);
        if (options == null) {
            return Optional.empty();
        }
        List<String> words = options.words().stream()
                .map(word ->
                        !word.startsWith("tags") ? "--" + word : options.flag("tags", false) ? "--tags" : "--no-tags")
                .toList();
        try {
            return Optional.of(
                    new Descriptions(repo, OptionParser.parse("describe", Descriptions.OPTIONS, words)).of(commit));
        } catch (GitException nameless) {
            return Optional.of("");
        }
    }
}
