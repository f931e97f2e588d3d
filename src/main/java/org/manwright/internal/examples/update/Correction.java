package org.manwright.internal.examples.update;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.examples.match.Edit;
import org.manwright.internal.examples.read.Markup;

/** The new source lines of one command's output. */
final class Correction {
    /** Lines that end a paragraph, or make the line above them a title. */
    private static final Pattern STRUCTURE = Pattern.compile("|\\+|--|\\[.*]|```.*|([-.=*_+/~^])\\1+|[|,:!]={3,}|//.*");

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\ufffd&&[^\\t]]");

    /** A line of the new output: the one that it stands in place of, if any, and its text, unless it is unchanged. */
    private record Line(
            ShownOutput.@Nullable Line old, @Nullable String written) {}

    private final ShownOutput shown;
    private final ShownOutput.Place place;
    private final List<Line> lines = new ArrayList<>();

    Correction(ShownOutput shown, ShownOutput.Place place, List<Edit> edits) {
        this.shown = shown;
        this.place = place;
        List<Edit> kept = edits.stream()
                .filter(edit -> edit.after() != null)
                .toList()
                .subList(0, Edit.apply(edits).size());
        // The callout of a line that goes moves to the next line, or the list that explains it would dangle.
        StringBuilder loose = new StringBuilder();
        int next = 0;
        for (int index = 0; index < kept.size(); index++) {
            Edit edit = kept.get(index);
            int upTo = index == kept.size() - 1 ? shown.lines().size() : Math.max(next, edit.index() + 1);
            loose.setLength(0);
            shown.lines().subList(next, upTo).forEach(line -> loose.append(line.callouts()));
            next = upTo;
            lines.add(line(edit, loose.toString(), index == 0));
        }
    }

    private Line line(Edit edit, String callouts, boolean first) {
        ShownOutput.Line old = edit.index() < 0 ? null : shown.lines().get(edit.index());
        String text = Objects.requireNonNull(edit.after());
        Pattern prompt = place.prompt();
        boolean likePrompt = prompt != null
                && (prompt.matcher(text).matches() || text.equals("$") || (first && text.matches(">( .*)?")));
        if (old != null && !edit.isChange() && !likePrompt && old.callouts().equals(callouts)) {
            return new Line(old, null);
        }
        String body = Markup.escapeOutput(text, likePrompt) + callouts;
        return new Line(old, body.isEmpty() ? "" : place.indent() + body);
    }

    List<String> written() {
        return lines.stream().map(Line::written).filter(Objects::nonNull).toList();
    }

    /** Why the lines cannot be written, if they cannot. */
    Optional<String> obstacle(SourceEdits source) {
        if (shown.lines().stream()
                .anyMatch(line -> !source.line(line.source().position())
                        .equals(Optional.of(line.source().text())))) {
            return Optional.of("the shown output is not in its file as it was read");
        }
        if (!source.file(place.after().file()).charset().newEncoder().canEncode(String.join("", written()))) {
            return Optional.of("the file's encoding cannot hold the output: save it as UTF-8");
        }
        if (written().stream().anyMatch(CONTROL.asPredicate())) {
            return Optional.of("the output is not plain text");
        }
        if (place.inTable() && written().stream().anyMatch(line -> line.contains("|"))) {
            return Optional.of("a | in the output would split the table cell");
        }
        if (!place.delimited()
                && (written().stream().anyMatch(STRUCTURE.asMatchPredicate())
                        || (lines.isEmpty() && place.prompt() == null))) {
            return Optional.of("a paragraph cannot hold the output: put the example between ---- lines");
        }
        if (lines.isEmpty()
                && shown.lines().stream().anyMatch(line -> !line.callouts().isEmpty())) {
            return Optional.of("the output is now empty, and its callouts would be lost");
        }
        return Optional.empty();
    }

    void applyTo(SourceEdits source) {
        Set<ShownOutput.Line> gone = new HashSet<>(shown.lines());
        Position after = place.after();
        for (Line line : lines) {
            ShownOutput.Line old = line.old();
            String written = line.written();
            if (old != null) {
                gone.remove(old);
                after = old.source().position();
            }
            if (written != null && old != null) {
                source.replace(after, written);
            } else if (written != null) {
                source.insertAfter(after, written);
            }
        }
        gone.forEach(line -> source.remove(line.source().position()));
    }
}
