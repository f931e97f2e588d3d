package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;

/** The formats that count and summarise: {@code --stat}, {@code --numstat}, {@code --shortstat} and {@code --summary}. */
public record DiffStat(Repo repo, DiffOptions options, List<FileDiff> files) {
    public static int terminalWidth(Repo repo) {
        return repo.context()
                .variable("COLUMNS")
                .filter(text -> text.matches("[1-9]\\d{0,4}"))
                .map(Integer::parseInt)
                .orElse(80);
    }

    public String numbers() throws IOException {
        StringBuilder text = new StringBuilder();
        for (FileDiff file : files) {
            text.append(file.binary() ? "-\t-" : file.added() + "\t" + file.deleted())
                    .append('\t')
                    .append(options.arguments().has("-z") ? rawNames(file.change()) : name(file.change()) + "\n");
        }
        return text.toString();
    }

    private static String rawNames(Change change) {
        return (change.isMoved() ? "\0" + change.oldPath() + "\0" : "") + change.path() + "\0";
    }

    public String total() {
        long count =
                files.stream().filter(file -> file.change().status() != 'U').count();
        int added = files.stream().mapToInt(FileDiff::added).sum();
        int deleted = files.stream().mapToInt(FileDiff::deleted).sum();
        return total(count, added, deleted);
    }

    public static String total(long count, int added, int deleted) {
        if (count == 0) {
            return " 0 files changed\n";
        }
        return " " + Quoting.plural(count, "file") + " changed"
                + (added > 0 || deleted == 0 ? ", " + Quoting.plural(added, "insertion") + "(+)" : "")
                + (deleted > 0 || added == 0 ? ", " + Quoting.plural(deleted, "deletion") + "(-)" : "") + "\n";
    }

    public String summary() throws IOException {
        StringBuilder text = new StringBuilder();
        for (FileDiff file : files) {
            Change change = file.change();
            if (change.status() == 'A') {
                text.append(" create mode " + change.after().octalMode() + " " + repo.quote(change.path()) + "\n");
            } else if (change.status() == 'D') {
                text.append(" delete mode " + change.before().octalMode() + " " + repo.quote(change.oldPath()) + "\n");
            } else {
                if (change.isRewrite()) {
                    text.append(" rewrite " + name(change) + " (" + change.similarity() + "%)\n");
                } else if (change.isMoved()) {
                    text.append((change.status() == 'R' ? " rename " : " copy ") + name(change) + " ("
                            + change.similarity() + "%)\n");
                }
                if (change.before().exists()
                        && change.after().exists()
                        && change.before().mode() != change.after().mode()) {
                    text.append(" mode change " + change.before().octalMode() + " => "
                            + change.after().octalMode()
                            + (change.isMoved() || change.isRewrite() ? "" : " " + name(change)) + "\n");
                }
            }
        }
        return text.toString();
    }

    /** A line for each file, within the limits of {@code --stat=WIDTH,NAME-WIDTH,COUNT}. */
    public String graph(int columns) throws IOException {
        int count = Math.min(files.size(), limit(2, "--stat-count", files.size()));
        return new DiffStat(repo, options, files.subList(0, count)).lines(limit(0, "--stat-width", columns))
                + (count < files.size() ? " ...\n" : "");
    }

    private int limit(int field, String option, int fallback) {
        String typed = options.arguments().values("--stat").stream()
                .reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
        if (!typed.matches("\\d{0,5}(,\\d{0,5}){0,2}")) {
            throw GitException.usage("--stat=" + typed);
        }
        int limit = options.arguments().number(option, Integer.parseInt("0" + (typed + ",,").split(",", -1)[field]));
        return limit > 0 ? limit : fallback;
    }

    /** A name, with the note that {@code --compact-summary} adds. */
    private String label(Change change) throws IOException {
        int before = change.before().mode();
        int after = change.after().mode();
        String kind = after == Blob.LINK ? " +l" : after == Blob.EXECUTABLE ? " +x" : "";
        String note = change.status() == 'A'
                ? "new" + kind
                : change.status() == 'D'
                        ? "gone"
                        : before == after || change.status() == 'U'
                                ? ""
                                : before == Blob.LINK ? "mode -l" : kind.isEmpty() ? "mode -x" : "mode" + kind;
        return name(change)
                + (note.isEmpty() || !options.arguments().has("--compact-summary") ? "" : " (" + note + ")");
    }

