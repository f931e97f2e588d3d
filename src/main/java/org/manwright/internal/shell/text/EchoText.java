package org.manwright.internal.shell.text;

import java.util.List;
import java.util.regex.Pattern;

/** What {@code echo} prints. */
public final class EchoText {
    private static final Pattern OPTION = Pattern.compile("-[neE]+");

    private EchoText() {}

    /** In bash and as a program: escapes count only after {@code -e}. */
    public static String gnu(List<String> arguments) {
        int first = 0;
        StringBuilder flags = new StringBuilder();
        while (first < arguments.size() && OPTION.matcher(arguments.get(first)).matches()) {
            flags.append(arguments.get(first++));
        }
        String text =
                String.join(" ", arguments.subList(first, arguments.size())) + (flags.indexOf("n") < 0 ? "\n" : "");
        return flags.lastIndexOf("e") > flags.lastIndexOf("E") ? decode(text, Escapes.ECHO) : text;
    }

    /** In {@code sh}: escapes always count, and {@code -n} is the only option. */
    public static String posix(List<String> arguments) {
        boolean bare = !arguments.isEmpty() && arguments.get(0).equals("-n");
        String text = String.join(" ", arguments.subList(bare ? 1 : 0, arguments.size()));
        return decode(bare ? text : text + "\n", Escapes.POSIX_ECHO);
    }

    private static String decode(String text, Escapes dialect) {
        return dialect.decode(text).text();
    }
}
