package org.manwright.internal.diagnostic;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Every name that a diagnostic can carry. The manual page {@code manwright-rules(7)} explains each. */
public enum Rule {
    // Markup that changed what was typed.
    TYPOGRAPHIC_DASH("Two hyphens in a command become a dash."),
    TYPOGRAPHIC_SYMBOL("A range or an operator becomes a typographic symbol."),
    ACCIDENTAL_SCRIPT("A pair of ~ or ^ becomes a subscript or a superscript."),
    ACCIDENTAL_MARKUP("Characters of a command or a glob are taken for markup."),
    LEAKED_MARKUP("Markup is printed as typed."),
    LITERAL_ATTRIBUTE("An attribute reference is printed as typed."),
    MALFORMED_LINK("A link to a page lacks its section, or is printed as typed."),
    STRAY_PLUS("A + line is printed instead of attaching a block."),
    INDENTED_PARAGRAPH("An indented paragraph becomes a literal block."),
    MALFORMED_TERM("A term of a description list becomes running text."),
    MALFORMED_HEADING("A heading is printed as text, or text becomes a heading."),
    NESTED_BLOCK("A delimiter that should open a block closes another."),
    BROKEN_LIST("A list does not start, or ends too early."),
    ACCIDENTAL_LIST("A line of running text starts a list."),
    SWALLOWED_LINE("A line of text is taken for a title, attributes or a comment."),

    // Structure.
    MISSING_PAGE("A link names a page that the manual does not have."),
    WRONG_SECTION("A link names the wrong section of the manual."),
    SECTION_ORDER("The standard sections of a man page are out of order."),
    MISSING_SECTION("A man page lacks a required section."),
    CLOSING_SECTION("A man page does not end with the closing section."),
    NAME_MISMATCH("A man page's title, NAME line and file name disagree."),
    ORPHAN_FRAGMENT("A file has no title, and no page includes it."),

    DUPLICATE_KEY("A configuration key is defined twice."),
    UNDESCRIBED_OPTION("An option in the synopsis is described nowhere."),
    LINT_COMMENT("A comment that turns rules off is malformed."),

    // Found by every command that reads the sources.
    OVERLAPPING_MARKUP("Two kinds of inline markup overlap."),
    DEAD_REFERENCE("A cross reference leads nowhere."),
    DUPLICATE_ID("Two places in a page have one id."),
    UNDEFINED_ATTRIBUTE("An attribute is not defined."),
    SECTION_LEVEL("A heading has a level that is not allowed there."),
    LIST_NUMBER("The items of a list are numbered out of order."),
    CALLOUT("The marks in a listing and the list below it disagree."),
    FOOTNOTE("A footnote is cited and not defined."),
    TABLE_CELLS("The cells of a table do not fill its rows."),
    UNCLOSED_BLOCK("A delimited block is never closed."),
    UNCLOSED_CONDITIONAL("A conditional is never closed."),
    BAD_CONDITIONAL("A conditional is malformed."),
    MAN_TITLE("A man page's title is not name(section)."),
    NAME_SECTION("A man page's NAME section is missing or malformed."),
    ASCIIDOC("Asciidoctor reports another fault."),
    MISSING_INCLUDE("An included file does not exist."),
    REMOTE_INCLUDE("An include names a URL."),
    INCLUDE_SELECTION("The lines or tags of an include select nothing."),
    INCLUDE_CYCLE("Includes form a cycle."),
    OUTSIDE_SOURCE("A file lies outside the folders that may be read."),
    DUPLICATE_PAGE("Two pages would be written to one file."),
    ENCODING("A file is not valid Unicode text."),
    UNREADABLE_FILE("A file or a folder cannot be read."),
    LIMIT("A file or a page is past a limit."),
    CONFIG_SYNTAX("A configuration file is not valid TOML."),
    CONFIG_KEY("A configuration key is unknown."),
    CONFIG_VALUE("A configuration value is wrong."),

    // Found while a format is written.
    DEAD_LINK("A link or a redirect leads to no file of the site."),
    UNSAFE_LINK("A link would run a script."),
    MISSING_IMAGE("An image does not exist."),
    SITE_FILE("A file of the site or the theme is left out."),
    TEMPLATE("A template fails."),
    VERSION("A version of the manual cannot be built."),
    PDF_GLYPH("No font of the PDF theme has a character."),
    PDF_IMAGE("An image cannot be put in the PDF."),
    PDF_TABLE("A table cell does not fit the PDF's page."),
    PDF_THEME("The PDF theme cannot be used."),
    PDF("Asciidoctor PDF reports another fault."),

    // Found while examples are verified.
    EXAMPLE_OUTPUT("An output block follows no command."),
    EXAMPLE_RULE("An entry of a companion file picks no command."),
    BASELINE("A baseline cannot be read.");

    private final String summary;

    Rule(String summary) {
        this.summary = summary;
    }

    /** The name in messages, comments and configuration. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String summary() {
        return summary;
    }

    public Diagnostic warning(Position position, String message, String remedy) {
        return Diagnostic.warning(position, label(), message, remedy);
    }

    public static Optional<Rule> named(String label) {
        return Stream.of(values()).filter(rule -> rule.label().equals(label)).findFirst();
    }

    /** The remedy for a name that is no rule's. */
    public static String advice(String unknown) {
        return Spelling.likely(unknown, Stream.of(values()).map(Rule::label).toList())
                .map(label -> "Did you mean '" + label + "'?")
                .orElse("The rules are listed in manwright-rules(7).");
    }
}
