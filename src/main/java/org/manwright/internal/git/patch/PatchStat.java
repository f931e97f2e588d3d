package org.manwright.internal.git.patch;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.DiffStat;

/** What {@code git apply} prints of a patch for {@code --stat}, {@code --numstat} and {@code --summary}.
 *
 * @param measured these patches and those of earlier inputs, which share the widths of the graph
 */
record PatchStat(List<FilePatch> patches, List<FilePatch> measured) {
    private static final int WIDEST_NAME = 50;
    private static final int WIDTH = 70;

    String graph() {
        int nameWidth = Math.min(
                WIDEST_NAME,
                measured.stream()
                        .flatMap(patch ->
                                Stream.of(patch.before().path(), patch.after().path()))
                        .mapToInt(path -> Quoting.path(path, true).length())
                        .max()
                        .orElse(1));
        long most = measured.stream()
                .mapToLong(patch -> patch.count('+') + patch.count('-'))
                .max()
                .orElse(0);
        long room = Math.min(most, WIDTH - nameWidth);
        StringBuilder text = new StringBuilder();
        for (FilePatch patch : patches) {
            String name = Quoting.path(patch.path(), true);
            if (name.length() > nameWidth) {
                name = "..." + name.substring(name.length() + 3 - nameWidth).replaceFirst("^[^/]*/", "/");
            }
            long changed = patch.count('+') + patch.count('-');
            int bar = most == 0 ? 0 : (int) ((changed * room + most / 2) / most);
            int plus = most == 0 ? 0 : (int) ((patch.count('+') * room + most / 2) / most);
            text.append(" " + name + " ".repeat(nameWidth - name.length())
                    + (patch.binary() != null
                            ? " |  Bin\n"
                            : String.format(" |%5d %s\n", changed, "+".repeat(plus) + "-".repeat(bar - plus))));
        }
        return text + DiffStat.total(patches.size(), total('+'), total('-'));
    }

    private int total(char sign) {
        return (int) patches.stream().mapToLong(patch -> patch.count(sign)).sum();
    }

    String numbers(boolean nul) {
        return patches.stream()
                .map(patch -> (patch.binary() != null ? "-\t-" : patch.count('+') + "\t" + patch.count('-')) + "\t"
                        + (nul ? patch.path() + "\0" : Quoting.path(patch.path(), true) + "\n"))
                .collect(Collectors.joining());
    }

    String summary() {
        StringBuilder text = new StringBuilder();
        for (FilePatch patch : patches) {
            FilePatch.End before = patch.before();
            FilePatch.End after = patch.after();
            if (!before.exists() || !after.exists()) {
                int mode = after.exists() ? after.mode() : before.mode();
                text.append((after.exists() ? " create " : " delete ")
                        + (mode == 0 ? "" : String.format("mode %06o ", mode)) + patch.path() + "\n");
                continue;
            }
            if (!patch.moved().isEmpty()) {
                text.append(" " + patch.moved() + " " + move(before.path(), after.path()) + " (" + patch.similarity()
                        + "%)\n");
            }
            if (before.mode() != after.mode()) {
                text.append(String.format(
                        " mode change %06o => %06o%s\n",
                        before.mode(), after.mode(), patch.moved().isEmpty() ? " " + patch.path() : ""));
            }
        }
        return text.toString();
    }

    private static String move(String from, String to) {
        String shared = Disk.parent(from);
        while (!shared.isEmpty() && !to.startsWith(shared + "/")) {
            shared = Disk.parent(shared);
        }
        return shared.isEmpty()
                ? from + " => " + to
                : shared + "/{" + from.substring(shared.length() + 1) + " => " + to.substring(shared.length() + 1)
                        + "}";
    }
}
