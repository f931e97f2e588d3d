package org.manwright.internal.shell.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Escapes;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Regex;

/** {@code tr}: translates, deletes or squeezes bytes. */
final class Tr extends Tool {
    private static final int BYTES = 256;
    private static final Pattern CLASS =
            Pattern.compile("\\[:(alpha|digit|alnum|upper|lower|space|blank|punct|print|graph|cntrl|xdigit):]");
    private static final Pattern CONSTRUCT = Pattern.compile("\\[(:.*:|=.*=|\\\\?.\\*\\d*)]");
    private static final Pattern CHARACTER = Pattern.compile("\\\\[0-7]{1,3}|\\\\.|[^\\\\]", Pattern.DOTALL);

    Tr() {
        super("tr", "-d|--delete -s|--squeeze-repeats -c|-C|--complement -t|--truncate-set1");
    }

    @Override
    Arguments parse(List<String> words) {
        return options().parseLeading(words);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> sets = call.required("operand");
        boolean deletes = call.has("-d");
        int least = deletes == call.has("-s") ? 2 : 1;
        int most = deletes && !call.has("-s") ? 1 : 2;
        if (sets.size() < least) {
            throw call.usage("missing operand after " + Quoting.curly(sets.get(0)) + "\nTwo strings must be given when "
                    + (deletes ? "both deleting and squeezing repeats." : "translating."));
        } else if (sets.size() > most) {
            throw call.usage("extra operand " + Quoting.curly(sets.get(most))
                    + (sets.size() == 2
                            ? "\nOnly one string may be given when deleting without squeezing repeats."
                            : ""));
        }
        String listed = expand(call, sets.get(0));
        String from = call.has("-c") ? matching(value -> listed.indexOf(value) < 0) : listed;
        // A last [c*] repeats its character, as a short set's last character does anyway.
        String to = sets.size() == 2
                ? expand(
                        call,
                        deletes || call.has("-t")
                                ? sets.get(1)
                                : sets.get(1).replaceFirst("^\\[(\\\\.|[^\\\\])\\*]$", "$1"))
                : from;
        int[] table = IntStream.range(0, BYTES).toArray();
        if (!deletes && sets.size() == 2 && (to.isEmpty() || misplacesClass(sets))) {
            throw call.unsupported("to the set " + sets.get(1));
        }
        for (int index = 0;
                index < (call.has("-t") && !deletes ? Math.min(from.length(), to.length()) : from.length());
                index++) {
            table[from.charAt(index)] = deletes ? -1 : to.charAt(Math.min(index, to.length() - 1));
        }
        String squeezed = call.has("-s") ? to : "";
        byte[] buffer = new byte[8192];
        int previous = -1;
        InputStream in = call.invocation().in();
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            int kept = 0;
            for (int index = 0; index < length; index++) {
                int value = table[buffer[index] & 0xFF];
                if (value >= 0 && (value != previous || squeezed.indexOf(value) < 0)) {
                    buffer[kept++] = (byte) value;
                    previous = value;
                }
            }
            call.write(buffer, 0, kept);
            call.flush();
        }
    }

    /** The second set may name only a case, opposite a case in the first. */
    private static boolean misplacesClass(List<String> sets) {
        return CLASS.matcher(sets.get(1)).find()
                && (!shape(sets.get(0)).equals(shape(sets.get(1)))
                        || sets.get(1).matches(".*\\[:(?!upper|lower).*"));
    }

    private static String shape(String set) {
        return set.replaceAll("\\[:(upper|lower):]", "\0").replaceAll("[^\0]", ".");
    }

    private static String matching(IntPredicate test) {
        return IntStream.range(0, BYTES)
                .filter(test)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** The bytes of a set in order, one to a character. */
    private static String expand(Call call, String written) {
        String set = new String(Bytes.encode(written), ISO_8859_1);
        StringBuilder bytes = new StringBuilder();
        Matcher named = CLASS.matcher(set);
        Matcher character = CHARACTER.matcher(set);
        int index = 0;
        while (index < set.length()) {
            if (named.region(index, set.length()).lookingAt()) {
                Regex members = Regex.posix("[" + named.group() + "]", false, false, call.world());
                bytes.append(matching(value -> value < 128 && members.matches(Character.toString(value))));
                index = named.end();
                continue;
            } else if (CONSTRUCT.matcher(set.substring(index)).lookingAt() && !named.find(index + 1)) {
                throw call.unsupported("with the set " + written);
            } else if (!character.region(index, set.length()).lookingAt()) {
                throw call.unsupported("with the set " + written);
            }
            int first = value(character.group());
            int last = first;
            index = character.end();
            if (set.startsWith("-", index)
                    && character.region(index + 1, set.length()).lookingAt()) {
                last = value(character.group());
                index = character.end();
            }
            if (last < first || last >= BYTES) {
                throw call.unsupported("with the set " + written);
            }
            IntStream.rangeClosed(first, last).forEach(bytes::appendCodePoint);
        }
        return bytes.toString();
    }

    private static int value(String character) {
        if (character.matches("\\\\[0-7]+")) {
            return Integer.parseInt(character.substring(1), 8);
        }
        return character.matches("\\\\[abfnrtv]")
                ? Escapes.FORMAT.decode(character).text().charAt(0)
                : character.charAt(character.length() - 1);
    }
}
