package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The steps of gitdiffcore(7), which turn plain changes into those that are shown. */
record Refinement(Repo repo, DiffOptions options) {
    /** Also takes the files of the old side, any of which may be the source of a copy. */
    List<Change> of(List<Change> changes, Map<String, Blob> before) throws IOException {
        Arguments arguments = options.arguments();
        List<Change> refined = relative(
                arguments.has("-R") ? changes.stream().map(Change::reversed).toList() : changes);
        if (arguments.has("--break-rewrites")) {
            refined = new Rewrites(repo, options).mark(refined);
        }
        if (options.findsRenames()) {
            refined = pair(refined, before);
        }
        return filter(rotate(order(new Pickaxe(repo, options).filter(refined))));
    }

    private List<Change> relative(List<Change> changes) {
        String folder = options.folder(repo);
        if (folder.isEmpty()) {
            return changes;
        }
        UnaryOperator<String> inside = path -> path.substring(folder.length()).replaceFirst("^/", "");
        return changes.stream()
                .filter(change ->
                        change.path().startsWith(folder) && change.oldPath().startsWith(folder))
                .map(change -> new Change(
                        change.status(),
                        inside.apply(change.oldPath()),
                        inside.apply(change.path()),
                        change.before(),
                        change.after(),
                        change.similarity()))
                .toList();
    }

    private List<Change> pair(List<Change> changes, Map<String, Blob> before) throws IOException {
        Arguments arguments = options.arguments();
        long limit = arguments.number("-l", options.config().number("diff.renameLimit", 0));
        long added = changes.stream().filter(change -> change.status() == 'A').count();
        if (limit > 0
                && added * (changes.size() - added + (options.findsCopiesHarder() ? before.size() : 0))
                        > limit * limit) {
            throw new UnsupportedException("finding renames among more files than the limit allows");
        }
        return options.findsCopiesHarder()
                ? Renames.detectHarder(repo, changes, before, options.threshold())
                : Renames.detect(repo, changes, options.threshold(), options.findsCopies());
    }

    /** By the first pattern of the order file that matches the path or one of its folders. */
    private List<Change> order(List<Change> changes) throws IOException {
        Optional<String> typed = options.arguments().value("-O");
        String file = typed.or(() -> options.config().get("diff.orderFile")).orElse(null);
        if (file == null || changes.isEmpty()) {
            return changes;
        }
        List<Pattern> patterns = repo.disk()
                .text(typed.isPresent() ? repo.context().absolute(file) : Disk.join(repo.top(), file))
                .or(() -> Optional.of("").filter(nothing -> file.equals("/dev/null")))
                .orElseThrow(() -> GitException.fatal("failed to read orderfile '"
                        + (typed.isPresent() && !file.startsWith("/") ? repo.prefix() : "") + file
                        + "': No such file or directory"))
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> Patterns.glob(line, false, false))
                .toList();
        return changes.stream()
                .sorted(Comparator.comparingLong(change -> patterns.stream()
                        .takeWhile(pattern -> Stream.iterate(change.path(), path -> !path.isEmpty(), Disk::parent)
                                .noneMatch(pattern.asMatchPredicate()))
                        .count()))
                .toList();
    }

    private List<Change> rotate(List<Change> changes) {
        Arguments.Given option =
                options.arguments().last("--skip-to", "--rotate-to").orElse(null);
        if (option == null || changes.isEmpty()) {
            return changes;
        }
        int first = changes.stream().map(Change::path).toList().indexOf(option.valueOr(""));
        if (first < 0 && options.arguments().declares("--no-index")) {
            throw GitException.fatal("No such path '" + option.value() + "' in the diff");
        } else if (first < 0) {
            throw new UnsupportedException(option.name() + " a file that did not change");
        }
        return Stream.concat(changes.stream().skip(first), changes.stream().limit(option.is("--rotate-to") ? first : 0))
                .toList();
    }

    private List<Change> filter(List<Change> changes) {
        String filter = String.join("", options.arguments().values("--diff-filter"));
        List<Change> chosen = changes.stream()
                .filter(change -> {
                    char status = change.isRewrite() ? 'B' : change.status();
                    return filter.indexOf(Character.toLowerCase(status)) < 0
                            && (filter.matches("[a-z]*") || filter.indexOf(status) >= 0);
                })
                .toList();
        return filter.contains("*") && !chosen.isEmpty() ? changes : chosen;
    }
}