    /** When the lines do not fit, the bars get up to three eighths of the width. */
    private String lines(int columns) throws IOException {
        int nameWidth = 0;
        for (FileDiff file : files) {
            nameWidth = Math.max(nameWidth, label(file.change()).length());
        }
        nameWidth = Math.min(nameWidth, limit(1, "--stat-name-width", nameWidth));
        int most = files.stream()
                .mapToInt(file -> file.added() + file.deleted())
                .max()
                .orElse(0);
        int digits = Math.max(String.valueOf(most).length(), files.stream().anyMatch(FileDiff::binary) ? 3 : 0);
        int barWidth = Math.max(
                most,
                files.stream()
                        .filter(FileDiff::binary)
                        .mapToInt(file -> sizes(file, DiffColours.NONE).length() - 1)
                        .max()
                        .orElse(0));
        int widestBar = options.arguments()
                .number("--stat-graph-width", options.config().number("diff.statGraphWidth", Integer.MAX_VALUE));
        barWidth = Math.min(barWidth, widestBar);
        int width = Math.max(columns, 22 + digits);
        int room = width - digits - 6;
        if (nameWidth + barWidth > room) {
            if (barWidth > width * 3 / 8 - digits - 6) {
                barWidth = Math.max(6, width * 3 / 8 - digits - 6);
            }
            nameWidth = Math.min(nameWidth, room - barWidth);
            barWidth = Math.min(widestBar, room - nameWidth);
        }
        StringBuilder text = new StringBuilder();
        for (FileDiff file : files) {
            String count = file.change().status() == 'U'
                    ? "Unmerged"
                    : file.binary() ? "Bin" : String.valueOf(file.added() + file.deleted());
            text.append(String.format(
                            " %-" + nameWidth + "s | %" + digits + "s",
                            shorten(label(file.change()), nameWidth),
                            count))
                    .append(file.binary() ? sizes(file, options.colours()) : bar(file, barWidth, most))
                    .append('\n');
        }
        return text.toString();
    }

    private static String sizes(FileDiff file, DiffColours colours) {
        return file.change().before().id().equals(file.change().after().id())
                ? ""
                : " "
                        + colours.paint(
                                DiffColours.Slot.OLD,
                                String.valueOf(file.before().getRawContent().length)) + " -> "
                        + colours.paint(
                                DiffColours.Slot.NEW,
                                String.valueOf(file.after().getRawContent().length)) + " bytes";
    }

    private String bar(FileDiff file, int width, int most) {
        int added = file.added();
        int deleted = file.deleted();
        if (most >= width) {
            int total = Math.max(scale(added + deleted, width, most), added > 0 && deleted > 0 ? 2 : 0);
            added = added < deleted ? scale(added, width, most) : total - scale(deleted, width, most);
            deleted = total - added;
        }
        return added + deleted == 0
                ? ""
                : " " + (added == 0 ? "" : options.colours().paint(DiffColours.Slot.NEW, "+".repeat(added)))
                        + (deleted == 0 ? "" : options.colours().paint(DiffColours.Slot.OLD, "-".repeat(deleted)));
    }

    private static int scale(int count, int width, int most) {
        return count == 0 ? 0 : 1 + count * (width - 1) / most;
    }

    private static String shorten(String name, int width) {
        if (name.length() <= width) {
            return name;
        }
        String tail = name.substring(name.length() - Math.max(0, width - 3));
        return "..." + tail.substring(Math.max(0, tail.indexOf('/')));
    }

    /** A path, or a rename with the folders that did not change written once: <code>src/{a =&gt; b}/c</code>. */
    private String name(Change change) throws IOException {
        String from = repo.quote(change.oldPath());
        String to = repo.quote(change.path());
        if (from.equals(to)) {
            return to;
        }
        int shorter = from.startsWith("\"") || to.startsWith("\"") ? 0 : Math.min(from.length(), to.length());
        int head = 0;
        for (int at = 0; at < shorter && from.charAt(at) == to.charAt(at); at++) {
            head = from.charAt(at) == '/' ? at + 1 : head;
        }
        int tail = 0;
        for (int back = 1;
                back <= shorter - Math.max(0, head - 1)
                        && from.charAt(from.length() - back) == to.charAt(to.length() - back);
                back++) {
            tail = from.charAt(from.length() - back) == '/' ? back : tail;
        }
        String middle = from.substring(head, Math.max(head, from.length() - tail)) + " => "
                + to.substring(head, Math.max(head, to.length() - tail));
        return head + tail == 0
                ? middle
                : from.substring(0, head) + "{" + middle + "}" + from.substring(from.length() - tail);
    }
}
