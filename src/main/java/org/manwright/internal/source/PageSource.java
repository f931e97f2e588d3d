package org.manwright.internal.source;

import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.SourceLine;

/**
 * A file that may be a page of its own.
 *
 * @param path from the source folder, with slashes and without extension
 * @param certain whether it is a page even if another page includes it
 */
public record PageSource(String path, SourceFile file, Opening opening, PageKind kind, boolean certain) {
    private static final Pattern NAME_DASH = Pattern.compile("\\h(?:--?|\\\\-|[\\u2010-\\u2015\\u2212])\\h");
    private static final int HEADER_LINES = 60;

    public Position titlePosition() {
        return new Position(file.path(), opening.titleLine());
    }

    /** The lines for the parser: no mail header, and a title in a form that it knows. */
    List<SourceLine> lines(boolean oldDialect) {
        List<SourceLine> lines = file.lines();
        if (opening.style() == Opening.TitleStyle.NONE
                && !file.extension().matches("adoc|asciidoc|asc")
                && PlainText.resembles(lines)) {
            return PlainText.rewrite(lines.subList(opening.mailLines(), lines.size()));
        }
        if (kind == PageKind.MAN_PAGE) {
            repairNameLine(lines);
        }
        if (opening.style() == Opening.TitleStyle.TWO_LINE || opening.style() == Opening.TitleStyle.UNDERSCORED) {
            int underline = opening.titleLine();
            Position position = lines.get(underline).position();
            String title = opening.title();
            lines.set(underline - 1, new SourceLine(titlePosition(), title));
            lines.set(underline, new SourceLine(position, "=".repeat(title.codePointCount(0, title.length()))));
            if (opening.style() == Opening.TitleStyle.UNDERSCORED) {
                lines.add(underline + 1, new SourceLine(position, ":leveloffset: 1"));
            }
        }
        return OlderMarkup.rewrite(lines.subList(opening.mailLines(), lines.size()), oldDialect);
    }

    /** A word processor turns the hyphen of the NAME line into a dash, and its spaces into no-break ones. Roff escapes it. */
    private void repairNameLine(List<SourceLine> lines) {
        lines.stream()
                .skip(opening.titleLine())
                .limit(HEADER_LINES)
                .dropWhile(line -> !Opening.isNameHeading(line.text()))
                .skip(1)
                .filter(line -> !line.text().isEmpty() && !Delimiter.isRow(line.text()))
                .findFirst()
                .filter(line -> !line.text().contains(" - "))
                .ifPresent(line -> lines.set(
                        line.position().line() - 1,
                        new SourceLine(
                                line.position(), NAME_DASH.matcher(line.text()).replaceFirst(" - "))));
    }
}
