package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code -S}, {@code -G} and {@code --find-object}: keeps the changes that add or remove some text or object. */
record Pickaxe(Repo repo, DiffOptions options) {
    List<Change> filter(List<Change> changes) throws IOException {
        Arguments arguments = options.arguments();
        if (arguments.has("--find-object")) {
            return holding(changes);
        }
        Arguments.Given search = arguments.last("-S", "-G").orElse(null);
        if (search == null) {
            return changes;
        }
        String text = search.valueOr("");
        if (text.isEmpty() || (arguments.has("-G") && arguments.hasAny("-S", "--pickaxe-regex"))) {
            throw GitException.usage("-S or -G");
        }
        boolean fold = arguments.has("--regexp-ignore-case");
        Pattern pattern = search.is("-G") || arguments.has("--pickaxe-regex")
                ? Patterns.refuseEmptyLine(Patterns.regex(text, true, fold))
                : Pattern.compile(text, Pattern.LITERAL | (fold ? Pattern.CASE_INSENSITIVE : 0));
        if (changes.stream().anyMatch(Change::isFolder)) {
            throw new UnsupportedException("-S or -G with -t");
        }
        List<Change> found = new ArrayList<>();
        for (Change change : changes) {
            FileDiff file = FileDiff.of(repo, change, options);
            if (search.is("-G")
                    ? file.edits().stream().anyMatch(edit -> mentions(pattern, file, edit))
                    : count(pattern, file.before()) != count(pattern, file.after())) {
                found.add(change);
            }
        }
        return arguments.has("--pickaxe-all") && !found.isEmpty() ? changes : found;
    }

    private List<Change> holding(List<Change> changes) throws IOException {
        Set<ObjectId> sought = new HashSet<>();
        for (String name : options.arguments().values("--find-object")) {
            ObjectId id = new Revisions(repo)
                    .resolve(name)
                    .orElseThrow(() -> new GitException(129, "error: unable to resolve '" + name + "'"));
            if (options.arguments().has("--pickaxe-all")
                    || !repo.objects().has(id)
                    || !repo.objects().typeName(id).equals("blob")) {
                throw new UnsupportedException("--find-object=" + name);
            }
            sought.add(id);
        }
        return changes.stream()
                .filter(change -> sought.contains(change.before().id())
                        || sought.contains(change.after().id()))
                .toList();
    }

    private static boolean mentions(Pattern pattern, FileDiff file, Edit edit) {
        return Stream.concat(
                        IntStream.range(edit.getBeginA(), edit.getEndA()).mapToObj(file.before()::getString),
                        IntStream.range(edit.getBeginB(), edit.getEndB()).mapToObj(file.after()::getString))
                .anyMatch(pattern.asPredicate());
    }

    private static long count(Pattern pattern, RawText text) {
        return pattern.matcher(new String(text.getRawContent(), UTF_8))
                .results()
                .count();
    }
}
