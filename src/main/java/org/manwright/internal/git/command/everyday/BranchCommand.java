package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.git.action.RefListing;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefFilter;

/** {@code git branch}. */
final class BranchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
-l|--list -a|--all -r|--remotes -v|--verbose -q|--quiet --abbrev[=] --show-current
-f|--force -t|--track[=] -u|--set-upstream-to= --unset-upstream -d|--delete -D -m|--move -M -c|--copy -C
--column[=] !--set-upstream --create-reflog --edit-description
""").and(RefListing.OPTIONS);

    @Override
    public String name() {
        return "branch";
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
        boolean listing = new RefFilter(repo, arguments).isActive() || arguments.has("--list");
        long actions = Stream.of(
                        listing,
                        arguments.has("--show-current"),
                        arguments.has("-u"),
                        arguments.has("--edit-description"),
                        arguments.has("--unset-upstream"),
                        arguments.hasAny("-d", "-D"),
                        arguments.hasAny("-m", "-M"),
                        arguments.hasAny("-c", "-C"))
                .filter(chosen -> chosen)
                .count();
        if (actions > 1) {
            throw GitException.usage("git branch with two actions");
        }
        BranchEditing editing = new BranchEditing(repo, arguments);
        if (arguments.hasAny("-d", "-D")) {
            return editing.delete();
        }
        if (arguments.has("--edit-description")) {
            return editing.editDescription();
        }
        if (arguments.has("--show-current")) {
            context.console()
                    .print(repo.refs()
                            .currentBranch()
                            .map(ref -> Refs.shorten(ref) + "\n")
                            .orElse(""));
        } else if (arguments.hasAny("-m", "-M", "-c", "-C")) {
            editing.renameOrCopy();
        } else if (arguments.has("-u")) {
            editing.setUpstream();
        } else if (arguments.has("--unset-upstream")) {
            editing.unsetUpstream();
        } else if (listing || arguments.operands().isEmpty()) {
            new BranchListing(repo, arguments).print();
        } else {
            editing.create();
        }
        return 0;
    }
}
