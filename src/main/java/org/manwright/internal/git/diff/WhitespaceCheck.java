package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.manwright.internal.git.repo.Repo;

/** {@code --check}: the conflict markers and white space errors in added lines, by the default rules. */
final class WhitespaceCheck {
    private static final Pattern MARKER = Pattern.compile("([<=>|])\\1{6}(\\s.*)?", Pattern.DOTALL);
    private static final Pattern SPACE_BEFORE_TAB = Pattern.compile("[ \t]* \t\\s*\\S.*", Pattern.DOTALL);

    private WhitespaceCheck() {}

    static String of(Repo repo, FileDiff file, DiffColours colours) throws IOException {
        repo.config().refuse("core.whitespace");
        StringBuilder text = new StringBuilder();
        RawText after = file.after();
        if (FileDiff.isBinary(repo, file.change().path(), after.getRawContent())) {
            return "";
        }
        for (Edit edit : new LineDiff(false, false).diff(RawTextComparator.DEFAULT, file.before(), after)) {
            for (int index = edit.getBeginB(); index < edit.getEndB(); index++) {
                String line = after.getString(index);
                String place = file.change().path() + ":" + (index + 1) + ": ";
                StringJoiner faults = new StringJoiner(", ", place, ".\n" + colours.added("+", line)).setEmptyValue("");
                if (!line.equals(line.stripTrailing())) {
                    faults.add("trailing whitespace");
                }
                if (SPACE_BEFORE_TAB.matcher(line).matches()) {
                    faults.add("space before tab in indent");
                }
                text.append(MARKER.matcher(line).matches() ? place + "leftover conflict marker\n" : "")
                        .append(faults);
            }
        }
        int blank = blankAtEnd(after);
        if (blank > blankAtEnd(file.before())) {
            text.append(file.change().path() + ":" + (after.size() - blank + 1) + ": new blank line at EOF.\n");
        }
        return text.toString();
    }

    /** Git's count leaves out a first line that is empty. */
    static int blankAtEnd(RawText text) {
        int count = 0;
        while (count < text.size() && text.getString(text.size() - 1 - count).isBlank()) {
            count++;
        }
        return count > 0 && count == text.size() && text.getString(0).isEmpty() ? count - 1 : count;
    }
}
