package org.manwright.internal.asciidoc;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.model.Span;

/** Text between marks. Asciidoctor has escaped it, so an angle bracket in it was passed through. */
final class RawText {
    private static final Pattern TAG =
            Pattern.compile("<(/?)([a-zA-Z][\\w:-]*)(\\s[^<>]*?)?(/?)>|<!--.*?-->", Pattern.DOTALL);
    private static final Set<String> VOID_ELEMENTS = Set.of("br", "hr", "wbr");

    private static final int SHORT = 32;

    private RawText() {}

    /** A lone {@code <name>} that {@code whole} never closes is a placeholder, not a tag. */
    static void addSpans(String text, String whole, List<Span> spans) {
        int done = 0;
        if (text.indexOf('<') >= 0) {
            Matcher tag = TAG.matcher(text);
            while (tag.find()) {
                String name = tag.group(2);
                boolean real = name == null
                        || !tag.group(1).isEmpty()
                        || !tag.group(4).isEmpty()
                        || (tag.group(3) != null && tag.group(3).contains("="))
                        || VOID_ELEMENTS.contains(name)
                        || whole.contains("</" + name + ">");
                if (real) {
                    addPlain(References.decode(text.substring(done, tag.start())), spans);
                    spans.add("br".equals(name) ? new Span.LineBreak() : new Span.Tag(tag.group()));
                    done = tag.end();
                }
            }
        }
        addPlain(References.decode(text.substring(done)), spans);
    }

    static void addPlain(String text, List<Span> spans) {
        if (text.isEmpty()) {
            return;
        }
        if (!spans.isEmpty()
                && spans.get(spans.size() - 1) instanceof Span.Plain last
                && last.text().length() < 4096) {
            spans.set(spans.size() - 1, new Span.Plain(last.text() + text));
        } else {
            // Short runs, such as a comma or an option, recur all through a manual.
            spans.add(new Span.Plain(text.length() <= SHORT ? text.intern() : text));
        }
    }
}
