package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git update-index}. An option acts on the paths after it. */
final class UpdateIndexCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
            "-q --add --remove --force-remove --replace --refresh --really-refresh --unmerged --ignore-missing --cacheinfo= --info-only --chmod= --assume-unchanged --skip-worktree --ignore-skip-worktree-entries --index-info --stdin -z -g|--again --verbose --index-version= --unresolve --clear-resolve-undo --ignore-submodules --force-write-index --untracked-cache --force-untracked-cache --split-index !--fsmonitor-valid !--fsmonitor !--show-index-version !--test-untracked-cache");

    @Override
    public String name() {
        return "update-index";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** Joins the three words of the older {@code --cacheinfo MODE ID PATH}. */
    @Override
    public Arguments parse(List<String> words) {
        List<String> joined = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int count = at > 0
                            && words.get(at - 1).equals("--cacheinfo")
                            && !words.get(at).contains(",")
                            && at + 2 < words.size()
                    ? 3
                    : 1;
            if (count > 1 && !(words.get(at).matches("[0-7]+") && ObjectId.isId(words.get(at + 1)))) {
                throw GitException.fatal("git update-index: --cacheinfo cannot add " + words.get(at + 1));
            }
            joined.add(String.join(",", words.subList(at, at + count)));
            at += count;
        }
        if (joined.indexOf("--cacheinfo") == joined.size() - 1 && !joined.isEmpty()) {
            joined.add("");
        }
        for (String last : List.of("--stdin", "--index-info")) {
            if (joined.contains(last) && joined.indexOf(last) < joined.size() - 1) {
                throw misuse(last, "must be the last argument");
            }
        }
        return OptionParser.parse(name(), OPTIONS, joined);
    }

    static GitException misuse(String option, String complaint) {
        return new GitException(129, "error: option '" + option.substring(2) + "' " + complaint);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();

        IndexUpdating updating = new IndexUpdating(repo);
        List<String> paths = arguments.operands();
        int done = 0;
        boolean stale = false;
        for (Arguments.Given option : arguments.given()) {
            for (; done < option.position(); done++) {
                updating.update(paths.get(done));
            }
            if (option.name().matches("--again|--unresolve")
                    && !option.equals(arguments.given().get(arguments.given().size() - 1))) {
                throw new UnsupportedException(
                        "options after git update-index " + option.name() + ", which takes them for paths");
            }
            updating.remember(option);
            switch (option.name()) {
                case "--refresh", "--really-refresh" -> stale |= updating.refresh(option.is("--really-refresh"));
                case "--cacheinfo" -> updating.addGiven(option.valueOr(""));
                case "--index-info" -> updating.addListed(context.inputRecords(arguments.has("-z")));
                case "--chmod" -> {
                    if (!option.valueOr("").matches("[-+]x")) {
                        throw misuse("--chmod", "expects \"+x\" or \"-x\"");
                    }
                }
                case "--index-version" -> checkVersion(arguments);
                case "--clear-resolve-undo" -> repo.index().forgetResolved();
                case "--unresolve" -> {
                    updating.unresolve(paths.subList(done, paths.size()));
                    done = paths.size();
                }
                case "--again" -> {
                    updating.again(Pathspec.orHere(repo, paths.subList(done, paths.size())));
                    done = paths.size();
                }
                default -> {}
            }
        }
        for (String path : Stream.concat(
                        paths.stream().skip(done),
                        arguments.has("--stdin") ? context.inputRecords(arguments.has("-z")).stream() : Stream.empty())
                .toList()) {
            updating.update(path);
        }
        repo.saveIndexUnlessBlank();
        return stale ? 1 : 0;
    }

    /** Like the untracked cache and the split index, the version changes how the index is stored and not what it holds. */
    private static void checkVersion(Arguments arguments) {
        int version = arguments.number("--index-version", 2);
        if (version < 1 || arguments.has("--verbose")) {
            throw new UnsupportedException("git's report of the index version");
        }
        if (version < 2 || version > 4) {
            throw GitException.fatal("index-version " + version + " not in range: 2..4");
        }
    }
}
