package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.action.RefListing;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefFilter;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git for-each-ref}. */
final class ForEachRefCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "--count= --exclude= -s|--shell -p|--perl --python --tcl --stdin --start-after= !--include-root-refs")
            .and(RefListing.OPTIONS);

    @Override
    public String name() {
        return "for-each-ref";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        return OptionParser.parse(name(), OPTIONS, RefFilter.withDefault(words));
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        RefListing listing = new RefListing(repo, arguments);
        boolean ignoreCase = arguments.has("-i");
        if ((arguments.has("--stdin") || arguments.has("--start-after"))
                && (!arguments.operands().isEmpty() || (arguments.has("--start-after") && arguments.has("--sort")))) {
            throw new UnsupportedException("git " + arguments.line());
        }
        List<String> patterns = arguments.has("--stdin") ? context.inputRecords(false) : arguments.operands();
        List<String> refs = repo.refs().list(Constants.R_REFS).keySet().stream()
                .filter(ref -> patterns.isEmpty() || matches(ref, patterns, ignoreCase))
                .filter(ref -> Index.PATH_ORDER.compare(
                                ref, arguments.value("--start-after").orElse(""))
                        > 0)
                .filter(ref -> !matches(ref, arguments.values("--exclude"), ignoreCase))
                .toList();
        int count = arguments.number("--count", 0);
        for (String line : listing.lines(
                listing.select(refs, List.of()).stream()
                        .limit(count > 0 ? count : refs.size())
                        .toList(),
                "%(objectname) %(objecttype)\t%(refname)")) {
            context.console().println(line);
        }
        return 0;
    }

    private static boolean matches(String ref, List<String> patterns, boolean ignoreCase) {
        return patterns.stream()
                .anyMatch(pattern -> ref.startsWith(pattern.endsWith("/") ? pattern : pattern + "/")
                        || Patterns.glob(pattern, true, ignoreCase).matcher(ref).matches());
    }
}
