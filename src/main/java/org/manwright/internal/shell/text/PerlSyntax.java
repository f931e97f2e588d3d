package org.manwright.internal.shell.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/** Translates the part of Perl's regular expressions on which Java agrees with it. */
public final class PerlSyntax {
    /** The empty group that stands for {@code \K}, after which the match is said to start. */
    static final String KEEP = "keep";

    private static final Pattern PIECE = Pattern.compile(
            "\\[\\^?+]?+(?:\\[:\\w++:]|\\\\.|[^]])*+]|\\\\.|\\([?*](?:[:=!>]|<[=!]|i\\))?|\\{(?:\\d++,?\\d*+})?",
            Pattern.DOTALL);
    private static final Pattern MEMBER = Pattern.compile("\\[:\\w++:]|\\\\.|[\\[\\]&]", Pattern.DOTALL);
    private static final String WORD_EDGE = "(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)";

    private PerlSyntax() {}

    public static String java(String source) {
        if (source.contains("\\K") && source.matches("(?s).*\\\\[1-9].*")) {
            throw unsupported(source);
        }
        return PIECE.matcher(source).replaceAll(piece -> Matcher.quoteReplacement(piece(piece.group(), source)));
    }

    private static String piece(String piece, String source) {
        if (piece.startsWith("[")) {
            return "["
                    + MEMBER.matcher(piece.substring(1, piece.length() - 1))
                            .replaceAll(member -> Matcher.quoteReplacement(member(member.group(), source)))
                    + "]";
        }
        return switch (piece) {
            case "\\K" -> "(?<" + KEEP + ">)";
            case "\\b" -> "(?:" + WORD_EDGE + ")";
            case "\\B" -> "(?!" + WORD_EDGE + ")";
            case "(?", "(*", "{" -> throw unsupported(source);
            default -> piece.matches("\\\\[Az1-9]|[({].*") ? piece : member(piece, source);
        };
    }

    private static String member(String member, String source) {
        if (member.length() == 1) {
            return "\\" + member;
        } else if (member.matches("\\[:(alpha|digit|alnum|upper|lower|space|blank|punct):]")) {
            return "\\p{" + Character.toUpperCase(member.charAt(2)) + member.substring(3, member.length() - 2) + "}";
        } else if (!member.matches("\\\\[dDsSwWtnrfx\\p{Punct} ]")) {
            throw unsupported(source);
        }
        return member;
    }

    private static UnsupportedException unsupported(String source) {
        return new UnsupportedException("the regular expression " + source);
    }
}
