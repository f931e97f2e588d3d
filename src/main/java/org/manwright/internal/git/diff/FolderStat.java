package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code --dirstat}: each folder's share of the change. */
final class FolderStat {
    private final NavigableMap<String, Long> damage = new TreeMap<>(Index.PATH_ORDER);
    private final StringBuilder text = new StringBuilder();
    private boolean cumulative;
    private int least = 30;
    private long total;

    private FolderStat() {}

    static String of(Repo repo, DiffOptions options, List<FileDiff> files) throws IOException {
        Arguments arguments = options.arguments();
        FolderStat stat = new FolderStat();
        stat.cumulative = arguments.has("--cumulative");
        String measure = arguments.has("--dirstat-by-file") ? "files" : "changes";
        for (String parameter : String.join(
                        ",",
                        Stream.concat(
                                        arguments.values("--dirstat").stream(),
                                        arguments.values("--dirstat-by-file").stream())
                                .toList())
                .split(",", -1)) {
            if (parameter.matches("changes|lines|files")) {
                measure = parameter;
            } else if (parameter.matches("(non)?cumulative")) {
                stat.cumulative = parameter.equals("cumulative");
            } else if (parameter.matches("\\d{1,3}")) {
                stat.least = Integer.parseInt(parameter) * 10;
            } else if (!parameter.isEmpty()) {
                throw new UnsupportedException("--dirstat=" + parameter);
            }
        }
        for (FileDiff file : files) {
            Change change = file.change();
            long bytes =
                    (long) file.before().getRawContent().length + file.after().getRawContent().length;
            long amount = change.before().id().equals(change.after().id())
                    ? 0
                    : switch (measure) {
                        case "files" -> 1;
                        case "lines" -> file.binary() ? (bytes + 63) / 64 : file.added() + file.deleted();
                        default ->
                            Math.max(
                                    1,
                                    bytes
                                            - (change.before().exists()
                                                            && change.after().exists()
                                                    ? 2 * Renames.sharedBytes(repo, change.before(), change.after())
                                                    : 0));
                    };
            stat.damage.put(change.path(), amount);
            stat.total += amount;
        }
        stat.report("");
        return stat.text.toString();
    }

    /** Reports a folder after its subfolders, and returns what is left for its parent to report. */
    private long report(String folder) {
        List<String> children = damage.keySet().stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> path.indexOf('/', folder.length()) < 0
                        ? path
                        : path.substring(0, path.indexOf('/', folder.length()) + 1))
                .distinct()
                .toList();
        long sum = 0;
        for (String child : children) {
            sum += child.endsWith("/") ? report(child) : damage.getOrDefault(child, 0L);
        }
        boolean passage = children.size() == 1 && children.get(0).endsWith("/");
        if (folder.isEmpty() || passage || sum == 0 || sum * 1000 / total < least) {
            return sum;
        }
        long permille = sum * 1000 / total;
        text.append(String.format("%4d.%d%% %s\n", permille / 10, permille % 10, folder));
        return cumulative ? sum : 0;
    }
}
