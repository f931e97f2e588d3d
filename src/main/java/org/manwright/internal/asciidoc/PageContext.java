package org.manwright.internal.asciidoc;

import java.util.List;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Text;

/** What the readers of one page share. */
record PageContext(
        RubyValue document, Marks marks, LineTable lines, ParseSettings settings, Consumer<Diagnostic> faults) {
    boolean compatMode() {
        return document.field("@compat_mode").isSet();
    }

    /** Folds converted text into spans. */
    Text text(String converted, List<SourceLine> source) {
        return literal(settings.oldDialect() ? OldEscapes.resolve(converted) : converted, source);
    }

    /** The same for a listing, where a backslash is a backslash in any dialect. */
    Text literal(String converted, List<SourceLine> source) {
        return new Text(new SpanFolder(this, converted, source).fold(), source);
    }

    /** An attribute's value, or a target, as plain characters. */
    String plain(RubyValue value) {
        return marks.unmarked(value.text(), compatMode());
    }

    Picture picture(RubyValue attributes, RubyValue target, Position position) {
        String path = plain(target);
        String folder = plain(attributes.get("imagesdir"));
        boolean complete = folder.isEmpty() || path.startsWith("/") || path.matches("[a-zA-Z][a-zA-Z0-9.+-]+:.*");
        return new Picture(
                complete ? path : folder.replaceFirst("/*$", "/") + path,
                plain(attributes.get("alt")),
                plain(attributes.get("width")),
                plain(attributes.get("height")),
                plain(attributes.get("link")),
                position);
    }

    static List<String> roles(RubyValue attributes) {
        String roles = attributes.get("role").text();
        return roles.isBlank()
                ? List.of()
                : List.of(References.decode(roles).replace("\u0002", "").strip().split("\\s+", -1));
    }
}
