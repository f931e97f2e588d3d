package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git reflog}: a walk of reflogs, and the subcommands that edit them. */
final class ReflogCommand implements GitCommand {
    private static final Options EDITING = Options.of(
            "-n|--dry-run --rewrite --updateref --expire= --expire-unreachable= --all --verbose --stale-fix --single-worktree");
    private static final List<String> SUBCOMMANDS = List.of("expire", "delete", "exists", "list", "drop");

    @Override
    public String name() {
        return "reflog";
    }

    @Override
    public Options options() {
        return Log.OPTIONS.and(EDITING);
    }

    @Override
    public Arguments parse(List<String> words) {
        String first = words.isEmpty() ? "" : words.get(0);
        if (SUBCOMMANDS.contains(first)) {
            return OptionParser.parse("reflog " + first, EDITING, words.subList(1, words.size()))
                    .under(first);
        }
        if (first.equals("write")) {
            throw new UnsupportedException("git reflog " + first);
        }
        return LogWords.parse(
                name(),
                Log.OPTIONS,
                Stream.concat(Stream.of("-g", "--oneline"), words.stream().skip(first.equals("show") ? 1 : 0))
                        .toList());
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        switch (arguments.subcommand()) {
            case "exists" -> {
                return repo.refs().hasLog(arguments.operandsBetween(1, 1).get(0)) ? 0 : 1;
            }
            case "list" -> {
                for (String ref : logged(repo)) {
                    repo.console().println(ref);
                }
            }
            case "drop" -> {
                for (String name : arguments.has("--all") ? logged(repo) : arguments.operands()) {
                    repo.delete("logs/" + loggedRef(repo, name));
                }
            }
            case "delete" -> {
                if (arguments.operands().isEmpty()) {
                    throw new GitException(255, "error: no reflog specified to delete");
                }
                for (String word : arguments.operands()) {
                    delete(repo, arguments, word);
                }
            }
            case "expire" -> {
                for (String name : arguments.has("--all") ? logged(repo) : arguments.operands()) {
                    expire(repo, arguments, name);
                }
            }
            default -> {
                return Log.porcelain(repo, arguments, "off").walk(LogWords.select(repo, arguments));
            }
        }
        return 0;
    }

    private static List<String> logged(Repo repo) throws IOException {
        return new ReflogWalk(repo).loggedRefs();
    }

    private static String loggedRef(Repo repo, String name) throws IOException {
        for (String ref : new RefNames(repo).candidates(name)) {
            if (repo.refs().hasLog(ref)) {
                return ref;
            }
        }
        throw new GitException(255, "error: reflog could not be found: '" + name + "'");
    }

    private static void delete(Repo repo, Arguments arguments, String word) throws IOException {
        Matcher parts = Pattern.compile("(.*)@\\{([^}]+)}").matcher(word);
        if (!word.contains("@{")) {
            throw new GitException(255, "error: not a reflog: " + word);
        }
        if (!parts.matches()) {
            throw new UnsupportedException("git reflog delete " + word);
        }
        String ref = new RefNames(repo)
                .expand(parts.group(1))
                .orElseThrow(() -> new GitException(255, "error: no reflog for '" + word + "'"));
        List<ReflogEntry> entries = repo.refs().reflog(ref);
        String selector = parts.group(2);
        long index = selector.matches("\\d{1,8}")
                ? Integer.parseInt(selector)
                : entries.stream()
                        .filter(entry -> !entry.who().getWhenAsInstant().isBefore(limit(repo, selector)))
                        .count();
        prune(repo, arguments, ref, position -> position == index);
    }

    private static void expire(Repo repo, Arguments arguments, String name) throws IOException {
        if (!repo.config().subsections("gc").isEmpty()) {
            throw new UnsupportedException("times of expiry for patterns of refs");
        }
        String ref = loggedRef(repo, name);
        boolean stash = ref.equals(Constants.R_STASH);
        Instant any = limit(
                repo,
                arguments
                        .value("--expire")
                        .orElse(
                                stash
                                        ? "never"
                                        : repo.config().get("gc.reflogExpire").orElse("90 days ago")));
        Instant lost = limit(
                repo,
                arguments
                        .value("--expire-unreachable")
                        .orElse(
                                stash
                                        ? "never"
                                        : repo.config()
                                                .get("gc.reflogExpireUnreachable")
                                                .orElse("30 days ago")));
        Ancestry ancestry = new Ancestry(repo);
        Set<ObjectId> reachable = new HashSet<>(ancestry.range(
                ref.equals(Constants.HEAD)
                        ? ancestry.allTips(false)
                        : repo.refs().resolve(ref).stream().toList(),
                List.of()));
        reachable.add(ObjectId.zeroId());
        List<ReflogEntry> entries = repo.refs().reflog(ref);
        prune(repo, arguments, ref, index -> {
            ReflogEntry entry = entries.get(index);
            return entry.who().getWhenAsInstant().isBefore(any)
                    || (entry.who().getWhenAsInstant().isBefore(lost)
                            && !(reachable.contains(entry.before()) && reachable.contains(entry.after())));
        });
    }

    private static Instant limit(Repo repo, String text) {
        return switch (text) {
            case "never", "false" -> Instant.MIN;
            case "all", "now" -> Instant.MAX;
            default -> new DateParser(repo.context()).approximate(text).toInstant();
        };
    }

    /** Drops the entries whose numbers pass a test. */
    private static void prune(Repo repo, Arguments arguments, String ref, IntPredicate doomed) throws IOException {
        List<ReflogEntry> entries = new ArrayList<>(repo.refs().reflog(ref));
        for (int index = entries.size() - 1; index >= 0; index--) {
            String verb = !doomed.test(index) ? "keep " : arguments.has("--dry-run") ? "would prune " : "prune ";
            repo.console()
                    .print(
                            arguments.has("--verbose")
                                    ? verb + entries.get(index).message() + "\n"
                                    : "");
            if (doomed.test(index)) {
                entries.remove(index);
            }
        }
        if (arguments.has("--dry-run")) {
            return;
        }
        for (int index = 0; index < entries.size() && arguments.has("--rewrite"); index++) {
            ReflogEntry entry = entries.get(index);
            entries.set(
                    index,
                    new ReflogEntry(
                            index + 1 < entries.size() ? entries.get(index + 1).after() : ObjectId.zeroId(),
                            entry.after(),
                            entry.who(),
                            entry.message()));
        }
        repo.refs().writeReflog(ref, entries);
        if (arguments.has("--updateref")
                && !entries.isEmpty()
                && repo.refs().target(ref).isEmpty()) {
            repo.refs().write(ref, entries.get(0).after().name());
        }
    }
}
