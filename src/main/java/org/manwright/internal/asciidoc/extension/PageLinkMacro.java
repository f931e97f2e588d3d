package org.manwright.internal.asciidoc.extension;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.InlineMacroProcessor;

/** {@code linkgit:page[section]}, also spelled {@code gitlink:}, {@code man:} or {@code link<word>:}. */
public final class PageLinkMacro extends InlineMacroProcessor {
    /** The attributes by which a converter knows the link for what it is. */
    public static final String MACRO = "page-macro";

    public static final String PAGE = "page-name";
    public static final String SECTION = "page-section";

    public PageLinkMacro(List<String> furtherNames) {
        super("linkgit", config(furtherNames));
    }

    private static Map<String, Object> config(List<String> furtherNames) {
        String names = Stream.concat(Stream.of("link[a-z]+", "gitlink", "man"), furtherNames.stream())
                .collect(Collectors.joining("|"));
        Map<String, Object> config = new HashMap<>();
        config.put(REGEXP, "\\\\?(?<![a-zA-Z0-9])((?:" + names + "):[^\\s\\[\\]<>/:][^\\s\\[\\]<>]*)\\[(\\w{0,12})\\]");
        config.put("content_model", ":text");
        return config;
    }

    @Override
    public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
        int colon = target.indexOf(':');
        // The replacements ran before the macros, and took a double hyphen for a dash.
        String page =
                target.substring(colon + 1).replace("&#8212;&#8203;", "--").replaceAll("(?i)&#(x2d|45);", "-");
        String section = String.valueOf(attributes.getOrDefault("text", ""));
        String label = section.isEmpty() ? page : page + "(" + section + ")";
        Map<String, Object> marks =
                new HashMap<>(Map.of(MACRO, target.substring(0, colon), PAGE, page, SECTION, section));
        Map<String, Object> options = new HashMap<>();
        String backend = String.valueOf(parent.getAttribute("basebackend", "", true));
        if (backend.equals("docbook") || backend.equals("manpage")) {
            options.put("type", backend.equals("docbook") ? ":unquoted" : ":strong");
            String reference = "<citerefentry><refentrytitle>" + page + "</refentrytitle><manvolnum>" + section
                    + "</manvolnum></citerefentry>";
            return createPhraseNode(parent, "quoted", backend.equals("docbook") ? reference : label, marks, options);
        }
        options.put("type", ":link");
        options.put("target", parent.getAttribute("relfileprefix", "", true) + page + ".html");
        return createPhraseNode(parent, "anchor", label, marks, options);
    }
}
