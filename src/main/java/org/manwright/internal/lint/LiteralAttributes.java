package org.manwright.internal.lint;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.project.Project;

/** Finds the attribute references that are printed: undefined ones in text, and defined ones in literal code. */
final class LiteralAttributes implements PassageCheck {
    private static final Pattern REFERENCE = Pattern.compile("\\{([A-Za-z_][\\w-]*)}");
    private static final Pattern DEFINITION = Pattern.compile(":([\\w][\\w-]*):(?:\\s.*)?");
    private static final Set<String> CHARACTERS = Set.of(
            "litdd",
            "asterisk",
            "plus",
            "caret",
            "startsb",
            "endsb",
            "backslash",
            "tilde",
            "apostrophe",
            "backtick",
            "vbar",
            "nbsp",
            "zwsp",
            "empty",
            "sp",
            "amp",
            "lt",
            "gt",
            "two-colons",
            "two-semicolons",
            "cpp",
            "apos",
            "quot");

    private final Set<String> defined = new TreeSet<>(CHARACTERS);
    private final Consumer<Diagnostic> faults;

    LiteralAttributes(Project project, Outline outline, Consumer<Diagnostic> faults) {
        this.faults = faults;
        Stream.concat(project.config().attributes().stream(), project.options().attributes().stream())
                .filter(attribute -> attribute.value() != null)
                .forEach(attribute -> defined.add(attribute.name()));
        outline.lines()
                .filter(line -> line.text().startsWith(":") && !outline.isVerbatim(line.position()))
                .map(line -> DEFINITION.matcher(line.text()))
                .filter(Matcher::matches)
                .forEach(definition -> defined.add(definition.group(1)));
    }

    @Override
    public void check(Passage passage) {
        Matcher reference = REFERENCE.matcher(passage.shown());
        while (reference.find()) {
            int start = reference.start();
            String name = reference.group(1);
            boolean known = defined.contains(name);
            // ${name}, @{name}, ^{name} and %{name} belong to shells, revisions and formats.
            boolean foreign = "$@^%#\\{".indexOf(passage.at(start - 1)) >= 0 && !CHARACTERS.contains(name);
            if (!foreign
                    && passage.typed().contains(reference.group())
                    && (known || !passage.isCode(start))
                    && !passage.isEscaped(start)) {
                faults.accept(Rule.LITERAL_ATTRIBUTE.warning(
                        passage.position(start),
                        "'" + reference.group() + "' is printed as typed, since "
                                + (known && passage.isCode(start)
                                        ? "attributes are not replaced in literal text"
                                        : "the attribute is not defined here"),
                        remedy(passage, name, known && passage.isCode(start))));
            }
        }
    }

    private String remedy(Passage passage, String name, boolean literal) {
        if (!literal) {
            return Spelling.likely(name, defined)
                    .filter(other -> !other.equals(name))
                    .map(other -> "Did you mean {" + other + "}?")
                    .orElse("Define it above with :" + name + ": or in " + Config.FILE_NAME + ", or write \\{" + name
                            + "} for the braces.");
        }
        if (CHARACTERS.contains(name)) {
            return "Type the character itself.";
        }
        return passage.kind() == Passage.Kind.LISTING
                ? "Put [subs=attributes+] above the block."
                : "Use +...+ instead of backticks, which are literal in compat mode.";
    }
}
