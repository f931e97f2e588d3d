package org.manwright.internal.asciidoc;

import java.util.List;
import org.jruby.exceptions.RaiseException;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.Severity;

/** Gives Asciidoctor's messages a rule and a remedy. Only those that mean lost content are errors. */
final class ParserMessages {
    private record Meaning(String fragment, Severity severity, String rule, String remedy) {}

    private static final String NAME_REMEDY =
            "Start the page with a NAME section whose one paragraph reads \"name - what it does\".";

    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(
                    "unterminated preprocessor",
                    Severity.ERROR,
                    "unclosed-conditional",
                    "Add endif::[] where it ends."),
            new Meaning(
                    "unterminated",
                    Severity.ERROR,
                    "unclosed-block",
                    "Close it with a line exactly like this one, of the same length."),
            new Meaning(
                    "preprocessor directive",
                    Severity.ERROR,
                    "bad-conditional",
                    "Pair each ifdef::name[], ifndef::name[] or ifeval::[test] with one endif::[]."),
            new Meaning(
                    "manpage title", Severity.ERROR, "man-title", "Write the title as name(section), such as frob(1)."),
            new Meaning("name section", Severity.ERROR, "name-section", NAME_REMEDY),
            new Meaning(
                    "dropping cell",
                    Severity.ERROR,
                    "table-cells",
                    "Give every row as many cells as the table has columns, and write a | in text as \\|."),
            new Meaning("CSV", Severity.ERROR, "table-cells", "Close the quotation mark."),
            new Meaning(
                    "table", Severity.WARNING, "table-cells", "Start each cell with the table's separator, usually |."),
            new Meaning("already in use", Severity.WARNING, "duplicate-id", "Rename one of the two."),
            new Meaning("out of sequence", Severity.WARNING, "section-level", "Go down one level at a time."),
            new Meaning(
                    "level 0 sections",
                    Severity.WARNING,
                    "section-level",
                    "Lower this heading by one level, or set :doctype: book."),
            new Meaning(
                    "nested sections", Severity.WARNING, "section-level", "Raise this heading, or make it [discrete]."),
            new Meaning(
                    "part",
                    Severity.WARNING,
                    "section-level",
                    "Give the part a chapter, and put its other text in one [partintro] block."),
            new Meaning(
                    "callout",
                    Severity.WARNING,
                    "callout",
                    "Number the marks in the listing and the items below it alike, from <1>."),
            new Meaning(
                    "list item index",
                    Severity.WARNING,
                    "list-number",
                    "Number the items in order, or set [start=N]. If a block splits the list, attach it with a + line."),
            new Meaning(
                    "footnote",
                    Severity.WARNING,
                    "footnote",
                    "Define it once as footnote:name[text], and cite it again as footnote:name[]."),
            new Meaning(
                    "missing attribute",
                    Severity.WARNING,
                    "undefined-attribute",
                    "Define the attribute, or put a backslash before the brace."));

    private ParserMessages() {}

    static Diagnostic diagnostic(String message, Position position) {
        Meaning meaning = MEANINGS.stream()
                .filter(candidate -> message.split(":", 2)[0].contains(candidate.fragment()))
                .findFirst()
                .orElse(new Meaning("", Severity.WARNING, "asciidoc", "Correct the markup here."));
        return new Diagnostic(
                meaning.severity(),
                position,
                meaning.rule(),
                message.replaceAll("<\u0002/?\\d+>", ""),
                meaning.remedy());
    }

    /** Why a page was given up. Asciidoctor wraps whatever interrupts it. */
    static Diagnostic refusal(Throwable failure, Position position) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusalException refusal) {
                return refusal.diagnostic();
            }
            if (cause instanceof RaiseException raised
                    && raised.getException()
                            .getMetaClass()
                            .getRealClass()
                            .getName()
                            .equals("Manwright::PastLimit")) {
                String[] parts = raised.getException().getMessage().toString().split("\n", 2);
                return Diagnostic.error(position, "limit", parts[0], parts[1]);
            }
            if (cause instanceof StackOverflowError) {
                return Diagnostic.error(
                        position,
                        "limit",
                        "the markup is nested too deeply",
                        "Flatten the lists or blocks above this line.");
            }
            if (cause instanceof OutOfMemoryError) {
                return Diagnostic.error(
                        position,
                        "limit",
                        "the memory ran out while this page was read",
                        "Split the page, or allow more with MANWRIGHT_OPTS=-Xmx4g.");
            }
        }
        return Diagnostic.error(
                position,
                "asciidoc",
                "Asciidoctor could not read the page: " + failure.getMessage(),
                "Simplify the markup at or above this line.");
    }
}
