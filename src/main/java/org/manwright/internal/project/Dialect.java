package org.manwright.internal.project;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.asciidoc.ParseSettings;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.config.SourceConfig;
import org.manwright.internal.source.Era;

/** The attributes that every page starts with. */
final class Dialect {
    /** Git's names for characters that would otherwise be markup. */
    private static final List<String> PREDEFINED = List.of(
            "litdd=&#x2d;&#x2d;@",
            "asterisk=&#42;@",
            "plus=&#43;@",
            "caret=&#94;@",
            "startsb=&#91;@",
            "endsb=&#93;@",
            "backslash=&#92;@",
            "tilde=&#126;@",
            "apostrophe=&#39;@",
            "backtick=&#96;@",
            "build_dir=.@");

    private Dialect() {}

    /** Asciidoctor would take these from the clock. */
    static ParseSettings dated(ParseSettings settings, LocalDate date) {
        List<Attribute> attributes = new ArrayList<>();
        for (String prefix : List.of("doc", "local")) {
            attributes.add(new Attribute(prefix + "date", date.toString(), true));
            attributes.add(new Attribute(prefix + "time", "00:00:00 UTC", true));
        }
        attributes.addAll(settings.attributes());
        return new ParseSettings(
                attributes,
                settings.linkMacros(),
                settings.extensions(),
                settings.placeholders(),
                settings.oldDialect(),
                settings.timeLimit());
    }

    static ParseSettings settings(Project project) {
        SourceConfig source = project.config().source();
        List<Attribute> attributes =
                new ArrayList<>(PREDEFINED.stream().map(Attribute::parse).toList());
        boolean compatMode = source.compatMode().orElse(project.tree().era() != Era.MODERN);
        if (compatMode || source.compatMode().isPresent()) {
            attributes.add(Attribute.parse(compatMode ? "compat-mode@" : "compat-mode!"));
        }
        attributes.add(Attribute.parse("tabsize=" + source.tabSize().orElse(compatMode ? 8 : 0) + "@"));
        attributes.addAll(project.config().attributes());
        attributes.addAll(project.options().attributes());
        return new ParseSettings(
                attributes,
                project.config().links().macros(),
                source.extensions(),
                source.placeholders(),
                source.oldDialect().orElse(compatMode && project.tree().era() == Era.OLD),
                source.timeLimit());
    }
}
