package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;

/** Git's convention for command syntax: keywords are literal, and {@code <placeholders>} are emphasised. */
final class Grammar {
    private static final String PLACEHOLDER = "<[\\p{L}\\p{N}_][-\\p{L}\\p{N}_]*>";
    private static final Pattern IN_CODE = Pattern.compile(PLACEHOLDER);
    private static final Pattern IN_SYNOPSIS =
            Pattern.compile("(<[\\p{L}\\p{N}_][^<>\\n]{0,60}(?<! )>)|(\\s+)|([\\[\\]()|]+|\\.\\.\\.(?![<\\p{L}]))");

    private Grammar() {}

    static List<Span> placeholders(List<Span> code) {
        List<Span> spans = new ArrayList<>();
        for (Span span : code) {
            if (span instanceof Span.Plain plain && plain.text().indexOf('<') >= 0) {
                Matcher placeholder = IN_CODE.matcher(plain.text());
                int done = 0;
                while (placeholder.find()) {
                    RawText.addPlain(plain.text().substring(done, placeholder.start()), spans);
                    spans.add(styled(Style.PLACEHOLDER, placeholder.group()));
                    done = placeholder.end();
                }
                RawText.addPlain(plain.text().substring(done), spans);
            } else {
                spans.add(span);
            }
        }
        return List.copyOf(spans);
    }

    static List<Span> synopsis(String text) {
        List<Span> spans = new ArrayList<>();
        Matcher token = IN_SYNOPSIS.matcher(text);
        int done = 0;
        while (token.find()) {
            if (token.start() > done) {
                spans.add(styled(Style.CODE, text.substring(done, token.start())));
            }
            spans.add(
                    token.group(2) != null
                            ? new Span.Plain(token.group())
                            : styled(token.group(1) != null ? Style.PLACEHOLDER : Style.NOTATION, token.group()));
            done = token.end();
        }
        if (done < text.length()) {
            spans.add(styled(Style.CODE, text.substring(done)));
        }
        return spans;
    }

    private static Span styled(Style style, String text) {
        return new Span.Styled(style, List.of(new Span.Plain(text.intern())));
    }
}
