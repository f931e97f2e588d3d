package org.manwright.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.SourceLine;

/**
 * The top of a file, read without the parser.
 *
 * <pre>
 * opening = [mail-header] {blank | comment | attribute | anchor | directive} title
 * title   = "= " text | text NEWLINE ("===" | "___")
 * </pre>
 *
 * @param mailLines how many lines the mail header takes
 * @param title empty if the file has none
 * @param titleLine counts from 1
 * @param doctype the value of {@code :doctype:} in the header, or empty
 */
public record Opening(
        List<Header.Field> mail, int mailLines, String title, int titleLine, TitleStyle style, String doctype) {
    private static final int USUAL_LINES = 16;
    private static final int LINES_READ = 400;
    private static final Pattern FIELD = Pattern.compile("([A-Za-z][A-Za-z0-9-]*):(?:\\s+(.*))?");
    private static final Set<String> MAIL_FIELDS =
            Set.of("from", "to", "cc", "subject", "date", "abstract", "content-type", "message-id");
    private static final Pattern ONE_LINE_TITLE = Pattern.compile("[=#][ \\t]+(\\S.*)");
    private static final Pattern ABOVE_TITLE =
            Pattern.compile("|//.*|:!?\\w[^:]*:(\\s.*)?|\\[.*]|(ifn?def|ifeval|endif|include)::.*]");
    private static final Pattern MAN_TITLE = Pattern.compile("(\\S.*?) ?\\( ?([0-9][a-zA-Z0-9]*|n) ?\\)");
    private static final Pattern NAME_TITLE = Pattern.compile("(?i)([=#]{2} +)?name");

    public enum TitleStyle {
        NONE,
        ONE_LINE,
        TWO_LINE,
        /** Underlined with {@code _}, which leaves {@code =} for the chapters. */
        UNDERSCORED
    }

    /** A title of the form {@code name(section)}. */
    public record ManTitle(String name, String section) {
        public static Optional<ManTitle> of(String title) {
            Matcher parts = MAN_TITLE.matcher(title);
            return title.length() < 500 && parts.matches()
                    ? Optional.of(new ManTitle(parts.group(1), parts.group(2)))
                    : Optional.empty();
        }
    }

    public static Opening of(SourceFile file) {
        List<String> few =
                file.lines(USUAL_LINES).stream().map(SourceLine::text).toList();
        int title = skipToTitle(few, readMail(few, new ArrayList<>()));
        boolean enough =
                few.subList(Math.min(title + 1, few.size()), few.size()).contains("");
        return of(
                enough
                        ? few
                        : file.lines(LINES_READ).stream().map(SourceLine::text).toList());
    }

    private static Opening of(List<String> lines) {
        List<Header.Field> mail = new ArrayList<>();
        int mailLines = readMail(lines, mail);
        int at = skipToTitle(lines, mailLines);
        String first = at < lines.size() ? lines.get(at) : "";
        String second = at + 1 < lines.size() ? lines.get(at + 1) : "";
        Matcher oneLine = ONE_LINE_TITLE.matcher(first);
        if (oneLine.matches()) {
            return new Opening(
                    mail,
                    mailLines,
                    oneLine.group(1).replaceFirst(" =$", ""),
                    at + 1,
                    TitleStyle.ONE_LINE,
                    doctype(lines, at));
        }
        if (first.codePoints().anyMatch(Character::isLetterOrDigit) && second.length() > 1 && second.matches("=+|_+")) {
            TitleStyle style = second.startsWith("=") ? TitleStyle.TWO_LINE : TitleStyle.UNDERSCORED;
            // A row of underscores of another length opens a quotation.
            if (style == TitleStyle.TWO_LINE || Math.abs(first.length() - second.length()) <= 2) {
                return new Opening(mail, mailLines, first.strip(), at + 1, style, doctype(lines, at));
            }
        }
        return new Opening(mail, mailLines, "", 1, TitleStyle.NONE, "");
    }

    /** Whether the title names a man page. "Release notes (2024)" does not. */
    boolean isManPage(SourceFile file) {
        Optional<ManTitle> man = ManTitle.of(title);
        return man.isPresent()
                && ((!title.contains(" ") && !man.get().section().matches("\\d{2,}"))
                        || file.lines(LINES_READ).stream().anyMatch(line -> isNameHeading(line.text())));
    }

    static boolean isNameHeading(String line) {
        return NAME_TITLE.matcher(line).matches();
    }

    private static int readMail(List<String> lines, List<Header.Field> mail) {
        int at = 0;
        while (at < lines.size() && lines.get(at).isEmpty()) {
            at++;
        }
        for (; at < lines.size() && !lines.get(at).isEmpty(); at++) {
            String line = lines.get(at);
            Matcher field = FIELD.matcher(line);
            if (field.matches()) {
                mail.add(new Header.Field(field.group(1), Objects.requireNonNullElse(field.group(2), "")));
            } else if (mail.isEmpty()) {
                return 0;
            } else {
                Header.Field last = mail.remove(mail.size() - 1);
                mail.add(new Header.Field(last.name(), (last.value() + " " + line.strip()).strip()));
            }
        }
        boolean underlined = lines.subList(0, at).stream().anyMatch(line -> line.matches("={3,}"));
        if (underlined
                || mail.stream()
                        .noneMatch(field -> MAIL_FIELDS.contains(field.name().toLowerCase(Locale.ROOT)))) {
            mail.clear();
            return 0;
        }
        return at;
    }

    private static int skipToTitle(List<String> lines, int from) {
        boolean commented = false;
        boolean continued = false;
        for (int at = from; at < lines.size(); at++) {
            String line = lines.get(at);
            commented ^= line.matches("/{4,}");
            if (!commented && !continued && !ABOVE_TITLE.matcher(line).matches()) {
                return at;
            }
            continued = line.endsWith(" \\");
        }
        return lines.size();
    }

    private static String doctype(List<String> lines, int title) {
        for (int at = 0; at < lines.size() && (at < title || !lines.get(at).isEmpty()); at++) {
            if (lines.get(at).startsWith(":doctype:")) {
                return lines.get(at).substring(":doctype:".length()).strip();
            }
        }
        return "";
    }
}
