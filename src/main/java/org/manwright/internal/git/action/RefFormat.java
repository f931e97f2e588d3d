package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.cli.TextWidth;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The {@code --format} of git-for-each-ref(1).
 *
 * <pre>
 * format = {text | "%%" | "%" hex hex | "%(" atom ")" | block}
 * block  = "%(align:" options ")" format "%(end)" | "%(if" [":" test] ")" format "%(then)" format ["%(else)" format] "%(end)"
 * </pre>
 *
 * @param quoting the option that names the language in which values are quoted, or nothing
 */
record RefFormat(String template, String quoting) {
    private static final Pattern TOKEN = Pattern.compile("%\\(([^)]*)\\)|%([0-7][0-9a-fA-F])|%%");

    /** An open block, with its parts so far. */
    private record Block(String opener, List<StringBuilder> parts) {
        Block(String opener) {
            this(opener, new ArrayList<>(List.of(new StringBuilder())));
        }

        StringBuilder text() {
            return parts.get(parts.size() - 1);
        }
    }

    RefFormat {
        TOKEN.matcher(template)
                .results()
                .map(token -> token.group(1))
                .filter(Objects::nonNull)
                .forEach(RefAtoms::requireKnown);
    }

    String expand(RefAtoms atoms) throws IOException {
        Deque<Block> open = new ArrayDeque<>(List.of(new Block("")));
        Matcher token = TOKEN.matcher(template);
        int done = 0;
        while (token.find()) {
            open.element().text().append(template, done, token.start());
            done = token.end();
            String atom = token.group(1);
            if (atom == null) {
                open.element()
                        .text()
                        .append(token.group(2) == null ? '%' : (char) Integer.parseInt(token.group(2), 16));
            } else if (atom.matches("if(:(not)?equals=.*)?|align:.+")) {
                open.push(new Block(atom));
            } else if (atom.matches("then|else|end") && open.size() == 1) {
                throw GitException.fatal("format: %(" + atom + ") atom used without "
                        + (atom.equals("end") ? "corresponding atom" : "a %(if) atom"));
            } else if (atom.matches("then|else")) {
                open.element().parts.add(new StringBuilder());
            } else {
                String value = atom.equals("end") ? close(open.pop()) : atoms.value(atom);
                open.element().text().append(open.size() > 1 ? value : quote(value));
            }
        }
        if (template.indexOf("%(", done) >= 0) {
            throw GitException.usage("the unfinished format " + template);
        }
        if (open.size() > 1) {
            throw GitException.fatal("format: %(end) atom missing");
        }
        return open.element().text() + template.substring(done);
    }

    private String close(Block block) {
        String first = block.parts.get(0).toString();
        if (block.opener.startsWith("if") && block.parts.size() == 1) {
            throw GitException.fatal("format: %(if) atom used without a %(then) atom");
        }
        if (block.parts.size() > (block.opener.startsWith("if") ? 3 : 1)) {
            throw new UnsupportedException("the format " + template);
        }
        if (block.opener.startsWith("if")) {
            String[] test = block.opener.split("=", 2);
            int chosen = (test.length == 1 ? !first.isBlank() : first.equals(test[1]) == test[0].equals("if:equals"))
                    ? 1
                    : 2;
            return chosen < block.parts.size() ? block.parts.get(chosen).toString() : "";
        }
        int width = 0;
        String position = "left";
        for (String option : block.opener.substring("align:".length()).split(",", -1)) {
            String value = option.replaceFirst("^(width|position)=", "");
            if (value.matches("\\d{1,4}")) {
                width = Integer.parseInt(value);
            } else if (value.matches("left|middle|right")) {
                position = value;
            } else {
                throw new UnsupportedException("the format %(" + block.opener + ")");
            }
        }
        int room = Math.max(0, width - TextWidth.of(first));
        int before = position.equals("left") ? 0 : position.equals("right") ? room : room / 2;
        return " ".repeat(before) + first + " ".repeat(room - before);
    }

    private String quote(String value) {
        String escaped = "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
        return switch (quoting) {
            case "--shell" -> Quoting.shell(value).replace("!", "'\\!'");
            case "--tcl" ->
                '"'
                        + value.replaceAll("[\\[\\]{}$\\\\\"]", "\\\\$0")
                                .replace("\n", "\\n")
                                .replace("\t", "\\t")
                        + '"';
            case "--perl" -> escaped;
            case "--python" -> escaped.replace("\n", "\\n");
            default -> value;
        };
    }
}
