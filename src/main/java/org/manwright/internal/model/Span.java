package org.manwright.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;

/** A piece of inline content. Its strings are plain characters: no references, no escapes. */
public sealed interface Span {
    void accept(SpanVisitor visitor);

    default List<Span> children() {
        return List.of();
    }

    /** The words that a reader sees in the line. */
    default String plain() {
        return plain(children());
    }

    static String plain(List<Span> spans) {
        if (spans.size() == 1) {
            return spans.get(0).plain();
        }
        StringBuilder words = new StringBuilder();
        spans.forEach(span -> words.append(span.plain()));
        return words.toString();
    }

    /** Characters, with the newlines of the source. */
    record Plain(String text) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.plain(this);
        }

        @Override
        public String plain() {
            return text;
        }
    }

    record Styled(Style style, @Nullable String id, List<String> roles, List<Span> children) implements Span {
        public Styled(Style style, List<Span> children) {
            this(style, null, List.of(), children);
        }

        @Override
        public void accept(SpanVisitor visitor) {
            visitor.styled(this);
        }
    }

    /** A link to a URL or a file. */
    record Link(String url, List<Span> children, Position position) implements Span {
        /** Whether the label is no more than the address. */
        public boolean isBare() {
            String label = plain();
            return url.equals(label) || url.equals("mailto:" + label);
        }

        @Override
        public void accept(SpanVisitor visitor) {
            visitor.link(this);
        }
    }

    /** {@code linkgit:name[section]}. The section is empty where the author left it out. */
    record PageLink(String macro, String name, String section, Position position) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.pageLink(this);
        }

        @Override
        public String plain() {
            return section.isEmpty() ? name : name + "(" + section + ")";
        }
    }

    /**
     * {@code <<id>>} or {@code xref:page.adoc#id[]}.
     *
     * @param page the other page, relative to this one and without extension; empty for this page
     * @param id empty for the top of the page
     * @param children the author's label; without one, the target gives it
     */
    record CrossReference(String page, String id, List<Span> children, Position position) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.crossReference(this);
        }

        @Override
        public String plain() {
            return children.isEmpty() ? "[" + (id.isEmpty() ? page : id) + "]" : Span.plain(children);
        }
    }

    /**
     * A place that references can point to.
     *
     * @param label what a reference to it shows; may be empty
     * @param citation whether it opens a bibliography entry, where the label is printed in brackets
     */
    record Anchor(String id, List<Span> label, boolean citation, Position position) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.anchor(this);
        }

        @Override
        public String plain() {
            return citation ? "[" + Span.plain(label) + "]" : "";
        }
    }

    /** Footnotes of one name are one note, cited more than once. */
    record Footnote(@Nullable String name, List<Span> children) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.footnote(this);
        }

        @Override
        public String plain() {
            return "";
        }
    }

    record InlineImage(Picture picture) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.inlineImage(this);
        }

        @Override
        public String plain() {
            return picture.alt();
        }
    }

    /** A forced break. The newline of the source follows it. */
    record LineBreak() implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.lineBreak(this);
        }
    }

    /** An entry of the back-of-book index, with up to three levels. Its children, if any, show in the text. */
    record IndexTerm(List<String> terms, String see, List<String> seeAlso, List<Span> children) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.indexTerm(this);
        }
    }

    /** A numbered mark in a listing. */
    record Callout(int number, String id) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.callout(this);
        }

        @Override
        public String plain() {
            return "(" + number + ")";
        }
    }

    /** Keys pressed together, a button, or a path through menus. */
    record Control(Kind kind, List<String> parts) implements Span {
        public enum Kind {
            KEYS,
            BUTTON,
            MENU
        }

        @Override
        public void accept(SpanVisitor visitor) {
            visitor.control(this);
        }

        @Override
        public String plain() {
            return switch (kind) {
                case KEYS -> String.join("+", parts);
                case BUTTON -> "[" + String.join("", parts) + "]";
                case MENU -> String.join(" > ", parts);
            };
        }
    }

    /** One tag that the author passed through. Only HTML prints it. */
    record Tag(String markup) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.tag(this);
        }
    }

    /** Mathematics in {@code asciimath} or {@code latexmath} notation. */
    record Formula(String notation, String source) implements Span {
        @Override
        public void accept(SpanVisitor visitor) {
            visitor.formula(this);
        }

        @Override
        public String plain() {
            return source;
        }
    }
}
